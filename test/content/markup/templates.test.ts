import { describe, expect, test } from 'vitest';
import type { Dialect } from '../../../src/content/articles/article.js';
import { outline, post, ranges, ROOT, texts } from '../npf/support.js';

const SPELT = `${ROOT}spelt/`;
const linkTarget = (reference: string) => (reference.includes('spelt') ? SPELT : undefined);

const CASES = {
  liquid: [
    ['highlight is code', '{% highlight rb %}\n  a *b*\n\n    c\n{% endhighlight %}', ['chat: a *b*\n\n  c']],
    ['raw shows tags', '{% raw %}\n```\n{{ a }} {% b %}\n```\n{% endraw %}', ['chat: {{ a }} {% b %}']],
    ['tags run in code', '```\n{% raw %}{{ a }}{% endraw %} {{ site.baseurl }}\n```', ['chat: {{ a }} /blog']],
    ['a quoted opener shows a tag', '`{{ "{{" }} a | b }}` `{{ "{% if | " }}%}`', ['`{{ a | b }}` `{% if | %}`']],
    ['comments vanish', 'A {%- comment -%} b {%- endcomment -%} c {% # d %}{::comment}e{:/}', ['A c']],
    ['an unknown pair keeps its words', '{% aside %}\nRest **it**.\n{% endaside %}', ['Rest it.']],
    ['attribute lists vanish', '## A {#a}\n\n[b](/b){:rel="x"} `{: .c}`\n{: .d}', ['heading2: A', 'b `{: .c}`']],
    ['attribute lists vanish inside raw too', '{% raw %}\nA\n{: .note}\n{% endraw %}', ['A']],
    ['a table of contents vanishes', '* Contents\n{:toc}\n\nA', ['A']],
    ['markdown="1" is heeded', '<div markdown="1">\n**A**\n</div>', ['A']],
    ['indented HTML goes on after a blank line', '<div>\n    <p>A</p>\n\n    <p>B</p>\n</div>', ['A', 'B']],
    ['fenced HTML stays code inside an element', '<div>\n\n```\n<p>A</p>\n```\n\n</div>', ['chat: <p>A</p>']],
    ['what `if false` hides stays hidden', '{% if false %}A{% endif %} {% if false %}B{% else %}C{% endif %}', ['C']],
    ['of other conditions the first branch shows', '{% if a.b %}A{% elsif b %}B{% else %}C{% endif %} D', ['A D']],
    ['a condition that holds hides the other branch', '{% if "a" == "a" %}A{% else %}B{% endif %}', ['A']],
    ['assign sets a variable', '{% assign a = "rye" | capitalize %}{{ a }} bread', ['Rye bread']],
    [
      'an include can name its player',
      '{% include video id="a-1" provider="youtube" %}',
      ['video: https://www.youtube.com/watch?v=a-1'],
    ],
    ['markdown goes on below a line break', '<br>\n**A**', ['A']],
    ['markdown goes on below a block of HTML', '<div>A</div>\n**B**', ['A', 'B']],
    [
      'markdown goes on below the start of a link',
      'A\n\n<a href="/b">\n![](/c.png)\n</a>',
      ['A', 'image: https://example.com/c.png'],
    ],
    ['colour codes from a terminal vanish', '```\n\x1b[32mok\x1b[0m\n```', ['chat: ok']],
    ['an address may have spaces', '![](/my loaf.png)', ['image: https://example.com/my%20loaf.png']],
    ['a variable is not taken for the id of a video', '{% youtube page.video %}', []],
  ],
  hugo: [
    ['highlight is code', '{{< highlight go >}}\n{{ .A }}\n{{< /highlight >}}', ['chat: {{ .A }}']],
    ['highlight can be inline', 'A {{< highlight go "hl_inline=true" >}}b{{< /highlight >}} c', ['A `b` c']],
    ['an escaped shortcode is shown', '```\n{{</* a b */>}}\n```', ['chat: {{< a b >}}']],
    ['Liquid in code is left alone', '`{% a %}` `{{ b }}`', ['`{% a %}` `{{ b }}`']],
    ['a Go template in prose is left alone', 'Write {{ .Title }}, {{ a }}.', ['Write {{ .Title }}, {{ a }}.']],
    ['an unknown pair keeps its words', '{{% notice tip %}}\nRest **it**.\n{{% /notice %}}', ['Rest it.']],
    ['a heading can follow a line break', 'A\n\n<br>\n## B', ['A', 'heading2: B']],
    ['a diagram is code', '{{< mermaid >}}\nA --> *B*\n{{< /mermaid >}}', ['chat: A --> *B*']],
    ['a comment without a closing tag hides nothing below it', '{{< comment "a" >}} B', ['B']],
    ['details shows its summary', '{{< details summary="A" >}}\nB\n{{< /details >}}', ['A', 'B']],
    [
      'videos play',
      '{{< youtube id="a-1" >}}\n{{< vimeo 12 >}}',
      ['video: https://www.youtube.com/watch?v=a-1', 'video: https://vimeo.com/12'],
    ],
  ],
  nunjucks: [
    ['codeblock is code', '{% codeblock lang:js %}\n{{ a }}\n{% endcodeblock %}', ['chat: {{ a }}']],
    ['tags in code are left alone', '```\n{% a %} {{ b }}\n```', ['chat: {% a %} {{ b }}']],
    [
      'a quote names its source',
      '{% blockquote Ada %}\n*Knead.*\n{% endblockquote %}',
      ['indented: Knead.', 'indented: — Ada'],
    ],
    ['asset_img is an image', '{% asset_img a.png A loaf %}', [`image: ${ROOT}2024/rye/a.png`]],
    ['comments vanish', 'A {# b #}', ['A']],
  ],
  mdx: [
    ['imports and exports vanish', 'import A from "a"\n\nexport const b = {\n\n c: 1 }\n\nText', ['Text']],
    ['a component keeps its words', '<Note on={() => a > b}>\n    Rest **it**.\n</Note>', ['Rest it.']],
    ['markdown in an element is read', '<div className="a">\n  **A** {/* b */}\n</div>', ['A']],
    [
      'Image is an image',
      '<Image src="/a.png" width={300} />\n\n<Image src={b} />',
      ['image: https://example.com/a.png'],
    ],
    ['markdown in a styled element is read', '<div style={{ a: 1 }}>\n\t**A**\n</div>', ['A']],
    ['a directive in a sentence keeps its words', 'A :quote[b *c*]{#d}.', ['A b c.']],
    ['code and formulas keep their braces', '`{a}` `<B />` $c_{d}$ {e}', ['`{a}` `<B />` $c_{d}$']],
  ],
  quarto: [
    ['a note in its place goes in brackets', 'Rye^[From [the north](/n).]', ['Rye (From the north.)']],
    ['markdown in an element is read', '<aside>Use **rye**</aside>', ['Use rye']],
  ],
  plain: [
    ['tags vanish from prose but not from code', '{% a %}B {{ site.c }} `{{< d >}}`', ['B `{{< d >}}`']],
    ['formulas stay as written', '$$a *b* \\{c\\}$$ $d^*e^*$', ['$$a *b* \\{c\\}$$ $d^*e^*$']],
    ['prices are not formulas', '$5 *or* ^ $6, $$ *to* [a](/a) $$', ['$5 or ^ $6, $$ to a $$']],
    ['an alert says its kind', '> [!TIP]\n> Rest it.', ['indented: TIP: Rest it.']],
    ['a container keeps its words', '::: tip\nRest it.\n:::\n\n[TOC]', ['Rest it.']],
    ['a directive keeps its words', '::github{repo="a/b"}\n\n::alert\nRest it.\n::', ['Rest it.']],
    ["an element may have MDX's styles", 'A <span style={{color: "red"}}>b</span>', ['A b']],
    ['a definition goes below its term', 'Crumb\n: The inside', ['Crumb\nThe inside']],
  ],
} satisfies Partial<Record<Dialect, [claim: string, markdown: string, outline: string[]][]>>;

