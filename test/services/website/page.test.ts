import { expect, test } from 'vitest';
import { parsePage } from '../../../src/services/website/page.js';
import { LEAST_SHARE, showsText, showsTitle, SURE_SHARE } from '../../../src/stages/locate/evidence.js';
import { articleOf, note, ROOT } from './support.js';

const URL = `${ROOT}rye/`;

test.each([
  ['<title>Rye bread | Field notes</title>', 'Rye bread', true],
  ['<title>Field notes – Rye bread</title>', 'Rye bread', true],
  ['<title>Rye: a history - Field notes</title>', 'Rye: a history', true],
  ['<meta property="og:title" content="It&#39;s rye">', 'It’s rye', true],
  ['<h1>Rye <em>bread</em><a href="#rye">¶</a></h1>', 'Rye *bread*', true],
  ['<h1>Vec&lt;T&gt; &amp; rye</h1>', 'Vec<T> &amp; rye', true],
  ['<title>Blog | Rye: a history | Field notes</title>', 'Rye: a history', true],
  ['<h1>Rye bread <small>3 min</small></h1>', 'Rye bread', true],
  ['<h1><time>May</time><span>Rye bread</span><span>New</span></h1>', 'Rye bread', true],
  ['<h1>Rye <em>bread</em></h1>', 'Rye', false],
  ['<h1>🍞</h1>', '🍞', true],
  ['<h1>🌾</h1>', '🍞', false],
  ['<title>Rye bread, again</title>', 'Rye bread', false],
  ['<svg><title>Rye bread</title></svg>', 'Rye bread', false],
  ['<h2>Rye bread</h2>', 'Rye bread', true],
  ['<h2><a href="/rye.html">Rye bread</a></h2>', 'Rye bread', true],
  ['<h2><a href="https://other.test/">Rye bread</a></h2>', 'Rye bread', true],
  ['<h2> <a href="/2024/rye/">Rye bread</a></h2>', 'Rye bread', false],
  ['<a href="/2024/rye/"><h1>Rye bread</h1> Read on</a>', 'Rye bread', false],
])('whether %s shows the title "%s": %s', (html, title, expected) => {
  expect(showsTitle(parsePage(html, URL), { title })).toBe(expected);
});

test.each([
  [
    'emphasis, quotes and dashes',
    'It\'s **very** good -- "really" good.',
    'It’s <b>very</b> good — “really” good.',
    true,
  ],
  [
    'links and pictures',
    '![A loaf](a.png) Read [the whole recipe](https://a.test/long/address) first.',
    'Read <a>the whole recipe</a> first.',
    true,
  ],
  [
    'imports and components',
    "import Chart from './chart.js';\n\n<Chart data={loaves} />\n\nLoaves by week.",
    'Loaves by week.',
    true,
  ],
  ['wiki links', 'Use [[2024-dark-rye-flour|rye]] for this loaf.', 'Use <a>rye</a> for this loaf.', true],
  [
    'an embed',
    'Watch it rise.\n\nhttps://video.test/watch/a-loaf-in-the-oven',
    'Watch it rise.<iframe></iframe>',
    true,
  ],
  ['raw HTML', '```{=html}\n<iframe\n title="A chart of loaves">\n</iframe>\n```', '<iframe></iframe>', true],
  ['icons', 'Rye :material-barley::material-oven-24: keeps well.', 'Rye <svg></svg> keeps well.', true],
  [
    'code that is run',
    '```{r}\nplot(loaves_by_week, colour = flour)\n```\nLoaves by week.',
    '<img>Loaves by week.',
    true,
  ],
  [
    'formulas and comments',
    '$$\n\\frac{water}{flour} = hydration\n$$\n<!-- rewrite all of this -->\nAdd more water.',
    'Add more water.',
    true,
  ],
  ['nothing but code', '```sh\nknead --minutes 10\n```', '<code><i>knead</i> --minutes 10</code>', true],
  ['Japanese', 'ライ麦パンを焼きました。', '<p>ライ麦パンを焼きました。</p>', true],
  ['text that is only in a script', 'Add more water.', '<script>"Add more water."</script>', false],
  [
    'only its opening',
    'Add more water.\n\nThen knead for ten minutes.\n\nThen wait all night.',
    'Add more water. Read on',
    false,
  ],
])("whether a page shows an article's text, with %s", (_, body, html, expected) => {
  const written = articleOf(
    `src/content/blog/rye.${body.includes('```{') ? 'qmd' : 'md'}`,
    note('Rye', '2023-02-01', body),
  );
  const article = { ...written, markup: { obsidian: true } };
  expect(showsText(parsePage(html, URL), article, LEAST_SHARE) ?? true).toBe(expected);
});

const UNSEEN = 'a long remark on the flours of the north, which no reader of the page is ever shown';

test.each([
  [
    'an import of several lines',
    'mdx',
    `import {\n  ChartOfLoavesByWeek,\n  ChartOfLoavesByMonth,\n  ChartOfLoavesByYear,\n} from './charts.js';`,
  ],
  ['an export with a blank line', 'mdx', `export const metadata = {\n  a: { b: 1 },\n\n  note: '${UNSEEN}',\n};`],
  [
    "a component's nested values",
    'mdx',
    `<Chart\n  sort={(a) => a}\n  rows={[{ note: '${UNSEEN}', a: { b: 1 } }]}\n/>`,
  ],
  ['a locked passage', 'mdx', `<Paywall>\n\n${UNSEEN}\n\n</Paywall>`],
  ['a hidden block', 'qmd', `::: {.content-hidden}\n${UNSEEN}\n:::`],
  ['a block for another format', 'qmd', `::: {.content-visible when-format="pdf"}\n${UNSEEN}\n:::`],
])('a page need not show %s, but must show the text beside it', (_, extension, unseen) => {
  const article = articleOf(`src/content/blog/rye.${extension}`, note('Rye', '', `${unseen}\n\nAdd more water.`));
  expect(showsText(parsePage('Add more water.', URL), article, SURE_SHARE)).toBe(true);
  expect(showsText(parsePage('Add more flour.', URL), article, LEAST_SHARE) ?? true).toBe(false);
});

test.each([
  ['<meta property="og:image" content="card.png?v=2&amp;w=1">', `${URL}card.png?v=2&w=1`],
  ['<meta name=og:image content=https://cdn.test/a.png>', 'https://cdn.test/a.png'],
  [`<meta property="og:image" content="${ROOT}undefined">`, undefined],
  ['<meta property="og:image" content="javascript:a">', undefined],
  ['<meta property="og:image" content="">', undefined],
])('the picture of %s is %s', (html, image) => {
  expect(parsePage(html, URL).image).toBe(image);
});
