// Opens the sample bitmaps in the extension: in desktop VS Code if it is there, or else in code-server.
import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { root } from './bundle.mjs';
import { startServer } from './vscode/server.mjs';
import { findOnPath, npm, run } from './vscode/system.mjs';

const samples = join(root, 'media/samples');
const opener = join(root, 'scripts/vscode/extensions/opener');

function openOnDesktop(code) {
  npm(['run', 'build']);
  run(code, ['--new-window', ...[root, opener].map((path) => `--extensionDevelopmentPath=${path}`), samples]);
}

async function openInBrowser() {
  npm(['run', 'package']);
  const password = randomBytes(12).toString('hex');
  const { url } = await startServer({ version: 'current', password, extensions: [opener] });
  console.log(`\nBrowse to  ${url}/?folder=${encodeURIComponent(samples).replaceAll('%2F', '/')}`);
  console.log(`Password   ${password}\nPress Ctrl+C to stop.`);
  process.prependListener('SIGINT', () => process.exit(0));
}

try {
  // In a remote window's terminal, `code` is a stand-in that cannot open a development window.
  const code = findOnPath('code');
  if (code && !code.includes('remote-cli') && !process.argv.includes('--browser')) openOnDesktop(code);
  else await openInBrowser();
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
