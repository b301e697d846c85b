import { tests as examples } from 'commonmark-spec';
import fc from 'fast-check';
import type { Nodes } from 'hast';
import { raw } from 'hast-util-raw';
import { expect, test } from 'vitest';
import { FORMATS, type Dialect } from '../../../src/content/articles/article.js';
import type { Composition } from '../../../src/content/npf/blocks.js';
import { post } from './support.js';

// `post` fails on whatever is not valid NPF, so every test here proves that too.

const DIALECTS: Dialect[] = ['liquid', 'hugo', 'nunjucks', 'mdx', 'quarto', 'plain'];
const OWN_TAGS: Partial<Record<Dialect, string>> = { hugo: '{{< a b >}}', quarto: '{{< a b >}}', mdx: '{a}' };
const SEED = 20240309;

const shown = ({ body }: Composition): string =>
  body
    .slice(1)
    .flatMap((block) => (block.type === 'image' ? [block.alt_text, block.caption] : 'text' in block ? block.text : []))
    .join('\n');

function visibleText(node: Nodes): string {
  if (node.type === 'text') return node.value;
  if (node.type === 'element' && ['script', 'style', 'textarea'].includes(node.tagName)) return '';
  if (node.type === 'element' && node.tagName === 'img') return ` ${String(node.properties.alt ?? '')} `;
  return 'children' in node ? node.children.map(visibleText).join(' ') : '';
}

/** The words of `expected` that `actual` lacks, in order. */
function lostWords(expected: string, actual: string): string[] {
  let from = 0;
  return (expected.match(/[\p{L}\p{N}]+/gu) ?? []).filter((word) => {
    const at = actual.indexOf(word, from);
    if (at >= 0) from = at + word.length;
    return at < 0;
  });
}

// In example 161 CommonMark shows a fence below some HTML as text, where most generators read it as code.
// In example 178 it shows a list's number after a script as text, where they read it as markdown.
// In examples 184 and 191 it shows indented tags as code, where Jekyll's kramdown reads them as HTML.
test.each<[Dialect, number[]]>([
  ['plain', [161, 178]],
  ['liquid', [161, 178, 184, 191]],
])('no example of the CommonMark specification loses a word as %s', (dialect, exceptions) => {
  const losses = (examples as { markdown: string; html: string; number: number }[]).flatMap((example) => {
    const [markdown, html] = [example.markdown, example.html].map((text) => text.replaceAll('→', '\t'));
    const page = raw({ type: 'root', children: [{ type: 'raw', value: `${html}<!---->` }] });
    const lost = lostWords(visibleText(page), shown(post(markdown, { dialect })));
    return lost.length > 0 ? [{ ...example, lost }] : [];
  });
  expect(examples.length).toBeGreaterThan(600);
  expect(losses).toMatchObject(exceptions.map((number) => ({ number })));
});

// `@` is where a word goes. Each becomes a different one, so that a lost or repeated word shows.
const inline = fc.constantFrom(
  ...['@', '@ 🍞 @', '**@**', '*@ **@** @*', '~~@~~', '`@`', '@  \n@', '@ &amp; @', '<b>@ <i>@</i></b>', '$@^2$'],
  ...['[@](../a)', '[@ *@*][ref]', '[@](javascript:a)', '[@]({% post_url a %})', '![@](a.png)', '![@](data:a)'],
  ...['@{% include a %}', '@ {{< a b >}}', '@<!-- hidden -->', '@{: .hidden}'],
);
const line = fc.array(inline, { minLength: 1, maxLength: 4 }).map((parts) => parts.join(' '));
const indent = (text: string, first: string, others: string): string => first + text.replaceAll('\n', `\n${others}`);
const { blocks } = fc.letrec<{ block: string; blocks: string }>((tie) => ({
  block: fc.oneof(
    { maxDepth: 3 },
    line,
    line.map((text) => `## ${text.replaceAll('\n', '')}`),
    line.map((text) => `| @ | @ |\n|-|-|\n| ${text.replaceAll('\n', '')} | @ |`),
    fc.constantFrom('```\n@\n\n  @\n```', '***', '<div><p>@</p>@</div>', '<script>hidden</script>', '<!--more-->'),
    fc.constant('<figure><img src="a.png" alt="@" /><figcaption>@</figcaption></figure>'),
    tie('blocks').map((text) => indent(text, '> ', '> ')),
    tie('blocks').map((text) => indent(text, '-   ', '    ')),
    tie('blocks').map((text) => indent(text, '3.  ', '    ')),
  ),
  blocks: fc.array(tie('block'), { minLength: 1, maxLength: 4 }).map((parts) => parts.join('\n\n')),
}));

