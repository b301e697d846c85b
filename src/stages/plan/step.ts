import { attemptForArticle, FileProblem, type Problem } from '../../base/errors.js';
import type { Article, State } from '../../content/articles/article.js';
import type { Picture } from '../../content/markup/addresses.js';
import type { Composition, TextBlock } from '../../content/npf/blocks.js';
import { titleIfConvertible } from '../../content/npf/document.js';
import type { Range } from '../../git/range.js';
import type { LegacyLink } from '../../services/tumblr/encode.js';
import type { Post, PostFields } from '../../services/tumblr/post.js';
import type { RunSettings } from '../../settings.js';
import type { ArticleChange } from '../changes/change.js';
import type { Convert } from '../changes/converted.js';

export type Outcome = 'created' | 'updated' | 'removed' | 'held' | 'failed' | 'unchecked' | 'unchanged' | 'skipped';

/** The settings, and all else that the plan needs to know. */
export interface PlanSettings extends RunSettings, Pick<Range, 'hasLostCommits'> {
  convert: Convert;
  baseCommit?: string;
  /** The paths of the articles whose new posts get their time from `per-day`. */
  paced: Set<string>;
  /** How many posts Tumblr's queue holds, and the time of the last that Bullhorn has scheduled there. */
  queue: { length: number; lastTime: number };
}

/** What is to happen to one article. A dry run reports the very steps that a real run carries out. */
export interface Step {
  path: string;
  url: string | null;
  /** Whether the site does not show the article yet, so that the URL is only what its pattern predicts. */
  isUrlExpected?: boolean;
  title: string | null;
  /** What the step comes to if its write succeeds. */
  outcome: Outcome;
  reason?: string;
  postId?: string;
  postUrl?: string;
  postState?: State;
  /** When a new post is to appear, if it is scheduled. */
  publishOn?: number;
  /** Why it failed. The file at fault may be a configuration file. */
  problem?: Problem;
  preview?: Preview;
  differences?: Difference[];
  /** What the post lacks because Tumblr has no way to show it. */
  notices?: string[];
  /** What went wrong without failing the article. */
  warnings?: string[];
  write?: Write;
  /** The link that the write would be the first to publish. */
  newLink?: string;
}

/** One field of a post that an edit changes. */
export interface Difference {
  field: string;
  before: string;
  after: string;
}

export interface Preview {
  composition: Composition;
  /** What goes below the link. Empty for an edit. */
  message: TextBlock[];
  tags: string[];
  state: State;
}

export type Write =
  /** `lacksPicture` means that the post shows none, and that the author has not asked for that. `slot` is from `per-day`. */
  | { kind: 'create'; planned: PlannedPost; lacksPicture?: boolean; slot?: number }
  | { kind: 'edit'; post: Post; planned: PlannedPost }
  | { kind: 'delete'; post: Post };

/** A picture or a player that Tumblr does not have yet, and may refuse. */
export interface NewMedia extends Picture {
  /** Of its block. */
  index: number;
  /** Whether its file has just come or changed, so that the site may not serve it until the next deploy. */
  isJustChanged?: boolean;
  /** Tumblr's copy of the picture that the post has in its place. */
  replaces?: unknown;
}

/** A post as it is to be. */
export interface PlannedPost {
  fields: PostFields;
  newMedia: NewMedia[];
  /** Whether it had better fail than go out without its pictures, when today's uploads are used up. */
  needsUploads?: boolean;
  legacyLink?: LegacyLink;
  /** Whether the new pictures are all that an edit changes, so that it is pointless without them. */
  isOnlyPictures?: boolean;
}

/** A stated title is reported as it is written. A heading may hold what the page hides. */
export const titleToReport = (article: Article): string =>
  article.isTitleFromText ? (titleIfConvertible(article) ?? article.path) : article.title;

export function stepFor(
  { kind, path, version, page }: ArticleChange,
  outcome: Outcome,
  more: Partial<Step> = {},
): Step {
  const [url, title] = [version.article.url, titleToReport(version.article)];
  const isUrlExpected = kind !== 'removed' && page?.isRead === false;
  return { path, url, title, outcome, ...(isUrlExpected && { isUrlExpected }), ...more };
}

/** The step that `plan` gives, or a failed one if anything stops it. One odd article must not stop the others. */
export function attemptStep(change: ArticleChange, plan: () => Step): Step {
  const step = attemptForArticle(change.path, plan);
  return step instanceof FileProblem ? failedWith(stepFor(change, 'failed'), step) : step;
}

export const failedWith = <T extends { path: string }>(
  step: T,
  problem: Problem,
): T & Pick<Step, 'outcome' | 'reason' | 'problem'> => ({
  ...step,
  outcome: 'failed',
  reason: problem instanceof FileProblem ? problem.message : `${step.path}: ${problem.message}`,
  problem,
});

/** How a message points to a post. */
export const addressOf = ({ url, id }: Post): string => url ?? id;

export function aboutPost(post: Post, duplicates: Post[] = []): Partial<Step> {
  const warnings = duplicates.length > 0 ? [duplicatesWarning(duplicates)] : undefined;
  return { postId: post.id, postUrl: post.url, postState: post.state, warnings };
}

export const duplicatesWarning = (duplicates: Post[]): string =>
  `It has more than one post. Bullhorn keeps the first up to date, and leaves alone ${duplicates.map(addressOf).join(' and ')}. ` +
  'Delete on Tumblr any that you do not want.';

/** One difference, or none if the two are equal. */
export const differenceIn = (field: string, before = '', after = ''): Difference[] =>
  before === after ? [] : [{ field, before, after }];
