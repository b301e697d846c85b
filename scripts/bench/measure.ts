import assert from 'node:assert/strict';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
export const ratio = (a, b) => `${(a / b).toFixed(2)}×`;

export function printTable(heading, rows) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => String(row[column]).length)));
  const pad = (cell, column) => String(cell)[column === 0 ? 'padEnd' : 'padStart'](widths[column]);
  console.log(`\n${heading}\n${rows.map((row) => `  ${row.map(pad).join('   ')}`).join('\n')}`);
}

/** Makes the runner's processes report their peak memory. */
export function watchMemory(runner) {
  runner.nodeOptions = ['--import', pathToFileURL(join(import.meta.dirname, 'peak-memory.js')).href];
}

/** The median time and the highest peak memory of some runs, all of which must have passed. */
export function summarise(runs) {
  for (const { status, log } of runs) assert.equal(status, 0, log);
  const peaks = runs.map(({ log }) => Number(/^peak KiB (\d+)$/m.exec(log)[1]));
  return { ms: Math.round(median(runs.map((run) => run.milliseconds))), mib: Math.round(Math.max(...peaks) / 1024) };
}

const WORDS = 'the tide left kelp and rope on a grey shore where gulls turned over every stone twice'.split(' ');

export const prose = (count, seed = 0) =>
  Array.from({ length: count }, (_, n) => WORDS[(n * n + seed * (n + 7)) % WORDS.length]).join(' ');
