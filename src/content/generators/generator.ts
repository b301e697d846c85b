import { FileProblem } from '../../base/errors.js';
import type { Dialect, Markup } from '../articles/article.js';
import type { GeneratorId } from '../articles/conventions.js';
import type { WrittenDate } from '../articles/dates.js';
import type { Fields } from '../articles/fields.js';
import type { TagRules } from '../articles/tags.js';
import type { Data } from '../articles/values.js';
import type { Repository } from './repository.js';

/** A static site generator whose rules Bullhorn can follow without running it. */
export interface Generator {
  name: string;
  /** The paths that may configure a site. All of them are fetched in one batch. */
  landmarks: RegExp;
  /** Where its posts are, to follow `We looked `. */
  postsAre?: string;
  /** The folders of its sites. `taken` are those of the generators above it in the table. */
  find(repository: Repository, landmarks: string[], taken: string[]): string[];
  /** Runs on every push, so it reads no article. A broken configuration is the site's `problem`, never thrown. */
  open(repository: Repository, folder: string): Site;
}

/** One site in the repository, as its generator sees it. */
export interface Site {
  /** Whose conventions its front matter follows. Without it, `other`. */
  generator?: GeneratorId;
  /** Pelican reads the lines below `---` as a header, and so takes some that are not YAML. */
  isPelican?: boolean;
  /** The files among its posts, published or not. Where the configuration is broken, all that might be. */
  posts: readonly string[];
  /** Whether the `posts` were chosen from several folders, or for their number, since no setting names them. */
  hasChosenFolders?: boolean;
  /** The folder of a post's section. */
  sectionOf?(path: string): string;
  problem?: FileProblem;
  root: StatedRoot;
  dialect: Dialect;
  /** For dates without an offset. */
  timeZone?: string;
  /** The folders whose files are served from the site's root. `CNAME` and images are looked for there. */
  servedFolders: string[];
  /** Whether its configuration hands dates down to articles. */
  inheritsDates?(): boolean;
  /** Whether a change to this file may change articles other than itself. */
  shapes(path: string): boolean;
  /** Why the generator does not even read this file. */
  ignores?(path: string): string | undefined;
  /** Whether the build may publish or use this file. If not, an article that names it must not get it uploaded. */
  mayPublish(path: string): boolean;
  page(path: string, own: Fields): Page;
  /** The file that a link tag in the file `from` names. */
  linkedFile?(from: string, reference: string): string | undefined;
}

/** What the configuration says of the site's public root. */
export interface StatedRoot {
  /** Left out if it is the generator's placeholder. */
  url?: string;
  /** A sub-path that is configured apart from the host. */
  basePath?: string;
  /** Whether GitHub Pages builds it, and so supplies a sub-path that is left out. */
  pagesAddsPath?: boolean;
  /** The file that says so. */
  from?: string;
  /** Whether it is one language's own host, which `site-url` and `CNAME` do not stand for. */
  isApart?: boolean;
  /** Why the configuration cannot tell the root, so that the `site-url` input is needed. */
  unknown?: string;
}

/** One file as its generator sees it. The methods throw a FileProblem, and run only if their answer is needed. */
export interface Page {
  /** The keys handed down by defaults, cascades or data files. */
  inherited?: Data;
  /** Keys of the file's own that the generator has it keep in a nested map. */
  params?: Data;
  /** What goes in front of an alias that starts with `/`. */
  aliasPrefix?: string;
  /** Why the generator does not publish it. */
  hidden?: string;
  /** Whether the configuration gives it a password, as by one of its tags. */
  isLocked?: boolean;
  /** Why the configuration keeps it out of the site's lists. */
  unlisted?: string;
  /** The generator's title for a file that gives none. */
  title?: string;
  tagRules?: TagRules;
  markup?: Markup;
  /** Its own dialect, if that is not the site's. */
  dialect?: Dialect;
  /** What the theme puts before the path of each image. */
  imageFolder?: string;
  /** A template variable that does not come from the file's own keys, such as `['site', 'title']`. */
  variable?(path: string[]): unknown;
  /** Its own root, if that is not the site's. */
  root?: StatedRoot;
  /** Its dates, if the generator has rules of its own for them. */
  dates?(): Dates;
  /** The path below the root. Nothing but a literal `%` need be percent-encoded. */
  address(): string;
}

export interface Dates {
  date?: WrittenDate;
  publish?: WrittenDate;
  expiry?: WrittenDate;
}

const SET_URL = "Set the `url-template` input, or add canonical_url to this file's front matter";

/** The error for an article whose URL the generator's rules cannot give. */
export const unknownUrl = (path: string, cause: string): FileProblem => new FileProblem(path, cause, SET_URL);
