import { dataOf, flagOf, isData, merge, textOf, textsOf, type Data } from '../../articles/values.js';
import { nameOf, withoutExtension } from '../paths.js';
import type { Repository } from '../repository.js';

const MAIN_NAMES = ['hugo', 'config'].flatMap((name) => ['toml', 'yaml', 'yml', 'json'].map((end) => `${name}.${end}`));
const IN_FOLDER = /^config\/(_default|production)\/.*\.(toml|ya?ml|json)$/;
/** The other files of a configuration folder, such as the menus, have no bearing on articles. */
const RELEVANT =
  /^(hugo|config|permalinks|languages|module|frontmatter|cascade|params|markup|author|output|ugly|versions|roles)/i;

export interface Language {
  code: string;
  /** The site's keys with the language's own over them. */
  settings: Data;
  isDisabled: boolean;
  /** What its paths start with: `/fr`, or nothing. */
  prefix: string;
}

export interface Config {
  /** Every key is in lower case. */
  settings: Data;
  languages: Map<string, Language>;
  main: Language;
  isMultihost: boolean;
}

/** Hugo ignores the case of keys at every depth. */
export const lowerKeys = (data: Data): Data =>
  Object.fromEntries(Object.entries(data).map(([key, value]) => [key.toLowerCase(), withLowerKeys(value)]));

function withLowerKeys(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withLowerKeys);
  return isData(value) ? lowerKeys(value) : value;
}

export const isConfigFile = (relative: string): boolean => MAIN_NAMES.includes(relative) || IN_FOLDER.test(relative);

/** The files that a production build reads, each overriding those before it. */
export function configFiles(repository: Repository, folder: string): string[] {
  const main = MAIN_NAMES.map((name) => folder + name).filter((path) => repository.has(path));
  const split = repository.under(`${folder}config/`).filter((path) => IN_FOLDER.test(path.slice(folder.length)));
  return [...main.slice(0, 1), ...split];
}

/** The keys of one file, placed where its name says: `params.fr.toml` is `languages.fr.params`. */
export function readConfigFile(repository: Repository, path: string): Data {
  const [, name = '', language] = /^(.*?)(?:\.([^.]*))?$/.exec(withoutExtension(nameOf(path)).toLowerCase()) ?? [];
  const isMain = name === 'hugo' || name === 'config';
  const isRelevant = RELEVANT.test(name);
  const data = isRelevant ? lowerKeys(repository.fields(path).data) : {};
  // A file may repeat its own name as its only key.
  const value = Object.keys(data).join() === name ? data[name] : data;
  if (language) return { languages: { [language]: name === 'params' ? { params: value } : value } };
  if (isMain) return data;
  return isRelevant ? { [name]: value } : {};
}

/** A language's key replaces the site's whole, except that its params add to the site's. */
const overlay = (site: Data, own: Data): Data => ({
  ...site,
  ...own,
  params: merge(dataOf(site.params), dataOf(own.params)),
});

export function configOf(files: Data[]): Config {
  const settings = files.reduce(merge, {});
  const weight = (own: unknown): number => Number(textOf(dataOf(own).weight)) || Number.MAX_SAFE_INTEGER;
  const declared = Object.entries(dataOf(settings.languages))
    .filter((entry): entry is [string, Data] => isData(entry[1]))
    .sort(([code, own], [otherCode, other]) => weight(own) - weight(other) || (code < otherCode ? -1 : 1));
  const disabled = textsOf(settings.disablelanguages).map((code) => code.toLowerCase());
  const enabled = declared.filter(([code, own]) => !disabled.includes(code) && !flagOf(own.disabled));
  const codes = enabled.map(([code]) => code);
  const usualCode = codes.includes('en') ? 'en' : (codes[0] ?? 'en');
  const mainCode = textOf(settings.defaultcontentlanguage)?.toLowerCase() ?? usualCode;
  const isMultihost = declared.length > 1 && declared.some(([, own]) => textOf(own.baseurl));

  const hasOwnFolder = (code: string): boolean =>
    code !== mainCode || flagOf(settings.defaultcontentlanguageinsubdir) === true;
  const language = (code: string): Language => ({
    code,
    settings: overlay(settings, dataOf(dataOf(settings.languages)[code])),
    isDisabled: code !== mainCode && !codes.includes(code),
    prefix: !isMultihost && hasOwnFolder(code) ? `/${code}` : '',
  });
  const main = language(mainCode);
  const languages = new Map([...declared.map(([code]) => code), ...disabled].map((code) => [code, language(code)]));
  return { settings, languages: languages.set(mainCode, main), main, isMultihost };
}
