// Builds the two bundles. It is not called `build`, since npm would then install every development
// dependency for someone who installs the command line from git.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import process from 'node:process';
import { transformSync } from 'esbuild';

const BUNDLES = { 'src/action.ts': 'dist/action', 'src/cli/index.ts': 'dist/cli' };
const NCC = 'node_modules/@vercel/ncc/dist/ncc/cli.js';
const OPTIONS = ['--transpile-only', '--no-cache', '--quiet'];

const read = (path) => readFileSync(path, 'utf8');

/** ncc's own list leaves out packages once a bundle has several chunks. */
function licences(stats) {
  const names = (module) => (module.modules ?? []).flatMap(names).concat(module.name ?? []);
  const bundled = stats.modules.filter(({ chunks }) => chunks?.length > 0).flatMap(names);
  const folders = bundled.flatMap((name) => /^\.\/(.*node_modules\/(?:@[^/]+\/)?[^/]+)/.exec(name)?.[1] ?? []);
  return [...new Set(folders)].sort().map((folder) => {
    const { name, version, license } = JSON.parse(read(`${folder}/package.json`));
    const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
    return [`${name} ${version} (${license})`, ...files.sort().map((file) => read(`${folder}/${file}`).trim())].join(
      '\n\n',
    );
  });
}

rmSync('dist', { recursive: true, force: true });
for (const [entry, folder] of Object.entries(BUNDLES)) {
  const stats = `${folder}/stats.json`;
  const args = [NCC, 'build', entry, '--out', folder, '--stats-out', stats, ...OPTIONS];
  execFileSync(process.execPath, args, { stdio: 'inherit' });
  const text = licences(JSON.parse(read(stats))).join('\n\n---\n\n');
  writeFileSync(`${folder}/licenses.txt`, `${text.replaceAll('\r', '')}\n`);
  rmSync(stats);
  // ncc's own minifier passes over the chunks that are loaded late.
  for (const name of readdirSync(folder).filter((name) => name.endsWith('.js'))) {
    const { code } = transformSync(read(`${folder}/${name}`), { minify: true, format: 'esm', target: 'node20' });
    writeFileSync(`${folder}/${name}`, code);
  }
}
