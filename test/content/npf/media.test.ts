import { expect, test } from 'vitest';
import { ARTICLE_URL, outline, post, ranges, ROOT } from './support.js';

const imageFile = (address: string) => (address.endsWith('my loaf.png') ? 'img/my loaf.png' : undefined);
const LOAF = { url: `${ARTICLE_URL}my%20loaf.png`, file: 'img/my loaf.png' };

test('an image in the repository names its file, and any other goes by its address', () => {
  expect(
    post('![A *loaf*](<my loaf.png>) ![][far]\n\n[far]: //example.org/a.png', { imageFile }).body.slice(1),
  ).toEqual([
    { type: 'image', media: [LOAF], alt_text: 'A loaf' },
    { type: 'image', media: [{ url: 'https://example.org/a.png' }] },
  ]);
});

test.each<[string, string, string[]]>([
  ['an image divides its paragraph', 'A ![](/a.png) b', ['A', 'image: https://example.com/a.png', 'b']],
  ['a lazy image shows its real address', '<img src="x.gif" data-src="/a.png">', ['image: https://example.com/a.png']],
  [
    'emoji and counting pixels are not pictures',
    'A <img class="emoji" alt="🍞" src="a"><img width=1 src="b">',
    ['A 🍞'],
  ],
  [
    'YouTube plays',
    '<iframe src="//www.youtube-nocookie.com/embed/a_1?rel=0"></iframe>',
    ['video: https://www.youtube.com/watch?v=a_1'],
  ],
  [
    'an unlisted Vimeo video keeps its key',
    '<iframe src="https://player.vimeo.com/video/1?h=ab"></iframe>',
    ['video: https://vimeo.com/1/ab'],
  ],
])('%s', (_, markdown, expected) => {
  expect(outline(post(markdown))).toEqual(expected);
});

test('an image without a web address leaves its alt text and a notice', () => {
  const result = post(`![A loaf](data:image/png;base64,${'A'.repeat(2_000_000)})\n\nText`);
  expect([outline(result), result.notices]).toEqual([['A loaf', 'Text'], [expect.stringContaining('data:image')]]);
});

test('a figure is an image with a caption', () => {
  const shortcode = post('{{< figure src="my loaf.png" alt="A" caption="Day *two*" >}}', {
    dialect: 'hugo',
    imageFile,
  });
  const html = post('<figure><img src="my loaf.png" alt="A"><figcaption>Day two</figcaption></figure>', { imageFile });
  const expected = { type: 'image', media: [LOAF], alt_text: 'A', caption: 'Day two' };
  expect([shortcode.body.slice(1), html.body.slice(1)]).toEqual([[expected], [expected]]);
});

test('a caption with a link goes below its image', () => {
  const result = post('<figure><img src="/a.png"><figcaption>By <a href="/ada">Ada</a></figcaption></figure>');
  expect([outline(result)[1], ranges(result)]).toEqual(['By Ada', [['Ada', 'https://example.com/ada']]]);
});

test('a caption is never given to an image outside its figure', () => {
  const result = post('![](/a.png)\n\n<figure><figcaption>Prices</figcaption></figure>');
  expect(outline(result)).toEqual(['image: https://example.com/a.png', 'Prices']);
});

test('any other player becomes a link', () => {
  const markdown = '<iframe src="https://example.org/map" title="Map"></iframe><video><source src="/a.mp4"></video>';
  expect(ranges(post(markdown))).toEqual([
    ['Map', 'https://example.org/map'],
    ['https://example.com/a.mp4', 'https://example.com/a.mp4'],
  ]);
});

test.each(['/a.png', '/blog/a.png', '{{ site.baseurl }}/a.png'])('the poster %s is under the root', (image) => {
  expect(post('Text', { image }, 'link').link.poster).toEqual([{ url: `${ROOT}a.png` }]);
});

test('a full post has no poster if its text shows that image', () => {
  const options = { image: '/img/my loaf.png', imageFile };
  expect(post('![](<my loaf.png>)', options).link.poster).toBeUndefined();
  expect(post('![](other.png)', options).link.poster).toMatchObject([{ file: LOAF.file }]);
});

test('a poster that cannot be known is left out, with a notice', () => {
  const { link, notices } = post('Text', { image: '{{ site.cdn }}/a.png' }, 'link');
  expect([link.poster, notices]).toEqual([undefined, [expect.stringContaining("article's image")]]);
});
