// Runs test files in a Node process of their own: the unit tests, and those that drive a browser.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { bundleForNode, root } from '../bundle.mjs';

export async function runInNode(files, options, env = {}) {
  const folder = await bundleForNode(files);
  const removeBundles = () => rmSync(folder, { recursive: true, force: true });
  process.once('exit', removeBundles);
  const child = fork(join(root, 'scripts/testing/mocha-process.mjs'), [JSON.stringify({ folder, options })], {
    cwd: root,
    env: { ...process.env, ...env },
    execArgv: ['--enable-source-maps'],
  });
  let counts;
  child.on('message', (message) => (counts = message));
  const [status, signal] = await once(child, 'close');
  if (!counts) throw new Error(`The tests stopped early, with ${signal ?? `status ${status}`}.`);
  return counts;
}
