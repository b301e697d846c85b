import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FORMATS } from '../../../src/content/articles/article.js';
import { open, ROOT } from '../generators/support.js';
import { post, texts } from '../npf/support.js';

const LOCKS = [
  ['nunjucks', '{% encrypt pw %}@{% endencrypt %}'],
  ['liquid', '{% encrypt pw %}@{% endencrypt %}'],
  ['hugo', '{{< secret pw >}}@{{< /secret >}}'],
  ['plain', '{% vault(password="pw") %}@{% end %}'],
  ['plain', '<secret>@</secret>'],
  ['plain', '<!-- private -->@<!-- /private -->'],
  ['mdx', '<Paywall>@</Paywall>'],
  ['quarto', '[@]{.content-hidden}'],
  ['plain', '%%@%%', { obsidian: true }],
  ['quarto', '\n::: {.content-hidden}\n@\n:::\n'],
  ['nunjucks', '\n::: private\n@\n:::\n'],
  ['mdx', '\n:::secret\n@\n:::\n'],
  ['hugo', '\n%%\n@\n%%\n'],
];

// Each piece is complete in itself, so that the passage between two of them is never inside code.
const span = fc.constantFrom(
  ...[
    'word',
    '`a`',
    '`a\nb`',
    '``a`b``',
    '``a\n`b``',
    '\\`',
    '\\\\`a`',
    '```a```',
    '`<b>`',
    '`{%`',
    '`%%`',
    '`:::`',
    '<i title="`">a</i>',
  ],
  ...['[a](</`>)', '`{{< a`', '<b>a</b>', '$a^2$'],
);
const fence = fc.constantFrom(
  '```\na\n```',
  '~~~\n```\n~~~',
  '````\n```\n````',
  '```sh\n%%\n:::\n````',
  '  ```\n  `\n  ```',
  '~~~ `\na\n~~~',
);
const words = fc.array(span, { minLength: 1, maxLength: 3 }).map((spans) => `Then ${spans.join(' ')} `);
const nest = (text, [first, others]) => first + text.replaceAll('\n', `\n${others}`);
const container = fc.constantFrom(
  ['', ''],
  ['> ', '> '],
  ['- ', '  '],
  ['1. ', '   '],
  ['> 1. ', '>    '],
  ['- > ', '  > '],
);
const blocks = fc.array(
  fc.tuple(fc.oneof(words, fence), container).map(([text, margins]) => nest(text, margins)),
  { maxLength: 3 },
);

test('a locked passage stays locked among any code spans, fences, quotes, lists and tags', () => {
  const parts = [fc.constantFrom(...LOCKS), blocks, words, words, words, container, blocks];
  let posted = 0;
  const property = fc.property(
    ...parts,
    ([dialect, lock, markup = {}], above, before, inside, after, margins, below) => {
      const passage = lock.replace('@', () => `flowerpot ${inside.replaceAll('%%', 'a')} flowerpot`);
      const markdown = ['Public.', ...above, nest(before + passage + after, margins), ...below].join('\n\n');
      const result = post(markdown, { dialect, markup });
      if (texts(result)[0] === 'Public.') posted++;
      expect(JSON.stringify(result)).not.toContain('flowerpot');
    },
  );
  const numRuns = Number(process.env.RUNS ?? 600);
  fc.assert(property, { seed: Number(process.env.SEED ?? 18), numRuns });
  // Leaving out everything would pass too.
  expect(posted).toBeGreaterThan((550 * numRuns) / 600);
});

function expectHidden(markdown, options) {
  for (const format of FORMATS) expect(JSON.stringify(post(markdown, options, format))).not.toContain('flowerpot');
  const result = post(markdown, options);
  expect({ text: texts(result).join(' '), hasLockedText: result.hasLockedText }).toEqual({
    text: expect.stringMatching(/Before\..*After\./),
    hasLockedText: true,
  });
}

