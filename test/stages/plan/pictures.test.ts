import { describe, expect, test } from 'vitest';
import { markdown, png, SITE } from '../../support/articles.js';
import { linkOf, Simulation } from '../../support/simulation.js';
import { failure, hostedAt } from '../../support/tumblr.js';

const PHOTO = { format: 'photo' };
const FULL = { format: 'full' };
const NAMES = ['gull', 'tern', 'skua', 'shag', 'auk'];
const pictures = (folder, names = NAMES) =>
  Object.fromEntries(names.map((name) => [`${folder}${name}.png`, png(name)]));
const WORDS = 'Birds from the ferry.';
const drawn = (names, joint = '\n\n') =>
  names
    .split(' ')
    .map((name) => `![${name}](/${name}.png)`)
    .join(joint);
const bare = (names, joint) => drawn(names, joint).replace(/\[\w+\]/g, '[]');
const text = (words) => ({ type: 'text', text: words });

const nameOf = ({ type, text, media }) =>
  type === 'image'
    ? ([...NAMES, 'new', 'own'].find((name) => media[0].url === hostedAt(png(name))) ?? media[0].url)
    : (text ?? type);

/** Each row as a line, with `--` for "Keep reading". */
function rowsOf({ content, layout = [] }) {
  const { display = content.map((_, index) => ({ blocks: [index] })), truncate_after: fold } = layout[0] ?? {};
  const rows = display.flatMap(({ blocks }) => [
    blocks.map((index) => nameOf(content[index])).join(' '),
    ...(blocks.at(-1) === fold ? ['--'] : []),
  ]);
  return fold === -1 ? ['--', ...rows] : rows;
}

async function posted(body, inputs = PHOTO, keys = {}, files = {}) {
  const blog = new Simulation({ ...pictures(''), ...files });
  const article = blog.article('Ferry');
  const run = await blog.push(article.file(keys, body), inputs);
  return { blog, article, run, post: blog.tumblr.posts[0] };
}

const HUGO = { '_config.yml': null, 'hugo.toml': `baseURL = "${SITE}"\ntitle = "Tide wrack"` };
const BUNDLE = 'content/posts/ferry/';

async function bundle(body, keys, files, inputs = PHOTO) {
  const blog = new Simulation(HUGO);
  const run = await blog.push({ [`${BUNDLE}index.md`]: markdown({ title: 'Ferry', ...keys }, body), ...files }, inputs);
  return { blog, run, post: blog.tumblr.posts[0] };
}

