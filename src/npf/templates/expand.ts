import type { ElementContent, Nodes } from 'hast';
import type { Dialect } from '../../articles/article.js';
import { element, toTree } from '../html.js';
import { codeFinder, type Flavour } from '../markdown.js';
import { SHORTCODES } from './hugo.js';
import { evaluate, HEXO_TAGS, LIQUID_TAGS } from './liquid.js';
import { omission, readArguments, type Expansion, type Scope, type TagHandlers } from './tag.js';

/** Stands in the markdown for a finished node, by its index. On a line of its own it is wrapped, to parse as a block. */
export const PLACEHOLDER = /(?:<\?)?\uFDD0(\d+)\uFDD1(?:\?>)?/g;

interface Reader {
  scope: Scope;
  /** The text from the tag's end to the first match of `closer`, which the scan then skips. */
  takeUntil(closer: string): string;
}

interface Syntax {
  pattern: RegExp;
  /** Where it applies; everywhere if left out. */
  dialects?: Dialect[];
  /** The dialect whose generator expands it even in code. */
  runsInCode?: Dialect;
  expand(source: string, reader: Reader): Expansion;
}

const leftOut = (name: string): ElementContent => omission(`The template tag \`${name}\` was left out.`);
const inside = (source: string, width: number): string =>
  source
    .slice(width, -width)
    .replace(/^[-~]|[-~]$/g, '')
    .trim();

