import { FileProblem } from '../../base/errors.js';
import { lazily } from '../../base/lazily.js';
import type { Article } from '../../content/articles/article.js';
import { whyUnpublished } from '../../content/articles/published.js';
import type { EarlierCommit, Range } from '../../git/range.js';
import type { RunSettings } from '../../settings.js';
import {
  byPath,
  hasUrl,
  type ArticleChange,
  type Change,
  type UnreadableArticle,
  type Version,
  type VersionWithUrl,
} from './change.js';
import { isForTumblr, isNewlyUnreadable, kindOfChange, wasPublished, type Comparison } from './compare.js';
import { followArticles, openOlder } from './follow.js';
import { mayHaveChanged, mayHaveComeDue, mayShowImage } from './shortlist.js';
import { SiteAtCommit } from './site-at-commit.js';
import { isOnSite, removalFor, SUPERSEDED, whySkip, type SkipRules } from './skip.js';
import { whyNoNewPost } from './wanted.js';

/** The changes of a run, and what reads the things that they only name. */
export interface Changes<V extends Version = VersionWithUrl> {
  changes: Change<V>[];
  base?: SiteAtCommit;
  /** The changed submodules that may hold articles. */
  submodules: string[];
  head: SiteAtCommit;
  siteOf: (version: Version) => SiteAtCommit;
  /** One fetch and one reading of the older commits serve all the articles. */
  olderVersions: (change: ArticleChange) => Promise<Version[]>;
}

/** An article that differs, with its versions oldest first. `now` is missing if it is gone. */
interface Compared {
  kind: ArticleChange['kind'];
  path: string;
  now?: Version;
  earlier: Version[];
}

/** The first stage: which articles are new, edited, moved or removed. */
export async function findChanges(range: Range, settings: RunSettings): Promise<Changes<Version>> {
  const head = new SiteAtCommit(range.head, settings);
  const { comparison, recent } = await openRange(head, range, settings);
  const sites = new Map([head, ...recent].map((site) => [site.commit, site]));
  let olderCommits: EarlierCommit[] = [];
  function siteOf({ commit }: Version): SiteAtCommit {
    const files = sites.has(commit) ? undefined : olderCommits.find(({ id }) => id === commit)!.files();
    if (files) sites.set(commit, new SiteAtCommit(files, settings, head, commit));
    return sites.get(commit)!;
  }

  const { paths: shortlisted, namingChangedImage } = shortlist(comparison);
  const paths = shortlisted.filter((path) => range.onlyPaths?.includes(path) ?? true);
  head.versions(paths);
  const versionsByPath = followArticles(paths, head, recent.toReversed());

  const unreadable: UnreadableArticle[] = [];
  const compared: Compared[] = [];
  for (const [path, earlier] of versionsByPath) {
    const article = head.hasArticle(path) ? head.read(path) : undefined;
    if (article === undefined) {
      if (wasPublished(earlier, comparison)) compared.push({ kind: 'removed', path, earlier });
    } else if (article instanceof FileProblem) {
      if (isNewlyUnreadable(path, comparison)) unreadable.push({ kind: 'unreadable', path, problem: article });
    } else {
      const kind = kindOfChange(article, earlier, comparison);
      const before = earlier.map((old) => [old.article, siteOf(old)] as const);
      const hasNewImage =
        !kind && namingChangedImage.has(path) && (await showsOtherPictures([article, head], before, settings));
      if (kind || hasNewImage) compared.push({ kind: kind ?? 'edited', path, now: { article }, earlier });
    }
  }

  const comparedPaths = compared.map(({ path }) => path);
  const tip = range.tip && new SiteAtCommit(range.tip, settings, head);
  tip?.versions(comparedPaths);
  const hasUnreadableNewFile = unreadable.some(({ path }) => versionsByPath.get(path)!.length === 0);
  const rules = { ...settings, head, tip, hasUnreadableNewFile, recent };
  const changes: Change<Version>[] = [...unreadable];
  for (const article of compared) changes.push(await toChange(article, rules));

  const present = comparedPaths.filter((path) => head.hasArticle(path));
  const older = lazily(async () =>
    followArticles(present, head, openOlder((olderCommits = await range.earlierCommits('all')), head)),
  );

  return {
    changes: changes.sort(byPath),
    base: comparison.base?.site,
    submodules: changedSubmodules(comparison),
    head,
    siteOf,
    olderVersions: async ({ path }) => (await older()).get(path) ?? [],
  };
}

