import { describe, expect, test } from 'vitest';
import type { Dialect } from '../../../src/content/articles/article.js';
import { outline, post, ROOT, type Options } from './support.js';

const NEWS = 'The mill opens on Saturday, with forty kinds of flour to taste.';
const LONG = 'Knead the dough. '.repeat(300);
const card = (markdown: string, options: Options = {}) => post(markdown, options, 'link').link;

describe('the title', () => {
  test.each([
    ['Salt &amp; <em>rye</em>&#58; a Vec<T>', 'Salt & rye: a Vec<T>'],
    ['The <b> element', 'The <b> element'],
    ['&lt;em&gt;Rye&lt;/em&gt; R&D &copy', '<em>Rye</em> R&D &copy'],
    ['Rye<br>bread', 'Rye bread'],
    ['<ins>Rye</ins> for <var>n</var>', 'Rye for n'],
  ])('%s reads %s, on the card and above the text', (title, expected) => {
    const { link, body } = post('Text', { title });
    expect([link.title, body[0]]).toEqual([expected, { type: 'text', subtype: 'heading1', text: expected }]);
  });

  test('is markdown in Quarto, and nowhere else', () => {
    const title = 'Rye -- *with* `salt`';
    expect([
      card('', { title, dialect: 'quarto', markup: { smartDashes: true } }).title,
      card('', { title }).title,
    ]).toEqual(['Rye – with salt', title]);
  });

  test("the author's own is used as written, and the article's is still not repeated below it", () => {
    const result = post('# Rye bread\n\nText', { tumblr: { title: 'rye &amp; <i>me</i>' } });
    expect([result.link.title, outline(result)]).toEqual(['rye &amp; <i>me</i>', ['Text']]);
  });
});