describe('a photo post', () => {
  test('opens with its cover, its lists and the pictures of its text, each once, in as many calls as a link takes', async () => {
    const keys = { image: { path: '/auk.png', alt: 'An auk' }, photos: ['/shag.png', '/auk.png'] };
    const { post, run } = await posted(`${WORDS}\n\n${drawn('gull tern', ' ')}\n${drawn('skua shag')}`, PHOTO, keys);
    expect(rowsOf(post)).toEqual(['auk', 'shag', 'gull tern', 'skua', 'Ferry', WORDS, 'link']);
    expect(post.content.slice(0, 2)).toMatchObject([{ alt_text: 'An auk' }, { alt_text: 'shag' }]);
    expect(linkOf(post)).toEqual({ type: 'link', url: post.source, title: 'Ferry' });
    expect(run.calls).toHaveLength((await posted(WORDS, {})).run.calls.length);
  });

  test('leaves a folded picture below the cut, even if it is the cover, and a locked one out', async () => {
    const body = `${drawn('gull')}\n\n<details>\n\n${drawn('tern')}\n\n</details>\n\n{% encrypt a %}${drawn('skua')}{% endencrypt %}`;
    expect(rowsOf((await posted(body, PHOTO, { image: '/tern.png' })).post)).toEqual([
      'gull',
      'Ferry',
      '--',
      'tern',
      'link',
    ]);
  });

  const GALLERY = { gallery: [{ image_path: '/skua.png' }] };
  test.each([
    ['a gallery whose tag is locked', '{% encrypt a %}{% include gallery %}{% endencrypt %}', GALLERY],
    ['a gallery whose tag is commented out', '{% comment %}{% include gallery %}{% endcomment %}', GALLERY],
    [
      'a list that a locked passage shows',
      '{% encrypt a %}{{ page.photos }}{% endencrypt %}',
      { image: '/gull.png', photos: '/skua.png' },
    ],
    ['a hidden item', '', { photos: [{ src: '/skua.png', hidden: true }] }],
  ])('does not lift %s', async (_, tag, keys) => {
    expect(rowsOf((await posted(`${drawn('gull')}\n\n${tag}`, PHOTO, keys)).post)).toEqual(['gull', 'Ferry', 'link']);
  });

  test.each([
    [
      'two boxes on two lines',
      '<div><img src="/gull.png"></div>\n\n<div><img src="/tern.png"></div>',
      {},
      ['gull', 'tern'],
    ],
    ['a cover from the middle of a row', bare('gull tern skua', ' '), { image: '/tern.png' }, ['tern', 'gull skua']],
    [
      'a source for a light theme',
      '<picture><source media="(prefers-color-scheme: light)" srcset="/gull.png"><img src="/tern.png"></picture>',
      {},
      ['gull'],
    ],
  ])('shows %s as the page does', async (_, body, keys, rows) => {
    expect(rowsOf((await posted(body, PHOTO, keys)).post)).toEqual([...rows, 'Ferry', 'link']);
  });

  test('warns of its only picture if Tumblr would refuse that', async () => {
    const { run } = await posted(WORDS, PHOTO, { images: ['/a.svg'] }, { 'a.svg': '<svg/>' });
    expect(run.results[0].warnings).toEqual([expect.stringContaining('a.svg')]);
  });

  test('does not lift the cover that all articles share', async () => {
    const config = { '_config.yml': `url: ${SITE}\ndefaults: [{ scope: {}, values: { image: /auk.png } }]` };
    expect(rowsOf((await posted(WORDS, PHOTO, {}, config)).post)).toEqual(['Ferry', WORDS, 'link']);
  });

  test('shows the first thirty of more pictures, and keeps its title', async () => {
    const { post, run } = await posted(
      Array.from({ length: 33 }, (_, n) => `![](https://far.example/${n}.png)`).join('\n'),
    );
    expect(rowsOf(post).slice(30)).toEqual(['Ferry', 'link']);
    expect(run.results[0].notices).toEqual([expect.stringContaining('first 30')]);
  });

  test("fails when today's uploads are used up, and the next run makes it", async () => {
    const blog = new Simulation(pictures(''));
    blog.tumblr.uploadsLeft = 1;
    const run = await blog.push(blog.article('Ferry').file({}, drawn('gull tern')), PHOTO);
    expect({ posts: blog.tumblr.posts, reason: run.results[0].reason }).toEqual({
      posts: [],
      reason: expect.stringContaining('tomorrow'),
    });
    blog.tumblr.uploadsLeft = 250;
    await blog.push({}, PHOTO);
    expect(blog.tumblr.posts.map(rowsOf)).toEqual([['gull', 'tern', 'Ferry', 'link']]);
  });
});

