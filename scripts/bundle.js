// Builds the two bundles. It is not called `build`, since npm would then install every development
// dependency for someone who installs the command line from git.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import process from 'node:process';
import { transformSync } from 'esbuild';

const BUNDLES = { 'src/action.ts': 'dist/action', 'src/cli/index.ts': 'dist/cli' };
const NCC = 'node_modules/@vercel/ncc/dist/ncc/cli.js';
const OPTIONS = ['--transpile-only', '--no-cache', '--quiet', '--license', 'licenses.txt'];

rmSync('dist', { recursive: true, force: true });
for (const [entry, folder] of Object.entries(BUNDLES)) {
  execFileSync(process.execPath, [NCC, 'build', entry, '--out', folder, ...OPTIONS], { stdio: 'inherit' });
  // ncc's own minifier passes over the chunks that are loaded late.
  for (const name of readdirSync(folder).filter((name) => name.endsWith('.js'))) {
    const source = readFileSync(`${folder}/${name}`, 'utf8');
    writeFileSync(`${folder}/${name}`, transformSync(source, { minify: true, format: 'esm', target: 'node20' }).code);
  }
}
