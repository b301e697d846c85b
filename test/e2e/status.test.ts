import { expect, test } from 'vitest';
import { DAY, jekyllPost } from '../support/articles.js';
import { jekyllBlog } from './blog.js';

const [rye, spelt, oats] = ['rye', 'spelt', 'oats'].map((name, n) => jekyllPost(name, Date.now() - (n + 1) * DAY));
const NO_SITE = ['--wait-for-site', '0'];

/** Rye is posted, spelt was posted and then unpublished, and oats was never posted. */
async function usedBlog() {
  const blog = await jekyllBlog({ ...rye.file(), ...spelt.file() });
  await blog.cli(['sync', ...NO_SITE]);
  blog.commit({ ...spelt.file({ published: false }), ...oats.file({ tumblr: false }) });
  return blog;
}

test('it lists each article with its post or the reason that it has none, and writes nothing', async () => {
  const blog = await usedBlog();
  const { status, stdout, writes } = await blog.cli(['status', ...NO_SITE]);
  expect({ status, writes }).toEqual({ status: 0, writes: [] });
  expect(stdout).toMatch(new RegExp(`^published +${rye.path} +https://\\S+$`, 'm'));
  expect(stdout).toMatch(new RegExp(`^published +${spelt.path} +https://\\S+ \\(although .*published`, 'm'));
  expect(stdout).toMatch(new RegExp(`^no post +${oats.path} .*tumblr: false`, 'm'));
});

test("its JSON gives a site's build the address and the state of a named article's post", async () => {
  const blog = await usedBlog();
  const { id } = blog.tumblr.posts.find(({ source }) => source === rye.url);
  const { stdout } = await blog.cli(['status', rye.path, '--json', ...NO_SITE]);
  expect(JSON.parse(stdout)).toMatchObject([
    { path: rye.path, url: rye.url, postId: id, postUrl: expect.stringContaining(id), postState: 'published' },
  ]);
});

test('it finds the post of an article that has lost its address by moving to _drafts or to a later date', async () => {
  const blog = await usedBlog();
  blog.commit({ ...rye.gone, '_drafts/rye.md': rye.file()[rye.path], ...spelt.file({ date: '2099-01-01' }) });
  const { stdout } = await blog.cli(['status', '--json', ...NO_SITE]);
  const posted = JSON.parse(stdout).filter(({ postState }) => postState === 'published');
  expect(posted.map(({ path }) => path)).toEqual(['_drafts/rye.md', spelt.path]);
});
