import type { Article } from '../../content/articles/article.js';
import { hasUrl, type Version, type VersionWithUrl } from './site-at-commit.js';

/** Fetches the older commits. The function that it resolves to reads an article's versions in them, oldest first. */
export type FetchOlder = () => Promise<(path: string) => Version[]>;

/**
 * What an article was like in earlier commits, under whatever path it had. Its post may still show any of these versions.
 * The recent ones are always known. Older ones cost a fetch, so they are there only after `withOlder`.
 */
export class EarlierVersions {
  constructor(
    private readonly present: Article,
    /** At the base and in the runs around it, oldest first. */
    readonly recent: Version[],
    private readonly fetchOlder: FetchOlder,
    private readonly readOlder: (path: string) => Version[] = () => [],
  ) {}

  async withOlder(): Promise<EarlierVersions> {
    return new EarlierVersions(this.present, this.recent, this.fetchOlder, await this.fetchOlder());
  }

  /** The same versions, with the URLs that `addUrls` gives them. `present` has its own already. */
  withUrls(present: Article, addUrls: (article: Article) => Article): EarlierVersions {
    const addTo = (versions: Version[]): Version[] =>
      versions.map((version) => ({ ...version, article: addUrls(version.article) }));
    const fetchOlder: FetchOlder = async () => {
      const readOlder = await this.fetchOlder();
      return (path) => addTo(readOlder(path));
    };
    return new EarlierVersions(present, addTo(this.recent), fetchOlder);
  }

  /** Every URL that its post may link to: the latest first, and those it really had before those it only names. */
  urls(): string[] {
    const articles = this.newestFirst();
    return [...new Set([...articles.flatMap(({ url }) => url ?? []), ...articles.flatMap((one) => one.formerUrls)])];
  }

  /** Every date that it has had, the present one first. */
  dates(): number[] {
    return [...new Set(this.newestFirst().flatMap(({ date }) => date ?? []))];
  }

  newestFirst(): Article[] {
    const earlier = [...this.olderPlaces(), ...this.recent].map(({ article }) => article);
    return [this.present, ...earlier.reverse()];
  }

  /** Whether any older commit has the article. */
  hasOlder(): boolean {
    return this.readOlder(this.present.path).length > 0;
  }

  /** An older version for each URL and date that no recent one has. */
  olderPlaces(): VersionWithUrl[] {
    return this.olderThatDifferIn(({ date, url }) => `${date} ${url}`);
  }

  /** An older version for each text that no recent one has. */
  olderTexts(): VersionWithUrl[] {
    return this.olderThatDifferIn(({ title, description, body }) => `${title} ${description} ${body}`);
  }

  private olderThatDifferIn(keyOf: (article: Article) => string): VersionWithUrl[] {
    const older = this.readOlder(this.present.path).filter(hasUrl);
    if (older.length === 0) return [];
    const known = new Set([this.present, ...this.recent.map(({ article }) => article)].map(keyOf));
    const different: VersionWithUrl[] = [];
    for (const version of older.toReversed()) {
      const key = keyOf(version.article);
      if (!known.has(key)) different.unshift(version);
      known.add(key);
    }
    return different;
  }
}
