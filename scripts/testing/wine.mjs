// Runs the tests of the command line and of file access in Node's Windows build, under Wine.
import { spawn, spawnSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { root } from '../bundle.mjs';
import { ensureWindowsNode } from '../vscode/node.mjs';
import { findOnPath, run } from '../vscode/system.mjs';
import { runMochaProcess } from './in-node.mjs';

const NODE_MAJOR = 22;

export const obstacleToWine = () =>
  findOnPath('wine') && findOnPath('micromamba', 'mamba', 'conda')
    ? undefined
    : 'It needs wine, and micromamba, mamba or conda.';

const environment = (prefix) => ({
  ...process.env,
  WINEPREFIX: prefix,
  WINEDEBUG: '-all',
  // Or Wine offers to download .NET and a browser, and adds to the desktop's menus.
  WINEDLLOVERRIDES: 'mscoree=;mshtml=;winemenubuilder.exe=',
  // Wine makes file names of bytes in this encoding.
  LC_ALL: 'C.UTF-8',
  NODE_SKIP_PLATFORM_CHECK: '1',
  BMP_INSPECTOR_WINE: '1',
  ...(process.env.BMP_CORPUS && { BMP_CORPUS: `Z:${resolve(process.env.BMP_CORPUS)}` }),
});

export async function runUnderWine(files, { grep }) {
  const node = ensureWindowsNode(NODE_MAJOR);
  // esbuild does not run under Wine.
  run(process.execPath, ['scripts/build.mjs', 'cli'], { cwd: root });
  const folder = mkdtempSync(join(tmpdir(), 'bmp-wine-'));
  const env = environment(join(folder, 'prefix'));
  // Under Wine, Node cannot use a pipe that it inherits from Linux.
  const [input, log] = ['input', 'log'].map((name) => join(folder, name));
  writeFileSync(input, '');
  const stdio = [openSync(input), openSync(log, 'a'), openSync(log, 'a')];
  try {
    run('wine', ['wineboot', '--init'], { env, stdio: 'ignore' });
    return await runMochaProcess(files, { grep, timeout: 300_000, reporter: 'dot' }, (script, order) =>
      spawn('wine', [node, script, order], { cwd: root, env, stdio }),
    );
  } finally {
    for (const fd of stdio) closeSync(fd);
    console.log(readFileSync(log, 'utf8'));
    // Ends the services of this prefix alone.
    spawnSync('wineserver', ['--kill'], { env });
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}
