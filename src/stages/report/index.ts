import type { Result } from '../publish/result.js';

/** Everything that a run has to say. The other files here turn it into log lines, markdown and JSON. */
export interface Report {
  results: Result[];
  /** Why nothing was written, if this was a dry run. */
  whyDry?: string;
  /** Sentences about the run as a whole. */
  notes: string[];
}

/** The last stage. */
export function reportOn(results: Result[], whyDry: string | undefined): Report {
  return { results: results.toSorted((a, b) => (a.path < b.path ? -1 : 1)), whyDry, notes: [] };
}
