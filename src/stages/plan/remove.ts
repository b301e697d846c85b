import type { Post } from '../../services/tumblr/post.js';
import type { OnRemove, RunSettings } from '../../settings.js';
import type { ArticleChange } from '../changes/change.js';
import { refuseMalformed, UNEDITABLE } from './edit.js';
import { aboutPost, stepFor, type Outcome, type Step, type Write } from './step.js';

export interface Removal {
  change: ArticleChange;
  post?: Post;
  duplicates?: Post[];
}

/** The steps for articles that are no longer published. */
export function planRemovals(removals: Removal[], settings: RunSettings, baseCommit = '<commit>'): Step[] {
  const { onRemove, maxNewPosts } = settings;
  const steps = removals.map((removal) => planRemoval(removal, onRemove));
  const count = steps.filter(({ write }) => write).length;
  if (count <= maxNewPosts) return steps;
  // The base moves on after this run, so a manual run would no longer see these articles go.
  const reason =
    `${count} ${count === 1 ? 'post' : 'posts'} would be removed, and the \`max-new-posts\` input is ${maxNewPosts}. To remove what is held, run ` +
    `\`bullhorn sync --base ${baseCommit} --on-remove ${onRemove} --max-new-posts ${count}\`, or do it on Tumblr.`;
  return steps.map(({ write, ...step }) => (write ? { ...step, outcome: 'held', reason } : step));
}

/** Only a run that sees an article go removes its post. For one that had its password before, or that says `tumblr: false`, it can only warn. */
export function removalFor({ version, earlier }: ArticleChange, onRemove: OnRemove): OnRemove {
  const wasAlreadyLocked = version.article.isLocked && earlier.every(({ article }) => article.isLocked);
  return wasAlreadyLocked || version.article.optedOut ? 'keep' : onRemove;
}

export const whyPostStays = ({ version }: ArticleChange): string =>
  `${version.article.hidden ?? 'it is no longer published'}; any post that it has stays`;

/** With `keep`, only an article with a password comes this far, so that its author can be warned. */
function keepPost({ change, post }: Removal): Step {
  const step = stepFor(change, 'skipped', { reason: whyPostStays(change), ...(post && aboutPost(post)) });
  if (!post || post.state === 'private') return step;
  const warning =
    `It has a password, but its post stays up and may show some of its text: ${post.url ?? post.id}. ` +
    'Delete that post on Tumblr, or make it private.';
  return { ...step, warnings: [warning] };
}

function planRemoval({ change, post, duplicates = [] }: Removal, onRemove: OnRemove): Step {
  if (removalFor(change, onRemove) === 'keep') return keepPost({ change, post });
  const step = (outcome: Outcome, why: string, write?: Write): Step =>
    stepFor(change, outcome, {
      reason: `it is no longer published, and ${why}`,
      write,
      ...(post && aboutPost(post, duplicates)),
    });
  if (!post) return step('skipped', 'it has no post of its own');
  if (onRemove === 'delete') return step('removed', 'the `on-remove` input is delete', { kind: 'delete', post });
  // The same removal can be seen twice, and a repeat must write nothing.
  if (post.state === 'private') return step('unchanged', 'its post is already private');
  if (post.kind === 'legacy-other') {
    return {
      ...step('skipped', UNEDITABLE),
      warnings: [`Its post stays up: ${post.url ?? post.id}. Make it private on Tumblr.`],
    };
  }
  if (post.kind === 'malformed') return refuseMalformed(change, post);
  const planned = { fields: { ...post, state: 'private' as const }, newMedia: [] };
  return step('removed', 'the `on-remove` input is private', { kind: 'edit', post, planned });
}
