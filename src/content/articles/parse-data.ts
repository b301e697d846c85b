import { parse as parseToml, TomlError } from 'smol-toml';
import { isScalar, parseDocument, Scalar, visit, type YAMLError } from 'yaml';
import { FileProblem, messageOf } from '../../base/errors.js';
import { PASSWORD_KEYS } from './conventions.js';
import { lineAt } from './decode.js';
import { looseSpelling } from './fields.js';
import { readPlainScript } from './script.js';
import { isData, UnquotedValue, type Data } from './values.js';

export type Language = 'yaml' | 'toml' | 'json' | 'js';

const MAX_DEPTH = 50;
const MAX_VALUES = 100_000;
const MAX_ALIASES = 1_000;
const QUOTE = 'If the value is text, put it in quotes';

/** Reads keys and values. `text` starts on the first line of the file, so that line numbers are the file's. */
export function parseData(path: string, text: string, language: Language): Data {
  // The parsers recurse, so the deepest nesting has to be refused before they see it.
  const brackets = /(?:[[{][ \t]*){100}|(?:[-?] ){100}/.exec(text);
  if (brackets) throw tooDeep(path, lineAt(text, brackets.index));
  const data =
    { yaml: readYaml, json: readYaml, toml: readToml, js: readPlainScript }[language](path, text, language) ?? {};
  if (!isData(data)) {
    const line = lineAt(text, text.search(/\S/));
    throw new FileProblem(
      path,
      'it has no keys here, only a list or some text',
      'Write each line as `key: value`',
      line,
    );
  }
  checkDepthAndCount(path, data);
  return data;
}

function readToml(path: string, text: string): unknown {
  try {
    return parseToml(text, { integersAsBigInt: 'asNeeded' });
  } catch (error) {
    const reason = messageOf(error).split('\n')[0]?.replace('Invalid TOML document: ', '');
    const remedy = 'Write each key once, as `key = "value"`';
    const line = error instanceof TomlError ? error.line : undefined;
    throw new FileProblem(path, `its TOML cannot be read (${reason})`, remedy, line);
  }
}

/** JSON is YAML too, and this parser can say on which line it is broken. */
function readYaml(path: string, text: string, language: Language): unknown {
  const document = parseDocument(text, { uniqueKeys: false, merge: true, prettyErrors: false, logLevel: 'error' });
  // Generators read the first document of a configuration file that ends in `---`.
  const error = document.errors.find(({ code }) => code !== 'MULTIPLE_DOCS');
  if (error) {
    const indented = indentContinuations(text);
    if (language === 'yaml' && indented !== text) return readYaml(path, indented, language);
    throw syntaxProblem(path, text, language, error);
  }
  try {
    visit(document, {
      // Keys stay plain, even one that is a list.
      Collection: (role) => (role === 'key' ? visit.SKIP : undefined),
      Pair(_, pair) {
        const written = isScalar(pair.key) && passwordLostAfter(pair.key, text);
        if (!written) return undefined;
        pair.value = new Scalar(written);
        return visit.SKIP;
      },
      Scalar(role, node) {
        if (role === 'key' || node.type !== 'PLAIN' || node.value === null) return;
        node.value = new UnquotedValue(node.source?.trim() ?? '', node.value);
      },
    });
    return document.toJS({ maxAliasCount: MAX_ALIASES });
  } catch (error) {
    if (error instanceof RangeError) throw tooDeep(path);
    if (/excessive alias/i.test(messageOf(error))) throw tooMany(path);
    const alias = /^[^#\n]*[:-] +\*/m.exec(text);
    const line = alias ? lineAt(text, alias.index) : undefined;
    throw new FileProblem(path, `its YAML cannot be read (${withoutQuotation(messageOf(error))})`, QUOTE, line);
  }
}

/** YAML takes `!sesame` for a tag, `&sesame` for an anchor, `#sesame` for a comment and `{sesame}` for a map of nothing. */
function passwordLostAfter({ value: key, range }: Scalar, text: string): string | undefined {
  if (!range || !PASSWORD_KEYS.some((name) => looseSpelling(name) === looseSpelling(String(key)))) return undefined;
  return /^[ \t]*:[ \t]*\n?[ \t]+((?:[!&]|#(?!\s)|[|>](?=.*\n\S)).*|\{[^:}]+\})/.exec(
    text.slice(range[1], range[1] + 500),
  )?.[1];
}

/** The generators' parsers let a quoted value or a `[list]` go on at the margin, which the standard forbids. */
const indentContinuations = (text: string): string =>
  text.replace(/^[\w-]+: +(?:"(?:[^"\\]|\\[^])*"|'(?:[^']|'')*'|\[[^[\]]*\])(?= *$)/gm, (entry) =>
    entry.replace(/\n(?=[^ \n])/g, '\n '),
  );

function syntaxProblem(path: string, text: string, language: Language, error: YAMLError): FileProblem {
  const line = lineAt(text, Math.min(error.pos[0], text.trimEnd().length));
  if (error.code === 'RESOURCE_EXHAUSTION') return tooDeep(path, line);
  const written = text.split('\n')[line - 1]?.slice(0, 1000) ?? '';
  if (language === 'yaml' && /^[^\s\-"'[\]{}]/.test(written) && !/:( |$)/.test(written)) {
    const remedy = 'Write it as `key: value`. If it belongs to the text, close the front matter with --- above it';
    return new FileProblem(path, 'this line is among the keys, but has no colon and space after a key', remedy, line);
  }
  if (error.code === 'BLOCK_AS_IMPLICIT_KEY' && /: .*:( |$)/.test(written)) {
    return new FileProblem(
      path,
      'a value has a colon in it',
      'Put the whole value in quotes, as in title: "Rye: a history"',
      line,
    );
  }
  const remedy =
    error.code === 'TAB_AS_INDENT'
      ? 'Indent with spaces instead of tabs'
      : `Check the brackets, quotes and indentation on that line. ${QUOTE}`;
  const cause = `its ${language.toUpperCase()} cannot be read (${withoutQuotation(error.message)})`;
  return new FileProblem(path, cause, remedy, line);
}

/** The parser's messages end with the text that it stopped at, which may be a password or a locked passage. */
const withoutQuotation = (message: string): string => message.replace(/(: | [\\!]).*/s, '');

/** Also catches an alias that contains itself, which would send every later reader round in circles. */
function checkDepthAndCount(path: string, data: Data): void {
  let count = 0;
  const walk = (value: unknown, depth: number): void => {
    if (depth > MAX_DEPTH) throw tooDeep(path);
    count += 1;
    if (count > MAX_VALUES) throw tooMany(path);
    if (!Array.isArray(value) && !isData(value)) return;
    for (const each of Object.values(value)) walk(each, depth + 1);
  };
  walk(data, 0);
}

const tooDeep = (path: string, line?: number): FileProblem =>
  new FileProblem(path, `its values are nested past the limit of ${MAX_DEPTH} levels`, 'Use fewer levels', line);

const tooMany = (path: string): FileProblem =>
  new FileProblem(
    path,
    `its data expands past the limit of ${MAX_VALUES} values or ${MAX_ALIASES} YAML aliases`,
    'Move the data into a file of its own, or use fewer aliases',
  );
