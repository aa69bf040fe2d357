// Runs the host tests in desktop VS Code, which @vscode/test-electron downloads from Microsoft.
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runTests } from '@vscode/test-electron';
import { root } from './bundle.mjs';
import { testFiles } from './testing/files.mjs';
import { buildTestExtension } from './testing/test-extension.mjs';

const tests = await buildTestExtension('host', testFiles('host', process.argv.slice(2)));
const temporary = mkdtempSync(join(tmpdir(), 'bmp-desktop-'));
const workspace = join(temporary, 'bitmaps');
cpSync(join(root, 'media/samples'), workspace, { recursive: true });

try {
  await runTests({
    extensionDevelopmentPath: root,
    extensionTestsPath: join(tests, 'tests.js'),
    launchArgs: [workspace, '--disable-extensions', `--user-data-dir=${join(temporary, 'data')}`],
  });
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
} finally {
  rmSync(temporary, { recursive: true, force: true, maxRetries: 5 });
}