describe('the description', () => {
  test.each([
    'Hi all,',
    'Sveiki visiem!',
    'Bună ziua tuturor.',
    'Добрый вечер, друзья.',
    'السلام عليكم ورحمة الله وبركاته، أهلا وسهلا بكم جميعا',
    'Cari lettori, care lettrici, bentornati sul mio blog.',
    'Mieli mūsų mažojo malūno draugai ir visi skaitytojai,',
    'Updated March 2020 to match the new millstones and sieves.',
    'This article was originally published on the site of the guild of millers.',
    '大家好，我是小麦。',
    'こんにちは、むぎです。',
    'Hello everyone, and welcome back to my little kitchen.',
    '[Original](https://example.org/a)',
    'https://example.org/a/long/address/of/some/other/page',
    '原文链接：<https://example.org/a>',
    'Originally posted at [my old site](https://example.org/a).',
    '[Part one](/1) | [Part two](/2) | [Part three](/3)',
    '**Introduction**',
    '![](/mill.png)\n_The mill as it looked before the flood of last winter._',
    'Contents:\n\n- [Mill](#mill)\n- [Flour](#flour)',
  ])('goes beyond %s', (start) => {
    expect(card(`${start}\n\n${NEWS}`).description).toBe(NEWS);
  });

  test.each<[string, string, string]>([
    ['joins one short sentence to the paragraph below', `It rose.\n\n${NEWS}`, `It rose. ${NEWS}`],
    [
      'keeps a sentence that has a link in it',
      `[Ada](/ada) sent me flour.\n\n## More\n\n${NEWS}`,
      'Ada sent me flour.',
    ],
    [
      'is a quote rather than a remark on the code below it',
      `> ${NEWS}\n\n~~~\nbake\n~~~\n\nThat takes an hour.`,
      NEWS,
    ],
    [
      'keeps the news in a line that starts with a greeting',
      `Hi all, the mill has a new wheel at last.\n\n${NEWS}`,
      `Hi all, the mill has a new wheel at last. ${NEWS}`,
    ],
    ['is not cut after an Arabic comma', 'دقيق، '.repeat(60), `${'دقيق، '.repeat(32)}دقيق…`],
    ['is cut after a Hindi sentence', 'यह आटा है। '.repeat(30), 'यह आटा है। '.repeat(18).trim()],
    ['is a greeting if there is nothing else', 'Hi all!', 'Hi all!'],
    [
      'goes on after a colon',
      'You need three things:\n\n- rye\n- salt\n- time',
      'You need three things: rye; salt; time',
    ],
    ['does not end with a colon', 'Run this:\n\n```\nbake\n```', 'Run this…'],
    ['is not cut after a comma', 'rye flour, '.repeat(30), `${'rye flour, '.repeat(17)}rye flour…`],
    ['is not cut after Chinese punctuation', `${'麦'.repeat(198)}，${'麦'.repeat(9)}`, `${'麦'.repeat(198)}…`],
  ])('%s', (_, markdown, expected) => {
    expect(card(markdown).description).toBe(expected);
  });

  test.each<[Dialect, string]>([
    ['liquid', '<details><summary>Who did it, in the end?</summary>\n\n@\n\n</details>'],
    ['liquid', '> [!note]- The end\n> @'],
    ['hugo', '{{< details summary="The end" >}}\n@\n{{< /details >}}'],
    ['hugo', 'In the last chapter we hear this. {{< spoiler >}}@{{< /spoiler >}}'],
    ['nunjucks', '{% hideToggle The end %}\n@\n{% endhideToggle %}'],
    ['mdx', '<Spoiler>\n\n@\n\n</Spoiler>'],
    ['plain', '{% details(summary="The end") %}\n@\n{% end %}'],
    ['plain', '::: details The end\n@\n:::'],
    ['plain', '??? note "The end"\n    @'],
    ['quarto', '::: {.callout-note collapse="true"}\n@\n:::'],
  ])('%s: what %j folds is neither on the card nor in an excerpt', (dialect, fold) => {
    const markdown = fold.replace('@', 'It was the miller who did it, with the sack. ![](/miller.png)');
    expect(card(markdown, { dialect })).toEqual(card(''));
    expect(card(`${markdown}\n\n${NEWS}`, { dialect }).description).toBe(NEWS);
    expect(outline(post(`${markdown}\n\n${NEWS}`, { dialect }, 'excerpt'))).toEqual([NEWS]);
    expect(outline(post(markdown, { dialect })).join()).toContain('the miller');
  });

  test("is the author's own, else the stated one, else the opening, else the subtitle", () => {
    const all = { tumblr: { description: 'Own' }, description: 'It&#8217;s stated', subtitle: 'Sub' };
    const cards = [card(NEWS, all), card(NEWS, { ...all, tumblr: {} }), card(NEWS, { subtitle: 'Sub' })];
    expect(cards.map(({ description }) => description)).toEqual(['Own', 'It’s stated', NEWS]);
    expect(card('Hi!\n\n```\nls\n```', { subtitle: 'Sub' }).description).toBe('Sub');
  });

  test('is left out if the author gives an empty one', () => {
    expect(card(NEWS, { tumblr: { description: '' } }).description).toBeUndefined();
  });

  test('does not repeat the text just above it', () => {
    expect(post(NEWS, {}, 'excerpt').link.description).toBeUndefined();
    expect(post(NEWS, { description: NEWS, subtitle: 'Sub' }, 'excerpt').link.description).toBe('Sub');
    expect(post(NEWS, { description: 'Stated' }, 'excerpt').link.description).toBe('Stated');
    expect(post(NEWS, { description: NEWS.replace('forty', '40') }, 'excerpt').link.description).toBeUndefined();
    expect(post(NEWS).link.description).toBeUndefined();
    expect(post('## Flour\n\nBesides:\n\n~~~\nls\n~~~', {}, 'excerpt').link.description).toBeUndefined();
    expect(post(`${NEWS}\n\n${LONG}`).link.description).toBe(NEWS);
  });

  test('has a notice for each hole in it, and for no other', () => {
    const markdown = '{% a %}\n\n{% b %} thanks {{ c }}, as ever.\n\n## More\n\nAnd {% d %}.';
    expect(post(markdown, {}, 'link').notices).toEqual([
      expect.stringContaining('`b`'),
      expect.stringContaining('{{ c }}'),
    ]);
    expect(post('', { description: 'By {{ e }}' }, 'link').notices).toEqual([expect.stringContaining('{{ e }}')]);
  });
});

