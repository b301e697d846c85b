// A reference such as `[rye][1]` needs its definition, `[1]: /rye/`, which may be outside the text that is parsed.

const DEFINITION = /^[ >]{0,8}(\[([^[\]\n]{1,200})\]:\s{0,20}\S.*)/gm;
const LABEL = /\[([^[\]]{1,200})\]/g;

const normalizeLabel = (label = ''): string => label.trim().replace(/\s+/g, ' ').toLowerCase();

export function labelsIn(text: string): string[] {
  return [...new Set(Array.from(text.matchAll(LABEL), (match) => normalizeLabel(match[1])))];
}

/** The line that defines each label. As in markdown, the first one counts. */
export function definitionsIn(text: string): Map<string, string> {
  const definitions = new Map<string, string>();
  for (const [, line = '', label] of text.matchAll(DEFINITION)) {
    const key = normalizeLabel(label);
    if (!definitions.has(key)) definitions.set(key, line);
  }
  return definitions;
}

/** The start of a document, together with the definitions from further down that it refers to. */
export function startWithDefinitions(text: string, length: number): string {
  const start = text.slice(0, length);
  const labels = labelsIn(start);
  if (labels.length === 0) return start;
  const own = definitionsIn(start);
  const all = definitionsIn(text);
  const missing = labels.filter((label) => !own.has(label)).flatMap((label) => all.get(label) ?? []);
  // They go first because the start may end inside code. The last one keeps a footnote from taking in what follows.
  return [...missing, '[end of definitions]: x', start].join('\n\n');
}
