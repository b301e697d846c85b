import { onTestFinished } from 'vitest';
import { CONFIG } from '../support/articles.js';
import { Runner } from '../support/runner.js';

/** A Jekyll site that has had one successful run. It is taken down when the test ends. */
export async function jekyllBlog(files = {}) {
  const runner = await Runner.start();
  onTestFinished(() => runner.close());
  runner.github.addRun(runner.commit({ ...CONFIG, ...files }));
  return runner;
}
