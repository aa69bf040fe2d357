// Builds the command line when npm installs or packs the project.
//
// For a git URL, npm runs `npm install` in a temporary clone, to get the build tools. It hands --global on
// to that, which then installs no tools, and links the clone into the place where the package is to go.
import { execSync } from 'node:child_process';
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { npm, run } from './vscode/system.mjs';

const cwd = fileURLToPath(new URL('..', import.meta.url));

function installBuildTools() {
  const locally = ['--global=false', '--location=project', '--include=dev'];
  npm(['ci', ...locally, '--ignore-scripts', '--no-audit', '--no-fund'], { cwd });
}

/** Or npm would unpack the package through the link, and then delete it with the clone. */
function replaceLinkWithFolder() {
  const place = join(execSync('npm root --global', { encoding: 'utf8' }).trim(), 'bmp-inspector');
  const isLink = existsSync(place) && lstatSync(place).isSymbolicLink();
  if (!isLink || realpathSync(place) !== realpathSync(cwd)) return;
  unlinkSync(place);
  mkdirSync(place);
}

if (!existsSync(join(cwd, 'node_modules/esbuild'))) installBuildTools();
run(process.execPath, ['scripts/build.mjs', 'cli'], { cwd });
if (/_cacache[\\/]tmp[\\/]git-clone/.test(cwd)) replaceLinkWithFolder();