describe.each(Object.keys(CASES) as (keyof typeof CASES)[])('%s', (dialect) => {
  test.each(CASES[dialect])('%s', (_, markdown, expected) => {
    expect(outline(post(markdown, { dialect }))).toEqual(expected);
  });
});

test.each<[Dialect, string, string]>([
  ['liquid', '{{ site.baseurl }}/spelt/', SPELT],
  ['liquid', '{{ site.url }}{{site.baseurl}}/spelt/', SPELT],
  ['liquid', '{{ site.baseurl }}spelt/', SPELT],
  ['liquid', '{{ site.github.url }}/spelt/', SPELT],
  ['liquid', '{{ "/spelt/" | relative_url }}', SPELT],
  ['liquid', "{{ 'spelt/' | absolute_url }}", SPELT],
  ['liquid', '{{ "/spelt/" | prepend: site.baseurl | prepend: site.url }}', SPELT],
  ['liquid', '{{ site.baseurl }}{% post_url 2024-01-01-spelt %}', SPELT],
  ['liquid', '{% link _posts/spelt.md %}#top', `${SPELT}#top`],
  ['hugo', '{{< ref "spelt.md#top" >}}', `${SPELT}#top`],
  ['hugo', '{{% relref path="spelt" %}}', SPELT],
  ['nunjucks', '{% post_path spelt %}', SPELT],
])('%s: %s is an address', (dialect, address, url) => {
  const result = post(`[a](${address}) <a href="${address}">b</a>`, { dialect, linkTarget });
  expect([ranges(result), result.notices]).toEqual([['a', 'b'].map((words) => [words, url]), []]);
});

