import type { ElementContent } from 'hast';
import { onlyTheSiteCanRun, text } from './elements.js';
import { withoutHiddenPassages } from './hidden.js';
import { inShownBranches } from './liquid.js';
import { scan, type Piece, type Syntax, type Tag } from './scan.js';
import type { Scope } from './scope.js';
import { storable } from './text.js';

/** Stands in the text for a finished node, by its index. On a line of its own it is wrapped, to parse as a block. */
const PLACEHOLDER = /(?:<\?|\{\/\*)?\uFDD0(\d+)\uFDD1(?:\?>|\*\/\})?/g;
/** Marks the start of a whole URL. What the author put before it in the same address, such as `site.baseurl`, is dropped. */
export const WHOLE_URL = '\uFDD2';

/** A text with what its tags stand for in their place, and without the passages that its site hides. */
export function expand(source: string, syntaxes: Syntax[], scope: Scope): string {
  const output: string[] = [];
  const onCloser = new Map<Tag, () => Piece>();
  let copied = 0;
  let literalUntil = 0;

  function pieceFor(tag: Tag): Piece {
    if (onCloser.has(tag)) return onCloser.get(tag)!();
    const expansion = tag.syntax.expand!(tag, scope) ?? onlyTheSiteCanRun(`The template tag \`${tag.name}\``);
    if (typeof expansion === 'string' || (expansion.type !== 'around' && expansion.type !== 'instead'))
      return expansion;
    const insideStart = output.length;
    if (expansion.type === 'around') {
      if (tag.closer) onCloser.set(tag.closer, () => expansion.after);
      return expansion.before;
    }
    if (!tag.closer) return '';
    if (expansion.isLiteral) literalUntil = tag.closer.start;
    onCloser.set(tag.closer, () => {
      const text = output.splice(insideStart).join('');
      return expansion.of({ text, nodes: () => scope.markdown(text) });
    });
    return '';
  }

  const tags = withoutHiddenPassages(scan(source, syntaxes, scope.article), scope);
  const isRun = (tag: Tag): boolean => !tag.code || (tag.role === 'closer' && !tag.code.isSure);
  for (const tag of inShownBranches(tags.filter(isRun), source, scope)) {
    const staysAsWritten = !tag.syntax.expand || (tag.start < literalUntil && tag.source !== '') || tag.code;
    if (tag.start < copied || (staysAsWritten && !onCloser.has(tag))) continue;
    output.push(source.slice(copied, tag.start));
    copied = tag.end;
    const piece = pieceFor(tag);
    output.push(typeof piece === 'string' ? piece : placeholderFor(piece, hasOwnLine(source, tag), scope));
  }
  return output.join('') + source.slice(copied);
}

function hasOwnLine(source: string, { start, end }: Tag): boolean {
  const before = `\n${source.slice(Math.max(0, start - 40), start)}`;
  return /\n[ \t>]*$/.test(before) && /^[ \t]*(\n|$)/.test(source.slice(end, end + 40));
}

export function placeholderFor(node: ElementContent, isBlock: boolean, { nodes, article }: Scope): string {
  const placeholder = `\uFDD0${nodes.push(node) - 1}\uFDD1`;
  if (!isBlock || node.type === 'text') return placeholder;
  return article.dialect === 'mdx' ? `{/*${placeholder}*/}` : `<?${placeholder}?>`;
}

/** A text as nodes, with the finished ones in the place of their placeholders. */
export function withoutPlaceholders(value: string, { nodes }: Scope): ElementContent[] {
  // Splitting gives text and the index of a node in turn.
  const parts = value.replaceAll(WHOLE_URL, '').split(PLACEHOLDER);
  return parts.flatMap((part, position) => {
    if (position % 2 === 1) return nodes[Number(part)] ?? [];
    return part ? text(storable(part)) : [];
  });
}
