import type { Article, Value } from '../articles/article.js';

/** A site's public address, which ends in `/`, and where it came from. Or else why it is not known. */
export type Root =
  | {
      url: string;
      from: string;
      /** Set if a workflow builds the site for an address that it does not spell out, with `pagesUrl` if that is GitHub Pages. */
      doubt?: { workflow: string; pagesUrl?: string };
    }
  | { url?: undefined; unknown: string };

export interface SiteSettings {
  /** Globs from the repository's root; `!` excludes. Empty means the generators' posts. */
  files: string[];
  siteUrl?: string;
  urlTemplate?: string;
  branch?: string;
  /** The repository's GitHub Pages address, where that can be known. */
  pagesUrl?: string;
  /** Unless it is above 0, the published site is never asked for a URL. */
  waitForSiteSeconds?: number;
}

/** The articles of every site in one snapshot of the repository. */
export interface Catalog {
  /** The files that are articles, published or not, sorted. If they `areGuesses`, they only may be. */
  readonly paths: readonly string[];
  /** For the log: a line for each site, naming its generator, its folder, its root and where the root came from. */
  readonly sites: readonly string[];
  /** Where articles were looked for, to follow `We looked ` in a warning. */
  readonly searched: string;
  /** Whether some configuration hands dates down, so that an article's own path and text need not show its date. */
  readonly inheritsDates: boolean;
  /** Whether the published site has yet to say which of the `paths` are articles. */
  readonly areGuesses: boolean;
  /** The folders in which the generators' rules found the articles. Empty if the `files` input names them. */
  readonly folders: readonly string[];
  /** Whether a file in another folder could have made the rules choose otherwise. */
  readonly hasChosenFolders: boolean;
  /** Those of these files that the site would show, and that have a date or lie directly in one of the `folders`. */
  lookLikeArticles(paths: string[], folders: readonly string[]): string[];
  /** Whether its generator takes every file in this folder for an article, with or without a date. */
  publishesEveryFileIn(folder: string): boolean;
  /** The markdown files that an article's text seems to link to. */
  linkedFiles(article: Article): string[];
  /** The root of the published site that would have this file's page. */
  rootToAsk(path: string): Root;
  /** The folder that holds this file and the others of its kind, such as `content/blog/`. */
  collectionOf(path: string): string;
  /** Throws a FileProblem. */
  read(path: string): Article;
  /** Whether a folder whose files cannot be seen, as a submodule's cannot, looks like a place for articles. */
  mayHaveArticlesIn(folder: string): boolean;
  /** Whether adding, changing or deleting this file may change articles other than itself. */
  shapes(path: string): boolean;
  /** The file in the repository that an image's address, as written in the article, stands for. */
  imageFile(article: Article, address: string): string | undefined;
  /** The addresses of the pictures in a gallery's folder or glob. Without one, those in the article's bundle. */
  picturesIn(article: Article, folder: string): string[];

  /** The URL of what `post_url`, `link`, `ref`, `relref` or Obsidian's `[[link]]` names, where it can be known. */
  linkTarget(from: Article, reference: string): string | undefined;
  /** The plain value of a template variable such as `['site', 'title']` or `['page', 'guest']`. Never a password. */
  variable(article: Article, path: string[]): Value | undefined;
}