describe('an album', () => {
  const numbered = {
    [`${BUNDLE}10.png`]: png('skua'),
    [`${BUNDLE}9.png`]: png('tern'),
    [`${BUNDLE}1.png`]: png('gull'),
  };

  test('is the pictures beside the article in natural order, and follows a new one with a single upload', async () => {
    const { blog, post } = await bundle(WORDS, {}, numbered);
    expect(rowsOf(post)).toEqual(['gull tern', 'skua', 'Ferry', WORDS, 'link']);
    const run = await blog.push({ [`${BUNDLE}11.png`]: png('new') }, PHOTO);
    expect(rowsOf(post).slice(0, 2)).toEqual(['gull tern', 'skua new']);
    expect({ uploads: blog.tumblr.uploads.length, repeat: (await blog.rerun(run)).writes }).toEqual({
      uploads: 4,
      repeat: [],
    });
  });

  test.each([
    ['with auto', WORDS, {}, { format: 'auto' }, []],
    ['beside locked text', '{{< secret a >}}{{< gallery >}}{{< /secret >}}', {}, PHOTO, []],
    ['where a comment names it', '<!-- ![](9.png) -->', {}, PHOTO, ['gull skua']],
    [
      'where the theme hides it',
      WORDS,
      { resources: [{ src: '9.png', params: { hidden: true } }] },
      PHOTO,
      ['gull skua'],
    ],
    [
      'where the theme hides it by a glob',
      WORDS,
      { resources: [{ src: '9*', params: { hidden: true } }] },
      PHOTO,
      ['gull skua'],
    ],
    ['for a gallery of another folder', '{{< gallery src="other" rowHeight="150" >}}', {}, FULL, []],
  ])('does not show a picture %s', async (_, body, keys, inputs, expected) => {
    const rows = rowsOf((await bundle(body, keys, numbered, inputs)).post);
    expect(rows.slice(0, rows.indexOf('Ferry'))).toEqual(expected);
  });
});

test.each([
  [
    '{{< gallery >}}\n<img src="a/gull.png">\n{{< figure link="a/skua.png" >}}\n{{< figure src="a/tern.png" >}}\n{{< /gallery >}}',
  ],
  ['{{< gallery match="a/*" >}}'],
  ['{{< gallery dir="/img/birds" />}}'],
  ['{{< gallery album="birds" >}}'],
  ['{{< carousel images="{a/gull.png,a/skua.png,a/tern.png}" >}}'],
])('the gallery %j goes two to a row', async (tag) => {
  const three = NAMES.slice(0, 3);
  const { post } = await bundle(
    tag,
    {},
    { ...pictures(`${BUNDLE}a/`, three), ...pictures('static/img/birds/', three) },
    FULL,
  );
  expect(rowsOf(post)).toEqual(['Ferry', 'gull skua', 'tern', 'link']);
});

test("an album keeps its order and its files, whatever their names or the text's words contain", async () => {
  const files = { [`${BUNDLE}1.png`]: png('gull'), [`${BUNDLE}2-recovery.png`]: png('tern') };
  expect(rowsOf((await bundle('See page11.png', {}, files)).post)[0]).toBe('gull tern');
});

test.each([
  ['folded', '<details>\n\n![](cover.png)\n\n</details>'],
  ['locked', '{{< secret a >}}![](cover.png){{< /secret >}}'],
])('a cover that the text shows only %s is not on the card', async (_, body) => {
  const { post } = await bundle(`${WORDS}\n\n${body}`, {}, { [`${BUNDLE}cover.png`]: png('gull') }, {});
  expect(linkOf(post).poster).toBeUndefined();
});

describe('after the author has changed the pictures on Tumblr', () => {
  const own = (altText?) => ({ type: 'image', media: [{ url: hostedAt(png('own')) }], alt_text: altText });
  const locked = (body) => `\n\n{% encrypt a %}${body}{% endencrypt %}`;
  async function edited(inputs, first, onTumblr, second) {
    const { blog, article, post } = await posted(first, inputs);
    onTumblr(post.content);
    const run = await blog.push(article.file({}, second), inputs);
    return { rows: rowsOf(post), warnings: run.results[0].warnings, repeat: (await blog.rerun(run)).writes };
  }

  test.each([
    [
      'one above a text that gains its first',
      FULL,
      WORDS,
      (blocks) => blocks.unshift(own()),
      `${WORDS}\n\n${bare('gull')}`,
      ['own', 'Ferry', WORDS, 'gull'],
    ],
    [
      'one with alt text below ours',
      PHOTO,
      bare('gull'),
      (blocks) => blocks.splice(1, 0, own('Mine')),
      `${bare('gull')}\n\n${WORDS}`,
      ['own', 'gull', 'Ferry', WORDS],
    ],
    [
      'a reworded alt text',
      PHOTO,
      drawn('gull'),
      (blocks) => (blocks[0].alt_text = 'A gull'),
      drawn('gull tern'),
      ['gull', 'tern', 'Ferry'],
    ],
    [
      'a deleted heading',
      PHOTO,
      drawn('gull'),
      (blocks) => blocks.splice(1, 1),
      drawn('gull tern'),
      ['gull', 'tern', 'Ferry'],
    ],
    [
      'another order',
      PHOTO,
      bare('gull tern'),
      (blocks) => blocks.unshift(...blocks.splice(1, 1)),
      bare('gull') + locked(bare('tern')),
      ['gull', 'Ferry'],
    ],
  ])('%s costs no picture and doubles none', async (_, inputs, first, onTumblr, second, rows) => {
    expect((await edited(inputs, first, onTumblr, second)).rows).toEqual([...rows, 'link']);
  });

  test('a warning says that a picture which is now locked may have stayed', async () => {
    const reword = (blocks) => (blocks[1].alt_text = 'A tern');
    const { warnings } = await edited(PHOTO, drawn('gull tern'), reword, drawn('gull') + locked(drawn('tern')));
    expect(warnings).toEqual([expect.stringContaining('is now locked')]);
  });
});

