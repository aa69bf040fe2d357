// Runs test files in a Node process of their own: the unit tests, and those that drive a browser.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { bundleForNode, root } from '../bundle.mjs';

/** `start(script, parameter)` gives a child process. Both are relative to the root, to suit any system. */
export async function runMochaProcess(files, options, start) {
  const folder = await bundleForNode(files);
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  const order = JSON.stringify({ folder: relative(root, folder), options });
  const [status, signal] = await once(start('scripts/testing/mocha-process.mjs', order), 'close');
  const counts = join(folder, 'counts.json');
  if (!existsSync(counts)) throw new Error(`The tests stopped early, with ${signal ?? `status ${status}`}.`);
  return JSON.parse(readFileSync(counts, 'utf8'));
}

export const runInNode = (files, options, env = {}) =>
  runMochaProcess(files, options, (script, order) =>
    fork(join(root, script), [order], {
      cwd: root,
      env: { ...process.env, ...env },
      execArgv: ['--enable-source-maps'],
    }),
  );