test.each<[Dialect, string, string]>([
  ['liquid', '{{ site.cdn }}/a', 'site.cdn'],
  ['liquid', '/a/{{ page.title | slugify }}', 'slugify'],
  ['liquid', '/a{% if b.c %}/c{% endif %}', '`if`'],
  ['liquid', '{{ site.baseurl }}{% post_url gone %}', 'gone'],
  ['hugo', '{{< ref "gone" >}}#top', 'gone'],
  ['hugo', '{{< ref path="spelt" lang="de" >}}', '`ref`'],
  ['hugo', 'https://example.org/{{< param a >}}', '`param`'],
])('%s: %s cannot be known, so it makes no link and no image', (dialect, address, name) => {
  const markdown = `[a](${address}) [b][] <a href="${address}">c</a> ![d](${address})\n\n[b]: ${address}`;
  const result = post(markdown, { dialect, linkTarget });
  expect([outline(result), ranges(result)]).toEqual([['a b c d'], []]);
  expect(result.notices).toEqual([expect.stringContaining(name)]);
});

test.each(['{{ site.url }}/spelt/', '{{ site.url }}{{ site.baseurl }}/spelt/'])('%s keeps a path in url', (address) => {
  expect(ranges(post(`[a](${address})`, { siteUrl: ROOT.slice(0, -1) }))).toEqual([['a', SPELT]]);
});

test('a bare address with a hole in it is not linked', () => {
  expect(ranges(post('https://example.org/{{ a }}/b and <https://example.org/{% c %}>'))).toEqual([]);
});

test('an address is not built on a root that is not known', () => {
  expect(ranges(post('[a]({{ site.baseurl }}/a)', { siteRoot: undefined }))).toEqual([]);
});

test("Hexo's post_link keeps its words when the post is not found", () => {
  const result = post('{% post_link spelt Spelt %} {% post_link gone Gone %}', { dialect: 'nunjucks', linkTarget });
  expect([texts(result), ranges(result)]).toEqual([['Spelt Gone'], [['Spelt', SPELT]]]);
});

test('a dropped tag is named once, and only if the post shows its place', () => {
  const markdown = '{% include a %}\n\nOne {% include b %}.\n\nTwo {% chart 1 %}.';
  const [include, chart] = ['include', 'chart'].map(
    (name) => `The template tag \`${name}\` was left out, because only the site can run it.`,
  );
  expect(post(markdown).notices).toEqual([include, chart]);
  expect(post(markdown, {}, 'excerpt').notices).toEqual([include]);
});

test.each(['{% btn /blog/spelt/, Read on, icon %}', '{% button /blog/spelt/,Read on %}'])('%s is a link', (tag) => {
  expect(ranges(post(tag, { dialect: 'nunjucks' }))).toEqual([['Read on', SPELT]]);
});

test("Pelican's link to a tag's page keeps only its words", () => {
  const result = post('[rye]({tag}rye)', { dialect: 'plain' });
  expect([texts(result), ranges(result), result.notices.length]).toEqual([['rye'], [], 1]);
});

test("an include that takes an image shows it, if the file is in one of the themes' usual folders", () => {
  const imageFile = (address: string) => (address === '/assets/img/a.png' ? 'assets/img/a.png' : undefined);
  const markdown = '{% include row.html images="a.png" %}\n\n{% include row.html images="b.png" %}';
  expect(outline(post(markdown, { imageFile }))).toEqual(['image: https://example.com/assets/img/a.png']);
});