test('a gallery from the front matter is shown where its tag is, and other photos below the title', async () => {
  const keys = {
    deck: [{ image_path: '/gull.png' }, { image_path: '/tern.png' }],
    photo: { value: '/auk.png' },
    images: ['/shag.png'],
  };
  const { post } = await posted('Look:\n\n{% include gallery id="deck" %}', FULL, keys);
  expect(rowsOf(post)).toEqual(['Ferry', 'auk', 'Look:', 'gull tern', 'link']);
});

test.each(['{: .@}', '#only-@', '#gh-@-mode-only'])('of twins marked %s, the light one is shown', async (mark) => {
  const twin = (name, scheme) =>
    (mark[0] === '#' ? `![](/${name}.png${mark})` : `![](/${name}.png)${mark}`).replace('@', scheme);
  expect(rowsOf((await posted(`${twin('tern', 'dark')}\n${twin('gull', 'light')}`, FULL)).post)).toEqual([
    'Ferry',
    'gull',
    'link',
  ]);
});

test.each([
  [`${WORDS}\n\n${drawn('gull')}`, ['gull', 'Ferry', WORDS, 'link']],
  ['a'.repeat(600), ['Ferry', 'a'.repeat(600), 'link']],
  [`${'a'.repeat(601)}\n\n${drawn('gull')}`, ['link']],
])('auto posts only what is short whole (%#)', async (body, rows) => {
  expect(rowsOf((await posted(body, { format: 'auto' })).post)).toEqual(rows);
});

describe.each([
  ['with alt texts', drawn],
  ['without alt texts', bare],
])('an edit of pictures %s', (_, draw) => {
  test("keeps the author's picture, notes and rows, and uploads only what changed", async () => {
    const { blog, article, post } = await posted(`${WORDS}\n\n${draw('gull tern skua')}`);
    post.content.splice(3, 0, text('All for sale.'));
    post.content.unshift({ type: 'image', media: [{ url: hostedAt(png('own')) }] });
    post.layout = [{ type: 'rows', display: [[0], [3, 1, 2], [4], [5], [6], [7]].map((blocks) => ({ blocks })) }];
    expect((await blog.byHand(PHOTO)).writes).toEqual([]);
    const run = await blog.push(
      { ...article.file({}, `Other words.\n\n${draw('gull tern skua')}`), 'tern.png': png('new') },
      PHOTO,
    );
    expect(rowsOf(post)).toEqual(['own', 'skua gull new', 'All for sale.', 'Ferry', 'Other words.', 'link']);
    expect({ uploads: blog.tumblr.uploads.length, repeat: (await blog.rerun(run)).writes }).toEqual({
      uploads: 4,
      repeat: [],
    });
  });

  test('follows new rows in the article where the author has made none', async () => {
    const { blog, article, post } = await posted(draw('gull tern'));
    await blog.push(article.file({}, draw('gull tern', ' ')), PHOTO);
    expect(rowsOf(post)).toEqual(['gull tern', 'Ferry', 'link']);
  });

  const FORMATS = ['link', 'excerpt', 'full', 'photo'];
  const pairs = FORMATS.flatMap((from) => FORMATS.filter((to) => to !== from).map((to) => [from, to]));
  test.each(pairs)('takes a post from %s to %s and back, by the input alone', async (from, to) => {
    const [body, keys] = [`${WORDS}\n\n${draw('gull tern', ' ')}`, { image: '/tern.png' }];
    const { blog, post } = await posted(body, { format: from }, keys);
    for (const format of [to, from]) {
      await blog.byHand({ format });
      expect(rowsOf(post)).toEqual(rowsOf((await posted(body, { format }, keys)).post));
      expect((await blog.byHand({ format })).writes).toEqual([]);
    }
  });
});

