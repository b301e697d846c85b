import { Problem, problemOfArticle } from '../../base/errors.js';
import { failedWith, type Step } from '../plan/step.js';
import { removeOwnDuplicates } from './duplicates.js';
import type { Created } from './find-created.js';
import type { Result, Target } from './result.js';
import type { Writer } from './writer.js';

/** The fifth stage: carries out the steps. One article's failure does not stop the others. A dry run has no `writer`. */
export async function publish(
  steps: Step[],
  writer: Writer | undefined,
  onResult: (result: Result) => void,
): Promise<Result[]> {
  if (!writer) {
    for (const step of steps) onResult(step);
    return steps;
  }
  const { target } = writer;
  target.files.prefetch?.(steps.flatMap(pictureFiles));
  const startedAt = target.io.now();
  const results: Result[] = [];
  const created = new Map<Result, Created>();
  for (const step of steps) {
    const { result, post } = await carryOut(step, writer, target);
    results.push(result);
    if (post) created.set(result, post);
    onResult(result);
  }
  return removeOwnDuplicates(results, created, target, startedAt);
}

function pictureFiles({ write }: Step): string[] {
  if (!write || write.kind === 'delete') return [];
  return write.planned.newMedia.flatMap(({ file }) => file ?? []);
}

async function carryOut(step: Step, writer: Writer, target: Target): Promise<{ result: Result; post?: Created }> {
  const { write, newLink, ...planned } = step;
  try {
    if (newLink) target.pages.requireLive(newLink);
    if (!write) return { result: planned };
    const { id, sent, warnings, ...corrections } = await writer.write(write);
    const result = {
      ...planned,
      postState: write.kind === 'delete' ? undefined : write.planned.fields.state,
      ...corrections,
      postId: id,
      postUrl: planned.postUrl ?? target.blog.postUrl(id),
      warnings: [...(planned.warnings ?? []), ...warnings],
    };
    return { result, post: sent && { id, sent } };
  } catch (error) {
    return { result: failedWith(planned, error instanceof Problem ? error : problemOfArticle(step.path, error)) };
  }
}
