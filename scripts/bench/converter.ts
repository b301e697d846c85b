import assert from 'node:assert/strict';
import { NOTHING_AROUND } from '../../src/content/markup/scope.js';
import { compose } from '../../src/content/npf/compose.js';
import { convert } from '../../src/content/npf/document.js';
import { median, printTable, prose, ratio } from './measure.js';

const ROUNDS = 7;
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

// Openers that are never closed, each of which could make a search run to the end of the text.
const UNCLOSED = '{{< a {% b {{ c [[d <E f={ ![g](h i ==j `k {# l ^[m\n\n::: n\n\no | p\n-|-|-\n\n';

// Text that is cut out, folded or filled in before the markdown is parsed.
const HIDDEN = `{% encrypt a %}${prose(40)}{% endencrypt %} %%${prose(40)}%% {{ page.title }} [[Walks|a walk]]

::: details More
${prose(80)}
:::

`;

const COMPONENTS = `<Callout title="Mind" style={{ margin: 0 }}>\n\n${prose(80)} {frontmatter.title}\n\n</Callout>\n\n`;

function time(body, traits) {
  const place = { path: 'walks.md', url: 'https://example.com/walks/', siteRoot: 'https://example.com/' };
  const article = { ...place, title: 'Walks', body, tumblr: {}, ...traits };
  let last;
  const times = Array.from({ length: ROUNDS }, () => {
    const started = performance.now();
    const document = convert(body, article, NOTHING_AROUND);
    last = compose({ article, document, surroundings: NOTHING_AROUND }, 'full').body.at(-1);
    return performance.now() - started;
  });
  assert.equal(last.text, 'The end.');
  return { kilobytes: Math.round(body.length / 1000), ms: Math.round(median(times)) };
}

const ordinary = (count) =>
  time(`${Array.from({ length: count }, (_, n) => section(n)).join('\n')}\nThe end.`, {
    dialect: 'liquid',
    markup: { smartDashes: true, emoji: true },
  });

const repeated = (text, dialect) => (count) =>
  time(`${text.repeat(count)}The end.`, { dialect, markup: { obsidian: true } });

function row(name, measure, count) {
  const [short, long] = [measure(count), measure(10 * count)];
  const cell = ({ kilobytes, ms }) => `${kilobytes} KB in ${ms} ms`;
  return [name, cell(short), cell(long), ratio(long.ms, short.ms)];
}

export function converter() {
  ordinary(15);
  printTable(`Converting an article to a full post (median of ${ROUNDS} runs)`, [
    ['article', 'short', 'ten times as long', 'ratio'],
    row('ordinary', ordinary, 15),
    row('locked and folded', repeated(HIDDEN, 'plain'), 20),
    row('unclosed markup', repeated(UNCLOSED, 'plain'), 30),
    row('components in MDX', repeated(COMPONENTS, 'mdx'), 20),
    row(
      'a paragraph in brackets',
      (count) => time(`[${prose(count)}]\n\nThe end.`, { dialect: 'liquid', markup: {} }),
      1500,
    ),
  ]);
}
