import { describe, expect, test } from 'vitest';
import { FORMATS, type Dialect } from '../../../src/content/articles/article.js';
import { outline, post, texts, type Options } from '../npf/support.js';

const SECRET = 'The key is under the flowerpot. ![](/flowerpot.png) {{flowerpot}} [a](flowerpot.md)';
const FILLER = 'Knead the dough. '.repeat(300);
const OBSIDIAN: Options = { dialect: 'plain', markup: { obsidian: true } };

function expectNoLeak(markdown: string, options: Options): void {
  for (const format of FORMATS) {
    const result = post(markdown, options, format);
    expect(JSON.stringify(result)).not.toMatch(/flowerpot|sesame/);
    expect(result.hasLockedText).toBe(true);
  }
}

describe.each<[Dialect, string, string]>([
  ['hugo', '{{% hugo-encryptor "sesame" %}}', '{{% /hugo-encryptor %}}'],
  ['hugo', '{{< hugo_encryptor "sesame" >}}', '{{</ hugo_encryptor >}}'],
  ['hugo', '{{% fixit-encryptor "sesame" "Ask me" %}}', '{{% /fixit-encryptor %}}'],
  ['hugo', '{{< secret "sesame" >}}', '{{< /secret >}}'],
  ['hugo', '{{< vault\n  password="sesame" >}}', '{{< /vault >}}'],
  ['nunjucks', '{% encrypt "sesame" %}', '{% endencrypt %}'],
  ['nunjucks', '{% encrypt_nested "sesame" "b" %}', '{% endencrypt_nested %}'],
  ['nunjucks', '::: private', ':::'],
  ['liquid', '{%- encrypted -%}', '{%- endencrypted -%}'],
  ['mdx', '<PasswordProtected hint="sesame">', '</PasswordProtected>'],
  ['mdx', '<Protected fallback={<Login hint="a > sesame" />}>', '</Protected>'],
  ['quarto', '::: {.content-hidden}', ':::'],
  ['quarto', '::: {.content-visible when-format="pdf"}', ':::'],
])('%s: %s', (dialect, open, close) => {
  test('the words around it are posted, and its inside is not', () => {
    const markdown = `${open}\n${SECRET}\n${close}\n\nAfter.`;
    expectNoLeak(markdown, { dialect });
    expect(outline(post(`Before.\n\n${markdown}`, { dialect }))).toEqual(['Before.', 'After.']);
  });

  test('it stays locked when it is longer than what a card or an excerpt reads', () => {
    expectNoLeak(`${open}\n${`${SECRET} ${FILLER}\n\n`.repeat(20)}${close}`, { dialect });
  });

  test('an inner closing tag does not end the outer passage', () => {
    expectNoLeak(`${open}\n${open}\na\n${close}\n\n${SECRET}\n${close}`, { dialect });
  });
});

test.each(['<pagevault>@</pagevault>', '<!-- private -->\n@\n<!-- /private -->'])('%s is locked anywhere', (pair) => {
  expectNoLeak(pair.replace('@', SECRET), {});
});

test("Zola's pair locks its inside, and ends at its nameless closing tag", () => {
  const markdown = `{% vault(password="sesame") %}\n${SECRET}\n{% end %}\n\nAfter.`;
  expectNoLeak(markdown, { dialect: 'plain' });
  expect(outline(post(markdown, { dialect: 'plain' }))).toEqual(['After.']);
});

test('a box is locked wherever the site has boxes', () => {
  expectNoLeak(`::: private\n${SECRET}\n:::`, { dialect: 'liquid', markup: { containers: true } });
});

test.each<[Dialect, string]>([
  ['liquid', 'Read {{ "flowerpot" | encrypt: "sesame" }} if you can.'],
  ['liquid', '{% include protected-image.html src="/flowerpot.png" %}'],
  ['hugo', '{{< image src="/flowerpot.png" password="sesame" >}}'],
  ['mdx', '<SecretLink href="/flowerpot/" text="sesame" />'],
])('%s: what %s is given is in no post and no notice', (dialect, markdown) => {
  for (const format of FORMATS)
    expect(JSON.stringify(post(markdown, { dialect }, format))).not.toMatch(/flowerpot|sesame/);
  expect(post(markdown, { dialect }).notices).toHaveLength(1);
});

test.each<[Dialect, string]>([
  ['nunjucks', '{# @ #}'],
  ['mdx', '{/* @ */}'],
  ['hugo', '<!-- @ -->'],
])('%s: the comment %s stays out of the card, however long it is', (dialect, comment) => {
  const markdown = `Up. ${comment.replace('@', `flowerpot ${FILLER.repeat(20)}`)}`;
  expect(post(markdown, { dialect }, 'link').link.description).toBe('Up.');
});

test.each(['> ```\n> a\n', '- a\n  ```\n  b\n- c', '- ```\n  a\n  ```\n'])(
  'a comment below the code in %j is not taken for code',
  (code) => expectNoLeak(`${code}\n%%${SECRET}%%\n\n\`\`\`\nb\n\`\`\``, OBSIDIAN),
);

