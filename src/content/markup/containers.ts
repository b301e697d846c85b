import { attributeList, attributesIn } from './attributes.js';
import { attribute, element, NOTHING, onlyTheSiteCanRun } from './elements.js';
import { hidingOfPair, isHidden, isLockingName } from './hidden.js';
import { drop, readArguments, type Expansion, type Syntax, type Tag, type TagParts } from './scan.js';
import type { Scope } from './scope.js';
import { box, guessCall, isClosedBox } from './theme-tags.js';

// Containers are the boxes of Docusaurus, VitePress and Quarto (`::: tip` … `:::`), of MkDocs (`!!! tip`), and the
// components of Nuxt's markdown, MDC (`::card` … `::`).

/** What puts a line into a quote or a list item. */
export const MARGIN = String.raw`(?<=^[ \t>]{0,40}(?:[-+*] {1,4}|\d{1,9}[.)] {1,4}){0,4}[ \t>]{0,9})`;
const WITH_CONTAINERS: Syntax['on'] = ['nunjucks', 'mdx', 'quarto', 'plain', 'containers'];
const ADMONITION = /^( {0,40})(!!!|\?\?\?)\+? ([\w -]{1,60}?)(?: "(.*)")? *((?:\n+\1(?: {4}|\t).*)*)$/gm;

/** An admonition's inside is indented, and the parser would take it for code. */
function asContainers(admonitions: string): string {
  return admonitions.replace(
    ADMONITION,
    (_, margin: string, sign: string, kind: string, title = '', inside: string) => {
      const opening = `::: {.${kind.replaceAll(' ', ' .')} title="${title as string}" collapse=${sign === '???'}}`;
      const unindented = inside.replace(new RegExp(`^${margin}( {4}|\\t)`, 'gm'), margin);
      return `${margin}${opening}\n${asContainers(unindented)}\n\n${margin}:::`;
    },
  );
}

