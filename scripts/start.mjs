// Opens the sample bitmaps in the extension: in desktop VS Code if it is there, or else in code-server.
import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { root } from './bundle.mjs';
import { findDesktopCode } from './vscode/desktop.mjs';
import { obstacleTo } from './vscode/install.mjs';
import { startServer } from './vscode/server.mjs';
import { npm, run } from './vscode/system.mjs';

const samples = join(root, 'media/samples');
const opener = join(root, 'scripts/vscode/extensions/opener');

function openOnDesktop(code) {
  npm(['run', 'build']);
  run(code, ['--new-window', ...[root, opener].map((path) => `--extensionDevelopmentPath=${path}`), samples]);
}

async function openInBrowser() {
  const version = ['current', 'oldest'].find((each) => !obstacleTo(each));
  if (!version) {
    throw new Error(`Install desktop VS Code: the one for a browser cannot run. ${obstacleTo('current')}`);
  }
  npm(['run', 'package']);
  const password = randomBytes(12).toString('hex');
  const { url } = await startServer({ version, password, extensions: [opener] });
  console.log(`\nBrowse to  ${url}/?folder=${encodeURIComponent(samples).replaceAll('%2F', '/')}`);
  console.log(`Password   ${password}\nPress Ctrl+C to stop.`);
  process.prependListener('SIGINT', () => process.exit(0));
}

try {
  const code = findDesktopCode();
  if (code && !process.argv.includes('--browser')) openOnDesktop(code);
  else await openInBrowser();
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
