import { parse, type AnyNode, type Program } from 'acorn';
import { FileProblem, messageOf } from '../../base/errors.js';

/** Stands for a value that only running the script would give. */
export const CODE = Symbol('code');

/** What can be seen in a JavaScript file by parsing it. Nothing is ever evaluated. */
export interface Script {
  /** The default export or, if that is a function, what it returns. */
  exported: unknown;
  /** The export named `config`. */
  config: unknown;
  /** Every call of a method, named as `addFilter` or, on a property, as `ignores.add`. */
  calls: { name: string; values: unknown[] }[];
  /** Its variables, or CODE if it does anything but declare them. */
  variables: () => unknown;
  /** The relative paths that it imports. */
  imports: string[];
}

const isNode = (value: unknown): value is AnyNode => typeof (value as AnyNode | null)?.type === 'string';
const isFunction = (node: AnyNode): boolean => /^(Arrow)?Function/.test(node.type);

function descendants(root: AnyNode, enters: (node: AnyNode) => boolean = () => true): AnyNode[] {
  const nodes = [root];
  for (const node of nodes) {
    if (!enters(node)) continue;
    for (const child of Object.values(node).flat()) {
      if (isNode(child)) nodes.push(child);
    }
  }
  return nodes.sort((one, another) => one.start - another.start);
}

/** The name of a variable or a property, such as `module.exports`. */
function dotted(node: AnyNode): string {
  const names: string[] = [];
  for (; node.type === 'MemberExpression'; node = node.object) names.push(dotted(node.property));
  return [node.type === 'Identifier' ? node.name : '', ...names.reverse()].join('.');
}

/** Every expression that a function can give, through conditions and the functions that it returns. */
function outcomes(node: AnyNode | null | undefined): (AnyNode | null | undefined)[] {
  if (node?.type === 'ConditionalExpression') return [node.consequent, node.alternate].flatMap(outcomes);
  return node && isFunction(node) ? returned(node).flatMap(outcomes) : [node];
}

function returned(node: AnyNode): (AnyNode | null | undefined)[] {
  if (!('body' in node) || !isNode(node.body)) return [];
  if (node.body.type !== 'BlockStatement') return [node.body];
  const statements = descendants(node.body, (each) => !isFunction(each));
  return statements.flatMap((each) => (each.type === 'ReturnStatement' ? [each.argument] : []));
}

/** The usual recipe for drafts: a function that gives `false` or else `data.permalink`, and so moves no page. */
function keepsPermalink(node: AnyNode | undefined): boolean {
  if (!node || !isFunction(node)) return false;
  const inside = descendants(node);
  const parameters = inside.flatMap((each) => ('params' in each ? each.params.map(dotted) : []));
  const given = outcomes(node).filter((each) => each?.type !== 'Literal' || each.value !== false);
  return (
    given.length > 0 &&
    given.every((each) => each && parameters.some((name) => dotted(each) === `${name}.permalink`)) &&
    !inside.some((each) => each.type === 'AssignmentExpression')
  );
}

/** The expression behind each name. A name that is declared twice, assigned to or added to has no one value. */
function bindingsIn(nodes: AnyNode[]): Map<string, AnyNode | undefined> {
  const names = new Map<string, AnyNode | undefined>();
  function bind(name: string, node?: AnyNode | null): void {
    names.set(name, names.has(name) ? undefined : (node ?? undefined));
  }
  for (const node of nodes) {
    if (node.type === 'VariableDeclarator') bind(dotted(node.id), node.init);
    if (node.type === 'FunctionDeclaration' && node.id) bind(node.id.name, node);
    if (node.type === 'ExportDefaultDeclaration') bind('module.exports', node.declaration);
    if (node.type !== 'AssignmentExpression') continue;
    const target = dotted(node.left);
    if (/^module\.exports(\.config)?$/.test(target)) bind(target, node.right);
    else names.set(/^module\.exports|^[^.]*/.exec(target)?.[0] ?? '', undefined);
  }
  return names;
}

