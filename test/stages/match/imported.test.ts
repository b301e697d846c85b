import { expect, test } from 'vitest';
import { Simulation } from '../../support/simulation.js';
import { BLOG } from '../../support/tumblr.js';

function imported() {
  const blog = new Simulation();
  const article = blog.article('kelp', 900);
  const post = blog.tumblr.add({ content: [{ type: 'text', text: 'As first written' }], time: article.time });
  const push = (address) => blog.push(article.file({ tumblr_url: address.replace('ID', post.id) }));
  return { blog, article, post, push };
}

test.each([
  `https://${BLOG}.tumblr.com/post/ID/kelp`,
  `https://${BLOG}.tumblr.com/post/404`,
  `https://www.tumblr.com/${BLOG}/404/kelp`,
  'http://notes.example/post/ID',
  'https://former-name.tumblr.com/post/ID',
])('an article imported from %s gets no post', async (address) => {
  expect(await imported().push(address)).toMatchObject({ outcomes: ['skipped'], writes: [] });
});

test.each(['https://another.tumblr.com/post/404', 'https://notes.example/post/404', 'no address'])(
  'an article imported from %s gets its post',
  async (address) => {
    expect((await imported().push(address)).outcomes).toEqual(['created']);
  },
);

test('the original is left as it is even if it links to the article', async () => {
  const { article, post, push } = imported();
  post.content.push({ type: 'link', url: article.url });
  expect(await push(`https://${BLOG}.tumblr.com/post/ID`)).toMatchObject({ outcomes: ['skipped'], writes: [] });
});