function runTag(inner: string, handlers: TagHandlers, closer: (name: string) => string, reader: Reader): Expansion {
  const name = /^(#|[\w./-]*)/.exec(inner)?.[0] ?? '';
  if (/^(\/|end)/.test(name)) return element('span');
  const rest = inner.slice(name.length).trim();
  const takeBody = (): string => (rest.endsWith('/') && handlers === SHORTCODES ? '' : reader.takeUntil(closer(name)));
  const handler = Object.hasOwn(handlers, name) ? handlers[name] : undefined;
  return handler?.({ name, rest, ...readArguments(rest), takeBody }, reader.scope) ?? leftOut(name);
}

const BRACES = [1, 2, 3, 4, 5].reduce((inner) => `\\{(?:[^{}]|${inner})*\\}`, '\\{[^{}]*\\}');

function jsxTag(source: string): Expansion {
  const name = /[\w.]+/.exec(source)?.[0];
  return !name || source.startsWith('</') ? element('span') : omission(`The component \`${name}\` was left out.`);
}

function jsxExpression(source: string): Expansion {
  if (/^\{\s*\/\*/.test(source)) return '';
  return /^\{\s*(["'])([^"']*)\1\s*\}$/.exec(source)?.[2] ?? omission('An MDX expression was left out.');
}

// No pattern reads past the next opener of its own kind, which keeps thousands of unclosed ones cheap.
const SYNTAXES: Syntax[] = [
  {
    pattern: /\{\{[<%]\/\*(?:(?!\{\{[<%]\/)[^])*?\*\/[>%]\}\}/,
    runsInCode: 'hugo',
    expand: (source) => ({ type: 'text', value: source.slice(0, 3) + source.slice(5, -5) + source.slice(-3) }),
  },
  {
    pattern: /\{\{[<%](?:(?!\{\{[<%])[^])*?[>%]\}\}/,
    runsInCode: 'hugo',
    expand: (source, reader) =>
      runTag(inside(source, 3), SHORTCODES, (name) => `\\{\\{[<%]\\s*/\\s*${name}\\s*[>%]\\}\\}`, reader),
  },
  {
    pattern: /\{%(?:(?!\{%)[^])*?%\}/,
    runsInCode: 'liquid',
    expand(source, reader) {
      const handlers = reader.scope.article.dialect === 'nunjucks' ? HEXO_TAGS : LIQUID_TAGS;
      return runTag(inside(source, 2), handlers, (name) => `\\{%-?\\s*end${name}\\s*-?%\\}`, reader);
    },
  },
  {
    pattern: /\{\{(?:(?!\{\{)[^])*?\}\}/,
    dialects: ['liquid', 'nunjucks'],
    runsInCode: 'liquid',
    expand: output,
  },
  // Elsewhere doubled braces may be mathematics, so they must look like a variable.
  { pattern: /\{\{(?:-?\s|site\.|page\.|["'])[^{}]*\}\}/, dialects: ['hugo', 'plain'], expand: output },
  { pattern: /\{#\s(?:(?!\{#)[^])*?#\}/, dialects: ['nunjucks'], expand: () => '' },
  // kramdown's table of contents, comments, abbreviations and attribute lists, then Hugo's attributes.
  { pattern: /^(?:[*+-]|1\.) .*\n {0,4}\{: ?toc ?\}|^\*\[[^\]\n]+\]:.*/, expand: () => '' },
  { pattern: /\{::comment\}/, expand: (_, reader) => (reader.takeUntil('\\{:/(?:comment)?\\}'), '') },
  { pattern: /\{:[^{}\n]*\}|(?<!\S)\{ ?(?:[#.][a-zA-Z]|class=|id=)[^{}\n]*\}(?= *$)/, expand: () => '' },
  { pattern: /markdown=["']?(?:1|block)["']?[^<>\n]{0,200}>(?=\n)/, dialects: ['liquid'], expand: (end) => `${end}\n` },
  {
    pattern: new RegExp(`(?<![^\\n]\\n)^(?:import|export)\\s(?:${BRACES}|.|\\n(?!\\n))*`),
    dialects: ['mdx'],
    expand: () => '',
  },
  {
    pattern: new RegExp(`</?(?:[A-Z](?:${BRACES}|"[^"]*"|[^<>{}"])*)?>`),
    dialects: ['mdx'],
    expand: jsxTag,
  },
  { pattern: new RegExp(`(?<!\\\\)${BRACES}`), dialects: ['mdx'], expand: jsxExpression },
];

function output(source: string, { scope }: Reader): Expansion {
  const expression = inside(source, 2);
  return evaluate(expression, scope) ?? leftOut(`{{ ${expression.replace(/\s+/g, ' ').slice(0, 60)} }}`);
}

function standsAlone(text: string, start: number, end: number): boolean {
  return (
    /\n[ \t]*$/.test(`\n${text.slice(Math.max(0, start - 40), start)}`) &&
    /^[ \t]*(\n|$)/.test(text.slice(end, end + 40))
  );
}

/** Runs an article's template language, as far as that can be done without running any code. */
export class Templates implements Scope {
  /** What the placeholders stand for. */
  readonly nodes: ElementContent[] = [];
  private readonly syntaxes: Syntax[];
  private readonly pattern: RegExp;
  private depth = 0;

  constructor(
    readonly article: Scope['article'],
    readonly surroundings: Scope['surroundings'],
  ) {
    this.syntaxes = SYNTAXES.filter(({ dialects }) => dialects?.includes(article.dialect) ?? true);
    this.pattern = new RegExp(this.syntaxes.map(({ pattern }) => `(${pattern.source})`).join('|'), 'gm');
  }

  tree(source: string): Nodes {
    const flavour: Flavour = { indentedCode: this.article.dialect !== 'mdx' };
    return toTree(this.expand(source, codeFinder(source, flavour)), flavour);
  }

  markdown(source: string): ElementContent[] {
    const tree = this.tree(source.trim());
    const nodes: Nodes[] = 'children' in tree ? tree.children : [];
    return nodes.filter((node) => node.type === 'element' || node.type === 'text' || node.type === 'comment');
  }

  code(source: string): string {
    return this.expand(source, () => true);
  }

  expand(source: string, inCode: (offset: number) => boolean = () => false): string {
    const pattern = new RegExp(this.pattern);
    const reader: Reader = {
      scope: this,
      takeUntil: (closer) => {
        // Tags left unclosed hold one another without end.
        if (this.depth > 3) return '';
        const rest = source.slice(pattern.lastIndex);
        const match = new RegExp(`${closer}|$`).exec(rest);
        pattern.lastIndex += (match?.index ?? 0) + (match?.[0].length ?? 0);
        return rest.slice(0, match?.index);
      },
    };
    let result = '';
    let copied = 0;
    this.depth++;
    for (let match = pattern.exec(source); match; match = pattern.exec(source)) {
      const syntax = this.syntaxes[match.indexOf(match[0], 1) - 1];
      if (!syntax || (syntax.runsInCode !== this.article.dialect && inCode(match.index))) {
        pattern.lastIndex = match.index + 1;
        continue;
      }
      const expansion = syntax.expand(match[0], reader) ?? '';
      result += source.slice(copied, match.index);
      copied = pattern.lastIndex;
      result +=
        typeof expansion === 'string' ? expansion : this.hold(expansion, standsAlone(source, match.index, copied));
    }
    this.depth--;
    return result + source.slice(copied);
  }

  private hold(node: ElementContent, isBlock: boolean): string {
    const placeholder = `\uFDD0${this.nodes.push(node) - 1}\uFDD1`;
    return isBlock ? `<?${placeholder}?>` : placeholder;
  }
}
