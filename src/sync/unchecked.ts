import type { Settings } from '../settings.js';
import { BEFORE_SINCE, showing } from './plan.js';
import { render } from './rendering.js';
import type { Result } from './result.js';
import { isBeforeSince, resultOf, type Task } from './triage.js';

/** No report has room for more previews than this. */
const MAX_PREVIEWS = 300;

const REASONS: Record<Task['kind'], string> = {
  new: 'it is new, and gets a post unless it has one',
  other: 'it gets a post, or the one it has is brought up to date',
  image: 'an image of it has changed',
  removed: 'it is no longer published, so any post it has is removed',
};

/** What can be said of the tasks without asking Tumblr. */
export function unchecked(tasks: Task[], settings: Settings): Result[] {
  return tasks.map((task, index) => {
    const isRemoved = task.kind === 'removed';
    if (!isRemoved && isBeforeSince(task, settings)) return resultOf(task, 'skipped', { reason: BEFORE_SINCE });
    const preview = !isRemoved && index < MAX_PREVIEWS && showing(render(task.version, settings));
    return resultOf(task, 'unchecked', { reason: REASONS[task.kind], ...preview });
  });
}
