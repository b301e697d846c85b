import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { FORMATS } from '../src/content/articles/article.js';
import * as duplicates from '../src/stages/publish/duplicates.js';
import * as created from '../src/stages/publish/find-created.js';
import { DAY, markdown, png, SITE } from './support/articles.js';
import { linkOf, Simulation, textOf } from './support/simulation.js';
import { UNKNOWNS } from './support/tumblr-unknowns.js';
import { failure, hangUp } from './support/tumblr.js';

const REPLIES = {
  hangUp,
  serverError: () => failure(500),
  gatewayTimeout: () => failure(504),
  page: () => new Response('<html>One moment</html>'),
  rateLimit: () => failure(429, 0, { 'retry-after': '2' }),
  quota: () => failure(429, 0, { 'retry-after': '3000' }),
};

const fault = fc.record({
  at: fc.nat(7),
  lasts: fc.constantFrom(1, 1, 2, 50),
  reply: fc.constantFrom(...Object.keys(REPLIES)),
  afterActing: fc.boolean(),
});
const step = fc.record({
  change: fc.constantFrom(
    ...'add add add edit edit revert rename redate restyle unpublish republish delete'.split(' '),
    ...'reformat untitle warn takeDown putBack schedule'.split(' '),
  ),
  run: fc.constantFrom('push', 'push', 'push', 'cancelled', 'byHand', 'rerun', 'twoAtOnce'),
  pick: fc.nat(20),
  faults: fc.array(fault, { maxLength: 2 }),
});
const histories = fc.record({
  unknowns: fc.subarray(UNKNOWNS),
  steps: fc.array(step, { minLength: 4, maxLength: 14, size: 'max' }),
  inputs: fc.record({
    state: fc.constantFrom('published', 'published', 'draft', 'queue'),
    format: fc.constantFrom(...FORMATS),
    'post-on-edit': fc.boolean(),
    'per-day': fc.constantFrom('', 3),
    'on-remove': fc.constantFrom('keep', 'private', 'delete'),
    'max-new-posts': fc.constant(100),
  }),
});

const CARD = { image: '/cover.png', description: 'A long description. '.repeat(8).trim() };
const MEDIA =
  '![A frond](/frond.png)\n\n```\ndry\n  --all\n```\n\n<iframe src="https://www.youtube.com/embed/abcDEF12345"></iframe>';

/** The model: what the author has written. An article's tag says which it is, whatever else changes. */
class Author {
  articles = [];
  isPretty = false;
  #serial = 0;

  constructor(public time) {}

  change(kind, pick) {
    const article = this.articles[pick % this.articles.length];
    const serial = ++this.#serial;
    if (kind === 'add' || !article) {
      this.articles.push({ id: `id${serial}`, name: `n${serial}`, title: 0, daysAgo: pick * pick, published: true });
    } else if (kind === 'edit') article.title++;
    else if (kind === 'revert') article.title = 0;
    else if (kind === 'rename') article.name = `n${serial}`;
    else if (kind === 'redate') article.daysAgo = pick * 9;
    else if (kind === 'restyle') this.isPretty = !this.isPretty;
    else if (kind === 'reformat') article.format = FORMATS[pick % FORMATS.length];
    else if (kind === 'untitle') article.isNote = !article.isNote;
    else if (kind === 'warn') article.cw = article.cw ? undefined : 'tides';
    else if (kind === 'takeDown') article.remove = pick % 2 ? 'delete' : 'private';
    else if (kind === 'putBack') article.remove = undefined;
    else if (kind === 'schedule') article.publishOn = new Date(this.time + (pick - 5) * DAY).toISOString();
    else if (kind === 'delete') this.articles.splice(this.articles.indexOf(article), 1);
    else article.published = kind === 'republish';
  }

  dayOf = ({ daysAgo }) => new Date(this.time - daysAgo * DAY).toISOString().slice(0, 10);
  titleOf = ({ id, title }) => `${id}, take ${title}`;
  textOf = ({ id, title }) => `All about ${id}, for the ${title}th time.`;
  urlOf = (one) => `${SITE}/${this.dayOf(one).replaceAll('-', '/')}/${one.name}${this.isPretty ? '/' : '.html'}`;

  files() {
    const posts = this.articles.map((one) => [
      `_posts/${this.dayOf(one)}-${one.name}.md`,
      markdown(
        {
          ...{ ...CARD, title: one.isNote ? '' : this.titleOf(one), tags: [one.id], published: one.published },
          ...{ cw: one.cw ?? false, tumblr: { format: one.format, remove: one.remove, publish_on: one.publishOn } },
        },
        `${this.textOf(one)}\n\n${MEDIA}`,
      ),
    ]);
    return {
      '_config.yml': `url: ${SITE}\npermalink: ${this.isPretty ? 'pretty' : 'date'}`,
      'cover.png': png('cover'),
      'frond.png': png('frond'),
      ...Object.fromEntries(posts),
    };
  }
}

