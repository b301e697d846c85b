import { createHash } from 'node:crypto';
import { field, textField } from '../../base/unknown.js';
import type { Settings } from '../../settings.js';
import { GitHubError, pagesOf, type Api } from './api.js';
import type { CurrentRun } from './event.js';

export const MAX_COMMENT_BYTES = 65_000;
/** Stored format 1 ends every comment with this, whichever blog it is about. */
const SHARED_MARKER = '<!-- bullhorn-action: plan -->';
const WORKFLOW_LOGIN = 'github-actions[bot]';

interface Comment {
  id: number;
  body: string;
  author: string;
}

export interface PlanComment {
  markdown: string;
  /** From `markersFor`. */
  markers: Markers;
  /** A plan without articles replaces an earlier one, but is not worth a new comment. */
  hasArticles: boolean;
}

/** The line that ends a comment, and then those that an earlier release would have ended the same comment with. */
export type Markers = [current: string, ...former: string[]];

/**
 * All the workflows of a repository comment under the same name, so only a marker tells their comments apart. It is a
 * hash because the blog's name may be a secret. Comments outlive releases, so a marker must never be forgotten.
 */
export function markersFor(
  settings: Settings,
  { workflowPath, job, step }: CurrentRun,
  mayBeOneOfSeveral: boolean,
): Markers {
  const markerOf = (identity: unknown[]): string =>
    `<!-- bullhorn-action: plan ${createHash('sha256').update(identity.join('\n')).digest('hex').slice(0, 12)} -->`;
  const ofStep = [settings.blog.replace(/\.tumblr\.com$/, ''), workflowPath, job, step];
  if (!mayBeOneOfSeveral) return [markerOf(ofStep), SHARED_MARKER];
  // The legs of a matrix share their job and step, and differ in the articles that they choose.
  const { files, onlyTags, siteUrl, urlTemplate } = settings;
  const ofLeg = [...ofStep, files, onlyTags.include, onlyTags.exclude, siteUrl, urlTemplate];
  return [markerOf(ofLeg), markerOf(ofStep), SHARED_MARKER];
}

/** Keeps one comment on the pull request up to date with the plan. */
export async function putComment(api: Api, pullRequest: number, plan: PlanComment, mayRetry = true): Promise<void> {
  const thread = `{repository}/issues/${pullRequest}/comments`;
  const comments: Comment[] = [];
  for await (const page of pagesOf(api, thread)) comments.push(...page.map(parseComment));
  const endingIn = (marker: string): Comment[] => comments.filter(({ body }) => body.trimEnd().endsWith(marker));
  const [marker] = plan.markers;
  const marked = plan.markers.flatMap(endingIn);

  // Anyone can paste a marker, so the author must be us too.
  const login = marked.length > 0 ? await ownLogin(api, marked) : undefined;
  const ours = marked.find(({ author }) => author === login);
  const body = `${plan.markdown}\n\n${marker}`;

  let kept = ours;
  if (ours) {
    if (ours.body !== body) await api('PATCH', `{repository}/issues/comments/${ours.id}`, { body });
  } else if (plan.hasArticles) {
    try {
      kept = parseComment(await api('POST', thread, { body }));
    } catch (error) {
      if (!(mayRetry && error instanceof GitHubError && error.isPassing)) throw error;
      // The comment may have been made all the same, so the thread is read again first.
      return putComment(api, pullRequest, plan, false);
    }
  }
  // Two runs at once may each have made one. So may an app that learns its own name only from its new comment.
  const replaced = ours ? endingIn(marker) : marked;
  for (const { id, author } of replaced) {
    if (author === kept?.author && id !== kept.id) await api('DELETE', `{repository}/issues/comments/${id}`);
  }
}

/** The name under which our token comments. */
async function ownLogin(api: Api, marked: Comment[]): Promise<string> {
  try {
    return textField(await api('GET', '/user'), 'login') ?? WORKFLOW_LOGIN;
  } catch (error) {
    // `/user` is forbidden to an app's token, and the workflow's token is one.
    if (!(error instanceof GitHubError && error.isForbidden)) throw error;
  }
  const mayBeOtherApp = marked.some(({ author }) => author.endsWith('[bot]') && author !== WORKFLOW_LOGIN);
  return (mayBeOtherApp ? await appLogin(api) : undefined) ?? WORKFLOW_LOGIN;
}

async function appLogin(api: Api): Promise<string | undefined> {
  const endpoint = process.env.GITHUB_GRAPHQL_URL || '/graphql';
  const reply = await api('POST', endpoint, { query: '{ viewer { login } }' }).catch(() => undefined);
  return textField(reply, 'data', 'viewer', 'login')?.replace(/(\[bot\])?$/, '[bot]');
}

const parseComment = (raw: unknown): Comment => ({
  id: Number(field(raw, 'id')),
  body: textField(raw, 'body') ?? '',
  author: textField(raw, 'user', 'login') ?? '',
});
