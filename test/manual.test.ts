import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { FORMATS, STATES } from '../src/content/articles/article.js';
import { parseSettings, SECRETS } from '../src/settings.js';
import { OUTCOMES } from '../src/stages/report/lines.js';
import { manifest, PROJECT } from './support/runner.js';

const read = (path) => readFileSync(join(PROJECT, path), 'utf8');
const filesIn = (folder) => readdirSync(join(PROJECT, folder)).map((name) => `${folder}/${name}`);
const INPUTS = Object.keys(manifest.inputs);

/** The cells of the table under a heading, by the name in the first. */
function table(path, heading) {
  const section = read(path).split(`\n## ${heading}\n`)[1].split('\n## ')[0];
  const rows = [...section.matchAll(/^\| `([^`]+)`[^|]*\|(.*)\|$/gm)];
  return Object.fromEntries(rows.map(([, name, rest]) => [name, rest.split('|').map((cell) => cell.trim())]));
}

test('the manual lists the inputs of action.yml with their defaults, its outputs, and every outcome', () => {
  const inputs = table('docs/inputs.md', 'Inputs');
  expect(Object.keys(inputs)).toEqual(INPUTS);
  for (const [name, input] of Object.entries(manifest.inputs)) {
    if (input.default) expect(inputs[name][0]).toBe(`\`${input.default}\``);
  }
  expect(Object.keys(table('docs/inputs.md', 'Outputs'))).toEqual(Object.keys(manifest.outputs));
  expect(Object.keys(table('docs/inputs.md', 'Outcomes')).sort()).toEqual(OUTCOMES.toSorted());
});

test("the manual lists every value of an article's format and state", () => {
  const keys = table('docs/front-matter.md', 'Keys');
  const valuesOf = (key) => keys[key][0].split('in place')[0].match(/(?<=`)\w+(?=`)/g);
  expect([valuesOf('tumblr.format'), valuesOf('tumblr.state')]).toEqual([FORMATS, STATES]);
});

test('every input of action.yml is read, and an empty one means its default', () => {
  const asked = new Set(['github-token']);
  const empty = parseSettings((name) => (asked.add(name), ''), {});
  expect(asked).toEqual(new Set(INPUTS));
  expect(parseSettings((name) => manifest.inputs[name].default ?? '', {})).toEqual(empty);
});

test.each([
  ['README.md', /```yaml\n([^]*?)```/.exec(read('README.md'))[1]],
  ...filesIn('examples')
    .filter((path) => read(path).includes('uses: org/bullhorn-action'))
    .map((path) => [path, read(path)]),
])('the workflow in %s has only real inputs, every secret, and the least permissions', (_, text) => {
  const workflow = parse(text);
  const job = workflow.jobs['cross-post'];
  const step = job.steps.find(({ uses }) => uses === 'org/bullhorn-action@v1');
  expect(INPUTS).toEqual(expect.arrayContaining(Object.keys(step.with)));
  for (const { input, variable } of Object.values(SECRETS))
    expect(step.with[input]).toBe(`\${{ secrets.${variable} }}`);
  for (const field of Object.keys(workflow.on.workflow_dispatch?.inputs ?? {})) {
    expect(step.with[field]).toBe(`\${{ inputs.${field} }}`);
  }
  const comments = 'pull_request' in workflow.on ? { 'pull-requests': 'write' } : {};
  expect(job.permissions ?? workflow.permissions).toEqual({ contents: 'read', actions: 'read', ...comments });
  expect(workflow.concurrency ?? job.concurrency).toBe('bullhorn-${{ github.workflow_ref }}');
});

test('every link in the manual leads to a file and a heading', () => {
  const pages = ['.', 'docs', 'docs/maintainers'].flatMap(filesIn).filter((path) => path.endsWith('.md'));
  const anchors = (path) =>
    read(path)
      .toLowerCase()
      .replace(/[`',:?.]/g, '')
      .replace(/^#+ /gm, '#')
      .replaceAll(' ', '-');
  const broken = pages.flatMap((page) =>
    [
      ...read(page)
        .replace(/```[^]*?```/g, '')
        .matchAll(/\]\((?!https?:)([^)#]*)(#[^)]+)?\)/g),
    ].flatMap(([link, file, anchor]) => {
      const path = file ? join(dirname(page), file) : page;
      const works = existsSync(join(PROJECT, path)) && (!anchor || anchors(path).split('\n').includes(anchor));
      return works ? [] : `${page}: ${link}`;
    }),
  );
  expect(broken).toEqual([]);
});

test('every message that the page on errors quotes is in the source', () => {
  const files = readdirSync(join(PROJECT, 'src'), { recursive: true }).filter((name) => name.endsWith('.ts'));
  const source = files.map((name) => read(`src/${name}`).replaceAll('\\`', '`')).join('\n');
  const cells = [...read('docs/errors.md').matchAll(/^\| (?!The message says|-{3})([^|]+)\|/gm)];
  const quotes = cells.flatMap(([, cell]) => cell.split('…').map((part) => part.trim()));
  expect(quotes.length).toBeGreaterThan(40);
  expect(quotes.filter((quote) => !source.includes(quote))).toEqual([]);
});

test('every file that the page on the architecture names exists', () => {
  const paths = read('docs/maintainers/architecture.md').match(/(?<=`)(content|stages|services)\/[\w/.-]*(?=`)/g);
  expect(paths.length).toBeGreaterThan(10);
  expect(paths.filter((path) => !existsSync(join(PROJECT, 'src', path)))).toEqual([]);
});
