import { describe, expect, test } from 'vitest';
import { markdown } from '../../support/articles.js';
import { htmlPage, sitemap, status } from '../../support/website.js';
import { AstroBlog, entry, OLD, ORIGIN, pathOf, RYE, urlOf } from './support.js';

const BRIEFLY = { 'wait-for-site': 5 };
const NOTICE = 'We meet at seven in the back room of the mill.\n\nBring a loaf, a knife and a friend.\n\n';
const meetup = (name, title, date, talk) => entry(name, title, date, {}, NOTICE + talk);
const inFolder = (folder, name) => ({
  [`src/content/${folder}/${name}.md`]: markdown({ title: name, date: '2023-01-01' }, `All that I know about ${name}.`),
});

function addPages(blog, pages) {
  const urls = [...Object.keys(pages).map((path) => ORIGIN + path), ...blog.website.pages.map(({ url }) => url)];
  Object.assign(blog.website.overrides, pages, { '/sitemap.xml': sitemap(urls) });
}

describe('before the deploy, a new article does not take', () => {
  test.each([
    ['has just been given another title', meetup('meetup', 'First meetup', '2020-03-01', 'Ann speaks on rye.')],
    ['has just been deleted', { [pathOf('meetup')]: null }],
  ])('the page of a namesake with much the same text that %s', async (_, change) => {
    const blog = await AstroBlog.posted({ ...OLD, ...meetup('meetup', 'Meetup', '2020-03-01', 'Ann speaks on rye.') });
    await blog.push(change, BRIEFLY);
    const run = await blog.push(meetup('meetup-2', 'Meetup', '2024-06-15', 'Bob speaks on oats.'), BRIEFLY);
    expect(run).toMatchObject({ outcomes: ['failed'], writes: [] });
  });

  test('the page of a namesake that it fits better than the older file does', async () => {
    const blog = new AstroBlog({ ...OLD, ...meetup('meetup', 'Meetup', '2020-03-01', '') });
    await blog.push(meetup('meetup', 'Meetup', '2020-03-01', 'Thanks to all.'), { 'dry-run': true });
    const run = await blog.push(meetup('meetup-2', 'Meetup', '2024-06-15', ''), BRIEFLY);
    expect(run).toMatchObject({ outcomes: ['failed'], writes: [] });
  });

  test.each(['![My bench](https://pictures.test/bench.png)', 'Good morning!'])(
    'another page of the same name, if its text is only "%s"',
    async (body) => {
      const blog = new AstroBlog();
      addPages(blog, { '/tools/': htmlPage('Tools', 'Good morning! These are the things that I use.') });
      const run = await blog.push(entry('2024-06-15-tools', 'Tools', '2024-06-15', {}, body), BRIEFLY);
      expect(run).toMatchObject({ outcomes: ['failed'], writes: [] });
    },
  );

  test('a missing page that shows the home page with a line added', async () => {
    const blog = new AstroBlog();
    const home = `${htmlPage('Home', 'Welcome to my notes.')}<h2>Rye bread</h2><p>What I learnt of rye on 2024-06-15.</p>`;
    blog.website.overrides['/'] = home;
    blog.website.missing = () => new Response(`${home}<p>No such page</p>`);
    expect(await blog.push(RYE, BRIEFLY)).toMatchObject({ outcomes: ['failed'], writes: [] });
  });
});

test('of three copies of a page in other languages, the original is linked', async () => {
  const blog = new AstroBlog(OLD, { feedLength: 0 });
  blog.deploy(RYE);
  const copiesIn = (language) =>
    blog.website.pages.map(({ path, title, body }) => [`/${language}${path}`, htmlPage(title, body)]);
  addPages(blog, Object.fromEntries(['de', 'fr'].flatMap(copiesIn)));
  await blog.push(RYE);
  expect(blog.links()).toEqual([urlOf('rye')]);
});

describe('in folders that are not called blog', () => {
  const DIARY = { ...inFolder('diary', 'oats'), ...inFolder('diary', 'spelt') };

  test('a note is not taken for an article while the feed is down', async () => {
    const blog = new AstroBlog({ ...DIARY, ...inFolder('notes', 'milk') }, { inFeed: /diary/ });
    blog.website.overrides['/rss.xml'] = status(503);
    expect((await blog.pushAndDeploy(inFolder('notes', 'eggs'), BRIEFLY)).writes).toEqual([]);
  });

  test('a page such as "about" is no article unless the feed names it', async () => {
    const blog = new AstroBlog({ ...DIARY, ...inFolder('diary', 'about') }, { inFeed: /oats|spelt/ });
    await blog.byHand();
    expect(blog.links().sort()).toEqual([`${ORIGIN}/diary/oats/`, `${ORIGIN}/diary/spelt/`]);
  });

  test('the author is told what to do if the first article on a new subject is deployed too late', async () => {
    const blog = new AstroBlog(DIARY, { inFeed: /diary|garden/ });
    expect((await blog.push(inFolder('garden', 'beans'), BRIEFLY)).log).toMatch(
      /warning: .*beans.*`files`.*manual run/,
    );
    blog.deploy();
    await blog.byHand();
    expect(blog.links()).toContain(`${ORIGIN}/garden/beans/`);
  });
});

test("a removed article's post is found by its title where its address followed no pattern", async () => {
  const route = (path, { title }) => (title === 'Oats' ? '/writing/e9e4/' : `/writing/${/(\w+)\.md/.exec(path)[1]}/`);
  const blog = await AstroBlog.posted(OLD, { route });
  await blog.pushAndDeploy({ [pathOf('oats')]: null }, { 'on-remove': 'delete' });
  expect(blog.links()).toEqual([urlOf('spelt'), urlOf('barley')]);
});
