import { spawnSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeIf } from '../support/platform';
import { rgb24, seeText } from './editor';
import { commitAll, git } from './git';
import { Workbench } from './workbench';

const solid = (colour) => rgb24(6, 4, () => colour);

describeIf(spawnSync('git', ['lfs', 'version']).status === 0)('a file that git LFS keeps', () => {
  let workbench: Workbench;
  before(async () => {
    workbench = await Workbench.start({
      files: { 'kept.bmp': solid(0xff0000), 'absent.bmp': solid(0x00ff00) },
      prepare(cwd) {
        git(cwd, 'init', '-q');
        git(cwd, 'lfs', 'install', '--local');
        git(cwd, 'lfs', 'track', '*.bmp');
        commitAll(cwd);
        // First, or “git status” would store the old content again.
        for (const name of ['kept.bmp', 'absent.bmp']) writeFileSync(join(cwd, name), solid(0x0000ff));
        const [, id] = /sha256:(\w+)/.exec(git(cwd, 'show', 'HEAD:absent.bmp'));
        rmSync(join(cwd, '.git/lfs/objects', id.slice(0, 2), id.slice(2, 4), id));
      },
    });
    await workbench.evaluate(async (vscode, folder) => {
      const api = (await vscode.extensions.getExtension('vscode.git').activate()).getAPI(1);
      await api.openRepository(vscode.Uri.file(folder));
    }, workbench.folder);
  });
  after(() => workbench?.stop());
  afterEach(() => workbench.closeAllEditors());

  async function compareWithHead(name, selector) {
    await workbench.open(name);
    await workbench.runCommand('Compare with HEAD');
    return workbench.activeWebview(selector);
  }

  it('is compared with its content at HEAD, and not with its pointer', async () => {
    await seeText(await compareWithHead('kept.bmp', '.verdict'), '.verdict', /24 pixels of 24.*#FF0000/);
  });

  it('says what to do where that content has not been downloaded', async () => {
    await seeText(await compareWithHead('absent.bmp', ':text("git LFS")'), 'body', /git lfs fetch/);
  });
});
