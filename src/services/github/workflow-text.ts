import { ifPossible } from '../../base/errors.js';
import type { Range } from '../../git/range.js';
import type { Snapshot } from '../../git/snapshot.js';

// What a workflow's text shows without being parsed. workflow.ts parses it, which takes longer to load and to do.

export const WORKFLOWS = '.github/workflows/';
/** As it appears in `uses`, whoever's copy of the action that is. */
export const ACTION_NAME = '/bullhorn-action@';

export function workflowText(files: Snapshot, path: string | undefined): string | undefined {
  return path && ifPossible(() => files.read(path))?.toString();
}

/**
 * A run counts as a success even if our job failed under `continue-on-error`, or was skipped beside another job.
 * Asking costs a call, which most workflows can do without: they have neither, and call no workflow that might.
 */
export function canPassWithoutOurJob(files: Snapshot, path: string): boolean {
  const text = workflowText(files, path);
  return text === undefined || /continue-on-error|\bif["']?\s*:|\.github\/workflows\//.test(text);
}

/** Whether one run may run our step several times, as the legs of a matrix or through several calls of a workflow. */
export function mayRepeatOurStep(files: Snapshot, path: string | undefined): boolean {
  const text = workflowText(files, path);
  return text === undefined || /\bmatrix["']?\s*:|uses["']?\s*:.*\.github\/workflows\//.test(text);
}

/** Whether the range adds or edits the running workflow, or another that uses the action and that it may call. */
export async function changesWorkflow(range: Range, runningPath: string | undefined): Promise<boolean> {
  const { head } = range;
  const base = (await range.earlierCommits('recent')).find(({ id }) => id === range.base?.id)?.files();
  const workflows = head.paths.filter((path) => path.startsWith(WORKFLOWS));
  const changed = workflows.filter((path) => head.version(path) !== base?.version(path));
  return changed.some((path) => path === runningPath || isReusableWithAction(workflowText(head, path) ?? ''));
}

const isReusableWithAction = (text: string): boolean => text.includes('workflow_call') && text.includes(ACTION_NAME);
