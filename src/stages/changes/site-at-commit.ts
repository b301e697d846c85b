import { attemptForArticle, FileProblem, ifPossible } from '../../base/errors.js';
import { lazily, lazilyByKey } from '../../base/lazily.js';
import { urlKey } from '../../base/url-key.js';
import type { Article } from '../../content/articles/article.js';
import { whyUnpublished } from '../../content/articles/published.js';
import type { Catalog, SiteSettings } from '../../content/generators/catalog.js';
import { openCatalog } from '../../content/generators/index.js';
import { MARKDOWN } from '../../content/generators/paths.js';
import type { Surroundings } from '../../content/markup/scope.js';
import type { Snapshot } from '../../git/snapshot.js';
import type { Version } from './change.js';

/** The blog's articles in one commit, or in the working tree. Each is read at most once. */
export class SiteAtCommit {
  readonly catalog: Catalog;
  /** The files in which this commit differs from the later one. */
  readonly changedFiles: string[];
  private readonly articlePaths: Set<string>;
  private readonly hasSameConfiguration: boolean;
  private readonly articles = new Map<string, Article | FileProblem>();
  private readonly articlesByUrl = lazily(() => {
    const byUrl = new Map<string, Article[]>();
    for (const { article } of this.versions(this.catalog.paths)) {
      const key = urlKey(article.url ?? '');
      byUrl.set(key, [...(byUrl.get(key) ?? []), article]);
    }
    return byUrl;
  });

  /** `later` is the commit that this one is compared with. What the two have in common is read once for both. */
  constructor(
    readonly files: Snapshot,
    readonly settings: SiteSettings,
    private later?: SiteAtCommit,
    readonly commit?: string,
  ) {
    this.catalog = openCatalog(files, settings);
    this.articlePaths = new Set(this.catalog.paths);
    this.changedFiles = later ? filesThatDiffer(files, later.files) : [];
    this.hasSameConfiguration =
      settings.siteUrl === later?.settings.siteUrl &&
      settings.urlTemplate === later?.settings.urlTemplate &&
      !this.changedFiles.some((path) => this.catalog.shapes(path) || later?.catalog.shapes(path));
  }

  hasArticle(path: string): boolean {
    return this.articlePaths.has(path);
  }

  /** Whether the file is an article here that is sure to read just as it does in the later commit. */
  isSameLater(path: string): boolean {
    const { files, later } = this;
    if (!later || !this.hasSameConfiguration) return false;
    return this.hasArticle(path) && later.hasArticle(path) && files.version(path) === later.files.version(path);
  }

  read(path: string): Article | FileProblem {
    const article =
      this.articles.get(path) ??
      (this.isSameLater(path) ? this.later!.read(path) : attemptForArticle(path, () => this.catalog.read(path)));
    this.articles.set(path, article);
    return article;
  }

  /** Frees the later commit's memory. What has been read of it is kept. */
  forgetLater(): void {
    this.later = undefined;
  }

  /** Those of these paths that are articles and can be read. */
  versions(paths: readonly string[]): Version[] {
    const articlePaths = paths.filter((path) => this.hasArticle(path));
    const unread = articlePaths.filter((path) => !this.hasRead(path));
    for (const path of this.files.preloading(unread)) this.read(path);
    return articlePaths.flatMap((path) => {
      const article = this.read(path);
      return article instanceof FileProblem ? [] : [{ article, commit: this.commit }];
    });
  }

  /** The articles at a URL, published or not. It reads every article, so ask only before a rare step. */
  articlesAt(url: string): Article[] {
    return this.articlesByUrl().get(urlKey(url)) ?? [];
  }

  publishes(url: string, time: number): boolean {
    return this.articlesAt(url).some((article) => !whyUnpublished(article, time));
  }

  /** What the converter needs to know of the site around an article. */
  surroundingsOf(article: Article): Surroundings {
    return {
      picturesIn: (folder) => this.catalog.picturesIn(article, folder),
      sizeOf: lazilyByKey((file: string) => ifPossible(() => this.files.read(file))?.length ?? 0),
      imageFile: (address) => this.catalog.imageFile(article, address),
      linkTarget: (reference) => this.catalog.linkTarget(article, reference),
      variable: (path) => this.catalog.variable(article, path),
    };
  }

  /** The latest commit in which the article converts as it does here: it reads the same, and no picture has come or gone. A changed GIF may have passed Tumblr's limit. */
  latestWithSameSurroundings(path: string): SiteAtCommit {
    const hasSamePictures = this.changedFiles.every(
      (file) => MARKDOWN.test(file) || (!/\.gif$/i.test(file) && this.files.has(file) === this.later?.files.has(file)),
    );
    return hasSamePictures && this.isSameLater(path) ? this.later!.latestWithSameSurroundings(path) : this;
  }

  private hasRead(path: string): boolean {
    return this.articles.has(path) || (this.isSameLater(path) && this.later!.hasRead(path));
  }
}

function filesThatDiffer(then: Snapshot, now: Snapshot): string[] {
  const addedOrEdited = now.paths.filter((path) => then.version(path) !== now.version(path));
  return [...addedOrEdited, ...then.paths.filter((path) => !now.has(path))];
}
