import picomatch from 'picomatch';
import { folderOf, MARKDOWN } from './paths.js';

/** The `files` input. */
export interface Selection {
  /** Whether it says which files are articles, rather than only leaving some out. */
  namesFiles: boolean;
  /** The articles among all files. `posts` are the ones that the generators would choose. */
  select(all: readonly string[], posts: ReadonlyMap<string, unknown>): string[];
  /** Whether a line with `!` names the file. */
  leavesOut(path: string): boolean;
  /** Whether a glob may match a file in this folder. */
  reaches(folder: string): boolean;
  /** The fixed folder at the start of the glob that chose a file. */
  baseOf(path: string): string | undefined;
}

interface Glob {
  base: string;
  matches(path: string): boolean;
}

function compile(written: string): Glob {
  const glob = written
    .replace(/^\.?\/+|\/+$/g, '')
    .replace(/^\.?$/, '**')
    // Next and SvelteKit have folders such as `(blog)`, which would be read as a group.
    .replace(/(?<=^|\/)\(([\w-]+)\)(?=\/|$)/g, '\\($1\\)');
  const { base, isGlob } = picomatch.scan(glob, { unescape: true });
  const endsInFilePattern = isGlob && /\*$|\.\w+$|\}$/.test(glob);
  const isOneFile = !isGlob && MARKDOWN.test(glob);
  // A folder's name stands for everything in it.
  const test = picomatch(endsInFilePattern ? [glob] : [glob, `${glob}/**`], { windows: false });
  return {
    base: isOneFile ? folderOf(base) : base && `${base}/`,
    matches: (path) => path.startsWith(base) && (path === glob || test(path)),
  };
}

export function selectionOf(files: string[]): Selection {
  const included = files.filter((line) => !line.startsWith('!')).map(compile);
  const excluded = files.filter((line) => line.startsWith('!')).map((line) => compile(line.slice(1)));
  const firstMatch = (globs: Glob[], path: string): Glob | undefined => globs.find((glob) => glob.matches(path));
  const namesFiles = included.length > 0;
  return {
    namesFiles,
    select(all, posts) {
      const isMarkdown = (path: string): boolean => MARKDOWN.test(path) && !path.includes('node_modules/');
      const isNamed = (path: string): boolean => (posts.has(path) || isMarkdown(path)) && !!firstMatch(included, path);
      const chosen = all.filter((path) => (namesFiles ? isNamed(path) : posts.has(path)));
      return chosen.filter((path) => !firstMatch(excluded, path));
    },
    leavesOut: (path) => firstMatch(excluded, path) !== undefined,
    reaches: (folder) => included.some((glob) => glob.base.startsWith(folder) || glob.matches(`${folder}any.md`)),
    baseOf: (path) => firstMatch(included, path)?.base,
  };
}
