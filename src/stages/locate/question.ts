import type { Range } from '../../git/range.js';
import type { SourceFile } from '../../services/website/source-file.js';
import type { RunSettings } from '../../settings.js';
import type { ArticleChange } from '../changes/change.js';
import type { Version } from '../changes/site-at-commit.js';
import { whyNoNewPost } from '../changes/wanted.js';

/** One changed file that the site is to be asked about. */
export interface Question {
  change: ArticleChange<Version>;
  file: SourceFile;
  /** False where the generator or the files input has already said that the file is an article. */
  isGuess: boolean;
  /** Whether this is a dry run, which does not wait, of something that the site cannot be expected to show yet. */
  isBeforeDeploy: boolean;
  isPullRequest: boolean;
  /** Why the run can do without this file's page, if it can. */
  whyOptional?: string;
}

export function questionAbout(
  change: ArticleChange<Version>,
  file: SourceFile,
  range: Range,
  settings: RunSettings,
): Question {
  const isPullRequest = range.baseBranch !== undefined;
  const isJustWritten = file.isNew || file.earlier.length > 0 || isPullRequest || range.isWorkingTree === true;
  return {
    change,
    file,
    isGuess: change.version.site.catalog.areGuesses,
    isBeforeDeploy: settings.whyDry !== undefined && isJustWritten,
    isPullRequest,
    whyOptional: whyOptional(change, settings),
  };
}

function whyOptional({ kind, version }: ArticleChange<Version>, settings: RunSettings): string | undefined {
  if (kind !== 'removed') return whyNoNewPost(version.article, settings);
  // With `keep`, only an article that has been given a password gets this far, so that a warning can name its post.
  return settings.onRemove === 'keep' ? 'it is behind a password' : undefined;
}
