import { existsSync, readFileSync, writeSync } from 'node:fs';
import process from 'node:process';

// On Linux, maxRSS also counts what the parent process held when it started this one.
const STATUS = '/proc/self/status';
const peak = () =>
  existsSync(STATUS) ? /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, 'utf8'))[1] : process.resourceUsage().maxRSS;

process.on('exit', () => writeSync(2, `peak KiB ${peak()}\n`));
