// npm run fuzz -- [--seed N] [--first N] [--inputs N]
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { bundleForNode, root } from './bundle.mjs';

const folder = await bundleForNode(['test/fuzz/main.ts', 'test/fuzz/worker.ts']);
// The collector's threads cost more than they save on so many small inputs.
const parameters = [
  '--enable-source-maps',
  '--single-threaded-gc',
  join(folder, 'main.js'),
  ...process.argv.slice(2),
];
const { status } = spawnSync(process.execPath, parameters, { cwd: root, stdio: 'inherit' });
rmSync(folder, { recursive: true, force: true });
process.exitCode = status ?? 1;
