// The child process of in-node.mjs: runs mocha on a folder of bundles, and leaves the counts there.
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Mocha from 'mocha';

const { folder, options } = JSON.parse(process.argv[2]);
const mocha = new Mocha(options);
for (const name of readdirSync(folder, { recursive: true }).sort()) {
  if (name.endsWith('.test.js')) mocha.addFile(join(folder, name));
}

const runner = mocha.run(() => {
  const { passes: passed, failures: failed, pending: skipped } = runner.stats;
  writeFileSync(join(folder, 'counts.json'), JSON.stringify({ passed, failed, skipped }));
  // Exit even if a failed test left something open, but not before a pipe has taken the report.
  process.stdout.write('', () => process.exit());
});
process.on('disconnect', () => process.exit(1));
