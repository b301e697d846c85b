import type { Dialect } from '../../articles/article.js';
import { codeFinder } from '../markdown.js';

const PAIR = /\{% ?(\w{1,60})\(([^{}]{0,2000})\) ?%\}((?:(?!\{% ?\w{1,60}\()[^])*?)\{% ?end ?%\}/g;

/** Zola writes a pair as `{% name(a=1) %}` and `{% end %}`. In Liquid's spelling, it is known to lock or fold its inside. */
export function withZolaPairsAsLiquid(text: string, dialect: Dialect): string {
  if (dialect !== 'plain') return text;
  const isInCode = codeFinder(text, dialect);
  return text.replace(PAIR, (written, name: string, values: string, inside: string, offset: number) =>
    isInCode(offset) ? written : `{% ${name} ${values} %}${inside}{% end${name} %}`,
  );
}