test('a passage that is never closed is locked to the end, and a notice says so', () => {
  const markdown = `Before.\n\n{{< encrypt "sesame" >}}\n\n${SECRET}`;
  expectNoLeak(markdown, { dialect: 'hugo' });
  expect(post(markdown, { dialect: 'hugo' }, 'link').notices).toEqual([expect.stringContaining('never closed')]);
});

test('a closing tag shown in code does not end a passage', () => {
  expectNoLeak(`{% encrypt a %}\n\`\`\`\n{% endencrypt %}\n\`\`\`\n${SECRET}\n{% endencrypt %}`, {
    dialect: 'nunjucks',
  });
});

test('Hugo locks a passage inside code too', () => {
  expectNoLeak(`\`\`\`\n{{< encrypt a >}}${SECRET}{{< /encrypt >}}\n\`\`\``, { dialect: 'hugo' });
});

test('a locked passage in the title or the stated description is left out', () => {
  const { link } = post('', { ...OBSIDIAN, title: 'Rye %%flowerpot%%', description: 'Dark. %%flowerpot%%' }, 'link');
  expect([link.title, link.description]).toEqual(['Rye', 'Dark.']);
});

test.each([
  `Up. %%${SECRET}%%`,
  `%%\n${SECRET}\n\n${FILLER}\n\n${SECRET}\n%%\nUp.`,
  `Up.\n\n%% ${SECRET}`,
  `Up. %% a \` b %% %% ${SECRET} \` %%`,
  `%%\n\`\`\`\n%%\nUp.\n\n%%${SECRET}%%\n\n\`\`\``,
])("Obsidian's comment %# is left out", (markdown) => {
  expectNoLeak(markdown, OBSIDIAN);
  expect(texts(post(markdown, OBSIDIAN))).toEqual(['Up.']);
});

test.each<[string, string, Options, string[]]>([
  ['percent signs on another site', 'Write %% for 5%%.', {}, ['Write %% for 5%%.']],
  ['percent signs in code', '`%%`\n\n```\n%% a\n```\n\nEnd', OBSIDIAN, ['`%%`', '%% a', 'End']],
  ['an escaped shortcode', '{{</* encrypt */>}} a', { dialect: 'hugo' }, ['{{< encrypt >}} a']],
  ['a tag in raw', '{% raw %}{% encrypt %}{% endraw %} a', {}, ['{% encrypt %} a']],
  ["a tag in Hexo's code", '`{% encrypt %}` a', { dialect: 'nunjucks' }, ['`{% encrypt %}` a']],
  ['a shortcode that closes itself', '{{< protected data="x" />}} a', { dialect: 'hugo' }, ['a']],
  ['names that only sound alike', '{% block %}a{% endblock %} {% crypto btc %} {% encrypt_email b %} c', {}, ['a c']],
  ['a placeholder in a sentence', 'Type <password> here', {}, ['Type here']],
  ['what Quarto hides only in print', '::: {.content-hidden when-format="pdf"}\na\n:::', { dialect: 'quarto' }, ['a']],
])('nothing is locked by %s', (_, markdown, options, expected) => {
  const result = post(markdown, options);
  expect([texts(result), result.hasLockedText]).toEqual([expected, false]);
});

test.each<[Dialect, string]>([
  ['liquid', '{% comment %}{% comment %}a{% endcomment %}@{% endcomment %}'],
  ['liquid', '{% if false %}{% if a %}b{% else %}c{% endif %}@{% endif %}'],
  ['liquid', '{% if page.answers %}@{% endif %}'],
  ['liquid', '{% unless true %}@{% endunless %}'],
  ['liquid', '{% if jekyll.environment == "development" %}@{% endif %}'],
  ['liquid', "{% if jekyll.environment != 'production' %}@{% endif %}"],
  ['nunjucks', '{#@#}'],
  ['hugo', '{{< comment >}}@{{< /comment >}}'],
  ['hugo', '{{% draft %}}@{{% /draft %}}'],
  ['hugo', '<!-- a\n\n@ -->'],
  ['hugo', '\n[comment]: <> (a (b) flowerpot)\n'],
  ['mdx', '{/* } @ */}'],
  ['plain', '{/* a\n\n@ */}'],
])('%s: what the author hides with %j is left out', (dialect, template) => {
  const markdown = `Before. ${template.replace('@', SECRET)} After.`;
  const options = { dialect, variable: (path: string[]) => (path[1] === 'answers' ? false : undefined) };
  for (const format of FORMATS) expect(JSON.stringify(post(markdown, options, format))).not.toContain('flowerpot');
  expect(texts(post(markdown, options)).join(' ')).toBe('Before. After.');
});

test.each<[Dialect, string]>([
  ['hugo', '{{< admonition tip "Answer" false >}}\n@\n{{< /admonition >}}'],
  ['hugo', '{{< box collapsed=true >}}\n@\n{{< /box >}}'],
  ['liquid', '<div class="note spoiler">@</div>'],
])('%s: the text folded by %j is in the full post, but not on the card', (dialect, template) => {
  const folded = 'It was the miller who did it, with the flour scoop.';
  const markdown = `${template.replace('@', folded)}\n\nGuess.`;
  expect(texts(post(markdown, { dialect })).slice(-2)).toEqual([folded, 'Guess.']);
  expect(post(markdown, { dialect }, 'link').link.description).toBe('Guess.');
});
