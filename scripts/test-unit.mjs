// Runs every test/unit/**/*.test.ts, or those whose path contains one of the arguments.
import { spawnSync } from 'node:child_process';
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { bundleForNode, root } from './bundle.mjs';

const wanted = process.argv.slice(2);
const files = readdirSync(join(root, 'test/unit'), { recursive: true })
  .filter((name) => name.endsWith('.test.ts'))
  .filter((name) => wanted.length === 0 || wanted.some((part) => name.includes(part)))
  .map((name) => join(root, 'test/unit', name));

const folder = await bundleForNode(files);
const mocha = join(root, 'node_modules/mocha/bin/mocha.js');
const { status } = spawnSync(
  process.execPath,
  ['--enable-source-maps', mocha, '--recursive', '--timeout', '120000', '--reporter', 'dot', folder],
  { cwd: root, stdio: 'inherit' },
);
rmSync(folder, { recursive: true });
process.exit(status ?? 1);
