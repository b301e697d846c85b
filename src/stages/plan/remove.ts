import { counted } from '../../base/text.js';
import { whyUnpublished } from '../../content/articles/published.js';
import type { Post } from '../../services/tumblr/post.js';
import type { RunSettings } from '../../settings.js';
import type { ArticleChange } from '../changes/change.js';
import { refuseMalformed, UNEDITABLE } from './edit.js';
import { aboutPost, addressOf, stepFor, type Outcome, type PlanSettings, type Step, type Write } from './step.js';

export interface Removal {
  change: ArticleChange;
  post?: Post;
  duplicates?: Post[];
  /** Whether Tumblr could not be searched for its post. */
  isUnknown?: boolean;
}

/** The steps for articles that are no longer published, or whose post is to be taken down. */
export function planRemovals(removals: Removal[], settings: PlanSettings): Step[] {
  const { onRemove, maxNewPosts, baseCommit = '<commit>' } = settings;
  const steps = removals.map((removal) =>
    removal.change.removal === 'keep' ? keepPost(removal, settings) : planRemoval(removal, settings),
  );
  const count = steps.filter(({ write }) => write).length;
  if (count <= maxNewPosts) return steps;
  // The base moves on after this run, so a manual run would no longer see these articles go.
  const byCommand = `run \`bullhorn sync --base ${baseCommit} --on-remove ${onRemove} --max-new-posts ${count}\``;
  const how = removals.every(({ change }) => change.version.article.remove) ? 'raise it for a manual run' : byCommand;
  const reason = `${counted(count, 'post')} would be removed, and the \`max-new-posts\` input is ${maxNewPosts}. To remove what is held, ${how}, or do it on Tumblr.`;
  return steps.map(({ write, ...step }) => (write ? { ...step, outcome: 'held', reason } : step));
}

export function whyRemoved({ version: { article }, isOnSite }: ArticleChange, { time }: RunSettings): string {
  if (article.remove) return `it says \`tumblr.remove: ${article.remove}\``;
  return isOnSite ? 'it says `tumblr: false`' : (whyUnpublished(article, time) ?? 'it was deleted');
}

/** The author may well think that the post went with the article, so a warning says where it is. */
export function keepPost({ change, post, isUnknown }: Removal, settings: RunSettings): Step {
  const why = whyRemoved(change, settings);
  const step = stepFor(change, 'skipped', {
    reason: `${why}; any post that it has stays`,
    ...(post && aboutPost(post)),
  });
  if (!isUnknown && (!post || post.state === 'private' || post.state === 'draft')) return step;
  const { isLocked, optedOut } = change.version.article;
  const state = post
    ? `its post stays up${isLocked ? ' and may show some of its text' : ''}: ${addressOf(post)}`
    : 'any post that it has stays up';
  const how = optedOut
    ? 'replace that with'
    : whyUnpublished(change.version.article, settings.time)
      ? 'give it'
      : 'bring the file back with';
  const remedy = `To take it down, ${how} \`tumblr.remove: delete\` or \`tumblr.remove: private\`, or do it on Tumblr`;
  return { ...step, warnings: [`Although ${why}, ${state}. ${remedy}.`] };
}

function planRemoval({ change, post, duplicates = [] }: Removal, settings: RunSettings): Step {
  const { remove } = change.version.article;
  const step = (outcome: Outcome, more: string, write?: Write): Step =>
    stepFor(change, outcome, {
      reason: `${whyRemoved(change, settings)}, and ${more}`,
      write,
      ...(post && aboutPost(post, duplicates)),
    });
  const asked = remove
    ? `its post is ${remove === 'delete' ? 'deleted' : 'made private'}`
    : `the \`on-remove\` input is ${change.removal}`;
  if (!post) return step('skipped', 'it has no post of its own');
  if (change.removal === 'delete') return step('removed', asked, { kind: 'delete', post });
  // The same removal can be seen twice, and a repeat must write nothing.
  if (post.state === 'private') return step('unchanged', 'its post is already private');
  if (post.kind === 'legacy-other') {
    return {
      ...step('skipped', UNEDITABLE),
      warnings: [`Its post stays up: ${addressOf(post)}. Make it private on Tumblr.`],
    };
  }
  if (post.kind === 'malformed') return refuseMalformed(change, post);
  return step('removed', asked, {
    kind: 'edit',
    post,
    planned: { fields: { ...post, state: 'private' }, newMedia: [] },
  });
}
