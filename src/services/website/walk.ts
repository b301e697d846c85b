import { Parser } from 'htmlparser2';
import { MAX_NESTING } from './limits.js';

export type Attributes = Record<string, string | undefined>;

/** `open` holds the names of the elements that are open, the innermost last. */
export interface Visitor {
  enter?(name: string, attributes: Attributes, open: readonly string[]): void;
  text?(text: string, open: readonly string[]): void;
  leave?(name: string, open: readonly string[]): void;
}

/** Goes through HTML or XML however broken it is. The parser passes over a DTD, so it expands none of its entities. */
export function walkMarkup(source: string, language: 'html' | 'xml', visitor: Visitor): void {
  const open: string[] = [];
  const parser: Parser = new Parser(
    {
      onopentag(name, attributes) {
        open.push(name);
        // Each tag costs the parser as many steps as there are open elements.
        if (open.length > MAX_NESTING) parser.pause();
        else visitor.enter?.(name, attributes, open);
      },
      ontext: (text) => visitor.text?.(text, open),
      onclosetag(name) {
        visitor.leave?.(name, open);
        open.pop();
      },
    },
    { xmlMode: language === 'xml', lowerCaseTags: true, lowerCaseAttributeNames: true },
  );
  parser.end(source);
}

/** The text of a piece of HTML, such as a title with tags or entities in it. */
export function textOfHtml(html: string): string {
  if (!/[<&]/.test(html)) return html;
  let text = '';
  walkMarkup(html, 'html', { text: (piece) => (text += piece) });
  return text;
}
