import assert from 'node:assert/strict';
import { buildBmp } from '../support/build';
import { clickPixel, goToOffset, ramp, rgb24, seeDetails, seeSelectedBytes, seeText } from './editor';
import { openHugeBitmap } from './hugeBitmap';
import { until } from './until';
import { Workbench } from './workbench';

const SIZE = { width: 5, height: 4 };
const files = {
  'ramp.bmp': rgb24(5, 4, ramp),
  'wrong-size.bmp': buildBmp({ width: 1, height: 1, bits: 24, data: [1, 2, 3, 0], fileSize: 44 }),
};

describe('finding, going to and copying', () => {
  let workbench: Workbench;
  before(async () => (workbench = await Workbench.start({ files })));
  after(() => workbench?.stop());
  afterEach(() => workbench.closeAllEditors());
  const press = (key) => workbench.page.keyboard.press(key);

  async function find(frame, entry) {
    await frame.locator(':focus').waitFor();
    await press('Control+f');
    await frame.locator('.find input:focus').fill(entry);
    await press('Enter');
  }

  async function copy(text: string | RegExp) {
    await press('Control+c');
    await until(`${text} on the clipboard`, async () => (await workbench.clipboardText()).match(text));
  }

  it('finds bytes onward and backward, round the ends', async () => {
    const frame = await workbench.open('ramp.bmp');
    // Blue and green of the five pixels in the bottom row, which is stored first.
    await find(frame, '40 1E');
    await seeSelectedBytes(frame, [54, 55]);
    await press('Enter');
    await seeSelectedBytes(frame, [57, 58]);
    await press('Shift+Enter');
    await seeSelectedBytes(frame, [54, 55]);
    await press('Shift+F3');
    await seeSelectedBytes(frame, [66, 67]);
  });

  it('finds text, a colour and a field, and says when there is none', async () => {
    const frame = await workbench.open('ramp.bmp');
    await find(frame, 'bm');
    await seeSelectedBytes(frame, [0, 1]);
    await find(frame, '#1E1440');
    await seeDetails(frame, 'Pixel (3, 2)');
    await find(frame, 'bitcount');
    await frame.locator('[data-field="biBitCount"][aria-selected="true"]').waitFor();
    await find(frame, 'DE AD');
    await seeText(frame, '.find', 'no match');
    await press('Escape');
    await frame.locator('.viewport:focus').waitFor();
  });

  it('answers during a search through 3 GiB, which can be cancelled', async () => {
    const frame = await openHugeBitmap(workbench);
    await find(frame, 'DE AD');
    await seeText(frame, '.long-work', 'Searching');
    await frame.locator('[data-offset="18"]').click();
    await seeDetails(frame, 'biWidth');
    await frame.locator('.long-work', { hasText: 'Searching' }).getByLabel('Cancel').click();
    await seeText(frame, '.find', 'The search was stopped');
  });

  it('says how it read an offset, and goes to a pixel', async () => {
    const frame = await workbench.open('ramp.bmp');
    await frame.getByPlaceholder('Go to offset').fill('00000036');
    await seeText(frame, '.go-to', 'Read as hex: 0x36 is byte 54');
    await press('Enter');
    await seeSelectedBytes(frame, [54]);
    await goToOffset(frame, '1,2');
    await seeSelectedBytes(frame, [73, 74, 75]);
  });

  it('rules the bytes after a field, a pixel and a row', async () => {
    const frame = await workbench.open('ramp.bmp');
    await seeText(frame, '.hex-header', '00 01 02 03 04 05 06 07');
    const ends = (kind) =>
      frame
        .locator(`.hex .ends-${kind}`)
        .evaluateAll((all) => all.map((cell) => Number(cell.dataset.offset)));
    await frame.locator('[data-offset="117"]').waitFor();
    assert.deepEqual(await ends('row'), [69, 85, 101, 117]);
    assert.deepEqual((await ends('item')).slice(0, 5), [1, 5, 7, 9, 13]);
    assert.deepEqual((await ends('item')).slice(16, 22), [56, 59, 62, 65, 68, 72]);
  });

  it("copies a colour, a field's value, a problem and marked text", async () => {
    const frame = await workbench.open('ramp.bmp');
    await clickPixel(frame, SIZE, 3, 2);
    await copy(/^#1E1440$/);
    await frame.locator('[data-field="biBitCount"]').click();
    await copy(/^24$/);

    const broken = await workbench.open('wrong-size.bmp');
    await broken.locator('[data-code="file-size-wrong"] > .icon').click();
    await copy(/bfSize.*44.*58/);
    await broken
      .locator('[data-code="file-size-wrong"] > :last-child')
      .dblclick({ position: { x: 8, y: 8 } });
    await copy(/^bfSize$/);
  });
});
