import { describe, expect, test } from 'vitest';
import type { Dialect } from '../../../src/content/articles/article.js';
import { outline, post, ranges, ROOT, texts, type Options } from './support.js';

const VALUES: Record<string, string> = {
  'site.author.name': 'Ada',
  'site.params.mill': 'Old Mill',
  'site.cdn': 'https://cdn.example',
  'page.guests.0': 'Robin',
  'page.photo': '/a.png',
};
const variable = (path: string[]) => VALUES[path.join('.')];

describe('what only some sites convert', () => {
  test.each<[keyof NonNullable<Options['markup']>, string, string]>([
    [
      'smartDashes',
      'A -- b --- c `--d` <kbd>--e</kbd> https://a.example/f--g',
      'A – b — c `--d` --e https://a.example/f--g',
    ],
    [
      'emoji',
      'Up :tada::+1: at 1:100:5 :nothing: :constructor: `:bell:`',
      'Up 🎉👍 at 1:100:5 :nothing: :constructor: `:bell:`',
    ],
    ['inlineNotes', 'Rye^[a grass] grows', 'Rye (a grass) grows'],
    ['obsidian', 'See [[Spelt|this]], ==now== ^a1', 'See this, now'],
  ])('%s', (name, markdown, expected) => {
    expect(texts(post(markdown, { markup: { [name]: true } }))).toEqual([expected]);
    expect(texts(post(markdown))).toEqual([markdown.replace(/<\/?kbd>/g, '')]);
  });

  test('line ends are breaks, and a hard break is still one', () => {
    expect(texts(post('A\n*b*  \nc\n\n- d\n  e', { markup: { hardWraps: true } }))).toEqual(['A\nb\nc', 'd\ne']);
  });

  test('an HTML article is not read as markdown', () => {
    const html = '<p>*A* {{ page.title }}</p>\n\n    <p># B</p>\nC<br><br>D';
    expect(outline(post(html, { markup: { isHtml: true } }))).toEqual(['*A* Rye bread', '# B', 'C', 'D']);
  });

  test.each<[Dialect, string]>([
    ['none', '{{ site.author.name }} {% if a %} {% encrypt %} {# b #}'],
    ['hugo', '{{ site.author.name }} {% if a %}'],
    ['liquid', '::: tip'],
    ['hugo', 'It returns {:ok, loaf} at last.'],
  ])('%s shows %s as written', (dialect, markdown) => {
    expect(texts(post(markdown, { dialect, variable }))).toEqual([markdown]);
  });
});

test.each<[Dialect, string, string]>([
  ['liquid', '{{ site.author.name | upcase }} and {{ page["guests"][0] }}', 'ADA and Robin'],
  ['liquid', '![]({{ site.cdn }}{{ page.photo }})', 'image: https://cdn.example/a.png'],
  ['hugo', 'At {{< param mill >}}', 'At Old Mill'],
  ['mdx', 'See {frontmatter.photo}', 'See /a.png'],
])('%s: the values in %s are filled in', (dialect, markdown, expected) => {
  const result = post(markdown, { dialect, variable });
  expect([outline(result), result.notices]).toEqual([[expected], []]);
});

describe("a theme's own tag", () => {
  test.each<[Dialect, string]>([
    ['hugo', '{{< outlink url="https://example.org/a" title="the guide" >}}'],
    ['hugo', '{{< link "https://example.org/a" "the guide" >}}'],
    ['hugo', '{{< button href="https://example.org/a" >}}the guide{{< /button >}}'],
    ['liquid', '{% include ext.html href="https://example.org/a" text="the guide" %}'],
    ['nunjucks', '{% link the guide, https://example.org/a %}'],
    ['hugo', '{{< outbound "https://example.org/a" "the guide" >}}'],
    ['hugo', '{{< newtab href="https://example.org/a" >}}the guide{{< /newtab >}}'],
    ['liquid', '{% link "https://example.org/a", "the guide" %}'],
    ['mdx', '<Link to="https://example.org/a">the guide</Link>'],
  ])('%s: %s is a link', (dialect, tag) => {
    const result = post(`Read ${tag} now.`, { dialect });
    expect([texts(result), ranges(result)]).toEqual([
      ['Read the guide now.'],
      [['the guide', 'https://example.org/a']],
    ]);
  });

  test.each<[Dialect, string]>([
    ['hugo', '{{< img src="/a.png" alt="A loaf" />}}'],
    ['liquid', '{% include figure image_path=page.photo alt="A loaf" %}'],
    ['hugo', '{{< polaroid src="/a.png" alt="A loaf" >}}'],
    ['nunjucks', '{% image "/a.png", "A loaf" %}'],
    ['plain', '{{ image(path="/a.png", alt="A loaf") }}'],
    ['mdx', 'import loaf from "/a.png"\n\n<Image src={loaf} alt="A loaf" />'],
    ['mdx', '<img src={require("/a.png").default} style={{ margin: 0 }} alt="A loaf" />'],
  ])('%s: %s is an image', (dialect, tag) => {
    expect(post(tag, { dialect, variable, siteRoot: 'https://example.com/' }).body.slice(1)).toEqual([
      { type: 'image', media: [{ url: 'https://example.com/a.png' }], alt_text: 'A loaf' },
    ]);
  });

  test('an image keeps the link that its tag gives it', () => {
    const [, image] = post('{% include image.html src="/a.png" link="/shop" %}').body;
    expect(image).toMatchObject({ attribution: { type: 'link', url: 'https://example.com/shop' } });
  });

  test('an image whose folder only the tag knows is left out, with a notice', () => {
    const result = post('{% include image.html file="a.png" %}');
    expect([outline(result), result.notices]).toEqual([[], [expect.stringContaining('`include`')]]);
  });
});

