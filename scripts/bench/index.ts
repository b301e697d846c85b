// Prints every figure of docs/figures.md. `npm run bench -- calls scale` runs only the parts named.
import { availableParallelism, cpus } from 'node:os';
import { calls } from './calls.js';
import { converter } from './converter.js';
import { scale } from './scale.js';
import { startUp } from './start-up.js';

const PARTS = { calls, scale, converter, 'start-up': startUp };
const wanted = process.argv.slice(2);

console.log(`${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.version}`);
for (const [name, part] of Object.entries(PARTS)) {
  if (wanted.length === 0 || wanted.includes(name)) await part();
}
