import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { decode as decodePng, encode as encodePng } from 'fast-png';
import { buildBmp, packRows } from '../support/build';
import {
  clickPixel,
  hoverPixel,
  ramp,
  rgb24,
  seeColour,
  seeDetails,
  seeSelectedBytes,
  seeText,
  seeTooltip,
  showTab,
} from './editor';
import { until } from './until';
import { Workbench } from './workbench';

const SIZE = { width: 21, height: 12 };
const good = rgb24(21, 12, ramp);
const rampRgb = Uint8Array.from(
  { length: 21 * 12 * 3 },
  (_, at) => ramp(Math.floor(at / 3) % 21, Math.floor(at / 63)) >> (16 - 8 * (at % 3)),
);

const files = {
  'good.bmp': good,
  'unpadded.bmp': rgb24(21, 12, ramp, 63),
  'wrong-size.bmp': buildBmp({ width: 1, height: 1, bits: 24, data: [1, 2, 3, 0], fileSize: 44 }),
  'cut.bmp': good.subarray(0, 54 + 64 * 5),
  'one-off.bmp': rgb24(21, 12, (x, y) => ramp(x, y) + (x === 7 && y === 3 ? 9 : 0)),
  'top-down.bmp': buildBmp({ width: 21, height: -12, bits: 24, data: packRows(21, 12, 24, ramp) }),
  'picture.png': encodePng({ ...SIZE, channels: 3, data: rampRgb }),
  'clear.png': encodePng({ width: 1, height: 1, channels: 4, data: Uint8Array.of(9, 9, 9, 0) }),
};

