// Packages the extension and runs its tests.
//   node scripts/test.mjs [FILTER...] [--suite unit|host|web|e2e] [--vscode oldest|current]
//                         [--grep PATTERN] [--no-package]
// A filter is part of a test file's name. The pattern is matched against test titles.
import { parseArgs } from 'node:util';
import { root } from './bundle.mjs';
import { testFiles } from './testing/files.mjs';
import { runInHost } from './testing/in-host.mjs';
import { runInNode } from './testing/in-node.mjs';
import { runUnitTests } from './testing/unit.mjs';
import { ensureChromium } from './vscode/chromium.mjs';
import { ensureCodeServer, VERSIONS } from './vscode/install.mjs';
import { npm } from './vscode/system.mjs';

const SUITES = {
  unit: (files, { grep }) => runUnitTests(files, grep),
  host: (files, options) => runInHost('host', files, options),
  web: (files, options) => runInHost('web', files, options),
  e2e: (files, { grep, version }) =>
    runInNode(files, { grep, timeout: 180_000, slow: 10_000 }, { BMP_INSPECTOR_VSCODE: version }),
};

const { values, positionals: filters } = parseArgs({
  allowPositionals: true,
  options: {
    suite: { type: 'string', multiple: true, default: Object.keys(SUITES) },
    vscode: { type: 'string', multiple: true, default: Object.keys(VERSIONS) },
    grep: { type: 'string' },
    'no-package': { type: 'boolean' },
  },
});

const total = { passed: 0, failed: 0, skipped: 0 };

/** A step that cannot run counts as one failure. */
async function attempt(step) {
  try {
    await step();
    return true;
  } catch (error) {
    console.error(error.message);
    total.failed++;
    return false;
  }
}

async function runSuite(suite, version) {
  console.log(`\n${suite} tests${version ? `, in the ${version} VS Code` : ''}`);
  const files = testFiles(suite, filters);
  if (files.length === 0) return console.log('  No test files.');
  if (version) {
    // Installed here, so that the time is not charged to a test.
    ensureChromium();
    ensureCodeServer(version);
  }
  const counts = await SUITES[suite](files, { version, grep: values.grep });
  for (const state in total) total[state] += counts[state];
}

if (values['no-package'] || (await attempt(() => npm(['run', 'package'], { cwd: root })))) {
  for (const suite of values.suite) {
    const versions = suite === 'unit' ? [undefined] : values.vscode;
    for (const version of versions) await attempt(() => runSuite(suite, version));
  }
}

console.log(`\n${total.passed} passed, ${total.failed} failed, ${total.skipped} skipped`);
// A filter that matches nothing must not look like success.
process.exitCode = total.failed > 0 || total.passed + total.skipped === 0 ? 1 : 0;
