import type { Difference } from '../../plan/step.js';
import { cutShort, textWithAddresses } from './escape.js';

const MAX_CELL_LENGTH = 600;

/** A table of what an edit changes. */
export function renderDifferences(differences: Difference[]): string {
  const rows = differences.map(({ field, before, after }) => {
    const cells = withoutCommonLines(before, after).map(renderCell);
    return `| ${field} | ${cells.join(' | ')} |`;
  });
  return ['| Field | Old | New |', '| --- | --- | --- |', ...rows].join('\n');
}

function renderCell(value: string): string {
  if (value === '') return '*none*';
  return cutShort(value, MAX_CELL_LENGTH).split('\n').map(textWithAddresses).join('<br>');
}

/** So that a change deep in a long text is what gets shown. */
function withoutCommonLines(before: string, after: string): [string, string] {
  if (before === after) return [before, after];
  const [oldLines, newLines] = [before.split('\n'), after.split('\n')];
  while (oldLines.length > 0 && oldLines[0] === newLines[0]) {
    oldLines.shift();
    newLines.shift();
  }
  while (oldLines.length > 0 && oldLines.at(-1) === newLines.at(-1)) {
    oldLines.pop();
    newLines.pop();
  }
  return [oldLines.join('\n'), newLines.join('\n')];
}
