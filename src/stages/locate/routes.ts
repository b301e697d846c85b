import type { Article } from '../../content/articles/article.js';
import { literally, underRoot } from '../../content/generators/urls.js';
import { pathBelow } from '../../services/website/addresses.js';
import { addressKey, byFit, type Fit, type ListedPages } from './listed.js';
import { fillPattern, patternsBehind, type Pattern, type Placed } from './pattern.js';
import { versionsOf, type SourceFile } from './source-file.js';

/** A name that many pages share says nothing about any one of them. */
const MAX_NAMESAKES = 4;
/** More articles of one folder would only repeat what these show. */
const MAX_SAMPLES = 200;

/** Of one folder: how many articles were looked at, and how many of them each pattern accounts for. */
interface Tally {
  samples: number;
  counts: Map<string, { pattern: Pattern; count: number }>;
  highest: number;
}

const keyOf = (pattern: Pattern): string => Object.values(pattern).join('\n');

/** The patterns that a site's addresses follow, for each folder of files. */
export class Routes {
  private readonly tallies = new Map<string, Tally>();

  constructor(
    private readonly listed: ListedPages,
    files: SourceFile[],
    private readonly folderOf: (path: string) => string,
  ) {
    const order = ({ isNew, article }: SourceFile): Fit => [!isNew, article.date ?? 0];
    for (const { article, earlier, isNew } of files.toSorted((a, b) => byFit(order(a), order(b)))) {
      const tally = this.tallyOf(article);
      // Before the deploy, the only page with a new file's title is an older namesake's, which would teach a wrong pattern.
      if (tally.samples === MAX_SAMPLES || article.hidden || (isNew && tally.highest > 1)) continue;
      const versions = [article, ...earlier].filter(({ path }) => folderOf(path) === folderOf(article.path));
      const patterns = new Map(versions.flatMap((one) => this.patternsSeenFor(one)).map((one) => [keyOf(one), one]));
      for (const [key, pattern] of patterns) {
        const count = (tally.counts.get(key)?.count ?? 0) + 1;
        tally.counts.set(key, { pattern, count });
        tally.highest = Math.max(tally.highest, count);
      }
      if (patterns.size > 0) tally.samples++;
    }
  }

  /** The addresses that a pattern of two or more pages in its folder gives an article, the likeliest first. */
  predict(article: Article): string[] {
    return this.tallyOf(article).highest > 1 ? this.guess(article) : [];
  }

  /** The same, even from a single page. That is enough for where to look for a post, but not for a link. */
  guess(article: Article): string[] {
    const { counts, highest } = this.tallyOf(article);
    const commonest = [...counts.values()].filter(({ count }) => count === highest).map(({ pattern }) => pattern);
    // A site that copies every article to `/de/` and `/fr/` has three patterns that are equally common.
    return this.listed.bestFirst(this.fill(commonest, article), article);
  }

  /** Where a version of the file at `url` would have been, if the same pattern held then. */
  urlsOf(version: Article, file: SourceFile, url: string): string[] {
    if (versionsOf(file).every((one) => one === version)) return [url];
    const { article } = file;
    const isInSameFolder = this.folderOf(version.path) === this.folderOf(article.path);
    const patterns = isInSameFolder ? this.patternsOf(url, versionsOf(file)) : [];
    if (patterns.length > 0) return this.fill(patterns, version);
    const isPlacedAlike = (['path', 'slug', 'title', 'date'] as const).every((key) => version[key] === article[key]);
    return isPlacedAlike ? [url] : this.guess(version);
  }

  /**
   * Whether the change from `former` to `present` takes the article away from the address at which the site has it.
   * It is `probably` or `maybe` where the site's addresses fit a pattern that moves it as well as one that does not.
   */
  movesFrom(url: string, former: Article, present: Article): 'yes' | 'probably' | 'maybe' | 'no' {
    const isHere = (urls: string[]): boolean => urls.some((each) => addressKey(each) === addressKey(url));
    const isInSameFolder = this.folderOf(former.path) === this.folderOf(present.path);
    if (!isInSameFolder && isHere(this.predict(present))) return 'no';
    if (!isInSameFolder && this.predict(present).length > 0 && isHere(this.predict(former))) return 'yes';
    const patterns = this.patternsOf(url, isInSameFolder ? [former, present] : [former]);
    const moves = (pattern: Pattern): boolean => !isHere(this.fill([pattern], present));
    // An address that follows no pattern is often the title in another script.
    if (patterns.length === 0) return former.title === present.title ? 'no' : 'maybe';
    if (patterns.every(moves)) return 'yes';
    // Where a slug or a file's name explains the address, the title does so only because it resembles them.
    const likely = patterns.filter(({ usesSlug, name }) => usesSlug && name !== 'title');
    if (likely.length > 0 && likely.every(moves)) return 'probably';
    return patterns.some(moves) ? 'maybe' : 'no';
  }

  /**
   * The commonest of the patterns that give this address for any of these versions. `/dark-rye/` fits `rye.md` too, with
   * `dark-` before every name, so of equally common ones those count that take a whole part of the address for the name.
   */
  private patternsOf(url: string, versions: Article[]): Pattern[] {
    const patterns = versions.flatMap((version) =>
      this.patternsBehind(url, version).map((pattern) => {
        const count = this.tallyOf(version).counts.get(keyOf(pattern))?.count ?? 0;
        return { pattern, fit: [count, /(^|\/)$/.test(pattern.before)] };
      }),
    );
    const [best] = patterns.toSorted((a, b) => byFit(a.fit, b.fit));
    return patterns.filter(({ fit }) => byFit(fit, best!.fit) === 0).map(({ pattern }) => pattern);
  }

  private fill(patterns: Pattern[], article: Article): string[] {
    const paths = new Set(patterns.flatMap((pattern) => fillPattern(pattern, this.placed(article)) ?? []));
    return [...paths].map((path) => underRoot(this.listed.root, literally(path)));
  }

  private patternsSeenFor(article: Article): Pattern[] {
    const { listed } = this;
    const inFeed = listed.itemsTitled(article).map(({ url }) => url);
    const urls = inFeed.length > 0 ? inFeed : listed.urlsNamed(article);
    if (urls.length > MAX_NAMESAKES) return [];
    return urls.filter((url) => listed.mayBePageOf(url, article)).flatMap((url) => this.patternsBehind(url, article));
  }

  private patternsBehind(url: string, article: Article): Pattern[] {
    const { root } = this.listed;
    return url.startsWith(root) ? patternsBehind(pathBelow(root, url), this.placed(article)) : [];
  }

  private placed(article: Article): Placed {
    return { article, pathInFolder: article.path.slice(this.folderOf(article.path).length) };
  }

  private tallyOf({ path }: Article): Tally {
    const folder = this.folderOf(path);
    if (!this.tallies.has(folder)) this.tallies.set(folder, { samples: 0, counts: new Map(), highest: 0 });
    return this.tallies.get(folder)!;
  }
}
