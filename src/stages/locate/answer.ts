import type { Standing } from '../../services/website/article-folders.js';
import type { Miss } from '../../services/website/client.js';
import type { Finding } from '../../services/website/locator.js';
import type { Survey } from '../../services/website/survey.js';
import type { Question } from './question.js';

/** What the site says of one changed file. `finding` is missing where there was no need to look for its page. */
export interface Answer {
  standing: Standing;
  finding?: Finding;
}

export async function askAbout(question: Question, survey: Survey): Promise<Answer> {
  const { file, isGuess } = question;
  const standing = isGuess ? survey.folders.standingOf(file.article) : 'article';
  const outage = feedOutage(question, survey);
  // The feed says which folders hold the articles, so while it cannot be read a file is neither ruled out nor in.
  const dependsOnFeed = isGuess && (standing !== 'article' || !survey.folders.isInSureFolder(file.article.path));
  if (outage && dependsOnFeed) return { standing: 'article', finding: outage };

  const hasUrl = file.article.url !== undefined;
  // The feed has had its chance to name a file that is not new.
  const isLeftOutOfFeed = standing === 'if-in-feed' && (!file.isNew || hasUrl);
  if (standing === 'other' || isLeftOutOfFeed) return { standing: 'other' };
  return hasUrl ? { standing } : { standing, finding: await survey.find(file) };
}

function feedOutage({ file }: Question, { outage, contents, folders }: Survey): Miss | undefined {
  if (outage) return outage.kind === 'down' ? outage : undefined;
  // One broken address may stay broken, and must not hold up every page of the site for good.
  const mayBeInFeed = !folders.areFromFeed && (file.article.date !== undefined || folders.chosen.length === 0);
  return mayBeInFeed ? contents?.partialOutage : undefined;
}

/** Whether a deploy, or the end of an outage, may bring a better answer. */
export function isWorthWaiting(
  { file, whyOptional }: Question,
  { standing, finding }: Answer,
  survey: Survey,
): boolean {
  if (!finding) return false;
  // Of the articles that get no new post, only one that was just edited may have a post to bring up to date.
  if (whyOptional && (file.isRemoved || file.earlier.length === 0)) return false;
  if (finding.kind === 'found') return finding.mayMove;
  if (finding.kind === 'down') return true;
  const isRefusedForGood = survey.outage !== undefined || survey.isPastLimit(finding);
  if (isRefusedForGood || file.isRemoved) return false;
  return standing === 'article' || file.isNew;
}
