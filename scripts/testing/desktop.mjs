// Runs the host tests in desktop VS Code, which @vscode/test-electron downloads from Microsoft.
import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runTests } from '@vscode/test-electron';
import { root } from '../bundle.mjs';
import { buildTestExtension } from './test-extension.mjs';

const { engines } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const RELEASES = { oldest: engines.vscode.replace('^', ''), current: 'stable' };

/** VS Code prints each result, and tells us only whether all passed. So a run counts as one test. */
export async function runOnDesktop(files, { version }) {
  const tests = await buildTestExtension('host', files);
  // On macOS the temporary folder is behind a link, and on Windows it may have a short name.
  const temporary = realpathSync.native(mkdtempSync(join(tmpdir(), 'bmp-')));
  const workspace = join(temporary, 'bitmaps');
  try {
    cpSync(join(root, 'media/samples'), workspace, { recursive: true });
    await runTests({
      version: RELEASES[version],
      extensionDevelopmentPath: root,
      extensionTestsPath: join(tests, 'tests.js'),
      launchArgs: [workspace, '--disable-extensions', `--user-data-dir=${join(temporary, 'data')}`],
    });
    return { passed: 1, failed: 0, skipped: 0 };
  } finally {
    rmSync(temporary, { recursive: true, force: true, maxRetries: 5 });
  }
}
