// Whole runs of a program, and the most memory that they take. Linux only.
import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';

export const CLI = resolve('dist/cli.js');

/** The peak that getrusage gives would include that of this process, which the child starts as a copy of. */
export const STATUS = '/proc/self/status';
const NODE_PEAK = `data:text/javascript,import fs from 'node:fs'; process.on('exit', () => fs.writeSync(1, fs.readFileSync('${STATUS}')))`;

export const run = (cwd: string, program: string, ...rest: string[]): string =>
  execFileSync(program, rest, { cwd, encoding: 'utf8', maxBuffer: 2 ** 26 });

export const megabytesIn = (status: string): number =>
  Math.round((Number(/VmHWM:\s*(\d+)/.exec(status)[1]) * 1024) / 1e6);

export const peakOfNode = (cwd: string, ...rest: string[]): number =>
  megabytesIn(run(cwd, process.execPath, '--import', NODE_PEAK, ...rest));
