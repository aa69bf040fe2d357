import assert from 'node:assert/strict';
import { renameSync, rmSync } from 'node:fs';
import { buildBmp } from '../support/build';
import { clickPixel, goToOffset, ramp, rgb24, seeColour, seeDetails, seeText } from './editor';
import { commitAll } from './git';
import { HUGE_LENGTH, openHugeBitmap } from './hugeBitmap';
import { until } from './until';
import { Workbench } from './workbench';

const SIZE = { width: 6, height: 4 };
const solid = (colour) => rgb24(6, 4, () => colour);
const MARKUP = '<img src=x onerror=alert(1)>';

describe('files as they come and change', () => {
  let workbench: Workbench;
  before(async () => {
    workbench = await Workbench.start({
      files: { 'ramp.bmp': rgb24(6, 4, ramp), 'other.bmp': solid(0), 'tracked.bmp': solid(0xff0000) },
      settings: { 'workbench.editorAssociations': {}, 'workbench.editor.enablePreview': false },
      prepare: commitAll,
    });
  });
  after(() => workbench?.stop());
  afterEach(async () => {
    await workbench.clearNotifications();
    await workbench.closeAllEditors();
  });
  const twoWebviews = () =>
    until('two painted editors', async () => {
      const frames = await workbench.webviews('body[data-state="painted"]');
      return frames.length === 2 && frames;
    });

  for (const name of ['out[1].bmp', '../outside.bmp']) {
    it(`reloads ${name}, keeping zoom and selection through a half-written file`, async () => {
      workbench.write(name, solid(0x102030));
      const frame = await workbench.openWithInspector(name);
      await clickPixel(frame, SIZE, 2, 1);
      await frame.getByLabel('Zoom out').click();
      const zoom = await frame.locator('.zoom').textContent();

      workbench.write(name, solid(0x405060).subarray(0, 20));
      await seeText(frame, '.failure', /ends|short/);
      workbench.write(name, solid(0x405060));
      await seeDetails(frame, /Pixel \(2, 1\).*#405060/);
      await seeColour(frame, SIZE, 0, 0, [0x40, 0x50, 0x60, 255]);
      assert.equal(await frame.locator('.zoom').textContent(), zoom);

      rmSync(workbench.path(name));
      await seeText(frame, '.failure', 'does not exist');
      workbench.write(`${name}.part`, solid(0x708090));
      renameSync(workbench.path(`${name}.part`), workbench.path(name));
      await seeDetails(frame, /Pixel \(2, 1\).*#708090/);
    });
  }

  it('keeps the view of a tab that is hidden and shown', async () => {
    const first = await workbench.open('ramp.bmp');
    await clickPixel(first, SIZE, 3, 2);
    await workbench.page.keyboard.press('1');
    await seeText(first, '.zoom', /^100%$/);
    await workbench.open('other.bmp');
    await workbench.executeCommand('workbench.action.previousEditor');
    const again = await workbench.activeWebview('body[data-state="painted"] .card');
    await seeDetails(again, 'Pixel (3, 2)');
    await seeText(again, '.zoom', /^100%$/);
  });

  it('gives each side of a split its own selection', async () => {
    await workbench.open('ramp.bmp');
    await workbench.executeCommand('workbench.action.splitEditor');
    const [left, right] = await twoWebviews();
    await clickPixel(left, SIZE, 0, 0);
    await clickPixel(right, SIZE, 5, 3);
    await seeDetails(left, 'Pixel (0, 0)');
    await seeDetails(right, 'Pixel (5, 3)');
  });

  it('shows both sides of a git diff, and compares with HEAD', async () => {
    workbench.write('tracked.bmp', solid(0x0000ff));
    await workbench.evaluate(async (vscode, path) => {
      const git = (await vscode.extensions.getExtension('vscode.git').activate()).getAPI(1);
      const uri = vscode.Uri.file(path);
      await git.openRepository(vscode.Uri.joinPath(uri, '..'));
      await vscode.commands.executeCommand('vscode.diff', git.toGitUri(uri, 'HEAD'), uri);
    }, workbench.path('tracked.bmp'));
    const [before, after] = await twoWebviews();
    await seeColour(before, SIZE, 0, 0, [255, 0, 0, 255]);
    await seeColour(after, SIZE, 0, 0, [0, 0, 255, 255]);

    await workbench.closeAllEditors();
    await workbench.open('tracked.bmp');
    await workbench.runCommand('Compare with HEAD');
    await seeText(await workbench.activeWebview('.verdict'), '.verdict', /24 (of 24 )?pixels/);
  });

  it('still shows the fields and bytes of a file that cannot be decoded', async () => {
    workbench.write(
      'cmyk.bmp',
      buildBmp({ width: 1, height: 1, bits: 32, compression: 11, data: [1, 2, 3, 4] }),
    );
    const frame = await workbench.open('cmyk.bmp');
    assert.equal(await frame.locator('body').getAttribute('data-state'), 'failed');
    await seeText(frame, '.failure', 'CMYK');
    await seeText(frame, '[data-field="biCompression"]', 'BI_CMYK');
    await seeText(frame, '[data-offset="57"]', '04');
  });

  it('keeps markup in a name or a profile as text, whatever the extension', async () => {
    const profile = Buffer.from(`${MARKUP}\0`);
    workbench.write(
      `${MARKUP}.txt`,
      buildBmp({
        width: 1,
        height: 1,
        bits: 32,
        headerSize: 124,
        colourSpace: 'KNIL',
        profile,
        data: [0, 0, 0, 0],
      }),
    );
    await workbench.evaluate(
      (vscode, path) => vscode.commands.executeCommand('bmpInspector.open', vscode.Uri.file(path)),
      workbench.path(`${MARKUP}.txt`),
    );
    const frame = await workbench.activeWebview('body[data-state="painted"]');
    await seeText(frame, '.profile-text', MARKUP);
    assert.equal(await frame.locator('img').count(), 0);
  });

  it('runs no script and applies no style but its own', async () => {
    const frame = await workbench.openWithInspector('ramp.bmp');
    const effects = await frame.evaluate(() => {
      const add = (tag, textContent) =>
        document.body.append(Object.assign(document.createElement(tag), { textContent }));
      add('script', 'document.body.dataset.stranger = "ran"');
      add('style', 'body { --stranger: applied }');
      return [document.body.dataset.stranger, getComputedStyle(document.body).getPropertyValue('--stranger')];
    });
    assert.deepEqual(effects, [undefined, '']);
  });

  it('reaches the last byte of a 3 GiB file', async () => {
    const frame = await openHugeBitmap(workbench);
    await goToOffset(frame, String(HUGE_LENGTH - 1));
    await frame.locator(`[data-offset="${HUGE_LENGTH - 1}"][aria-selected="true"]`).waitFor();
    await seeDetails(frame, /Pixel \(32767, 0\).*red/);
  });
});