/** Where the parser and the site would disagree on what is code. It is rewritten before anything else asks. */
export const DISPUTED_CODE: Syntax[] = [
  // A fence just below a line of HTML is code. Above a closing fence, the blank line does no harm.
  {
    pattern: /\n(?=```|~~~)(?<=^<.{0,3000}>\n)/,
    on: ['liquid', 'plain', 'quarto'],
    runsInCode: ['liquid', 'plain', 'quarto'],
    expand: () => '\n\n',
  },
  {
    pattern: /^ {0,3}(?:!!!|\?\?\?)\+? .*(?:\n+(?: {4}|\t).*)*/,
    on: ['plain'],
    expand: ({ source }) => asContainers(source),
  },
  // Docusaurus reads a fence marked `mdx-code-block` as MDX.
  {
    pattern: /^```mdx-code-block$/,
    until: /^``` *$/,
    on: ['mdx', 'plain'],
    expand: ({ source }) => source.replace(/^.*|.*$/g, ''),
  },
];

function readContainer(source: string): TagParts {
  const [, colons = '', opening = ''] = /^(:+)\s*(.*)/.exec(source)!;
  const name = /^[{.\s]*([\w-]*)/.exec(opening)![1]!;
  // Pandoc lets colons follow a mere name, as in `::: tip :::`. After more than that, they close the container.
  const isWhole = /:::\s*$/.test(opening.slice(-50)) && !/^(\{.*\}|[\w-]+) *:+ *$/.test(opening.slice(0, 500));
  const rest = opening.replace(/(?<!:):{3,9}\s*$/, '');
  const attributes = attributesIn(/\{(.*)\}/.exec(rest)?.[1] ?? `.${name}`);
  const isLocked = isHidden(attributes, new Set()) || attribute(attributes, 'className').split(' ').some(isLockingName);
  const hiding = isLocked ? 'locked' : hidingOfPair(name, rest);
  const parts = { name, rest, hiding, pairedBy: colons.length > 2 ? ':::' : '::' };
  return isWhole ? parts : { ...parts, role: opening ? 'opener' : 'closer' };
}

function container({ name, rest, role }: Tag, scope: Scope): Expansion {
  if (role === 'closer') return NOTHING;
  if (!role) return `\n${rest.slice(name.length).trim()}\n`;
  // From `tip[Title]`, `{.callout-tip title="Title"}` or `tip Title`.
  const title = /^[\w-]+\[(.*)\]/.exec(rest) ?? /\btitle="([^"]*)"/.exec(rest) ?? /^[\w-]+ ([^{]+)$/.exec(rest);
  return box(title?.[1] ?? '', isClosedBox(name, readArguments(/\{(.*)\}/.exec(rest)?.[1] ?? '')), scope);
}

/** A component in a container's clothes, or a directive on one line such as `::github{repo="a/b"}`. */
function component(tag: Tag, scope: Scope): Expansion {
  if (tag.role === 'closer') return NOTHING;
  const rest = /\{(.*)\}/.exec(tag.rest)?.[1] ?? '';
  const guess = guessCall({ name: tag.name, rest, isPaired: tag.closer !== undefined, ...readArguments(rest) }, scope);
  return guess ?? onlyTheSiteCanRun(`The component \`${tag.name}\``);
}

const MDC_WORDS = String.raw`\[[^[\]\n]{0,1000}\]`;
const MDC_PROPERTIES = String.raw`\{(?:[^{}\n]|\{[^{}\n]{0,500}\}){0,1000}\}`;
/** A component's properties may follow its first line as YAML. */
const MDC_YAML = String.raw`\n[ \t]*(?:---|\x60{3}ya?ml ?\[props\]) *(?:\n(?![ \t]*::).*)*?\n[ \t]*(?:---|\x60{3}) *$`;

function inlineComponent({ source, name }: Tag, scope: Scope): Expansion {
  const [, words] = /^[^[{]*(?:\[([^\]]*))?/.exec(source)!;
  if (words === undefined) return onlyTheSiteCanRun(`The component \`${name}\``);
  return element(
    isClosedBox(name, readArguments('')) ? 'details' : 'span',
    attributesIn(/\]\{(.*)\}$/.exec(source)?.[1] ?? '').properties,
    scope.markdown(words),
  );
}

function readInline(source: string): TagParts {
  const name = /^:([\w-]*)/.exec(source)?.[1] ?? '';
  return { name, rest: '', hiding: hidingOfPair(name, /\{.*/.exec(source)?.[0] ?? '') };
}

export const CONTAINER_SYNTAXES: Syntax[] = [
  {
    pattern: new RegExp(String.raw`(?=::)${MARGIN}:{2,}(?:[A-Za-z][\w-]{0,60}(?:[[{].*)? *$(?:${MDC_YAML})?| *$)`),
    on: ['mdc'],
    read: readContainer,
    expand: component,
  },
  {
    pattern: new RegExp(String.raw`(?=:::)${MARGIN}:{3,}.*`),
    on: WITH_CONTAINERS,
    read: readContainer,
    expand: container,
  },
  {
    pattern: /^::(?:[a-z][\w-]*(?:\[[^\]\n]*\])?(?:\{.*\})?)? *$/,
    on: ['mdx', 'plain'],
    read: (source) => ({ ...readContainer(source), hiding: undefined }),
    expand: component,
  },
  // In a sentence, as in `:abbr[words]{title="…"}`. Nuxt does without either part.
  {
    pattern: new RegExp(
      String.raw`(?<![\w:]):[A-Za-z][\w-]{0,60}(?:${MDC_WORDS}(?:${MDC_PROPERTIES})?|${MDC_PROPERTIES})|^:[A-Za-z][\w-]{1,60}$`,
    ),
    on: ['mdc'],
    read: readInline,
    expand: inlineComponent,
  },
  {
    pattern: new RegExp(String.raw`(?<![\w:]):(?:[a-z][\w-]{0,40}${MDC_WORDS}\{[^{}\n]{0,500}\}|spoiler${MDC_WORDS})`),
    on: ['mdx', 'plain'],
    read: readInline,
    expand: inlineComponent,
  },
  // The name of a component's slot.
  { pattern: /(?<=^[ \t]*)#[a-z][\w-]*(?:\{.*\})? *$/, on: ['mdc'], expand: drop },
  { pattern: /\{\{[^{}\n]{1,200}\}\}/, on: ['mdc'], expand: () => onlyTheSiteCanRun('A variable') },
  { pattern: new RegExp(String.raw`(?<=[)\x60*_])${MDC_PROPERTIES}`), on: ['mdc'], expand: attributeList },
];
