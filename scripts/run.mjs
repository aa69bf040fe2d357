// Bundles and runs one TypeScript program: node scripts/run.mjs FILE [ARGUMENT...]
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { bundleForNode, root } from './bundle.mjs';

const [program, ...rest] = process.argv.slice(2);
const folder = await bundleForNode([program]);
const script = join(folder, basename(program).replace(/\.ts$/, '.js'));
const { status } = spawnSync(process.execPath, ['--expose-gc', script, ...rest], {
  cwd: root,
  stdio: 'inherit',
});
rmSync(folder, { recursive: true });
process.exit(status ?? 1);
