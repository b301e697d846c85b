import fc from 'fast-check';
import { DomUtils, parseDocument } from 'htmlparser2';
import { expect, test } from 'vitest';
import { renderPage } from '../../../src/stages/report/html/page.js';

const URL = 'https://example.com/rye/';

function pageOf(content, { words = 'a', embed = () => undefined, ...fields } = {}) {
  const post = {
    path: words,
    url: URL,
    notes: [],
    fields: { content, layout: [], state: 'published', tags: [words], ...fields },
  };
  return renderPage({ blog: words, posts: [post], notes: [] }, embed);
}
const elementsOf = (page) => DomUtils.findAll(() => true, parseDocument(page).children);

test('overlapping ranges are counted in code points, and drawn as nested elements', () => {
  const formatting = [
    { type: 'bold', start: 1, end: 3 },
    { type: 'link', start: 2, end: 4, url: URL },
  ];
  expect(pageOf([{ type: 'text', text: '🥐abcd', formatting }])).toContain(
    `🥐<b>a</b><a href="${URL}"><b>b</b></a><a href="${URL}">c</a>d`,
  );
});

test('a numbered list counts on past a deeper list, and starts again after a paragraph', () => {
  const item = (indent_level) => ({ type: 'text', subtype: 'ordered-list-item', text: 'a', indent_level });
  const page = pageOf([item(0), item(1), item(1), item(0), { type: 'text', text: 'a' }, item(0)]);
  expect(elementsOf(page).flatMap(({ attribs }) => attribs['data-marker'] ?? [])).toEqual([
    '1.',
    '1.',
    '2.',
    '2.',
    '1.',
  ]);
});

test('the page loads nothing: a picture or a video from elsewhere is a link, and a script is not even that', () => {
  const picture = [{ url: 'https://cdn.example/loaf.png' }];
  const page = pageOf([
    { type: 'image', media: picture },
    { type: 'video', provider: 'youtube', url: 'https://www.youtube.com/watch?v=a' },
    { type: 'text', text: 'a', formatting: [{ type: 'link', start: 0, end: 1, url: 'javascript:alert(1)' }] },
    { type: 'link', url: URL, title: 'Rye', poster: picture },
  ]);
  const elements = elementsOf(page);
  expect(elements.filter(({ name, attribs }) => attribs.src || (attribs.href && name !== 'a'))).toEqual([]);
  expect(new Set(elements.flatMap(({ attribs }) => attribs.href ?? []))).toEqual(
    new Set([URL, picture[0].url, 'https://www.youtube.com/watch?v=a']),
  );
  expect(page).not.toMatch(/url\(|@import/);
});

test('a post that followers will not see at once says so', () => {
  expect(pageOf([], { state: 'queue' })).toContain('>Queued<');
});

test("an author's words stay text wherever they are shown", () => {
  const pageWith = (words) => {
    const subtypes = [undefined, 'heading1', 'heading2', 'indented', 'chat', 'unordered-list-item'];
    const picture = [{ url: URL, file: 'loaf.png' }];
    const content = [
      ...subtypes.map((subtype) => ({ type: 'text', subtype, text: words })),
      { type: 'image', media: picture, alt_text: words, caption: words },
      { type: 'link', url: URL + words, title: words, description: words, poster: picture },
    ];
    return pageOf(content, { words, embed: () => 'data:image/png;base64,' });
  };
  const structure = (page) =>
    elementsOf(page)
      .filter(({ attribs }) => attribs.class !== 'part')
      .map(({ name, attribs }) => [name, ...Object.keys(attribs)]);
  const pieces = ['<script>', '</p>', '</article>', '<!--', '" onerror="', "' a='", '&lt;', '${a}', '\\', '`', ' '];
  const texts = fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 4 }).map((some) => some.join(''));
  fc.assert(
    fc.property(texts, (words) => {
      const page = pageWith(words);
      expect(structure(page)).toEqual(structure(pageWith('a')));
      expect(DomUtils.textContent(elementsOf(page).find(({ name }) => name === 'h2'))).toBe(words);
    }),
    { seed: 3, numRuns: 100 },
  );
});