describe('repairing, writing and comparing', () => {
  let workbench: Workbench;
  before(async () => (workbench = await Workbench.start({ files })));
  after(() => workbench?.stop());
  afterEach(async () => {
    await workbench.page.keyboard.press('Escape');
    await workbench.clearNotifications();
    await workbench.closeAllEditors();
  });

  const bytesOf = (name) => new Uint8Array(readFileSync(workbench.path(name)));
  async function saveAs(name) {
    await workbench.answerFileDialog(name);
    await until(`${name} to be written`, () => existsSync(workbench.path(name)));
    return bytesOf(name);
  }
  const startCommand = (id, ...names) =>
    workbench.evaluate(
      (vscode, { id, paths }) => {
        const uris = paths.map((path) => vscode.Uri.file(path));
        void vscode.commands.executeCommand(`bmpInspector.${id}`, uris[0], uris);
      },
      { id, paths: names.map((name) => workbench.path(name)) },
    );

  it('names the mistake, shows what was meant, and saves a repaired copy', async () => {
    const frame = await workbench.open('unpadded.bmp');
    await seeText(frame, '[data-code="row-padding-missing"]', /63 bytes.*64/);
    await frame.getByRole('button', { name: 'As meant' }).click();
    await seeColour(frame, SIZE, 20, 0, [200, 0, 0x40, 255]);
    await frame.getByRole('button', { name: 'Save Repaired Copy' }).click();
    assert.deepEqual(await saveAs('mended.bmp'), good);
    assert.deepEqual(bytesOf('unpadded.bmp'), files['unpadded.bmp']);
  });

  it("selects a finding's bytes and field", async () => {
    const frame = await workbench.open('wrong-size.bmp');
    await frame.locator('[data-code="file-size-wrong"]').click();
    await seeSelectedBytes(frame, [2, 3, 4, 5]);
    await frame.locator('[data-field="bfSize"][aria-selected="true"]').waitFor();
  });

  it('shows the rows that a truncated file has, and marks the rest', async () => {
    const frame = await workbench.open('cut.bmp');
    await seeColour(frame, SIZE, 1, 11, [10, 110, 0x40, 255]);
    await hoverPixel(frame, SIZE, 1, 1);
    await seeTooltip(frame, 'missing');
  });

  it('marks an override, follows it on hover, and saves it', async () => {
    const frame = await workbench.open('good.bmp');
    await frame.getByRole('button', { name: 'View as' }).click();
    await frame.getByLabel('Flip rows').check();
    await seeText(frame, '.banner', 'rows flipped');
    await seeColour(frame, SIZE, 0, 0, [0, 110, 0x40, 255]);
    await frame.locator('[data-offset="54"]').hover();
    await seeTooltip(frame, 'Pixel (0, 0)');
    await frame.getByRole('button', { name: 'Save Repaired Copy' }).click();
    assert.equal(Buffer.from(await saveAs('flipped.bmp')).readInt32LE(22), -12);

    await frame.getByLabel('Width').fill('10');
    await seeText(frame, '.summary', '10 × 12');
  });

  it('says which loaders take a file, and why not', async () => {
    const frame = await workbench.open('top-down.bmp');
    await workbench.runCommand('Will My Device Load It?');
    await seeText(frame, '[data-loader="pillow"]', 'Loads');
    await seeText(frame, '[data-loader="edk2"]', /Refused.*biHeight/);
    await showTab(frame, 'Fields');
  });

  it('converts a PNG from the Explorer', async () => {
    await startCommand('convert', 'picture.png');
    await workbench.pick('rgb24');
    await workbench.seePick('Options for rgb24');
    await workbench.page.keyboard.press('Enter');
    assert.deepEqual(await saveAs('converted.bmp'), good);
  });

  it('says when a conversion loses transparency', async () => {
    await startCommand('convert', 'clear.png');
    await workbench.pick('rgb24');
    await workbench.seePick('Options for rgb24');
    await workbench.page.keyboard.press('Enter');
    assert.deepEqual([...(await saveAs('on-white.bmp')).subarray(54, 57)], [255, 255, 255]);
    await workbench.page.locator('.notifications-toasts').getByText('Transparency is lost').waitFor();
  });

  it('makes a file load in a loader', async () => {
    await startCommand('makeItLoad', 'top-down.bmp');
    await workbench.pick('edk2');
    assert.equal(Buffer.from(await saveAs('for-edk2.bmp')).readInt32LE(22), 12);
  });

  it('exports a PNG and a C array, and copies a PNG', async () => {
    await workbench.open('good.bmp');
    await workbench.runCommand('Export');
    await workbench.pick('PNG');
    assert.deepEqual(new Uint8Array(decodePng(await saveAs('exported.png')).data), rampRgb);

    await workbench.runCommand('Export');
    await workbench.pick('C array');
    await workbench.seePick("The display's pixel format");
    await workbench.page.keyboard.press('Enter');
    assert.match(Buffer.from(await saveAs('logo.h')).toString(), /#define LOGO_IMAGE_WIDTH 21/);

    await workbench.runCommand('Copy Picture as PNG');
    const copiedWidth = () =>
      workbench.page.evaluate(async () => {
        const [item] = await navigator.clipboard.read();
        return (
          item?.types.includes('image/png') &&
          (await createImageBitmap(await item.getType('image/png'))).width
        );
      });
    assert.equal(await until('a picture on the clipboard', copiedWidth), 21);
  });

  it('says when an export for a display loses transparency', async () => {
    // The rows that the file lacks are transparent, and come first.
    await workbench.open('cut.bmp');
    await workbench.runCommand('Export');
    await workbench.pick('Raw binary');
    await workbench.pick('rgb888');
    assert.deepEqual([...(await saveAs('on-white.bin')).subarray(0, 3)], [255, 255, 255]);
    await workbench.page.locator('.notifications-toasts').getByText('Transparency is lost').waitFor();
  });

  it('never writes over the original', async () => {
    await startCommand('saveRepairedCopy', 'unpadded.bmp');
    await workbench.answerFileDialog('unpadded.bmp');
    const refusal = workbench.page.locator('.notifications-toasts').getByText('never changes the original');
    await until('the refusal', async () => {
      await workbench.page
        .getByRole('button', { name: /^(OK|Replace)$/ })
        .first()
        .click({ timeout: 500 })
        .catch(() => undefined);
      return refusal.isVisible();
    });
    assert.deepEqual(bytesOf('unpadded.bmp'), files['unpadded.bmp']);
  });

  it('compares two files, down to one pixel', async () => {
    await startCommand('compareSelected', 'good.bmp', 'one-off.bmp');
    const frame = await workbench.activeWebview('body[data-state="painted"] [data-verdict="pixels-differ"]');
    await clickPixel(frame, SIZE, 7, 3);
    await seeDetails(frame, /A: .*#461E40.*\(587\).*B: .*#461E49.*\(587\)/);
    await frame.getByRole('button', { name: 'Difference' }).click();
    await frame.locator('body[data-state="painted"] .caption').getByText('Differing').waitFor();
    await seeColour(frame, SIZE, 8, 3, [0, 0, 0, 0], 1);

    workbench.write('one-off.bmp', files['top-down.bmp']);
    await frame.locator('[data-verdict="same-pixels"]').waitFor();
    await seeText(frame, '.differences', /biHeight.*12.*-12/);
  });
});
