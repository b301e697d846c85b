import { styleText } from 'node:util';
import type { Log } from '../base/io.js';
import { oneLine } from '../base/text.js';
import { withFlagNames } from './flags.js';

export type Colour = 'red' | 'green' | 'yellow' | 'dim' | 'bold';

const CLEAR_LINE = '\r\x1b[K';
let isShowingProgress = false;
let countDone = '';

const isTerminal = (stream: NodeJS.WriteStream): boolean => Boolean(stream.isTTY) && process.env.TERM !== 'dumb';

/** Whether there is a person to answer questions. */
export const isInteractive = (): boolean => Boolean(process.stdin.isTTY) && Boolean(process.stderr.isTTY);

export function paint(colour: Colour, text: string, stream: NodeJS.WriteStream = process.stdout): string {
  return isTerminal(stream) && !process.env.NO_COLOR ? styleText(colour, text, { validateStream: false }) : text;
}

/** A message that the action could show too, in the command line's words and safe to print. */
export const forTerminal = (message: string): string => oneLine(withFlagNames(message));

/** Breaks lines between words, which a terminal does not do. Output to a file or a pipe stays on one line. */
export function wrap(text: string, indent = 0, stream: NodeJS.WriteStream = process.stdout): string {
  if (!isTerminal(stream) || !stream.columns) return text;
  return wrapIndented(text, indent, stream.columns);
}

/** The text starts at the column `indent`. An address that is too long for that moves left, to stay in one piece. */
export function wrapIndented(text: string, indent: number, columns: number): string {
  const placed = wrapWords(text, columns - indent).map((line, index) => {
    const spaces = Math.max(0, Math.min(indent, columns - line.length));
    return index === 0 && spaces === indent ? line : `\n${' '.repeat(spaces)}${line}`;
  });
  return placed.join('');
}

/** A word or an address that is longer than `width` gets a line to itself. So does a command in backticks. */
export function wrapWords(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.match(/(?:`[^`]*`|\S)+/g) ?? []) {
    const joined = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && joined.length <= width) lines[lines.length - 1] = joined;
    else lines.push(word);
  }
  return lines;
}

/** Standard output gets what the command was asked for. */
export function print(text: string): void {
  clearProgress();
  process.stdout.write(`${text}\n`);
}

/** Standard error gets everything else. */
export function say(text: string): void {
  clearProgress();
  process.stderr.write(`${text}\n`);
}

function sayLabelled(label: string, colour: Colour, message: string): void {
  say(`${paint(colour, label, process.stderr)} ${wrap(forTerminal(message), label.length + 1, process.stderr)}`);
}

export const sayError = (message: string): void => sayLabelled('error:', 'red', message);
export const sayNote = (message: string): void => sayLabelled('note:', 'dim', message);

export const terminalLog: Log = {
  info: (message) => say(wrap(forTerminal(message), 0, process.stderr)),
  notice: sayNote,
  warning: (message) => sayLabelled('warning:', 'yellow', message),
  progress: showProgress,
};

/** The count stays in front of later messages of progress. */
export function showCount(done: number, total: number): void {
  countDone = done < total ? `${done} of ${total} done. ` : '';
  showProgress('');
}

function showProgress(message: string): void {
  if (!isTerminal(process.stderr)) return;
  // A line that wraps could not be cleared again.
  const line = oneLine(countDone + message).slice(0, (process.stderr.columns || 80) - 1);
  process.stderr.write(CLEAR_LINE + line);
  isShowingProgress = true;
}

export function clearProgress(): void {
  if (isShowingProgress) process.stderr.write(CLEAR_LINE);
  isShowingProgress = false;
}
