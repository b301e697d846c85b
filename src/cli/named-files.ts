import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { Problem } from '../base/errors.js';
import { didYouMean } from '../base/nearest.js';
import { openCatalog } from '../content/generators/index.js';
import { rangeOfFiles, type Range } from '../git/range.js';
import { SettingsError, type RunSettings } from '../settings.js';
import type { Local } from './local.js';

/** The files on disk, narrowed to the articles that `names` stand for if there are any. A name may be a folder. */
export function rangeOfNamedFiles(names: string[], settings: RunSettings, local: Local): Range {
  const range = rangeOfFiles(local.files());
  if (names.length === 0) return range;

  const { paths: articles } = openCatalog(range.head, settings);
  const onlyPaths: string[] = [];
  const problems: Problem[] = [];
  for (const name of names) {
    const path = pathFromRoot(name, local.root);
    const found = articles.filter((article) => path === '' || article === path || article.startsWith(`${path}/`));
    if (found.length === 0) problems.push(notAnArticle(name, path, articles));
    onlyPaths.push(...found);
  }
  if (problems.length > 0) throw new SettingsError(problems);
  return { ...range, onlyPaths };
}

/** A name counts from the current folder, or else from the repository's root, as Bullhorn prints it. */
function pathFromRoot(name: string, root: string): string {
  const file = existsSync(name) ? resolve(name) : resolve(root, name);
  // The folder may be reached through a symbolic link. An article that is itself a link keeps its own name.
  const real = existsSync(file) ? join(realpathSync(dirname(file)), basename(file)) : file;
  return relative(realpathSync(root), real).replaceAll(sep, '/');
}

function notAnArticle(name: string, path: string, articles: readonly string[]): Problem {
  if (path === '..' || path.startsWith('../')) {
    return new Problem(`${name} is outside this repository`, "Run the command in your blog's folder");
  }
  if (existsSync(name)) {
    return new Problem(
      `${name} does not count as an article, and holds none`,
      'If it should, check that git does not ignore it, and name its folder in the `files` input',
    );
  }
  const remedy = `${articles.length > 0 ? didYouMean(path, articles, String) : ''}Check its name`;
  return new Problem(`There is no article at ${name}`, remedy);
}
