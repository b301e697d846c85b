// MDX and Quarto articles hold code that runs when the site is built. Readers do not see it as it is written.
import type { Line } from './lines.js';

const STATEMENT = /^(import[\s{"']|export[\s{])/;
const PLAIN_IMPORT = /^import (?:[\w{}*, ]+ from )?(["'])[^"']+\1;?$/;
const STRING_OR_BRACKET = /"[^"\n]{0,500}"|(?<!\w)'[^'\n]{0,500}'|\\.|[`()[\]{}]/g;
const CHUNK = /^\{[=a-zA-Z]/;
const CHUNK_NOTICE = '<bullhorn-omission title="A code chunk and its output were left out."></bullhorn-omission>';

const isBlank = (line?: Line): boolean => !line?.text.trim();

/** MDX's `import` and `export` statements start a paragraph, and end at the first blank line outside their brackets. */
export function withoutImportsAndExports(lines: Line[]): Line[] {
  const kept: Line[] = [];
  let countsBrackets = true;
  let index = 0;
  while (index < lines.length) {
    const line = lines[index]!;
    if (!STATEMENT.test(line.text) || !isBlank(kept.at(-1))) {
      kept.push(line);
      index++;
      continue;
    }
    const end: number | undefined = countsBrackets ? endOfStatements(lines, index) : undefined;
    // If the brackets never close, we have miscounted. Counting again from each statement would take quadratic time.
    countsBrackets = end !== undefined;
    index = end ?? index;
    while (!isBlank(lines[index])) index++;
  }
  return kept;
}

function endOfStatements(lines: Line[], start: number): number | undefined {
  let depth = 0;
  let isInTemplateString = false;
  for (let index = start; index <= lines.length; index++) {
    if (isBlank(lines[index]) && depth <= 0 && !isInTemplateString) return index;
    for (const [token] of lines[index]?.text.matchAll(STRING_OR_BRACKET) ?? []) {
      if (token === '`') isInTemplateString = !isInTemplateString;
      else if (!isInTemplateString && '([{'.includes(token)) depth++;
      else if (!isInTemplateString && ')]}'.includes(token)) depth--;
    }
  }
  return undefined;
}

/** Docusaurus reads `.md` files as MDX too. Where we cannot know that, only unmistakable imports are dropped. */
export function withoutPlainImports(lines: Line[]): Line[] {
  return lines.filter(({ text }) => !PLAIN_IMPORT.test(text));
}

/** Docusaurus reads a fence marked `mdx-code-block` as MDX, not as code. */
export function unwrapMdxCodeBlock(line: Line): Line[] {
  if (line.info !== 'mdx-code-block') return [line];
  return ['', ...line.text.split('\n').slice(1, -1), ''].map((text) => ({ text }));
}

/** A chunk is fenced code whose language is in braces, such as `{r}`. Its options are inside it. */
export function withoutCodeChunk(line: Line): Line {
  if (!CHUNK.test(line.info ?? '')) return line;
  return { text: `\n${/^[ \t>]*/.exec(line.text)![0]}${CHUNK_NOTICE}\n` };
}
