import matter from 'gray-matter';
import { FileProblem } from '../../base/errors.js';
import { lineAt } from './decode.js';
import { fenceBelowKeys, withStandardFences } from './fences.js';
import { Fields } from './fields.js';
import { parseData, type Language } from './parse-data.js';
import type { Data } from './values.js';

/** Hexo, alone among the generators, lets tabs indent front matter. */
const HEXO_POST = /(^|\/)source\/_(posts|drafts)\//;

export interface Document {
  fields: Fields;
  body: string;
  /** Whether the keys are lines without fences, as Pelican and Nikola have them. */
  hasHeader?: boolean;
}

/** Splits a file into its front matter and the text below it. Throws a FileProblem. */
export function splitDocument(path: string, text: string): Document {
  const fenced = withStandardFences(path, text);
  if (!fenced) return { fields: new Fields(path), body: text };
  const firstLine = lineAt(text, fenced.keysStart);

  function parse(language: Language, block: string): Data {
    // gray-matter starts the block with the line end of the opening fence.
    let keys = block.slice(1);
    if (HEXO_POST.test(path)) keys = keys.replace(/^\t+/gm, (tabs) => '  '.repeat(tabs.length));
    const lacksBraces = fenced?.fence === ';;;' && !keys.trimStart().startsWith('{');
    if (lacksBraces) keys = `{${keys}\n}`;
    return parseData(path, '\n'.repeat(firstLine - 1) + keys.trimEnd(), language);
  }

  const file = matter(fenced.text, {
    // With its line end, so that a line which only starts like the fence does not close the keys.
    delimiters: [fenced.fence, `${fenced.fence}\n`],
    // gray-matter's own engines lose what was written (`1.10`, a date's offset), and one of them runs JavaScript.
    engines: {
      yaml: (block) => parse('yaml', block),
      toml: (block) => parse('toml', block),
      json: (block) => parse('json', block),
      javascript: refuseCode,
    },
    // Left to itself, it would look for an excerpt, and fail on an `excerpt_separator` that is not text.
    excerpt: () => '',
  });
  if (file.matter === '' && fenceBelowKeys(file.content)) {
    throw new FileProblem(path, 'its front matter opens twice, with two lines of ---', 'Remove this line', firstLine);
  }
  const source = text.slice(0, text.length - file.content.length);
  return { fields: new Fields(path, file.data, source), body: file.content };
}

function refuseCode(): never {
  throw new Error('Front matter in JavaScript reached gray-matter, although its fence should have been refused.');
}
