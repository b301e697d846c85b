import picomatch from 'picomatch';
import { folderOf, MARKDOWN } from './paths.js';

/** The `files` input. */
export interface Selection {
  select(all: readonly string[], posts: ReadonlyMap<string, unknown>): string[];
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
  // A folder's name stands for everything in it.
  const test = picomatch([glob, `${glob}/**`].slice(0, /\*$|\.\w+$|\}$/.test(glob) && isGlob ? 1 : 2), {
    windows: false,
  });
  return {
    base: !isGlob && MARKDOWN.test(glob) ? folderOf(base) : base && `${base}/`,
    matches: (path) => path.startsWith(base) && (path === glob || test(path)),
  };
}

export function selectionOf(files: string[]): Selection {
  const included = files.filter((line) => !line.startsWith('!')).map(compile);
  const excluded = files.filter((line) => line.startsWith('!')).map((line) => compile(line.slice(1)));
  const matching = (globs: Glob[], path: string): Glob | undefined => globs.find((glob) => glob.matches(path));
  return {
    select(all, posts) {
      const isText = (path: string): boolean =>
        posts.has(path) || (MARKDOWN.test(path) && !path.includes('node_modules/'));
      const chosen = all.filter(
        included.length ? (path) => isText(path) && matching(included, path) : (path) => posts.has(path),
      );
      return excluded.length ? chosen.filter((path) => !matching(excluded, path)) : chosen;
    },
    baseOf: (path) => matching(included, path)?.base,
  };
}
