import { urlKey } from '../../base/url-key.js';
import type { Article } from '../../content/articles/article.js';
import { literally, underRoot } from '../../content/generators/urls.js';
import { pathBelow } from './addresses.js';
import type { Directory } from './directory.js';
import { fillPattern, PatternCounts, patternsBehind, type Pattern, type Placed } from './pattern.js';
import type { SourceFile } from './source-file.js';

/** A name that many pages share says nothing about any one of them. */
const MAX_NAMESAKES = 4;
/** More articles of one folder would only repeat what these show. */
const MAX_SAMPLES = 200;
const PAGES_FOR_A_PATTERN = 2;

/** The patterns that a site's addresses follow, for each folder of files. */
export class Routes {
  private readonly counts = new Map<string, PatternCounts>();

  constructor(
    private readonly directory: Directory,
    files: SourceFile[],
    private readonly folderOf: (path: string) => string,
  ) {
    const sampleCounts = new Map<string, number>();
    const newestFirst = files.toSorted((a, b) => (b.article.date ?? 0) - (a.article.date ?? 0));
    for (const { article, earlier, isNew } of newestFirst.sort((a, b) => Number(a.isNew) - Number(b.isNew))) {
      const folder = folderOf(article.path);
      const sampleCount = sampleCounts.get(folder) ?? 0;
      if (sampleCount === MAX_SAMPLES || article.hidden) continue;
      // Before the deploy, the only page with a new file's title is an older namesake's, which would teach a wrong pattern.
      if (isNew && this.countsOf(article).highest >= PAGES_FOR_A_PATTERN) continue;
      const versions = [article, ...earlier].filter(({ path }) => folderOf(path) === folder);
      const patterns = versions.flatMap((version) => this.patternsSeenFor(version));
      if (patterns.length === 0) continue;
      this.countsOf(article).add(patterns);
      sampleCounts.set(folder, sampleCount + 1);
    }
  }

  /** The addresses that the pattern of its folder gives an article, the likeliest first. */
  predict(article: Article): string[] {
    return this.countsOf(article).highest >= PAGES_FOR_A_PATTERN ? this.guess(article) : [];
  }

  /** The same, even where only one page shows the pattern. */
  guess(article: Article): string[] {
    const urls = this.fill(this.countsOf(article).commonest(), article);
    // A site that copies every article to `/de/` and `/fr/` has three patterns that are equally common.
    return urls.sort((a, b) => this.directory.likeness(b, article) - this.directory.likeness(a, article));
  }

  /** The commonest of the patterns that give this address for this article, the likeliest first. */
  patternsOf(url: string, article: Article): Pattern[] {
    return this.countsOf(article).commonestOf(this.patternsBehind(url, article));
  }

  fill(patterns: Pattern[], article: Article): string[] {
    const placed = this.placed(article);
    const paths = new Set(patterns.flatMap((pattern) => fillPattern(pattern, placed) ?? []));
    return [...paths].map((path) => underRoot(this.directory.root, literally(path)));
  }

  /**
   * Whether the change from `former` to `present` takes the article away from the address at which the site has it.
   * It is `probably` or `maybe` where the site's addresses fit a pattern that moves it as well as one that does not.
   */
  movesFrom(url: string, former: Article, present: Article): 'yes' | 'probably' | 'maybe' | 'no' {
    const isHere = (urls: string[]): boolean => urls.some((each) => urlKey(each) === urlKey(url));
    if (this.folderOf(former.path) !== this.folderOf(present.path)) {
      const predicted = this.predict(present);
      if (isHere(predicted)) return 'no';
      if (predicted.length > 0 && isHere(this.predict(former))) return 'yes';
    }
    const patterns = this.patternsOf(url, former);
    const moves = (pattern: Pattern): boolean => !isHere(this.fill([pattern], present));
    // An address that follows no pattern is often the title in another script.
    if (patterns.length === 0) return former.title === present.title ? 'no' : 'maybe';
    if (patterns.every(moves)) return 'yes';
    // Where a slug or a file's name explains the address, the title does so only because it resembles them.
    const likely = patterns.filter(({ usesSlug, name }) => usesSlug && name !== 'title');
    if (likely.length > 0 && likely.every(moves)) return 'probably';
    return patterns.some(moves) ? 'maybe' : 'no';
  }

  private patternsSeenFor(article: Article): Pattern[] {
    const { directory } = this;
    const inFeed = directory.itemsTitled(article).map(({ url }) => url);
    const urls = inFeed.length > 0 ? inFeed : directory.urlsNamed(article);
    if (urls.length > MAX_NAMESAKES) return [];
    return urls
      .filter((url) => directory.mayBePageOf(url, article))
      .flatMap((url) => this.patternsBehind(url, article));
  }

  private patternsBehind(url: string, article: Article): Pattern[] {
    const { root } = this.directory;
    return url.startsWith(root) ? patternsBehind(pathBelow(root, url), this.placed(article)) : [];
  }

  private placed(article: Article): Placed {
    return { article, pathInFolder: article.path.slice(this.folderOf(article.path).length) };
  }

  private countsOf({ path }: Article): PatternCounts {
    const folder = this.folderOf(path);
    const counts = this.counts.get(folder) ?? new PatternCounts();
    this.counts.set(folder, counts);
    return counts;
  }
}
