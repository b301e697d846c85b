import { describe, expect, test } from 'vitest';
import { articleOn, blog, defaults } from './sites.js';
import { read, withKeys } from './support.js';

test.each([
  ['jekyll', 'tags: [jam]\ncategories: [food]\nkeywords: [pips]', ['jam'], ['jam', 'food']],
  ['jekyll', 'tags: []\ncategories: food fruit', ['food', 'fruit'], ['food', 'fruit']],
  ['jekyll', 'categories: [Food &amp; drink]', ['Food & drink'], ['Food & drink']],
  ['jekyll', 'category: slow food', ['slow food'], ['slow food']],
  ['jekyll', 'categories: [Uncategorized]\nkeywords: slow food, pips', ['slow food', 'pips'], []],
  ['jekyll', 'tags: [jam]\ntumblr.tags: [art]', ['art'], ['jam', 'art']],
  ['jekyll', 'categories: [food]\ntumblr.tags: []', [], ['food']],
  ['hexo', 'categories: [[food, jam], [trees]]', ['food', 'jam', 'trees'], ['food', 'jam', 'trees']],
  ['eleventy', 'tags: posts\ncategory: food', ['food'], ['food']],
  ['other', 'taxonomies: { categories: [food] }', ['food'], ['food']],
  ['other', 'tags: [{ label: jam, permalink: /j }]', ['jam'], ['jam']],
])('on %s, %j gives the tags %j', (generator, keys, tags, tagsAndCategories) => {
  expect(articleOn(generator, { keys })).toMatchObject({ tags, tagsAndCategories });
});

test("the folders above Jekyll's _posts are categories", () => {
  expect(articleOn('jekyll', { path: 'food/_posts/2023-10-14-quince.md' }).tags).toEqual(['food']);
});

test("the tags in Eleventy's data files count beside an article's own", () => {
  const files = { 'posts/posts.json': '{ "tags": ["posts", "art"] }' };
  expect(articleOn('eleventy', { keys: 'tags: [jam]', files }).tagsAndCategories).toEqual(['jam', 'art']);
});

test.each([
  ['desc: Sweet\nsubtitle: A fruit', { description: 'Sweet', subtitle: 'A fruit' }],
  ['share-description: It&#8217;s <em>sweet</em>', { description: 'It&#8217;s <em>sweet</em>' }],
  ['subtitle: false', { subtitle: undefined }],
])('%j is read as %j', (keys, expected) => {
  expect(read(withKeys(keys))).toMatchObject(expected);
});

