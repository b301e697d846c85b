import { attempt, FileProblem } from '../base/errors.js';
import { realIo, type Log } from '../base/io.js';
import { whyUnpublished } from '../content/articles/published.js';
import { MARKDOWN } from '../content/generators/paths.js';
import type { Range } from '../git/range.js';
import { SiteWait } from '../services/website/wait.js';
import type { RunSettings, Settings, WhyDry } from '../settings.js';
import { needsTumblr, type Change, type Version } from '../stages/changes/change.js';
import type { SiteAtCommit } from '../stages/changes/site-at-commit.js';
import { locateChanges, type Located } from '../stages/locate/index.js';
import { failedWith } from '../stages/plan/step.js';
import type { FailedArticle } from '../stages/report/failures.js';
import type { Local } from './local.js';

export interface NewestArticles extends Located {
  /** Newest first. Unpublished and broken articles are all here, whatever their date. */
  changes: Change[];
  /** How many published articles were left out for being older. */
  olderCount: number;
}

/** The settings of a run that looks at every article and never calls Tumblr. */
export function withoutTumblr(settings: Settings, local: Local): RunSettings {
  const whyDry: WhyDry = { kind: 'asked-for', because: 'it is only a plan' };
  return { ...settings, blog: '', whyDry, scope: 'all', pagesUrl: local.pagesUrl(), time: Date.now() };
}

/** Reads articles as a run does. There is a `limit` because finding a URL may cost a request to the site. */
export async function readNewestArticles(
  settings: RunSettings,
  range: Range,
  limit: number,
  log: Log,
): Promise<NewestArticles> {
  const io = realIo(log);
  let newest: Change<Version>[] = [];
  let olderCount = 0;
  const located = await locateChanges(range, settings, new SiteWait(0, io), io, (found) => {
    const all = found.map((change) => skipIfUnpublished(change, settings.time)).sort((a, b) => dateOf(b) - dateOf(a));
    const older = new Set<Change<Version>>(all.filter(needsTumblr).slice(limit));
    olderCount = older.size;
    return (newest = all.filter((change) => !older.has(change)));
  });
  // An article whose URL was not found has lost its date, but is to keep its place.
  const places = new Map(newest.map(({ path }, index) => [path, index]));
  located.changes.sort((a, b) => (places.get(a.path) ?? 0) - (places.get(b.path) ?? 0));
  return { ...located, olderCount };
}

/** Whether the site does not show the article, so that its URL is only what the site's pattern predicts. */
export const isUrlExpected = (change: Change): boolean => needsTumblr(change) && change.page?.isRead === false;

export function failuresAmong(changes: Change[]): FailedArticle[] {
  const unreadable = changes.filter((change) => change.kind === 'unreadable');
  return unreadable.map(({ path, problem }) => failedWith({ path }, problem));
}

/** Why the site's address is not known, if it is not. A site needs no published article for this. */
export function whyNoAddress({ catalog }: SiteAtCommit): string | undefined {
  const [first] = catalog.paths;
  const read = first && attempt(() => catalog.read(first));
  // A configuration that cannot be read may well state the address, and has an error of its own.
  if (read instanceof FileProblem && !MARKDOWN.test(read.path)) return undefined;
  const paths = first ? catalog.paths : [''];
  const roots = paths.map((path) => catalog.rootToAsk(path));
  const reasons = roots.flatMap((root) => (root.url === undefined ? root.unknown : []));
  return reasons.length === roots.length ? reasons[0] : undefined;
}

/** The address of the site, if all the articles are on one site and that is known. */
export function onlyAddress({ catalog }: SiteAtCommit): string | undefined {
  const roots = (catalog.paths.length > 0 ? catalog.paths : ['']).map((path) => catalog.rootToAsk(path));
  const [address, ...others] = new Set(roots.map((root) => (root.url && !root.doubt ? root.url : undefined)));
  return others.length === 0 ? address : undefined;
}

/** A run looks for the post of some unpublished articles, to remove it or to warn of it. These commands do not. */
function skipIfUnpublished(change: Change<Version>, time: number): Change<Version> {
  if (change.kind !== 'removed') return change;
  const { article } = change.version;
  return {
    kind: 'skipped',
    path: change.path,
    article,
    reason: whyUnpublished(article, time) ?? 'it is not published',
  };
}

function dateOf(change: Change<Version>): number {
  if (change.kind === 'unreadable') return 0;
  return (change.kind === 'skipped' ? change.article : change.version.article).date ?? 0;
}

/** Lines for the `files` input that keep the choice of articles as it is now. Empty if there was nothing to choose. */
export function chosenFiles({ head, folders: all, takes }: Located): string[] {
  const { catalog, files } = head;
  const hasChosen = catalog.areGuesses
    ? !all.some((one) => catalog.publishesEveryFileIn(one))
    : catalog.hasChosenFolders;
  if (!hasChosen || !takes || all.includes('')) return [];
  const inside = (folder: string): string[] =>
    files.paths.filter((path) => MARKDOWN.test(path) && path.startsWith(folder));
  const folders = all.filter((folder) => head.versions(inside(folder)).some(({ article }) => !article.unlisted));
  const leftOut = (catalog.areGuesses ? folders.flatMap(inside).filter((path) => !takes(path)) : []).map((path) => {
    const collection = catalog.collectionOf(path);
    return folders.some((folder) => folder.startsWith(collection)) ? `!${path}` : `!${collection}`;
  });
  return [...new Set([...folders, ...leftOut])].map((line) => line.replace(/\/$/, ''));
}
