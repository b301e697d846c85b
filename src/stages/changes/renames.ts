import { wordPairs, wordsIn } from '../../base/text.js';
import { urlKey } from '../../base/url-key.js';
import type { Article } from '../../content/articles/article.js';
import { bundleName } from '../../content/generators/paths.js';

/** A file that was added, with every version known of it. */
export interface AddedFile {
  path: string;
  versions: Article[];
}

type Rename = [from: string, to: string];
/** Something that two versions of one article are likely to share. Undefined if this version lacks it. */
type Key = (article: Article) => string | undefined;

const MIN_SIMILARITY = 0.5;
/** The title counts for this many pairs of words: it decides between short texts, and not between long ones. */
const TITLE_WEIGHT = 10;
const DATE_WEIGHT = 4;
const SHORT_TEXT = 200;
const MAX_COMPARISONS = 250_000;

/** The surest first. Front matter is no evidence, because unrelated articles share most of theirs. */
const KEYS: Key[] = [
  ({ url }) => url && urlKey(url),
  ({ title, body, date }) => `${date}\n${title}\n${body.trim()}`,
  ({ title, body }) => `${title}\n${body.trim()}`,
  // A short text may be a template's, such as one line that includes a gallery, so it needs the date too.
  ({ body, date }) => body.trim() && `${body.trim().length < SHORT_TEXT ? date : ''}\n${body.trim()}`,
  ({ title, date }) => (date === undefined ? undefined : `${date}\n${title}`),
  ({ path, date }) => `${date}\n${bundleName(path)}`,
];

/** Which of the deleted articles were in fact renamed: old path to new. */
export function findRenames(deleted: Article[], added: AddedFile[]): Map<string, string> {
  const renames = new Map<string, string>();
  const newPaths = new Set<string>();
  const methods = [...KEYS.map(withSameKey), withSimilarText];
  for (const method of methods) {
    const stillDeleted = deleted.filter(({ path }) => !renames.has(path));
    if (stillDeleted.length === 0) break;
    const stillAdded = added.filter(({ path }) => !newPaths.has(path));
    for (const [from, to] of method(stillDeleted, stillAdded)) {
      if (renames.has(from) || newPaths.has(to)) continue;
      renames.set(from, to);
      newPaths.add(to);
    }
  }
  return renames;
}

/** Pairs a deleted file with an added one when no other file on either side has their key. */
function withSameKey(keyOf: Key) {
  return (deleted: Article[], added: AddedFile[]): Rename[] => {
    const oldPaths = pathsByKey(
      deleted.map((article) => ({ path: article.path, versions: [article] })),
      keyOf,
    );
    const newPaths = pathsByKey(added, keyOf);
    const renames: Rename[] = [];
    for (const [key, from] of oldPaths) {
      const to = newPaths.get(key);
      if (from.size === 1 && to?.size === 1) renames.push([[...from][0]!, [...to][0]!]);
    }
    return renames;
  };
}

function pathsByKey(files: AddedFile[], keyOf: Key): Map<string, Set<string>> {
  const paths = new Map<string, Set<string>>();
  for (const { path, versions } of files) {
    for (const key of versions.map(keyOf)) {
      if (key) paths.set(key, (paths.get(key) ?? new Set<string>()).add(path));
    }
  }
  return paths;
}

/** The most similar pairs first. */
function withSimilarText(deleted: Article[], added: AddedFile[]): Rename[] {
  const addedVersions = added.flatMap(({ path, versions }) => versions.map((article) => ({ path, article })));
  if (deleted.length * addedVersions.length > MAX_COMPARISONS) return [];
  const addedTexts = addedVersions.map(({ path, article }) => ({ path, text: textOf(article) }));
  const candidates: { rename: Rename; score: number }[] = [];
  for (const article of deleted) {
    const text = textOf(article);
    for (const other of addedTexts) {
      const score = similarity(text, other.text);
      if (score >= MIN_SIMILARITY) candidates.push({ rename: [article.path, other.path], score });
    }
  }
  return candidates.sort((a, b) => b.score - a.score).map(({ rename }) => rename);
}

type Text = Pick<Article, 'title' | 'date'> & { pairs: Set<string> };

const textOf = ({ title, date, body }: Article): Text => ({ title, date, pairs: wordPairs(wordsIn(body)) });

function similarity(a: Text, b: Text): number {
  let shared = a.title === b.title ? TITLE_WEIGHT : 0;
  if (a.date !== undefined && a.date === b.date) shared += DATE_WEIGHT;
  for (const pair of a.pairs) if (b.pairs.has(pair)) shared++;
  return shared / (TITLE_WEIGHT + (a.pairs.size + b.pairs.size) / 2);
}
