// Prints every figure of docs/figures.md. `npm run bench -- calls scale` runs only the parts named.
import { execFileSync } from 'node:child_process';
import { availableParallelism, cpus } from 'node:os';
import { NODE } from '../../test/support/runner.js';
import { calls } from './calls.js';
import { converter } from './converter.js';
import { largeRepository } from './large-repository.js';
import { photos } from './photos.js';
import { scale } from './scale.js';
import { startUp } from './start-up.js';
import { website } from './website.js';

const PARTS = { calls, scale, 'large-repository': largeRepository, website, photos, converter, 'start-up': startUp };
const wanted = process.argv.slice(2);

const version = execFileSync(NODE, ['--version'], { encoding: 'utf8' }).trim();
console.log(`${cpus()[0]?.model}, ${availableParallelism()} cores; Node ${process.version}, the bundles on ${version}`);
for (const [name, part] of Object.entries(PARTS)) {
  if (wanted.length === 0 || wanted.includes(name)) await part();
}
