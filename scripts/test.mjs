// Packages the extension and runs its tests.
//   node scripts/test.mjs [FILTER...] [--suite unit|wine|host|web|e2e|desktop] [--vscode oldest|current]
//                         [--grep PATTERN] [--no-package]
// A filter is part of a test file's name. The pattern is matched against test titles.
// A suite that this machine cannot run is skipped, unless it was named.
import { parseArgs } from 'node:util';
import { root } from './bundle.mjs';
import { testFiles } from './testing/files.mjs';
import { DEFAULT_SUITES, SUITES } from './testing/suites.mjs';
import { VERSIONS } from './vscode/install.mjs';
import { npm } from './vscode/system.mjs';

const { values, positionals: filters } = parseArgs({
  allowPositionals: true,
  options: {
    suite: { type: 'string', multiple: true },
    vscode: { type: 'string', multiple: true, default: Object.keys(VERSIONS) },
    grep: { type: 'string' },
    'no-package': { type: 'boolean' },
  },
});

const total = { passed: 0, failed: 0, skipped: 0 };
const skippedSuites = [];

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

async function runSuite(name, version) {
  const title = `${name} tests${version ? `, in the ${version} VS Code` : ''}`;
  console.log(`\n${title}`);
  if (!Object.hasOwn(SUITES, name)) throw new Error(`The suites are ${Object.keys(SUITES).join(', ')}.`);
  const { folders, obstacle, run } = SUITES[name];
  const files = folders.flatMap((folder) => testFiles(folder, filters));
  if (files.length === 0) return console.log('  No test files.');
  const cause = obstacle?.(version);
  if (cause && values.suite) throw new Error(`The suite cannot run. ${cause}`);
  if (cause) return skippedSuites.push(`Not run: ${title}. ${cause}`);
  const counts = await run(files, { version, grep: values.grep });
  for (const state in total) total[state] += counts[state];
}

if (values['no-package'] || (await attempt(() => npm(['run', 'package'], { cwd: root })))) {
  for (const name of values.suite ?? DEFAULT_SUITES) {
    const versions = SUITES[name]?.inVsCode ? values.vscode : [undefined];
    for (const version of versions) await attempt(() => runSuite(name, version));
  }
}

const { passed, failed, skipped } = total;
console.log(['', ...skippedSuites, `${passed} passed, ${failed} failed, ${skipped} skipped`].join('\n'));
// A filter that matches nothing must not look like success.
process.exitCode = failed > 0 || passed + skipped === 0 ? 1 : 0;
