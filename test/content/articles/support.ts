import { FileProblem } from '../../../src/base/errors.js';
import { open } from '../generators/support.js';

export const PATH = '_posts/2023-10-14-quince.md';

/** The article in a file of a plain Jekyll blog. */
export const read = (content, path = PATH) =>
  open({ '_config.yml': 'url: https://orchard.example\n', [path]: content }).read(path);

export const withKeys = (keys, body = 'Peel them.\n') => `---\n${keys}\n---\n${body}`;

/** The FileProblem that an action throws. */
export function problemOf(action) {
  try {
    action();
  } catch (error) {
    if (error instanceof FileProblem) return error;
    throw error;
  }
  throw new Error('It was not refused');
}
