import { ifPossible } from '../../base/errors.js';
import type { Snapshot } from '../../git/snapshot.js';
import type { Article } from '../articles/article.js';
import { printedOf, valueAt } from '../articles/values.js';
import { readArticleFile, type ArticleFile } from './article-file.js';
import type { Site } from './generator.js';

const SECRET_KEY = /passw(or)?d|passphrase|pwd|secret/i;

type VariableReader = (article: Article, path: string[]) => string | undefined;

/** Articles do not keep their keys, so the file is read again, once for all the variables in its text. */
export function variableReader(snapshot: Snapshot, siteOf: (path: string) => Site): VariableReader {
  let file: ArticleFile | undefined;
  return (article, path) => {
    if (file?.own.path !== article.path) {
      file = ifPossible(() => readArticleFile(snapshot, article.path, siteOf(article.path)));
    }
    return file && variableIn(file, path);
  };
}

function variableIn({ fields, page }: ArticleFile, path: string[]): string | undefined {
  if (path.some((key) => SECRET_KEY.test(key))) return undefined;
  const [scope, ...keys] = path;
  if (scope !== 'page') return printedOf(page.variable?.(path));
  // Hugo shows a page's keys under `params` too, wherever they were written.
  const withoutParams = keys[0]?.toLowerCase() === 'params' ? keys.slice(1) : keys;
  return printedOf(valueAt(fields.data, keys) ?? valueAt(fields.data, withoutParams));
}
