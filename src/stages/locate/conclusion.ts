import { FileProblem } from '../../base/errors.js';
import type { Miss } from '../../services/website/client.js';
import type { Found } from '../../services/website/locator.js';
import type { Survey } from '../../services/website/survey.js';
import { isLocated, type Change } from '../changes/change.js';
import type { Answer } from './answer.js';
import type { Question } from './question.js';
import { withUrl } from './with-url.js';

/** What the site's last answer makes of a change. `change` is missing if the file is no article. */
export interface Conclusion {
  change?: Change;
  warning?: string;
}

const SET_URL = "set the `url-template` input, or add canonical_url to this file's front matter";
const IF_DOWN = `If the site is down, the next run catches up. If its address is wrong, set the \`site-url\` input. To do without asking it, ${SET_URL}`;
const IF_REFUSED = `Set the \`site-url\` input to the site's address. To do without asking the site, ${SET_URL}`;
const IF_PAST_LIMIT = `To do without asking the site, ${SET_URL}`;
const IF_ABSENT = `If the site is slow to deploy, re-run or raise the \`wait-for-site\` input. Otherwise ${SET_URL}`;

export function conclude(question: Question, { standing, finding }: Answer, survey: Survey): Conclusion {
  const { change, file, isBeforeDeploy, whyOptional } = question;
  if (standing === 'other') return {};
  if (!finding) return isLocated(change) ? { change } : {};
  const mayStartSubject = finding.kind === 'absent' && file.isNew && survey.folders.isBesideSubjects(change.path);
  const needsFeed = standing === 'if-in-feed' && finding.kind !== 'down' && !mayStartSubject;
  if (needsFeed) return notListed(question, finding.kind === 'found');
  if (finding.kind === 'found') return withPage(question, finding, survey);

  if (finding.kind === 'down' || survey.outage) return withoutAnswer(question, finding);
  if (file.isRemoved) return afterRemoval(question, survey);
  if (isBeforeDeploy) return beforeDeploy(question, survey);
  if (whyOptional) return skipped(question, whyOptional);
  if (standing === 'if-published') return notListed(question, false);
  const remedy = survey.isPastLimit(finding) ? IF_PAST_LIMIT : IF_ABSENT;
  return failed(question, [...survey.limitsPassed, finding.why].join(', and '), remedy);
}

function withPage(question: Question, { url, image, mayMove }: Found, survey: Survey): Conclusion {
  const change = withUrl(question, survey, url, { isRead: true, image });
  if (!mayMove || question.isBeforeDeploy) return { change };
  const warning = `The site may still show an earlier version at ${url}. If its next deploy moves the page, start a manual run to update the link.`;
  return { change, warning };
}

/** A run that fails is caught up by the next one. A pull request has nothing to catch up on. */
function withoutAnswer(question: Question, { kind, why }: Miss): Conclusion {
  const { file, whyOptional, isPullRequest } = question;
  if (whyOptional && file.isRemoved) return withoutFormerUrl(question, why);
  if (whyOptional && file.isNew) return skipped(question, whyOptional);
  if (kind !== 'down') return failed(question, why, IF_REFUSED);
  if (isPullRequest) return skipped(question, `the site cannot be asked for its URL just now, since ${why}`);
  return failed(question, why, IF_DOWN);
}

function afterRemoval(question: Question, survey: Survey): Conclusion {
  const [url] = survey.guessUrls(question.file.article);
  if (url) return { change: withUrl(question, survey, url, { isRead: false }) };
  const outage = survey.contents?.partialOutage;
  return outage ? withoutAnswer(question, outage) : withoutFormerUrl(question, 'its page is gone');
}

function withoutFormerUrl(question: Question, why: string): Conclusion {
  const reason = `it is no longer published, and the site cannot tell what its URL was, since ${why}`;
  return { ...skipped(question, reason), warning: `If it has a post, remove that on Tumblr: ${reason}.` };
}

function beforeDeploy(question: Question, survey: Survey): Conclusion {
  const [url] = survey.predict(question.file.article);
  if (url) return { change: withUrl(question, survey, url, { isRead: false }) };
  return skipped(question, 'its URL will be known once the site shows it');
}

/** A file that may or may not have been meant as an article. If the site shows it but leaves it unlisted, it was not. */
function notListed(question: Question, hasPage: boolean): Conclusion {
  const reason = 'the site does not list it among its articles';
  const mayBeLate = !hasPage && question.file.isNew && !question.isBeforeDeploy;
  const warning = `It is skipped: ${reason}. If it is one, start a manual run once the site shows it.`;
  return { ...skipped(question, reason), warning: mayBeLate ? warning : undefined };
}

function skipped({ change: { path, version } }: Question, reason: string): Conclusion {
  return { change: { kind: 'skipped', path, article: version.article, reason } };
}

function failed({ change: { path } }: Question, why: string, remedy: string): Conclusion {
  const problem = new FileProblem(path, `the published site did not give its URL: ${why}`, remedy);
  return { change: { kind: 'unreadable', path, problem } };
}