async function openRange(head: SiteAtCommit, range: Range, settings: RunSettings) {
  const comparison: Comparison = {
    head,
    time: settings.time,
    sinceBase: [],
    looksAtAll: settings.scope === 'all' || !range.base || Boolean(range.hasGap),
    hasLostCommits: range.hasLostCommits,
  };
  const recent: SiteAtCommit[] = [];
  for (const commit of await range.earlierCommits('recent')) {
    const site = new SiteAtCommit(commit.files(), settings, head, commit.id);
    recent.push(site);
    if (commit.isSinceBase) comparison.sinceBase.push(site);
    if (commit.id === range.base?.id) comparison.base = { site, time: range.base.time };
  }
  return { comparison, recent };
}

/** Those that may hold articles. A theme's is none of them. */
function changedSubmodules({ head, base, looksAtAll }: Comparison): string[] {
  const submodules = [...(head.files.submodules ?? [])];
  const changed = submodules.filter(
    ([path, commit]) => looksAtAll || base?.site.files.submodules?.get(path) !== commit,
  );
  return changed.map(([path]) => path).filter((path) => head.catalog.mayHaveArticlesIn(`${path}/`));
}

/** The articles that are worth reading. */
function shortlist({ head, base, sinceBase, time, looksAtAll }: Comparison) {
  if (looksAtAll || !base) return { paths: head.catalog.paths, namingChangedImage: new Set<string>() };
  const changedFiles = sinceBase.flatMap((site) => site.changedFiles);
  const namingChangedImage = new Set(mayShowImage(head, changedFiles));
  const paths = new Set([
    ...sinceBase.flatMap((site) => mayHaveChanged(site, head)),
    ...namingChangedImage,
    ...mayHaveComeDue(head, base.time, time),
  ]);
  return { paths: [...paths], namingChangedImage };
}

async function toChange(
  { kind, path, now, earlier }: Compared,
  rules: SkipRules & RunSettings & { recent: SiteAtCommit[] },
): Promise<Change<Version>> {
  const { head, tip, time } = rules;
  const versions = now ? [...earlier, now] : earlier;
  const last = versions.at(-1)!;
  const { article } = last;
  const skipped = (reason: string): Change => ({ kind: 'skipped', path, article, reason });

  const reason = whySkip(
    kind,
    versions.map((version) => version.article),
    rules,
  );
  if (reason) return skipped(reason);
  // An article that has become a draft may have lost its URL with that.
  const placed = (kind === 'removed' && versions.findLast(hasUrl)) || last;
  const { remove, hidden } = article;
  const version = placed === last ? last : { ...placed, article: { ...placed.article, remove, hidden } };
  if (now && tip && (await showsOtherPictures([article, head], [[article, tip]], rules))) return skipped(SUPERSEDED);
  const wanted = earlier.filter((old) => isForTumblr(old.article, time) && !whyNoNewPost(old.article, rules));
  // A commit in which the file cannot be read says nothing either way.
  const readable = rules.recent.filter((site) => !(site.hasArticle(path) && site.read(path) instanceof FileProblem));
  return {
    ...{ kind, path, version, earlier },
    removal: kind === 'removed' ? removalFor(article, earlier, rules.onRemove) : undefined,
    isOnSite: isOnSite(article, head, time),
    wasAlwaysWanted: earlier.length > 0 && wanted.length === readable.length,
  };
}

type ArticleOnSite = readonly [Article, SiteAtCommit];

async function showsOtherPictures(
  [article, site]: ArticleOnSite,
  others: ArticleOnSite[],
  { format, time }: RunSettings,
) {
  if (whyUnpublished(article, time)) return false;
  // This needs the converter, which takes long to load.
  const { pictureVersionsOf } = await import('./converted.js');
  const pictures = pictureVersionsOf(article, site, format);
  return others.some((other) => pictureVersionsOf(...other, format) !== pictures);
}