describe('a picture that cannot be uploaded', () => {
  const LARGE_GIF = Buffer.concat([Buffer.from('GIF89a'), Buffer.alloc(10 * 2 ** 20)]);

  test.each([
    ['a.gif', LARGE_GIF, /a\.gif.*10 MB.*smaller/],
    ['a.svg', '<svg/>', /a\.svg.*PNG/],
    ['a.avif', Buffer.from('avif'), /a\.avif.*does not serve.*Export/],
  ])('%s is left out beforehand, with a warning', async (name, content, warning) => {
    const blog = new Simulation({ ...pictures(''), [name]: content });
    blog.site = (url) => (url.endsWith(name) ? 404 : 200);
    const run = await blog.push(blog.article('Ferry').file({}, `![](/${name})\n${drawn('gull')}`), PHOTO);
    expect(run).toMatchObject({
      writes: [{ method: 'POST' }],
      results: [{ warnings: [expect.stringMatching(warning)] }],
    });
    expect(rowsOf(blog.tumblr.posts[0])).toEqual(['gull', 'Ferry', 'link']);
    expect((await blog.byHand(PHOTO)).writes).toEqual([]);
  });

  test.each([
    ['is sent by its address once the site has the new file', true, hostedAt(`${SITE}/gull.png`)],
    ['leaves the old one in the post if the site never has it', false, 'gull'],
  ])('in an edit %s', async (_, deploys, shown) => {
    const { blog, article, post } = await posted(drawn('gull'));
    Object.assign(blog, { deployed: blog.files, onSleep: () => deploys && (blog.deployed = undefined) });
    blog.tumblr.unknowns.refusesUploadsInEdits = true;
    const run = await blog.push({ 'gull.png': png('new'), ...article.file({}, `${drawn('gull')}\n\n${WORDS}`) }, PHOTO);
    expect(rowsOf(post)).toEqual([shown, 'Ferry', WORDS, 'link']);
    expect(run.seconds).toBeGreaterThan(0);
  });

  test('costs the site no request when wait-for-site is 0', async () => {
    const { run } = await posted('![](/a.avif)', { ...PHOTO, 'wait-for-site': 0 });
    expect(run).toMatchObject({ outcomes: ['created'], siteCalls: [] });
  });
});

