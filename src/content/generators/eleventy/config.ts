import { posix } from 'node:path';
import { ifPossible } from '../../../base/errors.js';
import { lazily } from '../../../base/lazily.js';
import type { Markup } from '../../articles/article.js';
import { CODE, readScript, type Script } from '../../articles/script.js';
import { dataOf, isData, textOf, type Data } from '../../articles/values.js';
import { folderOf, subfolder } from '../paths.js';
import type { Repository } from '../repository.js';
import { markupIn } from './rendering.js';

export const CONFIG_NAMES = ['.eleventy.js', 'eleventy.config.js', 'eleventy.config.mjs', 'eleventy.config.cjs'];
/** Code in a collection can move a page by giving it another output path. */
const MOVES_PAGE = /(?<!this)\.outputPath *=(?!=)/;
const IMPORT_ENDINGS = ['', '.js', '.cjs', '.mjs', '/index.js'];
const MAX_SCRIPTS = 200;

/** What an Eleventy project states literally. A setting that it computes is CODE. */
export interface Config {
  path: string;
  /** The configuration file and the scripts that it imports. */
  scripts: string[];
  /** Whether the input folder is stated or left at its default. If not, `input` is the project's. */
  knowsInput: boolean;
  input: string;
  layouts: string;
  data: string;
  pathPrefix: unknown;
  /** The template engine that markdown goes through first. */
  engine: unknown;
  /** The arguments of each call of the methods whose whole name matches. */
  calls: (name: string) => unknown[][];
  /** Whether the site's code may change what one of Eleventy's own filters does. */
  replacesFilter: (name: string) => boolean;
  /** Whether code gives pages other URLs than their permalinks say. */
  changesUrls: () => boolean;
  markup: () => Markup;
}

/** The value at the end of some keys. What lies inside code is code. */
export function valueUnder(value: unknown, keys: string[]): unknown {
  let found = value;
  for (const key of keys) {
    if (found === CODE) return CODE;
    found = isData(found) && Object.hasOwn(found, key) ? found[key] : undefined;
  }
  return found;
}

/** Throws a FileProblem. */
export function readConfig(repository: Repository, folder: string): Config {
  const flags = buildFlags(repository, folder);
  const names = typeof flags.config === 'string' ? [flags.config] : CONFIG_NAMES;
  const found = names.map((name) => posix.join(folder, name)).find((each) => repository.has(each));
  const path = found ?? `${folder}package.json`;
  const scripts = found?.endsWith('js') ? withImports(repository, found) : new Map<string, Script>();
  // A configuration that cannot be read as JavaScript may set anything.
  const hasConfig = found !== undefined || flags.config !== undefined;
  const main = scripts.get(path) ?? { config: {}, exported: hasConfig ? CODE : {} };

  const everyCall = [...scripts.values()].flatMap((script) => script.calls);
  const matching = new Map<string, unknown[][]>();
  function calls(name: string): unknown[][] {
    const pattern = new RegExp(`^(?:${name})$`);
    const values = matching.get(name) ?? everyCall.filter((call) => pattern.test(call.name)).map((call) => call.values);
    matching.set(name, values);
    return values;
  }
  function setting(setter: string, ...keys: string[]): unknown {
    const stated = [
      valueUnder(main.exported, keys),
      valueUnder(main.config, keys),
      ...calls(setter).map(([value]) => value),
    ];
    const distinct = new Set(stated.filter((value) => value !== undefined));
    return distinct.size > 1 ? CODE : [...distinct][0];
  }
  const statedInput = flags.input ?? setting('setInputDirectory', 'dir', 'input');
  const input = subfolder(folder, textOf(statedInput));
  const includes = textOf(setting('setIncludesDirectory', 'dir', 'includes')) ?? '_includes';
  const filters = calls('add(Liquid|Nunjucks)?(Async)?Filter').map(([name]) => name);
  const mentions = (pattern: RegExp): boolean => [...scripts.keys()].some((each) => repository.says(each, pattern));
  function replacesFilter(name: string): boolean {
    if (filters.includes(name)) return true;
    if (name === 'date' && mentions(/timezoneOffset|preserveTimezones|process\.env\.TZ/)) return true;
    // Filters are often added in a loop, under the names that some module gives them.
    return filters.includes(CODE) && mentions(new RegExp(`(?:[{,]|function|const|exports\\.)\\s*${name}\\s*[:=(,}]`));
  }
  return {
    path,
    scripts: [path, ...scripts.keys()],
    knowsInput: statedInput !== CODE,
    input,
    layouts: subfolder(input, textOf(setting('setLayoutsDirectory', 'dir', 'layouts')) ?? includes),
    data: subfolder(input, textOf(setting('setDataDirectory', 'dir', 'data')) ?? '_data'),
    pathPrefix: flags.pathprefix ?? setting('setPathPrefix', 'pathPrefix'),
    engine: setting('setMarkdownTemplateEngine', 'markdownTemplateEngine') ?? 'liquid',
    calls,
    markup: lazily(() => markupIn(mentions, calls('setFrontMatterParsingOptions').at(-1)?.[0])),
    replacesFilter,
    changesUrls: lazily(() => calls('addUrlTransform').length > 0 || mentions(MOVES_PAGE)),
  };
}

/** The flags that package.json's scripts give Eleventy, which override the configuration. */
function buildFlags(repository: Repository, folder: string): Data {
  const scripts = dataOf(ifPossible(() => repository.fields(`${folder}package.json`))?.data.scripts);
  const flags: Data = {};
  for (const [script, command] of Object.entries(scripts)) {
    const isBuild = /^build(:(11ty|eleventy|html|site))?$/.test(script);
    const given = /\beleventy(\s[^&|;]*)/.exec(textOf(command) ?? '')?.[1] ?? '';
    for (const [, name = '', value = ''] of given.matchAll(/--(input|pathprefix|config)[= ]["']?([^\s"']+)/g)) {
      // Starters come with a spare script whose prefix is that of the starter's own demo.
      const counts = isBuild || (name !== 'pathprefix' && !flags[name]);
      if (counts) flags[name] = /[$%`]/.test(value) ? CODE : value;
    }
  }
  return flags;
}

function withImports(repository: Repository, entry: string): Map<string, Script> {
  const scripts = new Map([[entry, readScript(entry, repository.text(entry))]]);
  for (const [from, { imports }] of scripts) {
    const paths = imports
      .flatMap((name) => IMPORT_ENDINGS.map((ending) => posix.join(folderOf(from), name + ending)))
      .filter((path) => /\.[cm]?js$/.test(path) && repository.has(path) && !scripts.has(path))
      .slice(0, MAX_SCRIPTS - scripts.size);
    repository.preload(paths);
    for (const path of paths) scripts.set(path, readScript(path, repository.text(path)));
  }
  return scripts;
}
