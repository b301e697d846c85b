import { run as runStages } from '../../src/run.js';
import { GitHubError } from '../../src/services/github/api.js';
import { Commits } from '../../src/services/github/commits.js';
import { findRange } from '../../src/services/github/range.js';
import { API_ORIGIN } from '../../src/services/tumblr/transport.js';
import { parseSettings } from '../../src/settings.js';
import { CONFIG, DAY, jekyllPost, SITE } from './articles.js';
import { GitHub, JOB, WORKFLOW } from './github.js';
import { memorySnapshot } from './memory-snapshot.js';
import { BLOG, SECRETS, Tumblr } from './tumblr.js';

/** Whole runs in one process: commits in memory, the stand-ins called directly, and a clock that only sleep moves. */
export class Simulation {
  time = Date.parse('2024-06-15T12:00:00Z');
  tumblr = new Tumblr(() => this.time);
  github = new GitHub();
  /** The status with which the published site answers for a URL. */
  site = () => 200;
  /** What it has in the head of a page. Every page below the home page shows every article's title, or else its text. */
  page = () => '';
  onSleep = () => {};
  /** May throw, as a fetch from GitHub would. */
  onFetch = () => {};
  files = {};
  head;
  pagesUrl;
  deployed;
  /** A whole published site, for a blog whose URLs no rule gives. */
  website;
  #commits = new Map();

  /** Starts from a Jekyll site that has had one successful run. */
  constructor(files = {}) {
    this.github.addRun(this.commit({ ...CONFIG, ...files }), {}, this.time);
  }

  /** The files that the site serves. Without `deployed`, it never lags. */
  get served() {
    return this.deployed ?? this.files;
  }

  article(name, daysAgo = 0) {
    return jekyllPost(name, this.time - daysAgo * DAY);
  }

  commit(changes) {
    this.files = Object.fromEntries(Object.entries({ ...this.files, ...changes }).filter(([, text]) => text !== null));
    const id = String(this.#commits.size + 1).padStart(40, 'c');
    this.#commits.set(id, { id, firstParent: this.head, time: this.time, snapshot: memorySnapshot(this.files) });
    return (this.head = id);
  }

  push(changes, inputs = {}) {
    const before = this.head;
    this.commit(changes);
    return this.trigger('push', inputs, before);
  }

  /** Replaces the last commit and force-pushes, to a server that then forgets that commit. */
  amend(changes, inputs = {}) {
    const gone = this.head;
    this.head = this.#commits.get(gone).firstParent;
    this.commit(changes);
    this.#commits.set(`gone-${gone}`, undefined).delete(gone);
    return this.trigger('push', inputs, gone);
  }

  /** Two runs work on the push at once, and neither knows of the other. */
  pushToTwoRuns(changes, inputs = {}) {
    const before = this.head;
    const record = this.github.addRun(this.commit(changes), { event: 'push' }, (this.time += 60_000));
    return Promise.all([this.#run(record, inputs, before), this.#run(record, inputs, before)]);
  }

  byHand(inputs = {}) {
    return this.trigger('workflow_dispatch', { scope: 'all', ...inputs });
  }

  trigger(event, inputs = {}, before?) {
    return this.#run(this.github.addRun(this.head, { event }, (this.time += 60_000)), inputs, before);
  }

  rerun({ record, inputs, before }) {
    record.run_attempt++;
    record.run_started_at = new Date((this.time += 60_000)).toISOString();
    return this.#run(record, inputs, before);
  }

  api = async (method, path, data) => {
    const [status, reply] = this.github.answer(method, path, data);
    if (status >= 400) throw new GitHubError(status, reply.message);
    return reply;
  };

  async #run(record, inputs, before) {
    Object.assign(record, { status: 'in_progress', conclusion: null });
    const [log, siteCalls] = [[], []];
    const io = {
      log: {
        info: (line) => log.push(line),
        notice: (line) => log.push(`notice: ${line}`),
        warning: (line) => log.push(`warning: ${line}`),
        progress: () => {},
      },
      now: () => this.time,
      sleep: async (milliseconds) => {
        this.time += Math.ceil(milliseconds);
        this.onSleep();
      },
      fetch: async (url, init) => {
        if (this.website && url.startsWith(this.website.origin) && !url.startsWith(API_ORIGIN))
          return this.website.fetch(url, init);
        if (!url.startsWith(SITE)) return this.tumblr.handle(new Request(url, init));
        siteCalls.push(url);
        const file = this.served[new URL(url).pathname.slice(1)];
        if (file instanceof Buffer) return new Response(file, { status: this.site(url) });
        const texts = Object.values(this.files).map((text) => String(text).replaceAll('\0', ''));
        const shown = texts.map((text) => `<h1>${/^title: (?!"")(.*)/m.exec(text)?.[1] ?? `</h1>${text}`}</h1>`);
        return new Response(this.page(url) + (/^\/(de\/)?$/.test(new URL(url).pathname) ? '' : shown.join('')), {
          status: this.site(url),
        });
      },
    };
    const repository = {
      obtain: async () => this.onFetch(),
      has: (id) => this.#commits.has(id),
      commit: (id) => this.#commits.get(id),
      snapshot: (id) => this.#commits.get(id).snapshot,
      remoteTip: async () => this.head,
    };
    const run = {
      id: record.id,
      number: record.run_number,
      attempt: record.run_attempt,
      workflowPath: WORKFLOW,
      job: JOB,
    };
    const trigger = {
      event: record.event,
      branch: 'main',
      commit: record.head_sha,
      before,
      followsPush: !!before,
      run,
    };
    const settings = parseSettings((name) => String(inputs[name] ?? ''), { ...SECRETS, TUMBLR_BLOG_ID: BLOG });
    const [firstCall, started] = [this.tumblr.calls.length, this.time];

    const looksAtAll = settings.scope === 'all';
    const commits = new Commits(repository, true, io);
    const range = await findRange({ trigger, commits, api: this.api, mayWrite: !settings.dryRun, looksAtAll, io });
    const whyDry = settings.dryRun ? { kind: 'asked-for', because: 'dry-run is true' } : undefined;
    const scope = settings.scope ?? 'changed';
    const { results } = await runStages(
      { ...settings, pagesUrl: this.pagesUrl, scope, whyDry, time: this.time },
      range,
      io,
    );

    const failed = !!range.outage || results.some(({ outcome }) => outcome === 'failed');
    Object.assign(record, { status: 'completed', conclusion: failed ? 'failure' : 'success' });
    const calls = this.tumblr.calls.slice(firstCall);
    return {
      ...{ record, inputs, before, results, failed, calls, siteCalls, log: log.join('\n') },
      outcomes: results.map(({ outcome }) => outcome),
      writes: calls.filter(({ method }) => method !== 'GET'),
      seconds: (this.time - started) / 1000,
    };
  }
}

export const linkOf = (post) => post.content.findLast(({ type }) => type === 'link');
export const textOf = (post) => post.content.flatMap(({ text }) => text ?? []);