function inject(tumblr, faults) {
  const first = tumblr.calls.length + 1;
  tumblr.interfere = async (_call, act) => {
    const index = tumblr.calls.length - first;
    const now = faults.find(({ at, lasts }) => index >= at && index < at + lasts);
    // A 429 is a clear no, so it never follows an act.
    if (now?.afterActing && !['rateLimit', 'quota'].includes(now.reply)) await act();
    return now && REPLIES[now.reply]();
  };
}

async function play({ unknowns, steps, inputs }) {
  const blog = new Simulation();
  for (const name of unknowns) blog.tumblr.unknowns[name] = true;
  const author = new Author(blog.time);
  const runs = [];
  // After an error that may be about a picture, a post may rightly go without it.
  const hasMediaTrouble = steps.some(({ faults }) => faults.length > 0);
  const postsOf = (id) => blog.tumblr.posts.filter(({ tags }) => tags.includes(id));
  const expectNoSecondPost = () => {
    for (const { tags } of blog.tumblr.posts) expect(postsOf(tags[0]), 'an article has two posts').toHaveLength(1);
  };

  for (const { change, run, pick, faults } of steps) {
    // A run that cannot look or delete after its create leaves the duplicate, with a warning or a failure.
    inject(blog.tumblr, run === 'twoAtOnce' ? [] : faults);
    if (run === 'rerun' && runs.length > 0) {
      await blog.rerun(runs[pick % runs.length]);
    } else {
      author.change(change, pick);
      const files = { ...Object.fromEntries(Object.keys(blog.files).map((path) => [path, null])), ...author.files() };
      if (run === 'cancelled' || run === 'byHand')
        blog.github.addRun(blog.commit(files), { conclusion: 'cancelled' }, blog.time);
      if (run === 'byHand') runs.push(await blog.byHand(inputs));
      if (run === 'push' || run === 'rerun') runs.push(await blog.push(files, inputs));
      if (run === 'twoAtOnce') runs.push(...(await blog.pushToTwoRuns(files, inputs)));
    }
    expectNoSecondPost();
  }

  inject(blog.tumblr, []);
  const clean = await blog.push({}, inputs);
  expect(clean.failed).toBe(false);
  expectNoSecondPost();
  for (const { id, remove } of author.articles.filter(({ remove }) => remove)) {
    const mayStay = remove === 'private' && unknowns.includes('keepsPublishedPostsPublic');
    expect(postsOf(id).filter(({ state }) => remove === 'delete' || (state !== 'private' && !mayStay))).toEqual([]);
  }
  for (const article of author.articles.filter(({ published, remove }) => published && !remove)) {
    expect(postsOf(article.id).map(linkOf)).toMatchObject([{ url: author.urlOf(article) }]);
    const [post] = postsOf(article.id);
    const format = article.format ?? inputs.format;
    const title = article.isNote ? [] : [author.titleOf(article)];
    expect({
      title: linkOf(post).title.startsWith(article.id) ? [linkOf(post).title] : [],
      prose: textOf(post).filter((text) => text.includes(article.id)),
      imageCount: post.content.filter(({ type }) => type === 'image').length,
      hasWarning: post.tags.includes('cw tides') && JSON.stringify(post.content).includes('warning'),
    }).toEqual({
      title,
      prose: format === 'link' ? [] : [...title, author.textOf(article)],
      imageCount: hasMediaTrouble ? expect.toBeOneOf([0, 1, 2]) : ({ full: 1, photo: 2, auto: 2 }[format] ?? 0),
      hasWarning: article.cw !== undefined,
    });
  }
  const settled = JSON.stringify(blog.tumblr.posts);
  const { writes } = await blog.rerun(clean);
  // A re-run rightly asks again to hide a post that is still public.
  const hides = inputs['on-remove'] === 'private' || author.articles.some(({ remove }) => remove === 'private');
  const asksAgain = hides && unknowns.includes('keepsPublishedPostsPublic');
  if (asksAgain) expect(JSON.parse(JSON.stringify(blog.tumblr.posts))).toEqual(JSON.parse(settled));
  else expect(writes).toEqual([]);
}

const OPTIONS = { seed: Number(process.env.SEED ?? 20240615), numRuns: Number(process.env.RUNS ?? 150) };

afterEach(() => vi.restoreAllMocks());

test('whatever happens, no article has two posts, and one clean run gives each published article its post', async () => {
  await fc.assert(fc.asyncProperty(histories, play), OPTIONS);
}, 600_000);

test.each([
  ['a lost answer', () => vi.spyOn(created, 'findCreated').mockResolvedValue(undefined)],
  ['the creates', () => {}],
])(
  'the same histories do post twice once the look after %s is taken out',
  async (look, takeOut) => {
    // The look after the creates would mend what the other lets through.
    vi.spyOn(duplicates, 'removeOwnDuplicates').mockImplementation(async (results) => results);
    takeOut();
    const isOfThisKind = ({ steps }) => steps.some(({ run }) => run === 'twoAtOnce') === (look === 'the creates');
    const outcome = await fc.check(fc.asyncProperty(histories.filter(isOfThisKind), play), {
      ...OPTIONS,
      endOnFailure: true,
    });
    expect(String(outcome.errorInstance)).toContain('an article has two posts');
  },
  600_000,
);
