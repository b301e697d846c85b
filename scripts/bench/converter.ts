import assert from 'node:assert/strict';
import { compose } from '../../src/npf/compose.js';
import { median, printTable, prose, ratio } from './measure.js';

const ROUNDS = 7;
const NOTHING_AROUND = { imageFile: () => undefined, linkTarget: () => undefined };

// Few and long blocks, so that even the longer article fits a post and is converted to its end.
const section = (n) => `## Walk ${n}

${prose(300, n)} with **bold**, *italic* and ${n % 3 ? '`code`' : `[a link]({{ site.baseurl }}/walks/${n}/)`}.

- ${prose(20, n + 1)}
  - <em>${prose(20, n + 2)}</em>

> ${prose(150, n + 3)}

\`\`\`sh
echo ${n}
\`\`\`
`;

function time(sections) {
  const body = `${Array.from({ length: sections }, (_, n) => section(n)).join('\n')}\nThe end.`;
  const article = { path: 'walks.md', title: 'Walks', url: 'https://example.com/walks/', body, dialect: 'liquid' };
  const times = Array.from({ length: ROUNDS }, () => {
    const started = performance.now();
    const { body: blocks } = compose({ ...article, siteRoot: 'https://example.com/' }, 'full', NOTHING_AROUND);
    assert.equal(blocks.at(-1).text, 'The end.');
    return performance.now() - started;
  });
  return { kilobytes: Math.round(body.length / 1000), ms: Math.round(median(times)) };
}

export function converter() {
  time(15);
  const [long, longer] = [time(15), time(150)];
  printTable(`Converting an article to a full post (median of ${ROUNDS} runs)`, [
    [`${long.kilobytes} KB`, `${longer.kilobytes} KB`, 'ratio'],
    [`${long.ms} ms`, `${longer.ms} ms`, ratio(longer.ms, long.ms)],
  ]);
}