export function readScript(path: string, text: string): Script {
  const program = parseProgram(path, text);
  const nodes = descendants(program);
  const names = bindingsIn(nodes);
  const known = new Map<string, unknown>();
  function valueOfName(name: string): unknown {
    if (known.has(name)) return known.get(name);
    // Set first, so that a name defined by itself ends the search.
    known.set(name, CODE);
    const value = valueOf(names.get(name));
    known.set(name, value);
    return value;
  }
  function valueOf(node: AnyNode | null | undefined): unknown {
    if (node?.type === 'Literal') return node.regex ? CODE : node.value;
    if (node?.type === 'UnaryExpression' && node.operator === '-' && node.argument.type === 'Literal')
      return -Number(node.argument.value);
    if (node?.type === 'Identifier') return valueOfName(node.name);
    if (node?.type === 'TemplateLiteral' && node.expressions.length === 0) return node.quasis[0]?.value.cooked;
    if (node?.type === 'ArrayExpression') return node.elements.map(valueOf);
    if (node?.type !== 'ObjectExpression') return CODE;
    const entries: [string, unknown][] = [];
    for (const each of node.properties) {
      if (each.type !== 'Property' || each.computed) return CODE;
      const key = each.key.type === 'Literal' ? String(each.key.value) : dotted(each.key);
      entries.push([key, valueUnder(key, each.value)]);
    }
    return Object.fromEntries(entries);
  }
  const resolved = (node: AnyNode | undefined): AnyNode | undefined =>
    node?.type === 'Identifier' ? names.get(node.name) : node;
  const valueUnder = (key: unknown, node: AnyNode): unknown =>
    (key === 'permalink' || key === 'eleventyComputed.permalink') && keepsPermalink(resolved(node))
      ? null
      : valueOf(node);
  function resultOf(exported: AnyNode | undefined): unknown {
    const node = resolved(exported);
    const [result, ...others] = node && isFunction(node) ? returned(node) : [node];
    if (!node || others.length > 0) return CODE;
    return result ? valueOf(result) : {};
  }

  const calls = nodes.filter((node) => node.type === 'CallExpression');
  const sources = [
    ...nodes.flatMap((node) => ('source' in node && isNode(node.source) ? [node.source] : [])),
    ...calls.filter(({ callee }) => dotted(callee) === 'require').map((call) => call.arguments[0]),
  ];
  const exportsConfig = /\bexport\s+(?:(?:const|let|var)\s+config\b|\{[^}]*\bconfig\b)/.test(text);
  const configName = exportsConfig ? 'config' : 'module.exports.config';
  return {
    exported: resultOf(names.get('module.exports')),
    config: exportsConfig || names.has(configName) ? valueOfName(configName) : {},
    calls: calls.map((call) => ({
      name: dotted(call.callee).replace(/^[^.]*\.?/, ''),
      values: call.arguments.map((each) => valueUnder(valueOf(call.arguments[0]), each)),
    })),
    variables: () =>
      program.body.every(({ type }) => type === 'VariableDeclaration')
        ? Object.fromEntries([...names.keys()].map((name) => [name, valueOfName(name)]))
        : CODE,
    imports: sources.map(valueOf).filter((each): each is string => typeof each === 'string' && each.startsWith('.')),
  };
}

const hasCode = (value: unknown): boolean =>
  value === CODE || (typeof value === 'object' && Object.values(value ?? {}).some(hasCode));

/** Front matter in JavaScript, which is an object or some variables. Throws a FileProblem if it would have to be run. */
export function readPlainScript(path: string, text: string): unknown {
  const keys = /^(\s|\/\/.*\n)*\{/.test(text)
    ? readScript(path, `export default ${text}`).exported
    : readScript(path, text).variables();
  if (!hasCode(keys)) return keys;
  const cause = 'its front matter is JavaScript with more than plain values, and code from the blog is never run';
  throw new FileProblem(path, cause, 'Write the front matter in YAML, TOML or JSON', 1);
}

function parseProgram(path: string, text: string): Program {
  try {
    // These options take both ES modules and CommonJS.
    const leniency = { allowImportExportEverywhere: true, allowAwaitOutsideFunction: true };
    const sourceType = /^\s*(import|export)\b/m.test(text) ? 'module' : 'script';
    return parse(text, { ecmaVersion: 'latest', sourceType, ...leniency });
  } catch (error) {
    const [, reason = messageOf(error), line] = /^(.*) \((\d+):\d+\)$/s.exec(messageOf(error)) ?? [];
    throw new FileProblem(
      path,
      `its JavaScript cannot be read (${reason})`,
      'Fix the syntax on that line',
      Number(line) || undefined,
    );
  }
}
