// Containers are the boxes of Docusaurus, VitePress and Quarto (`::: tip` … `:::`) and of MkDocs (`!!! tip`).
// Tumblr has no boxes, so only their title and their inside are kept.
import type { Line } from './lines.js';
import { isLockingName } from './locked.js';

const FENCE = /^([ \t]{0,40}):{3,}[ \t]*(.*)/;
const ADMONITION = /^(!!!|\?\?\?)\+? [\w -]{1,60}(?:"(.*)")? *$/;
const FOLDED = /^(details|spoiler|collapse)\b|\bcollapse=["']?true/;

type Kind = 'shown' | 'folded' | 'hidden';
const KIND_BY_SIGN = new Map<string | undefined, Kind>([
  ['!!!', 'shown'],
  ['???', 'folded'],
]);

/** Quarto's `.content-hidden` and `.content-visible` count as hidden, unless they plainly let a web page show the text. */
function isHidden(opening: string): boolean {
  const [, condition, format = ''] = /\b(when|unless)-format=["']?(\w+)/.exec(opening) ?? [];
  const holdsOnTheWeb = format.startsWith('html') === (condition === 'when');
  const hasOtherCondition = /\b(when|unless)-(profile|meta)/.test(opening);
  if (/\bcontent-hidden\b/.test(opening)) return hasOtherCondition || !condition || holdsOnTheWeb;
  if (/\bcontent-visible\b/.test(opening)) return hasOtherCondition || (condition !== undefined && !holdsOnTheWeb);
  return /[{\s]\.hidden\b/.test(opening) || isLockingName(/^[{.\s]*([\w-]*)/.exec(opening)![1]!);
}

function kindOf(opening: string): Kind {
  if (isHidden(opening)) return 'hidden';
  return FOLDED.test(opening) ? 'folded' : 'shown';
}

/** From `tip[Title]`, `tip Title` or `{.callout-tip title="Title"}`. */
function titleOf(opening: string): string {
  const match = /^[\w-]+\[(.*)\]/.exec(opening) ?? /\btitle="([^"]*)"/.exec(opening);
  return (match ?? /^[\w-]+ ([^{:]+)$/.exec(opening))?.[1]?.trim() ?? '';
}

function start(kind: Kind, title: string, indent = ''): Line {
  const parts = [kind === 'folded' ? '<details>' : '', title && `**${title}**`].filter(Boolean);
  return { text: parts.map((part) => `\n${indent}${part}\n`).join('') };
}

const end = (kind?: Kind, indent = ''): Line => ({ text: kind === 'folded' ? `\n${indent}</details>\n` : '' });

/** Whether a container also closes on its first line. Pandoc lets colons follow a mere name, as in `::: tip :::`. */
function isWholeContainer(opening: string): boolean {
  return opening.trimEnd().endsWith(':::') && !/^(\{.*\}|[\w-]+) *:+ *$/.test(opening.slice(0, 500));
}

export function withoutContainerFences(lines: Line[]): { lines: Line[]; hasHiddenText: boolean } {
  const kept: Line[] = [];
  const open: Kind[] = [];
  let hasHiddenText = false;
  for (const line of lines) {
    const [, indent, opening] = line.info === undefined ? (FENCE.exec(line.text) ?? []) : [];
    const isInHidden = open.at(-1) === 'hidden';
    if (opening === undefined) {
      if (!isInHidden) kept.push(line);
    } else if (opening === '') {
      kept.push(end(open.pop(), indent));
    } else if (isWholeContainer(opening)) {
      const isShown = !isInHidden && !isHidden(opening);
      if (isShown) kept.push({ text: `\n${opening.replace(/^[\w-]+|:{3,9} *$/g, '').trim()}\n` });
      hasHiddenText ||= !isShown;
    } else {
      const kind = isInHidden ? 'hidden' : kindOf(opening);
      open.push(kind);
      if (kind === 'hidden') hasHiddenText = true;
      else kept.push(start(kind, titleOf(opening), indent));
    }
  }
  return { lines: kept, hasHiddenText };
}

/** An admonition's inside is indented, and would otherwise be read as code. */
export function withoutAdmonitions(lines: Line[]): Line[] {
  const kept: Line[] = [];
  let open: Kind | undefined;
  for (const line of lines) {
    if (open && /^( {4}|\t|\s*$)/.test(line.text)) {
      kept.push({ ...line, text: line.text.replace(/^( {4}|\t)/gm, '') });
      continue;
    }
    if (open) kept.push(end(open));
    const [, sign, title = ''] = ADMONITION.exec(line.text) ?? [];
    open = KIND_BY_SIGN.get(sign);
    kept.push(open ? start(open, title) : line);
  }
  return kept;
}
