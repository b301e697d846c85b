import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import * as omitted from '../../scripts/omitted.js';
import { PROJECT } from '../support/runner.js';
import { jekyllBlog } from './blog.js';

const OMITTED = /^undici$/;

/** For each bundled file that imports an omitted package, the names that it takes from it. */
async function namesTaken() {
  const taken = {};
  function note({ path: name, importer }) {
    const source = readFileSync(importer, 'utf8');
    const imported = new RegExp(`import \\{(.*?)\\} from '${name}'`).exec(source)?.[1].match(/\w+/g);
    const variable = new RegExp(`(\\w+) = require\\(['"]${name}['"]\\)`).exec(source)?.[1];
    const used = variable && source.match(new RegExp(`(?<=(?<![.\\w])${variable}\\.)\\w+`, 'g'));
    const file = importer.replaceAll('\\', '/').split('node_modules/').at(-1);
    taken[file] = [...new Set([...(taken[file] ?? []), ...(imported ?? used ?? ['(unknown)'])])];
    return { external: true };
  }
  await build({
    entryPoints: ['src/action.ts', 'src/cli/index.ts'].map((path) => join(PROJECT, path)),
    ...{ bundle: true, platform: 'node', format: 'esm', write: false, outdir: 'unused', logLevel: 'silent' },
    plugins: [{ name: 'omitted', setup: (bundler) => bundler.onResolve({ filter: OMITTED }, note) }],
  });
  return taken;
}

test('no dependency takes more from an omitted package than scripts/omitted.js stands in for', async () => {
  const taken = await namesTaken();
  expect(taken).toEqual({
    '@actions/github/lib/internal/utils.js': ['fetch'],
    '@actions/http-client/lib/index.js': ['ProxyAgent'],
  });
  expect(Object.keys(omitted).sort()).toEqual(Object.values(taken).flat().sort());
});

test('the bundle reads each kind of front matter and calls GitHub without them', async () => {
  const blog = await jekyllBlog();
  const run = await blog.pullRequest({
    '_posts/2024-01-01-a.md': '---\ntitle: YAML\n---\n',
    '_posts/2024-01-02-b.md': '---toml\ntitle = "TOML"\n---\n',
    '_posts/2024-01-03-c.md': '---json\n{"title": "JSON"}\n---\n',
  });
  expect([run.status, run.results.map(({ title }) => title)]).toEqual([0, ['YAML', 'TOML', 'JSON']]);
  expect(blog.github.comments).toHaveLength(1);
});