describe('video and music', () => {
  const box = (name, ...parts) => {
    const whole = Buffer.concat([
      Buffer.alloc(4),
      Buffer.from(name, 'latin1'),
      ...parts.map((part) => Buffer.from(part)),
    ]);
    whole.writeUInt32BE(whole.length);
    return whole;
  };
  const track = (kind) => box('trak', box('mdia', box('hdlr', Buffer.alloc(8), kind)), box('meta', '+60.1+024.9'));
  const film = (frames, kind = 'vide') =>
    Buffer.concat([
      box('ftyp', 'mp42'),
      box('uuid', '+60.1+024.9'),
      box('mdat', frames),
      box('moov', track(kind), box('udta', box('\xa9xyz', '+60.1+024.9'))),
    ]);
  const FILMS = { 'a.mp4': film('frames'), 'b.mp4': film('others') };
  const VIDEOS = '<video><source src="/a.webm"><source src="/a.mp4"></video>\n\n![](/b.mp4)';

  test('the first video is uploaded without its location, with its frames in their place, and only once', async () => {
    const { blog, article, post } = await posted(VIDEOS, FULL, {}, FILMS);
    await blog.push(article.file({}, `${WORDS}\n\n${VIDEOS}`), FULL);
    expect(rowsOf(post)).toEqual(['Ferry', WORDS, 'video', `${SITE}/b.mp4`, 'link']);
    expect(
      blog.tumblr.uploads.map((bytes) => ({ hasPlace: bytes.includes('+60'), frames: bytes.indexOf('frames') })),
    ).toEqual([{ hasPlace: false, frames: FILMS['a.mp4'].indexOf('frames') }]);
    await blog.push({ 'a.mp4': film('cut') }, FULL);
    expect(blog.tumblr.uploads).toHaveLength(2);
  });

  test.each([
    ['is uploaded once, however often the run is repeated', false, 'video', 1],
    ['becomes a link if it is refused', true, 'link', 0],
  ])('one that an edit adds %s', async (_, isRefused, shown, uploads) => {
    const { blog, article, post } = await posted(WORDS, FULL, {}, FILMS);
    blog.tumblr.refusesImage = () => isRefused;
    await blog.rerun(await blog.push(article.file({}, `${WORDS}\n\n![](/a.mp4)`), FULL));
    expect({ rows: rowsOf(post), uploads: blog.tumblr.uploads.length }).toEqual({
      rows: ['Ferry', WORDS, shown, 'link'],
      uploads,
    });
  });

  test('a private track stays a link to its player, since its page needs the token', async () => {
    const frame =
      '<iframe src="https://w.soundcloud.com/player/?url=https://soundcloud.com/a/b%3Fsecret_token%3Ds"></iframe>';
    expect((await posted(frame, FULL)).post.content[1].type).toBe('text');
  });

  test.each([
    ['has a track that may be a GPS log', film('frames', 'meta'), undefined],
    ['is damaged', film('frames').subarray(0, -3), undefined],
    ['is refused for today', film('frames'), () => failure(403, 8011)],
    ['fails on Tumblr', film('frames'), () => failure(500, 8009)],
  ])('one that %s becomes a link beside the pictures, and the post settles', async (_, file, reply) => {
    const blog = new Simulation({ ...pictures(''), 'a.mp4': file });
    if (reply) blog.tumblr.fail(/POST/, reply);
    const isFirstUpload = (bytes) => String(bytes).includes('frames');
    blog.tumblr.refusesImage = isFirstUpload;
    const run = await blog.push(blog.article('Ferry').file({}, `![](/a.mp4)\n\n${drawn('gull')}`), FULL);
    expect(blog.tumblr.posts[0].content).toMatchObject([
      {},
      { type: 'link', url: `${SITE}/a.mp4` },
      { type: 'image' },
      {},
    ]);
    expect(run.results[0].warnings.at(-1)).toContain('posted as a link');
    expect([...(await blog.rerun(run)).writes, ...(await blog.byHand(FULL)).writes]).toEqual([]);
  });

  test.each([
    ['<iframe src="https://open.spotify.com/embed/album/1a2B?a=b"></iframe>', 'https://open.spotify.com/album/1a2B'],
    ["{% include embed/spotify.html id='1a2B' %}", 'https://open.spotify.com/track/1a2B'],
    [
      '<iframe src="https://w.soundcloud.com/player/?url=https%3A//soundcloud.com/a/b&c=d"></iframe>',
      'https://soundcloud.com/a/b',
    ],
    [
      '<iframe src="https://bandcamp.com/EmbeddedPlayer/album=1/"><a href="https://a.bandcamp.com/album/b">B</a></iframe>',
      'https://a.bandcamp.com/album/b',
    ],
  ])('%s is an audio block', async (frame, url) => {
    expect((await posted(frame, FULL)).post.content[1]).toMatchObject({ type: 'audio', url });
  });
});