test('an empty link shows its address, unless it is an anchor or holds an icon', () => {
  const markdown = '<a href="/a"></a>\n\n<a href="#b"></a><a id="c"></a><a href="/d"><i class="fa"></i></a>';
  expect(ranges(post(markdown))).toEqual([['https://example.com/a', 'https://example.com/a']]);
});

test('a picture keeps its link to a page, but not one to a larger copy', () => {
  const [, linked, enlarged] = post('[![](/a.png)](/shop) [![](/b.png)](/b-large.png)').body;
  expect(linked).toMatchObject({ attribution: { type: 'link', url: 'https://example.com/shop' } });
  expect(enlarged).toEqual({ type: 'image', media: [{ url: 'https://example.com/b.png' }] });
});

test("Obsidian's links and embeds lead to the notes and files that they name", () => {
  const result = post('[[Spelt#The crust]] [[Unwritten]] `[[a]]`\n\n![[a b.png|A loaf|300]] ![[gone.png]]', {
    markup: { obsidian: true },
    linkTarget: (name) => (name === 'Spelt' ? `${ROOT}spelt/` : undefined),
    imageFile: (name) => (name === 'a b.png' ? 'files/a b.png' : undefined),
  });
  expect(texts(result)).toEqual(['Spelt > The crust Unwritten `[[a]]`']);
  expect(ranges(result)).toEqual([['Spelt > The crust', `${ROOT}spelt/#the-crust`]]);
  expect(result.body[2]).toMatchObject({ media: [{ file: 'files/a b.png' }], alt_text: 'A loaf' });
  expect(result.notices).toEqual([expect.stringContaining('gone.png')]);
});

test.each<[string, string, string[]]>([
  ['a rule may have too many cells', '| A | B |\n|-|-|-|\n| 1 | 2 |', ['A | B\n1 | 2']],
  ['a rule may have too few cells', '| A | B |\n|---+---|\n| 1 | 2 |', ['A | B\n1 | 2']],
  ['an uneven rule may be in a quote', '> | A | B |\n> |-|\n> | 1 | 2 |', ['indented: A | B\n1 | 2']],
  ["kramdown's table needs no rule", '| A | B |\n| 1 | 2 |', ['A | B\n1 | 2']],
  ['rows in preformatted text stay', '<pre>\n\n| A | B |\n| 1 | 2 |</pre>', ['chat: | A | B |\n| 1 | 2 |']],
  ['two backslashes break a line in kramdown', 'A\\\\\nB', ['A\nB']],
  ['an uneven rule in code stays', '```\na | b\n|-|\n```', ['chat: a | b\n|-|']],
  ['an image may have spaces and a title', '![](/a b (1).png "C")', ['image: https://example.com/a%20b%20(1).png']],
  ['markdown goes on below an HTML list', '<ul><li>A</li></ul>\n*B*', ['unordered-list-item: A', 'B']],
  ['a table of contents takes its label with it', '**Contents**\n\n* TOC\n{:toc}\n\nA', ['A']],
  ['it takes a label in any language', '## Turinys\n\n{% include toc.html %}\n\n## A', ['heading2: A']],
  ['it leaves a heading that has text', '## Rye\n\n[TOC]\n\nA', ['heading2: Rye', 'A']],
])('%s', (_, markdown, expected) => {
  expect(outline(post(markdown))).toEqual(expected);
});

