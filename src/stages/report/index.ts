import type { WhyDry } from '../../settings.js';
import { byPath } from '../changes/change.js';
import type { Result } from '../publish/result.js';

/** Everything that a run has to say. The other files here turn it into log lines, markdown and JSON. */
export interface Report {
  results: Result[];
  whyDry?: WhyDry;
  /** Sentences about the run as a whole. */
  notes: string[];
}

/** The last stage. */
export function reportOn(results: Result[], whyDry: WhyDry | undefined): Report {
  return { results: results.toSorted(byPath), whyDry, notes: [] };
}
