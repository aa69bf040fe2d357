import assert from 'node:assert/strict';
import { readdirSync, readlinkSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Frame } from 'playwright-core';
import { clickPixel, ramp, rgb24, seeColour, seeDetails, seeText, spotOf } from './editor';
import { commitAll } from './git';
import { until } from './until';
import { Workbench } from './workbench';

const SIZE = { width: 21, height: 12 };
const solid = (colour) => rgb24(21, 12, () => colour);
const files = {
  'ramp.bmp': rgb24(21, 12, ramp),
  'near.bmp': rgb24(21, 12, (x, y) => ramp(x, y) + (y === 3 && x < 2 ? [3, 90][x] : 0)),
  'tracked.bmp': solid(0xff0000),
  'draw.c': 'int main(void) {}\n',
};

describe('the loop of edit, run and look', () => {
  let workbench: Workbench;
  before(async () => {
    workbench = await Workbench.start({
      files,
      prepare: commitAll,
    });
  });
  after(() => workbench?.stop());
  afterEach(() => workbench.closeAllEditors());
  const press = (key) => workbench.page.keyboard.press(key);
  const boxOf = (frame: Frame) => frame.locator('.backing').boundingBox();

  it('takes keys with no click', async () => {
    const frame = await workbench.open('ramp.bmp');
    await frame.locator('.viewport:focus').waitFor();
    await press('1');
    await seeText(frame, '.zoom', /^100%$/);
    await press('ArrowRight');
    await seeDetails(frame, 'Pixel (0, 0)');
  });

  it('leaves the focus in the source file through a rewrite', async () => {
    workbench.write('out.bmp', solid(0));
    const frame = await workbench.open('out.bmp');
    await workbench.evaluate(async (vscode, path) => {
      await vscode.window.showTextDocument(vscode.Uri.file(path), { viewColumn: vscode.ViewColumn.Beside });
    }, workbench.path('draw.c'));
    await workbench.page.locator('.editor-instance .monaco-editor.focused').waitFor();
    workbench.write('out.bmp', solid(0x010203));
    await seeColour(frame, SIZE, 0, 0, [1, 2, 3, 255]);
    assert.equal(await frame.evaluate(() => document.hasFocus()), false);
    assert.equal(await workbench.page.locator('.editor-instance .monaco-editor.focused').count(), 1);
  });

  it('is never blank under ten rewrites a second, and ends on the last', async () => {
    const size = { width: 320, height: 200 };
    const version = (level) => rgb24(320, 200, () => level);
    workbench.write('busy.bmp', version(0));
    const frame = await workbench.open('busy.bmp');
    await frame.locator('[data-offset]').first().waitFor();
    await frame.evaluate(() => {
      const seen = (globalThis.seen = { blanks: 0, levels: new Set() });
      const look = () => {
        const canvas = document.querySelector('canvas');
        const [, , blue, alpha] = canvas
          .getContext('2d')
          .getImageData(canvas.width / 2, canvas.height / 2, 1, 1).data;
        const isWhole = ['[data-field]', '[data-offset]'].every((part) => document.querySelector(part));
        if (alpha === 0 || !isWhole || document.querySelector('.failure, .banner')) seen.blanks++;
        seen.levels.add(blue);
        requestAnimationFrame(look);
      };
      look();
    });
    for (let level = 1; level <= 40; level++) {
      const bytes = version(level);
      workbench.write('busy.bmp', bytes.subarray(0, 4096));
      await sleep(20);
      workbench.write('busy.bmp', bytes);
      await sleep(80);
    }
    await seeColour(frame, size, 160, 100, [0, 0, 40, 255]);
    const [blanks, versions] = await frame.evaluate(() => [
      globalThis.seen.blanks,
      globalThis.seen.levels.size,
    ]);
    assert.equal(blanks, 0);
    assert.ok(versions > 3, `${versions} versions were shown`);
  });

  it('ends "as meant" once the file is sound', async () => {
    workbench.write('mended.bmp', rgb24(21, 12, ramp, 63));
    const frame = await workbench.open('mended.bmp');
    await frame.getByRole('button', { name: 'As meant' }).click();
    await seeText(frame, '.banner', 'repaired copy');
    workbench.write('mended.bmp', files['ramp.bmp']);
    await seeText(frame, '.problem-count', 'No problems');
    await frame.locator('.banner').waitFor({ state: 'detached' });
    workbench.write('mended.bmp', rgb24(21, 12, ramp, 63));
    await frame.getByRole('button', { name: 'As written', pressed: true }).waitFor();
  });

  it('holds no handle on a file while it is idle', async function () {
    if (process.platform !== 'linux') this.skip();
    await (await workbench.open('ramp.bmp')).locator('body[data-scanned="true"]').waitFor();
    const folder = `/proc/${await workbench.extensionHostPid()}/fd`;
    const targetOf = (handle) => {
      try {
        return readlinkSync(`${folder}/${handle}`);
      } catch {
        return 'closed since it was listed';
      }
    };
    await until(
      'the file to be closed',
      () => !readdirSync(folder).map(targetOf).includes(workbench.path('ramp.bmp')),
    );
  });

  it('pans on a scroll, and leaves no drag stuck after Ctrl+click', async () => {
    const frame = await workbench.open('ramp.bmp');
    const { mouse } = workbench.page;
    await mouse.move(...(await spotOf(frame, SIZE, 10, 6)));
    for (let step = 0; step < 2; step++) await frame.locator('.viewport').press('+');
    const zoom = await frame.locator('.zoom').textContent();
    const spot = await frame.locator('.viewport').boundingBox();
    const shown = async () => {
      await frame.locator('.viewport').click({ position: { x: spot.width / 2, y: spot.height / 2 } });
      return frame.locator('.details .card-title').textContent();
    };
    const before = await shown();
    await mouse.wheel(150, 0);
    await until('another pixel to be in the middle', async () => (await shown()) !== before);
    assert.equal(await frame.locator('.zoom').textContent(), zoom);

    await frame.getByRole('button', { name: 'Fit' }).click();
    const fitted = await boxOf(frame);
    await mouse.move(...(await spotOf(frame, SIZE, 3, 3)));
    // On macOS this press opens a menu, and no release follows.
    await workbench.page.keyboard.down('Control');
    await mouse.down();
    await workbench.page.keyboard.up('Control');
    await mouse.move(...(await spotOf(frame, SIZE, 9, 9)), { steps: 3 });
    assert.deepEqual(await boxOf(frame), fitted);
    await mouse.up();
  });

  it('moves both sides of a diff together, and runs commands on the side that has the focus', async () => {
    workbench.write('tracked.bmp', solid(0x0000ff));
    await workbench.evaluate(async (vscode, path) => {
      const git = (await vscode.extensions.getExtension('vscode.git').activate()).getAPI(1);
      const uri = vscode.Uri.file(path);
      await git.openRepository(vscode.Uri.joinPath(uri, '..'));
      await vscode.commands.executeCommand('vscode.diff', git.toGitUri(uri, 'HEAD'), uri);
    }, workbench.path('tracked.bmp'));
    const [old, changed] = await until('both sides', async () => {
      const frames = await workbench.webviews('body[data-state="painted"]');
      return frames.length === 2 && frames;
    });
    for (const [side, colour] of [
      [old, '#FF0000'],
      [changed, '#0000FF'],
    ] as const) {
      await clickPixel(side, SIZE, 1, 1);
      await seeDetails(side, colour);
      await workbench.runCommand('Copy Colour');
      await until(`${colour} on the clipboard`, async () => (await workbench.clipboardText()) === colour);
    }
    await old.locator('.viewport').press('1');
    await seeText(changed, '.zoom', /^100%$/);
    const { x } = await boxOf(old);
    await changed.locator('.viewport').press('Shift+ArrowLeft');
    await until('the old side to pan', async () => (await boxOf(old)).x === x + 64);
  });

  it('leaves small differences out of the map, and keeps a comparison through a reload', async () => {
    await workbench.open('ramp.bmp').then((frame) => frame.getByRole('button', { name: 'Compare' }).click());
    await workbench.pick('Another file', 'Compare with');
    await workbench.answerFileDialog('near.bmp');
    const frame = await workbench.activeWebview('[data-verdict="pixels-differ"]');
    await frame.getByRole('button', { name: 'Difference', exact: true }).click();
    await frame.getByLabel('Tolerance').fill('3');
    await seeText(frame, '.difference-scale', 'beyond the tolerance: 1');
    await seeColour(frame, SIZE, 0, 3, [0, 0, 0, 0], 1);

    await workbench.reload();
    const again = await workbench.activeWebview('[data-verdict="pixels-differ"]');
    await seeText(again, '.difference-scale', 'beyond the tolerance: 1');
  });
});
