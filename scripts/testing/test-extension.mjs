// Bundles the host or web tests, with mocha, into an extension that installs beside ours.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { common, root } from '../bundle.mjs';

/** Returns the extension's folder, which lasts until this process exits. Its code is in tests.js. */
export async function buildTestExtension(suite, files) {
  mkdirSync(join(root, 'out'), { recursive: true });
  const folder = mkdtempSync(join(root, 'out', `${suite}-tests-`));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));

  const requires = files.map((file) => `require(${JSON.stringify(file)});`).join('');
  const contents = `module.exports = require('./test/${suite}').createRunner(() => { ${requires} });`;
  await build({
    ...common,
    platform: suite === 'web' ? 'browser' : 'node',
    stdin: { contents, resolveDir: root },
    outfile: join(folder, 'tests.js'),
    external: ['vscode'],
    // Mocha's parallel mode, which is not used, finds its files this way.
    logOverride: { 'require-resolve-not-external': 'silent' },
  });

  const manifest = {
    name: 'tests',
    publisher: 'bmp-inspector-dev',
    version: '1.0.0',
    engines: { vscode: '^1.100.0' },
    [suite === 'web' ? 'browser' : 'main']: './tests.js',
    activationEvents: ['onCommand:bmpInspectorTests.run'],
  };
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
  return folder;
}
