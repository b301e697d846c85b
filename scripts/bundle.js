// Builds the two bundles. It is not called `build`, since npm would then install every development
// dependency for someone who installs the command line from git.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import process from 'node:process';

const BUNDLES = { 'src/action.ts': 'dist/action', 'src/cli/index.ts': 'dist/cli' };

rmSync('dist', { recursive: true, force: true });
for (const [entry, folder] of Object.entries(BUNDLES)) {
  const options = [
    '--out',
    folder,
    '--minify',
    '--transpile-only',
    '--no-cache',
    '--quiet',
    '--license',
    'licenses.txt',
  ];
  execFileSync(process.execPath, ['node_modules/@vercel/ncc/dist/ncc/cli.js', 'build', entry, ...options], {
    stdio: 'inherit',
  });
}