describe('covers', () => {
  test.each([
    'cover: { image: a.png, alt: b.png }',
    'images: [a.png, b.png]',
    'featured_image: a.png',
    'featuredImage: a.png',
    'heroImage: { src: a.png }',
    'header: { teaser: b.png, image: a.png }',
    'header-img: a.png',
    'thumbnail: a.png',
    'image: b.svg\nog_image: a.png',
    'image: { title: a.png, url: "https://photos.example/ann" }',
    'header: a.png',
    'image: { feature: a.png }',
    'open-graph: { image: a.png }',
    'cover-img: [{ a.png: A caption }]',
    'head: [[meta, { property: "og:image", content: a.png }]]',
    'extra: { cover: a.png }',
    'cover: "[[a.png]]"',
    'resources: [{ name: featured-image, src: a.png }]',
    'image: ""\ncover: "#fa0"\nbanner: Big news\nbackground: linear-gradient(a/b)\nfeature: /b.mp4\nthumbnail: a.png',
    'cover: { image: <image path/url> }\nogImage: a.png',
  ])('%j names a.png', (keys) => {
    expect(articleOn('other', { keys }).image).toBe('a.png');
  });

  test.each(['https://pictures.example/photo-15?w=900', '{{ site.pictures }}/a.png', 'Pasted image 1.PNG'])(
    '%s is a cover',
    (image) => {
      expect(read(withKeys(`image: "${image}"`)).image).toBe(image);
    },
  );

  test("an article's own cover and summary win over the defaults, under whichever key", () => {
    const config = defaults('image: /logo.png, description: A blog');
    expect(articleOn('jekyll', { config })).toMatchObject({ image: '/logo.png', description: 'A blog' });
    const own = articleOn('jekyll', { config, keys: 'thumbnail: /a.png\nsummary: Sweet' });
    expect(own).toMatchObject({ image: '/a.png', description: 'Sweet' });
  });

  test.each([
    [['cover.jpg', 'diagram.png', 'my featured #1.png'], '', 'my featured #1.png'],
    [['diagram.png', 'thumbnail.webp', 'feature.txt'], '', 'thumbnail.webp'],
    [['feature.png', 'own.png'], 'image: own.png', 'own.png'],
    [['diagram.png'], '', undefined],
  ])('a bundle with %j and %j has the cover %s', (names, keys, cover) => {
    const folder = 'content/posts/quince/';
    const files = Object.fromEntries(names.map((name) => [folder + name, '']));
    const { catalog, article } = blog('hugo', { path: `${folder}index.md`, keys, files });
    expect(article.image && catalog.imageFile(article, article.image)).toBe(cover && folder + cover);
  });

  test('a feature file beside articles that are not bundles is the cover of none', () => {
    expect(articleOn('hugo', { files: { 'content/posts/cover.png': '' } }).image).toBeUndefined();
  });

  test("a cover that is only a name is found in the theme's folder, but an image in the text is not", () => {
    const files = { 'assets/img/a.png': '', 'assets/img/b.png': '' };
    const { catalog, article } = blog('jekyll', { keys: 'img: a.png', files });
    expect(['a.png', 'b.png'].map((name) => catalog.imageFile(article, name))).toEqual(['assets/img/a.png', undefined]);
  });

  test.each([
    ['~/assets/a.png', 'src/assets/a.png'],
    ['%7Bstatic%7D/images/a.png', 'content/images/a.png'],
    ['/quince/a.png', 'content/fruit/a.png'],
  ])('the address %s stands for %s', (address, file) => {
    const { catalog, article } = blog('other', { path: 'content/fruit/quince.md', files: { [file]: '' } });
    expect(catalog.imageFile(article, address)).toBe(file);
  });

  test.each([
    ['jekyll', { keys: 'media_subpath: /assets/quince' }, '/assets/quince/'],
    ['jekyll', { keys: 'img_path: assets/quince/' }, '/assets/quince/'],
    ['jekyll', { config: defaults('media_subpath: /assets') }, '/assets/'],
    [
      'jekyll',
      { keys: 'img_path: /q', config: 'theme: jekyll-theme-chirpy\ncdn: https://c.example/' },
      'https://c.example/q/',
    ],
    ['jekyll', { config: 'cdn: https://c.example' }, undefined],
    ['jekyll', { keys: 'img_path: /assets/a.png' }, undefined],
    ['jekyll', { keys: 'img_path: /assets', body: '![]({{ page.img_path }}/a.png)' }, undefined],
    ['hugo', { keys: 'media_subpath: /assets' }, undefined],
  ])('on %s, %j gives the image folder %s', (generator, options, folder) => {
    expect(articleOn(generator, options).imageFolder).toBe(folder);
  });
});

test.each([
  ['mainImage: /jar.png', '/jar.png'],
  ['header: { image_fullwidth: jar.jpg }', 'jar.jpg'],
  ['post_photo: /jar.png\nthumbnail: /lid.png', '/lid.png'],
  ['authorImage: /me.png\nauthor: { photo: /me.png }\nlogo_img: /logo.png', undefined],
  ['image_credit: https://photos.example/ann', undefined],
])('of keys that no table lists, %j gives the cover %s', (keys, image) => {
  expect(read(withKeys(keys)).image).toBe(image);
});

test.each([
  ['tags: سفر، بحر', ['سفر', 'بحر']],
  ['tags: [{ tag: content/tags/rye.mdx }, content/tags/oats.md, Node.js, CI/CD]', ['rye', 'oats', 'Node.js', 'CI/CD']],
])('%s gives the tags %j', (keys, tags) => {
  expect(articleOn('hugo', { text: `---\ntitle: Rye\n${keys}\n---\n` }).tags).toEqual(tags);
});

test.each(['const title = "Rye";\nconst tags = ["bread"];', '{ title: "Rye", tags: ["bread"] }'])(
  'the plain values in the JavaScript %j are read',
  (keys) =>
    expect(articleOn('eleventy', { text: `---js\n${keys}\n---\n` })).toMatchObject({ title: 'Rye', tags: ['bread'] }),
);