test.each([
  ['liquid', '<ul><li>a</li><li style="DISPLAY : None !important">@</li></ul>'],
  ['liquid', '<table><tr><td>a</td><td hidden>@</td></tr></table>'],
  ['liquid', '<div style="color: red; visibility:hidden">\n\n@\n\n</div>'],

  ['liquid', '<p class="note d-none">@</p>'],
  ['liquid', '<style>.answer, #b { display: none }</style>\n<p class="answer">@</p>'],
  ['liquid', '<dialog>@</dialog>'],
  ['liquid', '@\n{: style="display: none"}'],
  ['liquid', '{: .hidden}\n@'],
  ['liquid', '> a\n>\n> @\n{: hidden="true"}'],
  ['liquid', '- a\n- {: .d-none} b\n  - @'],
  ['liquid', 'A *@*{: .hidden} b'],
  ['liquid', '![@](/flowerpot.png){: style="display:none"}'],
  ['hugo', '@\n{style="display:none"}'],
  ['quarto', 'A [see [@](/a)]{style="display:none"} b'],
  ['quarto', '> ::: {.a .hidden}\n> @\n> :::'],
  ['quarto', '::: {style="display: none"}\n@\n:::'],
  ['mdx', "<div style={{ margin: 0, display: 'none' }}>\n\n@\n\n</div>"],
  ['mdx', "<Box style={{ visibility: open ? 'visible' : 'hidden' }}>@</Box>"],
  ['mdx', '<p hidden={true}>@</p>'],
  ['mdx', '<span className="hidden">@</span>'],
  ['mdx', '<Draft>\n\n@\n\n</Draft>'],
  ['mdx', '<Comment>@</Comment>'],
  ['plain', "<div style={{ display: 'none' }}>\n\n@\n\n</div>"],
  ['plain', '!!! note\n\n    ::: private\n    @\n    :::'],
  ['plain', '%% To do\n@\n%%'],
  ['plain', 'It`s late.\n%%\n@, see `notes`\n%%'],
  ['plain', '%%todo\n@\n%%\n\nShown.\n\n%%\n@%%'],
  ['mdx', '<Private>\n\nA[^1]\n\n[^1]: @\n\n</Private>'],
  ['liquid', '@\n{: #answer}\n{: .hidden}'],
  ['liquid', '<div markdown="1">\n@\n{: .hidden}\n</div>'],
  ['liquid', '<p style="display:none">\nA\n\n@\n</p>'],
  ['liquid', '<style>.post p.answer { display: none }</style>\n<p class="answer">@</p>'],
  ['mdx', '<style>{`.a{display:none}`}</style>\n\n<p className="a">@</p>'],
  ['mdx', '<p className={clsx("a", "hidden")}>@</p>'],
  ['mdx', '<Box sx={{ display: "none" }}>@</Box>'],
  ['hugo', '{{< div class="hidden" >}}@{{< /div >}}'],
  ['liquid', '<p class="sr-only">\nA\n\n@\n</p>'],
  ['liquid', '<style>.answers p { display: none }</style>\n\n<div class="answers"><p>@</p></div>'],
  ['liquid', '<div style="height: 0; overflow: hidden">@</div>'],
  ['liquid', '<div style="position: absolute; left: -9999px">@</div>'],
  ['liquid', 'A *@*{.hidden} b'],
  ['hugo', '{{< hidden-text >}}@{{< /hidden-text >}}'],
  ['hugo', '```go {style="display:none"}\n@\n```'],
  ['mdx', '<Box display="none">@</Box>'],
  ['mdx', '<DraftOnly>@</DraftOnly>'],
  ['quarto', '## Answers {.hidden}\n\n### One\n\n@\n\n## Next'],
  ['quarto', '```{.python .content-hidden}\n@\n```'],
  ['plain', '<div v-if="false">@</div>'],
  ['plain', '{#if false}\n{#if a}b{/if}\n@\n{/if}'],
  ['nunjucks', '{% if (notes) %}@{% endif %}'],
  ['nunjucks', '{% if notes | length %}@{% endif %}'],
  ['liquid', '{% if eleventy.env.runMode == "serve" %}@{% endif %}'],
  ['nunjucks', '`{% encrypt a %}` @ {% endencrypt %}'],
  ['nunjucks', '    {% encrypt a %}\n\n@\n\n    {% endencrypt %}'],

  ['hugo', '<!--\n{{< figure src="/a.png" >}}\n@\n-->\n\n<i hidden>a</i>'],
])('%s: %j is not posted', (dialect, hidden) => {
  expectHidden(`Before.\n\n${hidden.replaceAll('@', 'flowerpot')}\n\nAfter.`, { dialect });
});

