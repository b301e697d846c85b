// Nuxt's markdown, MDC, puts a component between `::card{a=1}` and `::`. Its properties may follow the first line as YAML.
import type { Line } from './lines.js';

const OPENING = /^([ \t]*):{2,}([A-Za-z][\w-]{0,60})(?:[[{].*)?\s*$/;
const CLOSING = /^\s*:{2,}\s*$/;
const SLOT = /^\s*#[a-z][\w-]*(\{.*\})?\s*$/i;
const PROPERTIES_FENCE = /^ya?ml\s*\[props\]/;

const notice = (name: string): string =>
  `\n<bullhorn-omission title="The component \`${name}\` was left out, because only the site can run it."></bullhorn-omission>\n`;

/** Writes each component as a container, without its properties and the names of its slots. */
export function withComponentsAsContainers(lines: Line[]): Line[] {
  const kept: Line[] = [];
  // A nested component is indented, and its inside would otherwise be read as code.
  const margins: RegExp[] = [];
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index]!;
    const margin = margins.at(-1);
    const [, indent = '', name] = OPENING.exec(line.text) ?? [];
    if (name) {
      margins.push(new RegExp(`^[ \\t]{0,${indent.length}}`, 'gm'));
      kept.push({ text: `::: ${name}` }, { text: notice(name) });
      index = endOfProperties(lines, index);
    } else if (!margin) {
      kept.push(line);
    } else if (CLOSING.test(line.text)) {
      margins.pop();
      kept.push({ text: ':::' });
    } else {
      kept.push(SLOT.test(line.text) ? { text: '' } : { ...line, text: line.text.replace(margin, '') });
    }
  }
  return kept;
}

/** The index of the last line of a component's properties, or of its opening if it has none. */
function endOfProperties(lines: Line[], opening: number): number {
  const isRule = (index: number): boolean => lines[index]?.text.trim() === '---';
  if (PROPERTIES_FENCE.test(lines[opening + 1]?.info ?? '')) return opening + 1;
  if (!isRule(opening + 1)) return opening;
  for (let index = opening + 2; index < lines.length; index++) {
    if (isRule(index)) return index;
    if (CLOSING.test(lines[index]!.text)) return index - 1;
  }
  return lines.length;
}