describe('a note without a title', () => {
  const SWIFTS = 'The swifts are back over the harbour.';
  const note = (body, keys = {}) => ({ 'content/posts/0a7f3.md': markdown({ date: '2024-06-15', ...keys }, body) });

  test.each([
    ['link', SWIFTS, ['link'], { title: SWIFTS }],
    [
      'link',
      `${SWIFTS} `.repeat(4).trim(),
      ['link'],
      { title: 'Tide wrack', description: expect.stringContaining(SWIFTS) },
    ],
    ['auto', SWIFTS, [SWIFTS, 'link'], { title: 'Tide wrack' }],
    ['auto', `${SWIFTS}\n\n${drawn('gull')}`, ['gull', SWIFTS, 'link'], { title: 'Tide wrack' }],
  ])('as %s has no heading, and its words once (%#)', async (format, body, rows, card) => {
    const blog = new Simulation({ ...HUGO, ...pictures('static/') });
    await blog.push(note(body), { format });
    expect(rowsOf(blog.tumblr.posts[0])).toEqual(rows);
    expect(linkOf(blog.tumblr.posts[0])).toEqual({ type: 'link', url: `${SITE}/posts/0a7f3/`, ...card });
  });

  test.each([SWIFTS, bare('gull'), `${bare('gull')}\n\n${SWIFTS}`])(
    "keeps the author's notes around %j through a rewrite and a title",
    async (body) => {
      const blog = new Simulation({ ...HUGO, ...pictures('static/') });
      await blog.push(note(body), FULL);
      const [post] = blog.tumblr.posts;
      post.content = [text('Above.'), ...post.content.slice(0, -1), text('Between.'), post.content.at(-1)];
      await blog.push(note('Rain all day.'), FULL);
      expect(rowsOf(post)).toEqual(['Above.', 'Rain all day.', 'Between.', 'link']);
      await blog.push(note('Rain all day.', { title: 'Rain' }), FULL);
      expect(rowsOf(post)).toEqual(['Above.', 'Rain', 'Rain all day.', 'Between.', 'link']);
    },
  );

  test('loses the heading that an earlier release made of its name', async () => {
    const blog = new Simulation({ ...HUGO, ...note(SWIFTS) });
    const url = `${SITE}/posts/0a7f3/`;
    const post = blog.tumblr.add({
      source: url,
      content: [{ ...text('0a7f3'), subtype: 'heading1' }, text(SWIFTS), { type: 'link', url, title: '0a7f3' }],
    });
    await blog.byHand(FULL);
    expect(rowsOf(post)).toEqual([SWIFTS, 'link']);
  });

  test('on Jekyll is one whose title is empty', async () => {
    expect(rowsOf((await posted(WORDS, FULL, { title: '' })).post)).toEqual([WORDS, 'link']);
  });
});

test.each([
  [{ link: 'https://www.far.example/tides/' }, ['https://www.far.example/tides/']],
  [{ 'bookmark-of': 'https://far.example/' }, ['https://far.example/']],
  [{ link: `${SITE}/tides/` }, []],
])('with %j, the post shows the page that it is about', async (keys, links) => {
  expect(rowsOf((await posted(WORDS, FULL, keys)).post)).toEqual(['Ferry', ...links, WORDS, 'link']);
});