test.each([
  '<span hidden>\n**a**\n\n@\n</span>',
  '{% if false %}{% encrypt %}{% endif %}@{% endencrypt %}',
  '<secret>@ `a </secret> b`',
])('where the end of %j is in doubt, the text below it is left out too', (hidden) => {
  const markdown = `Before.\n\n${hidden.replace('@', 'flowerpot')}\n\nAfter.`;
  expect(texts(post(markdown, { dialect: 'liquid' }))).toEqual(['Before.']);
});

test.each([
  ['liquid', '- a\n  [//]: # (@)'],
  ['liquid', 'a\n\n[//]: # (A note over\ntwo lines, @)'],
  ['nunjucks', 'a {% macro note() %}@{% endmacro %}'],
])('%s: %j shows only its first word', (dialect, markdown) => {
  expect(texts(post(markdown.replace('@', 'flowerpot'), { dialect }))).toEqual(['a']);
});

test.each([
  'opacity: 0.5',
  'font-size: 0.8em',
  'display: block; border: none',
  'height: 0; overflow: hidden; padding-bottom: 56%',
])('%s hides nothing', (style) => {
  expect(texts(post(`<p style="${style}">Shown.</p>`))).toEqual(['Shown.']);
});

test.each([
  '{% if page.missing %}@{% endif %}',
  '{% if page.secret_notes %}@{% endif %}',
  '{% if site.show_drafts %}@{% endif %}',
  '{% if page.answers %}@{% endif %}',
  '{% if page.a.b or page.level > 2 %}@{% endif %}',
  '{% if site.posts and page.answers %}@{% endif %}',
  '{% if page.tags contains "private" %}@{% endif %}',
  '{% assign shown = false %}{% if shown %}@{% endif %}',
  '{% assign shown = page.missing %}{% if shown == true %}@{% endif %}',
  '{% unless page.level %}@{% endunless %}',
  '{% if false %}{% elsif page.level == 3 %}@{% else %}a{% endif %}',
  '{% if page.level == 2 %}a{% elsif true %}@{% else %}@{% endif %}',
  '{% case page.level %}{% when 1, 3 %}@{% when 2 %}a{% else %}@{% endcase %}',
  '{% for note in page.notes %}@{% endfor %}',
  '{% if page.categories contains "private" or page.imagePath %}@{% endif %}',
  '{% if site.data.flags.notes %}@{% endif %}',
  '{% assign count = page.notes | size %}{% if count > 0 %}@{% endif %}',
  '{% if page.tags.size > 0 %}a{% else %}@{% endif %}',
  '{% if page.title == "Rye in winter" %}@{% endif %}',
  '{% case page.title %}{% when "Salt, fat" %}@{% endcase %}',
  '{% assign shown = page.show | default: false %}{% if shown %}@{% endif %}',
])('the branch in %s is not posted', (branches) => {
  const text = `---\ntitle: Rye\nanswers: no\nlevel: 2\ntags: [bread]\n---\n`;
  const { catalog, article } = withCatalog(text);
  expectHidden(`Before. ${branches.replaceAll('@', 'flowerpot')} After.`, {
    variable: (path) => catalog.variable(article, path),
  });
});

function withCatalog(text) {
  const path = '_posts/2024-03-09-rye.md';
  const catalog = open({ '_config.yml': `url: ${ROOT}`, [path]: text });
  return { catalog, article: catalog.read(path) };
}
