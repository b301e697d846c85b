import { attempt, FileProblem, ifPossible } from '../../base/errors.js';
import type { Snapshot } from '../../git/snapshot.js';
import type { GeneratorId } from '../articles/conventions.js';
import { decodeText } from '../articles/decode.js';
import { Fields } from '../articles/fields.js';
import { splitDocument, type SplitFile } from '../articles/front-matter.js';
import { splitFencedHeader, splitHeader } from '../articles/headers.js';
import { readScript } from '../articles/script.js';
import { dataOf, type Data } from '../articles/values.js';
import { whyPathIsUnpublished } from '../articles/visibility.js';
import type { Page, Site } from './generator.js';
import { withoutExtension } from './paths.js';

/** Zola has authors keep all keys but its own under `extra`. Only these mean nothing there. */
const PLACING_KEY = /^(title|slug|path|url|permalink|canonical.*|date|pub.*)$/i;

/** An article's file, split up and shown to its generator. */
export interface ArticleFile {
  generator: GeneratorId;
  page: Page;
  /** The keys in the file itself. */
  own: Fields;
  /** The keys that defaults, cascades or data files hand down to it. */
  inherited: Fields;
  /** Its own keys over the inherited ones. */
  fields: Fields;
  body: string;
  hasHeader?: boolean;
  /** Why the generator does not take the file for an article at all. */
  ignored?: string;
}

/** Throws a FileProblem. */
export function readArticleFile(snapshot: Snapshot, path: string, site: Site): ArticleFile {
  if (site.problem) throw site.problem;
  const generator = site.generator ?? 'other';
  const ignored = site.ignores?.(path) ?? whyPathIsUnpublished(path, generator);
  const read = (): SplitFile => readDocument(snapshot, path, site);
  // A file that the generator ignores may hold anything.
  const empty: SplitFile = { fields: new Fields(path), body: '' };
  const { fields: written, body, hasHeader } = ignored ? (ifPossible(read) ?? empty) : read();
  const page = site.page(path, written);
  const own = written.over(page.params ?? {});
  const inherited = new Fields(path, page.inherited);
  return { generator, page, own, inherited, fields: own.over(inherited.data), body, hasHeader, ignored };
}

function readDocument(snapshot: Snapshot, path: string, { generator = 'other', isPelican }: Site): SplitFile {
  const bytes = snapshot.read(path);
  if (!bytes) throw new FileProblem(path, 'there is no such file', 'Check its name, and the folder that it is in');
  const text = decodeText(path, bytes);
  if (generator !== 'other') return splitDocument(path, text);
  const withHeader = splitHeader(path, text);
  const { fields, body } = withHeader ?? splitFenced(path, text, isPelican);
  const beside = keysInMetaFile(snapshot, path);
  const extra = Object.entries(dataOf(fields.get('extra'))).filter(([key]) => !PLACING_KEY.test(key));
  const exported = /\.mdx$/i.test(path) ? exportedKeys(path, body) : {};
  return {
    fields: fields.over({ ...beside, ...exported, ...Object.fromEntries(extra) }),
    body,
    hasHeader: withHeader !== undefined,
  };
}

/** Nikola can keep the header of `rye.md` in `rye.meta`. */
function keysInMetaFile(snapshot: Snapshot, path: string): Data {
  const metaPath = `${withoutExtension(path)}.meta`;
  const bytes = snapshot.has(metaPath) ? snapshot.read(metaPath) : undefined;
  if (!bytes) return {};
  const text = decodeText(metaPath, bytes);
  return (splitHeader(metaPath, text) ?? splitFenced(metaPath, text)).fields.data;
}

function splitFenced(path: string, text: string, isPelican = false): SplitFile {
  const parsed = attempt(() => splitDocument(path, text));
  const document = parsed instanceof FileProblem ? (splitFencedHeader(path, text, isPelican) ?? parsed) : parsed;
  if (document instanceof FileProblem) throw document;
  return document;
}

const EXPORT_OF_KEYS = /^export const (?:metadata|meta|frontmatter|article) *= *(?=\{)/m;
/** An object on one line, or one that closes at the margin. */
const OBJECT = /^\{.*\}(?=;? *(?:\n|$))|^\{[^]*?\n\}/;

/** The keys that an MDX article exports in place of front matter, as is usual in Next. The code is parsed, never run. */
function exportedKeys(path: string, text: string): Data {
  const start = EXPORT_OF_KEYS.exec(text);
  const object = start && OBJECT.exec(text.slice(start.index + start[0].length))?.[0];
  if (!object) return {};
  const keys = dataOf(ifPossible(() => readScript(path, `export default ${object}`).exported));
  return Object.fromEntries(Object.entries(keys).filter(([, value]) => typeof value !== 'symbol'));
}
