// Runs the host or web tests inside code-server, beside the installed VSIX.
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { bundleForNode, root } from '../bundle.mjs';
import { buildTestExtension } from './test-extension.mjs';

const MARKS = { passed: '✔', failed: '✖', skipped: '-' };
const LIMIT_MINUTES = 15;

let fixture;
async function loadFixture() {
  const folder = await bundleForNode([join(root, 'test/e2e/workbench.ts')]);
  try {
    return createRequire(import.meta.url)(join(folder, 'workbench.js'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Mocha's own timeouts cannot fire in a host that is stuck. */
async function giveUp() {
  await sleep(LIMIT_MINUTES * 60_000, undefined, { ref: false });
  throw new Error(`The extension host gave no results in ${LIMIT_MINUTES} minutes.`);
}

function report(results) {
  const counts = { passed: 0, failed: 0, skipped: 0 };
  for (const { state, title, error } of results) {
    counts[state]++;
    console.log(`  ${MARKS[state]} ${title}`);
    // The stack from callFn down is mocha's own.
    if (error) console.log(error.split(/\n\s*at callFn /)[0].replace(/^/gm, '      '));
  }
  return counts;
}

export async function runInHost(suite, files, { version, grep = '' }) {
  const { Workbench } = (fixture ??= await loadFixture());
  const workbench = await Workbench.start({
    version,
    copy: join(root, 'media/samples'),
    extensions: [await buildTestExtension(suite, files)],
    webWorker: suite === 'web',
  });
  try {
    return report(await Promise.race([workbench.executeCommand('bmpInspectorTests.run', grep), giveUp()]));
  } finally {
    await workbench.stop();
  }
}
