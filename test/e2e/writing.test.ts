import assert from 'node:assert/strict';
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
import { Workbench } from './workbench';

const SIZE = { width: 21, height: 12 };
const good = rgb24(21, 12, ramp);

const files = {
  'good.bmp': good,
  'unpadded.bmp': rgb24(21, 12, ramp, 63),
  'wrong-size.bmp': buildBmp({ width: 1, height: 1, bits: 24, data: [1, 2, 3, 0], fileSize: 44 }),
  'cut.bmp': good.subarray(0, 54 + 64 * 5),
  'one-off.bmp': rgb24(21, 12, (x, y) => ramp(x, y) + (x === 7 && y === 3 ? 9 : 0)),
  'top-down.bmp': buildBmp({ width: 21, height: -12, bits: 24, data: packRows(21, 12, 24, ramp) }),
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

  it('names the mistake, shows what was meant, and saves a repaired copy', async () => {
    const frame = await workbench.open('unpadded.bmp');
    await seeText(frame, '[data-code="row-padding-missing"]', /63 bytes.*64/);
    await frame.getByRole('button', { name: 'As meant' }).click();
    await seeColour(frame, SIZE, 20, 0, [200, 0, 0x40, 255]);
    await frame.getByRole('button', { name: 'Save Repaired Copy' }).click();
    assert.deepEqual(await workbench.saveAs('mended.bmp'), good);
    assert.deepEqual(workbench.read('unpadded.bmp'), files['unpadded.bmp']);
  });

  it("selects a finding's bytes and field", async () => {
    const frame = await workbench.open('wrong-size.bmp');
    await frame.locator('[data-code="file-size-wrong"] > .icon').click();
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
    assert.equal(Buffer.from(await workbench.saveAs('flipped.bmp')).readInt32LE(22), -12);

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

  it('never writes over the original', async () => {
    await workbench.startCommand('saveRepairedCopy', 'unpadded.bmp');
    await workbench.answerFileDialog('unpadded.bmp');
    await workbench.page.locator('.quick-input-widget').getByText('already exists').waitFor();
    await workbench.page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
    await workbench.page.locator('.notifications-toasts').getByText('never changes the original').waitFor();
    assert.deepEqual(workbench.read('unpadded.bmp'), files['unpadded.bmp']);
  });

  it('compares two files, down to one pixel', async () => {
    await workbench.startCommand('compareSelected', 'good.bmp', 'one-off.bmp');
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
