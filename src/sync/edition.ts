import type { Article } from '../articles/article.js';
import { FileProblem } from '../errors.js';
import type { Snapshot } from '../git/snapshot.js';
import type { Catalog, SiteSettings } from '../sites/catalog.js';
import { openCatalog } from '../sites/index.js';
import { urlKey } from '../tumblr/url-key.js';

/** An article as one edition has it. */
export interface Version {
  article: Article;
  edition: Edition;
}

/** The blog's articles in one snapshot, each read at most once. */
export class Edition {
  readonly catalog: Catalog;
  private readonly listed: Set<string>;
  private readonly articles = new Map<string, Article | FileProblem>();
  private urlKeys?: Set<string>;

  constructor(
    readonly files: Snapshot,
    settings: SiteSettings,
  ) {
    this.catalog = openCatalog(files, settings);
    this.listed = new Set(this.catalog.paths);
  }

  lists(path: string): boolean {
    return this.listed.has(path);
  }

  read(path: string): Article | FileProblem {
    if (!this.articles.has(path)) {
      try {
        this.articles.set(path, this.catalog.read(path));
      } catch (error) {
        if (!(error instanceof FileProblem)) throw error;
        this.articles.set(path, error);
      }
    }
    return this.articles.get(path)!;
  }

  /** Those of these paths that are articles and can be read. */
  versions(paths: readonly string[]): Version[] {
    const listed = paths.filter((path) => this.lists(path));
    for (const path of this.files.preloading(listed.filter((path) => !this.articles.has(path)))) this.read(path);
    return listed.flatMap((path) => {
      const article = this.read(path);
      return article instanceof FileProblem ? [] : [{ article, edition: this }];
    });
  }

  /** Whether the site has an article at this URL. It reads every article, so ask only before a rare step. */
  serves(url: string, now: number): boolean {
    this.urlKeys ??= new Set(
      this.versions(this.catalog.paths).flatMap(({ article }) =>
        article.url && !whyUnpublished(article, now) ? [urlKey(article.url)] : [],
      ),
    );
    return this.urlKeys.has(urlKey(url));
  }
}

export function whyUnpublished({ hidden, dueAt, expiresAt }: Article, time: number): string | undefined {
  if (hidden) return hidden;
  if (dueAt !== undefined && dueAt > time) return `it is not due until ${formatTime(dueAt)}`;
  if (expiresAt !== undefined && expiresAt <= time) return `it expired on ${formatTime(expiresAt)}`;
  return undefined;
}

export const formatTime = (time: number): string =>
  new Date(time).toISOString().replace(/T(\d\d:\d\d).*/, (_, clock) => (clock === '00:00' ? '' : ` ${clock} UTC`));
