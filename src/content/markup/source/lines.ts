const OPENING_FENCE = /^[ \t>]{0,40}(`{3,}(?=[^`]*$)|~{3,})(.*)/;

/** A line of text, or a whole block of fenced code. */
export interface Line {
  text: string;
  /** For fenced code, what follows its opening fence, such as `js`. */
  info?: string;
}

/** The lines of some markdown, with each block of fenced code as one, so that a rule for lines can pass over code. */
export function splitLines(markdown: string): Line[] {
  const lines: Line[] = [];
  let openFence: string | undefined;
  for (const text of markdown.split('\n')) {
    const [, fence, info] = OPENING_FENCE.exec(text) ?? [];
    if (openFence) {
      lines.at(-1)!.text += `\n${text}`;
      if (fence?.startsWith(openFence) && !info?.trim()) openFence = undefined;
    } else {
      lines.push({ text, info: info?.trim() });
      openFence = fence;
    }
  }
  return lines;
}

export const joinLines = (lines: Line[]): string => lines.map(({ text }) => text).join('\n');
