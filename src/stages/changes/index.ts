import { FileProblem } from '../../base/errors.js';
import type { Io } from '../../base/io.js';
import { whyUnpublished } from '../../content/articles/published.js';
import type { Range } from '../../git/range.js';
import type { RunSettings } from '../../settings.js';
import type { ArticleChange, Change, UnreadableArticle } from './change.js';
import { isNewlyUnreadable, kindOfChange, wasPublished, type Comparison } from './compare.js';
import { EarlierVersions, type FetchOlder } from './earlier-versions.js';
import { followArticles } from './follow.js';
import { olderVersionsOf } from './older-commits.js';
import { mayHaveChanged, mayHaveComeDue, mayShowImage } from './shortlist.js';
import { hasUrl, SiteAtCommit, type Version } from './site-at-commit.js';
import { SUPERSEDED, whySkip, type SkipRules } from './skip.js';

/** An article that differs, with its versions oldest first. `now` is missing if it is gone. */
interface Compared {
  kind: ArticleChange['kind'];
  path: string;
  now?: Version;
  earlier: Version[];
}

/** Reads the blog as it is now, and says in the log what was found. */
export function openSite(range: Range, settings: RunSettings, io: Io): SiteAtCommit {
  const site = new SiteAtCommit(range.head, settings);
  for (const line of site.catalog.sites) io.log.info(line);
  if (site.catalog.paths.length === 0) {
    io.log.warning(
      `No article was found. We looked ${site.catalog.searched}. Set the \`files\` input to say where they are.`,
    );
  }
  return site;
}

/** The first stage: which articles are new, edited, moved or removed. */
export async function findChanges(
  head: SiteAtCommit,
  range: Range,
  settings: RunSettings,
  io: Io,
): Promise<Change<Version>[]> {
  const { comparison, recent } = await openRange(head, range, settings);
  for (const folder of changedSubmodules(comparison)) {
    io.log.warning(
      `${folder} is a submodule, whose files Bullhorn cannot read, so no article in it is posted. ` +
        "Put the workflow in the submodule's own repository, with the `site-url` and `url-template` inputs.",
    );
  }
  const { paths: shortlisted, namingChangedImage } = shortlist(comparison);
  const paths = shortlisted.filter((path) => range.onlyPaths?.includes(path) ?? true);
  head.versions(paths);
  const versionsByPath = followArticles(paths, head, recent);

  const unreadable: UnreadableArticle[] = [];
  const compared: Compared[] = [];
  for (const [path, earlier] of versionsByPath) {
    const article = head.hasArticle(path) ? head.read(path) : undefined;
    if (article === undefined) {
      if (wasPublished(earlier, comparison)) compared.push({ kind: 'removed', path, earlier });
    } else if (article instanceof FileProblem) {
      if (isNewlyUnreadable(path, comparison)) unreadable.push({ kind: 'unreadable', path, problem: article });
    } else {
      const now = { article, site: head };
      const kind = kindOfChange(article, earlier, comparison);
      const hasNewImage = !kind && namingChangedImage.has(path) && (await showsOtherPictures(now, earlier, settings));
      if (kind || hasNewImage) compared.push({ kind: kind ?? 'edited', path, now, earlier });
    }
  }

  const comparedPaths = compared.map(({ path }) => path);
  const tip = range.tip && new SiteAtCommit(range.tip, settings, head);
  tip?.versions(comparedPaths);
  const hasUnreadableNewFile = unreadable.some(({ path }) => versionsByPath.get(path)!.length === 0);
  const rules = { ...settings, head, tip, hasUnreadableNewFile };
  const fetchOlder = olderVersionsOf(
    comparedPaths.filter((path) => head.hasArticle(path)),
    head,
    range,
  );

  const changes: Change<Version>[] = [...unreadable];
  for (const article of compared) changes.push(await toChange(article, rules, fetchOlder));
  return changes.sort((a, b) => (a.path < b.path ? -1 : 1));
}

async function openRange(head: SiteAtCommit, range: Range, settings: RunSettings) {
  const comparison: Comparison = {
    head,
    time: settings.time,
    sinceBase: [],
    looksAtAll: settings.scope === 'all' || !range.base || Boolean(range.hasGap),
  };
  const recent: SiteAtCommit[] = [];
  for (const commit of await range.earlierCommits('recent')) {
    const site = new SiteAtCommit(commit.files(), settings, head);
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
  compared: Compared,
  rules: SkipRules & RunSettings,
  fetchOlder: FetchOlder,
): Promise<Change<Version>> {
  const { kind, path, now, earlier } = compared;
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
  const version = (kind === 'removed' && versions.findLast(hasUrl)) || last;
  if (rules.tip && (await showsOtherPictures(version, [{ ...version, site: rules.tip }], rules))) {
    return skipped(SUPERSEDED);
  }
  return { kind, path, version, earlier: new EarlierVersions(version.article, earlier, fetchOlder) };
}

async function showsOtherPictures(version: Version, others: Version[], { format, time }: RunSettings) {
  if (!hasUrl(version) || whyUnpublished(version.article, time)) return false;
  // This needs the converter, which takes long to load.
  return (await import('./converted.js')).showsOtherPictures(version, others, format);
}
