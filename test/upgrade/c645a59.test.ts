import { describe, expect, test } from 'vitest';
import { markersFor, putComment } from '../../src/services/github/comment.js';
import { parseSettings } from '../../src/settings.js';
import { png, SITE } from '../support/articles.js';
import { JOB, WORKFLOW, WORKFLOW_BOT } from '../support/github.js';
import { linkOf, Simulation } from '../support/simulation.js';
// What release c645a59 stored on the stand-ins for these articles. It is a record, so it must never be made anew.
import stored from './c645a59.json' with { type: 'json' };

const note = (text) => ({ type: 'text', text });
const cases = Object.keys(stored.articles).flatMap((name) =>
  ['link', 'excerpt', 'full'].map((format) => [format, name]),
);

function upgraded(format, name) {
  const { frontMatter, body, posts } = stored.articles[name];
  const article = new Simulation().article('kelp', 9);
  const files = { '_config.yml': stored.config, 'shore.png': png('shore'), ...article.file(frontMatter, body) };
  const blog = new Simulation(files);
  const post = blog.tumblr.add(structuredClone(posts[format]));
  async function afresh() {
    const other = new Simulation(blog.files);
    await other.byHand({ format });
    return other.tumblr.posts[0];
  }
  return { blog, post, afresh, edit: () => blog.push(article.file(frontMatter, `New words. ${body}`), { format }) };
}

describe.each(cases)('a post in the %s format of an article with %s', (format, name) => {
  test('is left alone by the upgrade itself', async () => {
    const { blog } = upgraded(format, name);
    expect((await blog.push({ '.github/workflows/other.yml': 'on: push' }, { format })).calls).toEqual([]);
  });

  test.each(['a manual run', 'an edit'])(
    "becomes like a new one at %s, and keeps the author's additions",
    async (at) => {
      const { blog, post, afresh, edit } = upgraded(format, name);
      post.content = [note('Above'), ...post.content.slice(0, -1), note('Between'), linkOf(post), note('Below')];
      post.tags.push('theirs');

      await (at === 'an edit' ? edit() : blog.byHand({ format }));

      const fresh = await afresh();
      const content = [note('Above'), ...fresh.content.slice(0, -1), note('Between'), linkOf(fresh), note('Below')];
      expect(blog.tumblr.posts).toEqual([post]);
      expect(post.content).toEqual(content);
      expect(post.tags.toSorted()).toEqual([...fresh.tags, 'theirs'].sort());
      expect((await blog.byHand({ format })).writes).toEqual([]);
    },
  );
});

test('locked text that an old post shows is taken out of it, and is not quoted in the results', async () => {
  const { blog, post } = upgraded('full', 'a passage that the site keeps locked');
  expect(JSON.stringify(post)).toContain('seven three nine');
  const { results, outcomes } = await blog.byHand({ format: 'full' });
  expect(outcomes).toEqual(['updated']);
  expect(JSON.stringify([post, results])).not.toContain('seven three nine');
});

test('the comment on a pull request is brought up to date, not repeated', async () => {
  const { github, api } = new Simulation();
  github.addComment(stored.comment, WORKFLOW_BOT);
  const settings = parseSettings(() => '', { TUMBLR_BLOG_ID: 'tidewrack' });
  const markers = markersFor(settings, { workflowPath: WORKFLOW, job: JOB, step: '__org_bullhorn-action' }, false);
  await putComment(api, 3, { markdown: 'A new plan', hasArticles: true, markers });
  expect(github.comments).toMatchObject([{ body: expect.stringMatching(/^A new plan/) }]);
});

test("a post that links to a Pelican file's name, since its Slug went unread, follows the article", async () => {
  const blog = new Simulation({
    '_config.yml': null,
    'content/one.md': 'Title: Rye\nDate: 2024-03-09\nSlug: rye\n\nText.',
  });
  const post = blog.tumblr.addLink(`${SITE}/one.html`);
  await blog.byHand({ files: 'content', 'site-url': SITE, 'url-template': '/{slug}.html' });
  expect([blog.tumblr.posts, linkOf(post).url]).toEqual([[post], `${SITE}/rye.html`]);
});