describe('the picture', () => {
  const text = `${NEWS}\n\n![](/a.png)\n\n![](/b.png)`;
  const at = (path: string) => [{ url: `https://example.com${path}` }];

  test("is the author's own, else the cover, else the first in the text", () => {
    expect(card(text, { image: '/cover.png', tumblr: { image: '/own.png' } }).poster).toEqual(at('/blog/own.png'));
    expect(card(text, { image: '/cover.png' }).poster).toEqual(at('/blog/cover.png'));
    expect(card(text).poster).toEqual(at('/a.png'));
    expect(card(`${`${LONG}\n\n`.repeat(9)}${text}`).poster).toEqual(at('/a.png'));
    expect(card(text, { image: '/cover.png', tumblr: { image: false } }).poster).toBeUndefined();
  });

  test.each([
    '![](https://img.shields.io/npm/v/rye)',
    '[![](https://github.com/a/b/actions/workflows/c.yml/badge.svg)](https://example.org)',
    '![](https://medium.com/_/stat?event=view)',
    '![](/favicon.png)',
    '<img src="/leaf.png" width="16">',
    '<img src="/leaf.png" style="height: 1.2em">',
    '![](https://codecov.io/gh/a/b/graph/badge.png)',
    '![](https://example.org/track.gif?id=1)',
    '![](/leaf.png){: width="16" }',
    '![](/leaf.png){:.icon}',
    '<img src="/leaf.png" style="max-width: 24px">',
    '<img src="/count" width="300" height="1">',
  ])('is never %s, which the text does not show either', (icon) => {
    expect(card(`${icon}\n\n${text}`).poster).toEqual(at('/a.png'));
    expect(outline(post(`Found on ${icon} a forum.`))).toEqual(['Found on a forum.']);
  });

  test.each(['![](/my-badge.jpg)', '<img src="/my-badge.jpg" width="40%">', '![](/my-badge.jpg){: w="800" h="40" }'])(
    'can be %s',
    (image) => {
      expect(card(image).poster).toEqual(at('/my-badge.jpg'));
    },
  );

  test('is never one that the post shows', () => {
    expect(post(text).link.poster).toBeUndefined();
    expect(post('![](/blog/a.png?w=400)', { image: '/a.png?w=900' }).link.poster).toBeUndefined();
    expect(post(`![](/blog/a.png)\n\n${text}`, { image: '/a.png' }, 'excerpt').link.poster).toBeUndefined();
    expect(post(text, {}, 'excerpt').link.poster).toEqual(at('/a.png'));
  });

  test("the theme's folder goes before the cover and the text's images, but not before a whole address", () => {
    const result = post('![](b.png) ![](https://example.org/c.png)', { image: 'a.png', imageFolder: '/img/' });
    expect(result.link.poster).toEqual([{ url: `${ROOT}img/a.png` }]);
    expect(outline(result)).toEqual([`image: ${ROOT}img/b.png`, 'image: https://example.org/c.png']);
  });

  test("a cover that was found in a theme's folder has that folder in its URL", () => {
    const { poster } = card('', { path: 'posts/rye.md', image: 'a.png', imageFile: () => 'static/images/a.png' });
    expect(poster).toEqual([{ url: `${ROOT}images/a.png`, file: 'static/images/a.png' }]);
  });
});

test('a remark that was put above the article later is not its description', () => {
  const markdown = '**Update (May 2024):** the mill has since moved to the coast.\n\nWe grind rye on Saturdays.';
  expect(post(markdown, {}, 'link').link.description).toBe('We grind rye on Saturdays.');
});

test('a title and a stated description show the emoji that the site converts', () => {
  const options = { title: 'Rye :tada:', description: 'An *old* loaf :tada:', markup: { emoji: true } };
  expect(post('', options, 'link').link).toMatchObject({ title: 'Rye 🎉', description: 'An old loaf 🎉' });
});

test('an SVG cover and a QR code give way to the next picture', () => {
  const { link } = post('![](/qrcode.png) ![](/loaf.png)', { image: '/cover.svg' }, 'link');
  expect(link.poster).toEqual([{ url: 'https://example.com/loaf.png' }]);
});

test.each([
  ['`Java`の`List`を`shuffle`で混ぜる方法をまとめます。', 'JavaのListをshuffleで混ぜる方法をまとめます。'],
  [
    'Two weeks into the year, I used some spare time to rebuild the mill.',
    'Two weeks into the year, I used some spare time to rebuild it. That is how I try new things and learn what others do.',
  ],
])('below the excerpt %j, the card leaves out a stated description that says the same', (markdown, description) => {
  expect(post(markdown, { description }, 'excerpt').link.description).toBeUndefined();
});

test.each(['/icons/feed.png', '/feed_icon.png', '/avatar/1f3a'])(
  '%s stays in the text, but is not on the card',
  (path) => {
    expect(card(`![](${path}) ![](/loaf.png)`).poster).toEqual([{ url: 'https://example.com/loaf.png' }]);
    expect(outline(post(`![](${path})`))).toEqual([`image: https://example.com${path}`]);
  },
);

test("on Hugo, a relative cover that is not in the repository is at the site's root", () => {
  expect(card('', { image: 'img/a.png', dialect: 'hugo' }).poster).toEqual([{ url: `${ROOT}img/a.png` }]);
});

test.each([
  ['A loaf. <details><summary>Who ate it?</summary>The miller.</details>', 'A loaf.'],
  ['A _fine_ loaf <!-- too dry -->', 'A fine loaf'],
  ['The <details> element, and my_long_name', 'The <details> element, and my_long_name'],
  ['rye, '.repeat(900), `${'rye, '.repeat(818)}rye…`],
])('a stated description reads as on the page, and ends cleanly (%#)', (description, expected) => {
  expect(card('', { description }).description).toBe(expected);
});
