// The child process of in-node.mjs: runs mocha on a folder of bundles, and sends its parent the counts.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import Mocha from 'mocha';

const { folder, options } = JSON.parse(process.argv[2]);
const mocha = new Mocha(options);
for (const name of readdirSync(folder, { recursive: true }).sort()) {
  if (name.endsWith('.test.js')) mocha.addFile(join(folder, name));
}

const runner = mocha.run(() => {
  const { passes: passed, failures: failed, pending: skipped } = runner.stats;
  // Exit even if a failed test left something open, but not before a pipe has taken the report.
  process.stdout.write('', () => process.send({ passed, failed, skipped }, () => process.exit()));
});
process.on('disconnect', () => process.exit(1));
