import type { Dialect } from '../../articles/article.js';
import { joinLines, splitLines, type Line } from './lines.js';

/** What puts a line into a quote or a list item. Four spaces may also make it code, which is left as it is. */
const MARGIN = /^(?: {0,3}> ?){0,9} {0,3}/;
const RULE = /^(?=[|:-])(?=.*\|)(?=.*-)[-+|: \t]+$/;
const ROW = /^\|.*\|.*\|$/;

const marginOf = ({ text }: Line): string => MARGIN.exec(text)![0];
const contentOf = (line?: Line): string =>
  line && line.info === undefined ? line.text.slice(marginOf(line).length).trimEnd() : '';

const countCells = (row: string): number =>
  row
    .trim()
    .replace(/^\||(?<!\\)\|$/g, '')
    .split(/(?<!\\)\|/).length;

const ruleBelow = (row: Line): string => `${marginOf(row)}|${'-|'.repeat(countCells(contentOf(row)))}`;

/** Our parser needs a rule below a table's first row, with as many cells as that row. Generators forgive more. */
export function withEvenTableRules(markdown: string, dialect: Dialect): string {
  if (!markdown.includes('|')) return markdown;
  const lines = splitLines(markdown);
  // In kramdown, a table needs no rule at all. The same lines inside `<pre>` must stay as they are.
  const allowsBareTables = dialect === 'liquid' && !markdown.includes('<pre');
  const contents = lines.map(contentOf);
  for (const [index, line] of lines.entries()) {
    const [above = '', content = '', below = ''] = [contents[index - 1], contents[index], contents[index + 1]];
    if (!content.includes('|')) continue;
    if (RULE.test(below) && countCells(below) !== countCells(content)) lines[index + 1]!.text = ruleBelow(line);
    const startsBareTable = above === '' && ROW.test(content) && ROW.test(below) && !RULE.test(below);
    if (allowsBareTables && startsBareTable && !RULE.test(content)) line.text += `\n${ruleBelow(line)}`;
  }
  return joinLines(lines);
}