function withWords(pattern: string): { markdown: string; words: string[] } {
  const words: string[] = [];
  const markdown = pattern.replaceAll('@', () => words[words.push(`w${words.length}x`) - 1]);
  return { markdown: `${markdown}\n\n[ref]: /ref`, words };
}

test('a random document keeps every word once and in order, and leaks no markup', () => {
  const property = fc.property(blocks, fc.constantFrom(...DIALECTS), (pattern, dialect) => {
    // Liquid's tags mean nothing to some generators, so each of those gets a tag of its own instead.
    const ownTag = OWN_TAGS[dialect];
    const { markdown, words } = withWords(ownTag ? pattern.replace(/\{% .*? %\}|\{\{< a b >\}\}/g, ownTag) : pattern);
    const result = post(markdown, { dialect });
    const found = shown(result).match(/w\d+x/g) ?? [];
    const endsEarly = result.notices.some((notice) => notice.includes('ends early'));
    expect(found).toEqual(endsEarly ? words.slice(0, found.length) : words);
    expect(shown(result)).not.toMatch(/hidden|[{}<>[\]~]|\*\*/);
  });
  fc.assert(property, { seed: SEED, numRuns: 250 });
});

test('a long random document reads the same in its parts, and its excerpt is its start', () => {
  const linkless = blocks.map((text) => text.replace(/!?\[@\]\([^)]*\)|<figure>.*/g, '@'));
  const property = fc.property(fc.array(linkless, { minLength: 25, maxLength: 30 }), (parts) => {
    const { markdown, words } = withWords(parts.join('\n\n@\n\n'));
    const [full, excerpt] = [post(markdown), post(markdown, {}, 'excerpt')];
    const found = shown(full).match(/w\d+x/g) ?? [];
    expect(found).toEqual(full.notices.at(-1)?.includes('ends early') ? words.slice(0, found.length) : words);
    expect(shown(full)).not.toMatch(/hidden|[{}<>[\]~]|\*\*/);
    expect(excerpt.body).toEqual(full.body.slice(0, excerpt.body.length));
  });
  fc.assert(property, { seed: SEED, numRuns: 8 });
});

test('any jumble of markup makes a valid post that starts with the title and shows none of our own marks', () => {
  const scraps = fc.constantFrom(
    ...'* ** _ ~~ ` ``` [ ] ( ) ![ ]( [^a] [a]: | - > # \\ $ : { } {{ }} {% %} {{< >}} <!-- --> " = &#0;'.split(' '),
    ...'<a href=/a> <img src=a> <pre> <table> <td> <li> <ol> </p> <svg> <figcaption> <iframe> <A http://a'.split(' '),
    ...['{% raw %}', '{% quote %}', '{% highlight a %}', '{% a %}', '\n', '\n\n', '    ', ' ', '\uD83C', '\uFDD0', '0'],
  );
  const jumble = fc.array(fc.oneof({ arbitrary: scraps, weight: 6 }, fc.string({ unit: 'binary', maxLength: 3 })), {
    maxLength: 60,
    size: 'max',
  });
  const choices = [fc.constantFrom(...DIALECTS), fc.constantFrom(...FORMATS)] as const;
  const property = fc.property(jumble, ...choices, (parts, dialect, format) => {
    const text = parts.join('');
    const { body, link, format: used } = post(text, { dialect, description: text, image: text }, format);
    expect(body.find(({ type }) => type !== 'image')).toEqual(
      used === 'link' ? undefined : { type: 'text', subtype: 'heading1', text: link.title },
    );
    expect(JSON.stringify([body, link])).not.toMatch(/[\uFDD0-\uFDD2]|%EF%B7%9[0-2]/);
  });
  fc.assert(property, { seed: SEED, numRuns: 600 });
});
