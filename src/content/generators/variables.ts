import { ifPossible } from '../../base/errors.js';
import type { Snapshot } from '../../git/snapshot.js';
import type { Article, Value } from '../articles/article.js';
import { flagOf, isData, printedOf, textOf, UnquotedValue, valueAt } from '../articles/values.js';
import { readArticleFile, type ArticleFile } from './article-file.js';
import type { Site } from './generator.js';

const SECRET_KEY = /passw(or)?d|passphrase|pwd|secret/i;

/** What generators and their usual plugins add to a page's keys and to the configuration. */
const BUILT_IN_KEYS: Record<string, RegExp> = {
  page: /^(url|permalink|date|last_modified_at|id|path|name|dir|ext|slug|title|content|excerpt|next|prev(ious)?|collection|relative_path|fileSlug|filePathStem|(in|out)putPath)$/,
  site: /^(time|pages|posts|related_posts|static_files|html_\w+|collections|documents|categories|tags|github|data)$/,
};

type VariableReader = (article: Article, path: string[]) => Value | undefined;

/** Articles do not keep their keys, so the file is read again, once for all the variables in its text. */
export function variableReader(snapshot: Snapshot, siteOf: (path: string) => Site): VariableReader {
  let file: ArticleFile | undefined;
  return (article, path) => {
    if (file?.own.path !== article.path) {
      file = ifPossible(() => readArticleFile(snapshot, article.path, siteOf(article.path)));
    }
    const of =
      file && /^(size|length|first|last)$/.test(path.at(-1)!) ? variableIn(file, path.slice(0, -1)) : undefined;
    if (!Array.isArray(of) && typeof of !== 'string') return file && variableIn(file, path);
    return path.at(-1) === 'first' ? of[0] : path.at(-1) === 'last' ? of.at(-1) : String(of.length);
  };
}

/** Whether the site has no value either for a variable that we did not find. */
function isSurelyUnset({ fields, page, generator }: ArticleFile, path: string[]): boolean {
  const [scope = '', ...keys] = path;
  const isAllKnown =
    scope === 'page' ||
    (scope === 'site' && generator === 'jekyll' && !page.variable?.(['site', 'collections', keys[0] ?? '']));
  // The front matter's own maps are known whole.
  if (!isAllKnown)
    return generator === 'eleventy' && isData(valueAt(fields.data, path.slice(0, -1))) && keys.length > 0;
  const isInData = keys[0] === 'data' && keys.length > 2;
  // Jekyll also takes categories from `category`, and from the folders above `_posts/`.
  const isDerived = keys[0] === 'categories' && ('category' in fields.data || !fields.path.startsWith('_posts/'));
  return isInData || !(isDerived || BUILT_IN_KEYS[scope]!.test(keys[0] ?? ''));
}

function variableIn(file: ArticleFile, path: string[]): Value | undefined {
  const { fields, page } = file;
  const [scope = '', ...keys] = path;
  // Hugo shows a page's keys under `params` too, wherever they were written.
  const withoutParams = keys[0]?.toLowerCase() === 'params' ? keys.slice(1) : keys;
  const found =
    scope === 'page' ? (valueAt(fields.data, keys) ?? valueAt(fields.data, withoutParams)) : page.variable?.(path);
  if (found == null) return isSurelyUnset(file, path) ? null : undefined;
  const isSwitch =
    typeof found === 'boolean' || (found instanceof UnquotedValue && /^(true|false|yes|no|on|off)$/i.test(found.text));
  if (isSwitch) return flagOf(found);
  if (path.some((key) => SECRET_KEY.test(key))) return undefined;
  if (isData(found)) return Object.keys(found);
  return Array.isArray(found) ? found.map((item) => textOf(item) ?? '') : printedOf(found);
}
