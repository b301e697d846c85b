import type { ElementContent, Nodes } from 'hast';
import { lazily } from '../../../base/lazily.js';
import { htmlToTree, markdownToTree } from '../html.js';
import { codeFinder } from '../markdown.js';
import { withEvenTableRules } from '../source/tables.js';
import { storable } from '../text.js';
import { MARKDOWN_SYNTAXES } from './markdown-syntaxes.js';
import { importsIn } from './mdx.js';
import { closedTagsIn, TEMPLATE_SYNTAXES } from './syntaxes.js';
import type { CloserFinder, Scope, Syntax } from './tag.js';

/** Stands in the markdown for a finished node, by its index. On a line of its own it is wrapped, to parse as a block. */
export const PLACEHOLDER = /(?:<\?)?\uFDD0(\d+)\uFDD1(?:\?>)?/g;

const LONGEST_LOOK_AHEAD = 500;
/** Tags that are never closed hold one another without end. */
const DEEPEST_TAGS = 4;
/** In characters. A long value that is used thousands of times would otherwise fill the memory. */
const ROOM_FOR_VALUES = 100_000;

/** The syntaxes that apply to an article, and one pattern that has a group for each of them. */
function scannerFor(all: Syntax[], { dialect, markup }: Scope['article']): { syntaxes: Syntax[]; pattern: RegExp } {
  const syntaxes = all.filter(
    ({ dialects, needs }) => (dialects?.includes(dialect) ?? true) && (!needs || markup[needs]),
  );
  const groups = syntaxes.map(({ pattern }) => `(${pattern.source})`);
  return { syntaxes, pattern: new RegExp(groups.join('|') || '(?!)', 'gm') };
}

/** `offset`, or the end of the tag that it lies in. Half of a comment would be shown as text. */
export function offsetAfterTag(source: string, offset: number, article: Scope['article']): number {
  const { pattern } = scannerFor([...TEMPLATE_SYNTAXES, ...MARKDOWN_SYNTAXES], article);
  for (const match of source.matchAll(pattern)) {
    const end = match.index + match[0].length;
    if (end > offset) return match.index < offset ? end : offset;
  }
  return offset;
}

function hasOwnLine(text: string, start: number, end: number): boolean {
  const before = `\n${text.slice(Math.max(0, start - 40), start)}`;
  return /\n[ \t]*$/.test(before) && /^[ \t]*(\n|$)/.test(text.slice(end, end + 40));
}

/** Runs an article's template language, as far as that can be done without running any code. */
export class Templates implements Scope {
  /** What the placeholders stand for. */
  readonly nodes: ElementContent[] = [];
  readonly closedTags = lazily(() => closedTagsIn(this.article.body));
  readonly imports = lazily(() => importsIn(this.article.body));
  readonly assigned = new Map<string, string>();
  private depth = 0;
  private roomForValues = ROOM_FOR_VALUES;

  constructor(
    readonly article: Scope['article'],
    readonly surroundings: Scope['surroundings'],
  ) {}

  tree(source: string): Nodes {
    const expanded = this.expand(source);
    if (this.article.markup.isHtml) return htmlToTree(expanded);
    const markdown = withEvenTableRules(this.expand(expanded, MARKDOWN_SYNTAXES), this.article.dialect);
    return markdownToTree(markdown, this.article);
  }

  markdown(source: string): ElementContent[] {
    if (!source.trim()) return [];
    const tree = this.tree(source.trim());
    const nodes: Nodes[] = 'children' in tree ? tree.children : [];
    return nodes.filter((node) => node.type === 'element' || node.type === 'text' || node.type === 'comment');
  }

  inlineMarkdown(source: string): ElementContent[] {
    const nodes = this.markdown(source);
    const [only] = nodes;
    return nodes.length === 1 && only?.type === 'element' && only.tagName === 'p' ? only.children : nodes;
  }

  variable(path: string[]): string | undefined {
    const value = this.assigned.get(path.join('.')) ?? this.surroundings.variable?.(path);
    if (value === undefined || value.length > this.roomForValues) return undefined;
    this.roomForValues -= value.length;
    return storable(value);
  }

  code(source: string): string {
    return this.expand(source, TEMPLATE_SYNTAXES, () => true);
  }

  expand(source: string, all = TEMPLATE_SYNTAXES, isInCode = codeFinder(source, this.article.dialect)): string {
    const { syntaxes, pattern } = scannerFor(all, this.article);
    const takeUntil = (findCloser: CloserFinder): string => {
      const rest = source.slice(pattern.lastIndex);
      const closer = findCloser(rest);
      pattern.lastIndex += closer ? closer.index + closer[0].length : rest.length;
      return this.depth > DEEPEST_TAGS ? '' : rest.slice(0, closer?.index);
    };
    let result = '';
    let copied = 0;
    this.depth++;
    for (let match = pattern.exec(source); match; match = pattern.exec(source)) {
      // The group that matched tells which syntax this is.
      const syntax = syntaxes[match.indexOf(match[0], 1) - 1]!;
      const place = syntax.isInlineCode ? match.index - 1 : match.index;
      if (syntax.runsInCode !== this.article.dialect && isInCode(place)) {
        pattern.lastIndex = match.index + 1;
        continue;
      }
      const textAfter = source.slice(pattern.lastIndex, pattern.lastIndex + LONGEST_LOOK_AHEAD);
      const expansion = syntax.expand(match[0], { scope: this, takeUntil, textAfter });
      result += source.slice(copied, match.index);
      copied = pattern.lastIndex;
      if (typeof expansion !== 'object') result += expansion ?? '';
      else result += this.placeholderFor(expansion, hasOwnLine(source, match.index, copied));
    }
    this.depth--;
    return result + source.slice(copied);
  }

  private placeholderFor(node: ElementContent, isBlock: boolean): string {
    const placeholder = `\uFDD0${this.nodes.length}\uFDD1`;
    this.nodes.push(node);
    return isBlock && node.type !== 'text' ? `<?${placeholder}?>` : placeholder;
  }
}