test.each<[Dialect, string, string]>([
  [
    'mdx',
    'an export with blank lines',
    'export const A = () => (\n  <p>\n\n  a\n  </p>\n);\n\nexport const b = `\n\nc`',
  ],
  ['mdx', 'a long export', `export const a = [\n${'  { b: 1 },\n'.repeat(1000)}]`],
  [
    'mdx',
    'components and expressions',
    "<motion.div a='>' {...b}>\n\n<Chart data={[{ c: 1 }]} />\n\n{d.map((e) => <F />)}\n\n</motion.div>",
  ],
  [
    'mdx',
    "Docusaurus's fenced MDX",
    '```mdx-code-block\nimport Tabs from "@theme/Tabs";\n\n<Tabs>\n```\n\n```mdx-code-block\n</Tabs>\n```',
  ],
  ['plain', 'an import in fenced MDX', '```mdx-code-block\nimport Tabs from "@theme/Tabs";\n```'],
  ['plain', 'an import', "import Tabs from '@theme/Tabs';"],
  ['quarto', 'a chunk and its options', '```{r setup, include=FALSE}\n#| echo: false\n\nlibrary(a)\n```'],
  ['quarto', 'fences', ':::: {.columns}\n::: {.column width="40%"}\n:::\n::::'],
  ['quarto', 'inline code and shortcodes', '`r 1 + 1` `{python} a` {{< pagebreak >}}'],
])('%s: nothing is posted of %s', (dialect, _, markdown) => {
  expect(outline(post(`${markdown}\n\nText.`, { dialect }))).toEqual(['Text.']);
  expect(post(`${markdown}\n\nText.`, { dialect }, 'link').link.description).toBe('Text.');
});

test.each<[Dialect, string, string[]]>([
  ['mdx', ':::tip[Mind]\nRest it.\n:::', ['Mind', 'Rest it.']],
  ['mdx', '```js\nimport a from "a"\n\n:::\n```', ['chat: import a from "a"\n\n:::']],
  ['plain', '## Table of contents\n\n## A', ['heading2: A']],
  ['hugo', 'A {{< premium-badge >}} loaf', ['A loaf']],
  ['nunjucks', 'A\n\n{% enc pass %}B{% endenc %}', ['A']],
  ['plain', '<center>![](/a.png){ width=80% }</center>', ['image: https://example.com/a.png']],
  ['plain', '!!! tip "Mind"\n\n    Rest it.\n\nEnd', ['Mind', 'Rest it.', 'End']],
  ['quarto', '## A {-}\n\n[b]{.mark} [c](/c){target="_blank"}\n\n```{.r}\nd\n```', ['heading2: A', 'b c', 'chat: d']],
])('%s: %j keeps what the page shows', (dialect, markdown, expected) => {
  expect(outline(post(markdown, { dialect }))).toEqual(expected);
});

const ON_NUXT = { dialect: 'plain', markup: { mdc: true } } as const;

test.each([
  ['properties', '::Card{a=1}\n---\nicon: loaf\n\nsize: 2\n---\nRest it.\n::', ['Rest it.']],
  ['fenced properties', '::card\n```yaml [props]\nicon: loaf\n```\nRest it.\n::', ['Rest it.']],
  [
    'nesting and slots',
    '::hero\n    :::card\n    #title\n    Mind\n\n    #text\n    Rest it.\n    :::\n::',
    ['Mind', 'Rest it.'],
  ],
  ['a name that locks', '::paywall\nRest it.\n::\n\nEnd', ['End']],
  ['inline forms', `A :badge[b]{c="d"} :badge[e] [f]{.g} **h**{i="j"}:icon{:k='{"l":1}'}\n\n:divider`, ['A b e f h']],
  [
    'colons that are text',
    'At 9:30{ish}, a::b `:c{d}`\n\n```\n::e\n::\n```',
    ['At 9:30{ish}, a::b `:c{d}`', 'chat: ::e\n::'],
  ],
])("of Nuxt's components with %s, only the words that the page shows are posted", (_, markdown, expected) => {
  expect(outline(post(markdown, ON_NUXT))).toEqual(expected);
});

test('a Nuxt component gets a notice, and the same signs are text on another site', () => {
  expect(post('::card\nRest it.\n::', ON_NUXT).notices).toEqual([expect.stringContaining('`card` was left out')]);
  expect(outline(post('A :badge{b=1}', { dialect: 'plain' }))).toEqual(['A :badge{b=1}']);
});