describe('a content warning', () => {
  const BODY = `${WORDS}\n\n${drawn('gull')}`;
  const WARNING = 'Content warning: blood, dead birds';

  test.each([
    ['link', ['link']],
    ['excerpt', ['Ferry', WARNING, '--', WORDS, 'link']],
    ['full', ['Ferry', WARNING, '--', WORDS, 'gull', 'link']],
    ['photo', ['Ferry', WARNING, '--', 'gull', WORDS, 'link']],
  ])('that is added to a %s post comes first, and becomes tags', async (format, rows) => {
    const { blog, article, post } = await posted(BODY, { format });
    const run = await blog.push(article.file({ cw: ['blood', 'dead birds'] }, BODY), { format });
    expect({ rows: rowsOf(post), tags: post.tags, poster: linkOf(post).poster }).toEqual({
      rows,
      tags: ['cw blood', 'cw dead birds'],
      poster: undefined,
    });
    expect((await blog.rerun(run)).writes).toEqual([]);
    await blog.push(article.file({}, BODY), { format });
    expect({ rows: rowsOf(post), tags: post.tags }).toEqual({
      rows: rowsOf((await posted(BODY, { format })).post),
      tags: [],
    });
  });

  test.each(['**TW:** blood', 'CW/TW: blood', '> Content warning: blood'])('may be the opening %j', async (opening) => {
    const { post } = await posted(`${drawn('gull')}\n\n${opening}\n\n${WORDS}`, {});
    expect(linkOf(post)).toEqual({
      type: 'link',
      url: post.source,
      title: 'Ferry',
      description: expect.stringMatching(/: blood$/),
    });
  });

  test.each([
    '> [!WARNING]\n> Content warning: blood',
    '> [!warning] Content warning\n> blood',
    '## Content warning\n\nblood',
    'Content warnings:\n\n- gore\n- blood',
    '# Ferry\n\n## Chapter 1\n\nCW: blood',
    'CW - blood',
    'tw // blood',
    'Content warning for blood',
    'Trigger warning(s): blood',
    'Content/trigger warning: blood',
  ])('may also be written %j', async (opening) => {
    const card = linkOf((await posted(`${opening}\n\n${BODY}`, {})).post);
    expect({ description: card.description, poster: card.poster }).toEqual({
      description: expect.stringMatching(/blood$/),
    });
  });

  test.each(['Content warnings are a courtesy to readers.', 'CW radio is Morse code.'])(
    'is not %j',
    async (opening) => {
      expect(linkOf((await posted(`${opening}\n\n${BODY}`, {})).post).poster).toBeDefined();
    },
  );

  test('that came while the post was taken down leaves no picture above it', async () => {
    const { blog, article, post } = await posted(BODY);
    await blog.push(article.file({ cw: 'blood', tumblr: { remove: 'private' } }, BODY), PHOTO);
    await blog.push(article.file({ cw: 'blood' }, BODY), PHOTO);
    expect(rowsOf(post)).toEqual(['Ferry', 'Content warning: blood', '--', 'gull', WORDS, 'link']);
  });

  test('is not taken for the opening of an excerpt', async () => {
    const opening = 'Content warning: blood, injury and the death of an animal.';
    expect(rowsOf((await posted(`${opening}\n\n${WORDS}`, { format: 'excerpt' })).post)).toEqual([
      'Ferry',
      opening,
      '--',
      WORDS,
      'link',
    ]);
  });

  test("keeps the page's own picture off the card", async () => {
    const blog = Object.assign(new Simulation(), {
      page: () => '<meta property="og:image" content="https://far.example/a.png">',
    });
    await blog.push(blog.article('Ferry').file({ cw: 'blood' }));
    expect(linkOf(blog.tumblr.posts[0]).poster).toBeUndefined();
  });
});

test.each([
  [{ sensitive: true }, 'draft', 1],
  [{ mature: true, tumblr: { state: 'queue' } }, 'queue', 0],
])('an article with %j gets a post in the state %s', async (keys, state, noticeCount) => {
  const { post, run } = await posted(WORDS, {}, keys);
  expect({ state: post.state, noticeCount: run.results[0].notices.length }).toEqual({ state, noticeCount });
});

test.each([
  ['a cover that the article has lost goes', { image: '/gull.png' }, {}, undefined],
  ['a picture that came from the page stays', {}, { tags: ['a'] }, 'own'],
  ['an unwanted picture goes wherever it came from', {}, { tumblr: { image: false } }, undefined],
])('on the card, %s', async (_, before, after, name) => {
  const { blog, article, post } = await posted(WORDS, {}, before);
  linkOf(post).poster ??= [{ url: hostedAt(png('own')) }];
  await blog.push(article.file(after, WORDS));
  expect(linkOf(post).poster?.[0].url).toBe(name && hostedAt(png(name)));
});
