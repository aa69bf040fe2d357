import assert from 'node:assert/strict';
import { buildBmp, fromHex, packRows } from '../support/build';
import { linearProfile } from '../support/icc';
import {
  clickPixel,
  drawnColour,
  goToOffset,
  hoverPixel,
  ramp,
  rgb24,
  seeColour,
  seeDetails,
  seeSelectedBytes,
  seeText,
  seeTooltip,
  settled,
  showTab,
  spotOf,
} from './editor';
import { until } from './until';
import { Workbench } from './workbench';

const RAMP = { width: 5, height: 4 };
const INDEXED = { width: 4, height: 2 };
const RLE = { width: 20, height: 3 };
const ONE = { width: 1, height: 1 };
const PALETTE = [0x000000, 0xff0000, 0x00ff00, 0x0000ff];

const files = {
  'ramp.bmp': rgb24(5, 4, ramp),
  'indexed.bmp': buildBmp({
    ...INDEXED,
    bits: 8,
    palette: [...PALETTE, 0xff0000],
    data: [0, 1, 1, 0, 2, 2, 2, 4],
  }),
  'runs.rle': buildBmp({
    ...RLE,
    bits: 8,
    compression: 1,
    palette: PALETTE,
    data: fromHex('0301 0502 0003 0001 0200 0201 0002 0501 0203 0000 0902 0001'),
  }),
  'word.bmp': buildBmp({
    ...ONE,
    bits: 16,
    compression: 3,
    masks: [0xf800, 0x07e0, 0x1f],
    data: [2, 0xf1, 0, 0],
  }),
  'dither.bmp': buildBmp({
    width: 3000,
    height: 2000,
    bits: 1,
    palette: [0, 0xffffff],
    data: packRows(3000, 2000, 1, (x, y) => (x + y) % 2),
  }),
  'wide.bmp': rgb24(64000, 1, () => 0x2080c0),
  'tall.bmp': rgb24(1, 64000, () => 0x2080c0),
  'linear.bmp': buildBmp({
    ...ONE,
    bits: 24,
    headerSize: 124,
    colourSpace: 'DEBM',
    profile: linearProfile(),
    data: [55, 55, 55, 0],
  }),
  'narrow-pixels.bmp': buildBmp({
    width: 4,
    height: 4,
    bits: 32,
    resolution: [2000, 1000],
    data: new Uint8Array(64),
  }),
};

describe('inspecting a bitmap', () => {
  let workbench: Workbench;
  before(async () => (workbench = await Workbench.start({ files, copy: 'media/samples' })));
  after(() => workbench?.stop());
  afterEach(() => workbench.closeAllEditors());
  const press = (key) => workbench.page.keyboard.press(key);
  const seeClipboard = (text) =>
    until(`${text} on the clipboard`, async () => (await workbench.clipboardText()) === text);

  it('shows the picture, its fields with their arithmetic, and its status', async () => {
    const frame = await workbench.open('ramp.bmp');
    await seeColour(frame, RAMP, 3, 1, [30, 10, 0x40, 255]);
    await seeText(frame, '[data-field="biXPelsPerMeter"]', /0x26.*2835.*72 dpi.*LONG.*13 0B 00 00.*0xB13/);
    await seeText(frame, '.derived', 'Stride16floor((5 × 24 + 31) / 32) × 4');
    await showTab(frame, 'Palette');
    await seeText(frame, '.palette-pane', 'No palette is needed');
    await showTab(frame, 'Fields');
    for (const text of ['5 × 4', '24-bit RGB888', /\d00%/])
      await workbench.page.locator('.statusbar').getByText(text).waitFor();
  });

  it('explains pixels and bytes on hover', async () => {
    const frame = await workbench.open('ramp.bmp');
    await hoverPixel(frame, RAMP, 2, 3);
    await seeTooltip(frame, /Pixel \(2, 3\).*#141E40.*20, 30, 64.*0x3C \(60\)/);
    await frame.locator('[data-offset="10"]').hover();
    await seeTooltip(frame, /bfOffBits, byte 1 of 4.*36 00 00 00/);
    await frame.locator('[data-offset="69"]').hover();
    await seeTooltip(frame, 'Row padding');
  });

  it('shows a tooltip under a pointer that never rests', async () => {
    const frame = await workbench.open('ramp.bmp');
    await frame.locator('.backing').evaluate((backing) => {
      const { left, top, width } = backing.getBoundingClientRect();
      let moves = 0;
      setInterval(() => {
        const spot = { clientX: left + (width * ((moves++ % 5) + 0.5)) / 5, clientY: top + 2 };
        backing.parentElement.dispatchEvent(new PointerEvent('pointermove', spot));
      }, 1);
    });
    await seeTooltip(frame, /Pixel \(\d, 0\)/);
  });

  it('links a pixel, its bytes and a field in each direction', async () => {
    const frame = await workbench.open('ramp.bmp');
    await clickPixel(frame, RAMP, 1, 2);
    await seeSelectedBytes(frame, [73, 74, 75]);
    await frame.locator('[data-offset="57"]').click();
    await seeDetails(frame, /Pixel \(1, 3\).*blue/);
    await frame.locator('[data-field="biHeight"]').click();
    await seeSelectedBytes(frame, [22, 23, 24, 25]);
    await frame.locator('[data-offset="28"]').click();
    await frame.locator('[data-field="biBitCount"][aria-selected="true"]').waitFor();
  });

  it('links the palette, and lights up the pixels of an entry', async () => {
    const frame = await workbench.open('indexed.bmp');
    await frame.locator('[data-palette-index="3"].unused').waitFor();
    await frame.locator('[data-palette-index="4"].duplicate').waitFor();
    await clickPixel(frame, INDEXED, 0, 0);
    await frame.locator('[data-palette-index="2"][aria-selected="true"]').waitFor();

    await frame.locator('[data-palette-index="1"]').click();
    await seeDetails(frame, /Palette entry 1.*#FF0000.*00 00 FF 00.*2 pixels/);
    await seeSelectedBytes(frame, [58, 59, 60, 61]);
    await until('the entry to light up', async () => (await drawnColour(frame, INDEXED, 1, 1, 1))[3] === 255);
    // Entry 4 has the same colour, and is not the selected entry.
    assert.equal((await drawnColour(frame, INDEXED, 3, 0, 1))[3], 0);
  });

  it('links RLE pixels to their instructions', async () => {
    const frame = await workbench.open('runs.rle');
    await clickPixel(frame, RLE, 4, 2);
    await seeSelectedBytes(frame, [72, 73]);
    await clickPixel(frame, RLE, 15, 2);
    await seeDetails(frame, /skipped.*00 02 05 01/);
    await frame.locator('[data-offset="77"]').click();
    await seeDetails(frame, 'Pixel (9, 2)');
    await frame.locator('[data-palette-index="1"][aria-selected="true"]').waitFor();
  });

  it('shows masks as bits, and both ways to widen a channel', async () => {
    const frame = await workbench.open('word.bmp');
    assert.equal(
      await frame.locator('[data-field="biGreenMask"] .mask').getAttribute('aria-label'),
      '0000011111100000',
    );
    await clickPixel(frame, ONE, 0, 0);
    await seeDetails(frame, /30, 8, 2.*247, 32, 16.*240, 32, 16/);
  });

  it('works by keyboard', async () => {
    const frame = await workbench.open('ramp.bmp');
    await clickPixel(frame, RAMP, 0, 0);
    await press('ArrowRight');
    await press('ArrowDown');
    await seeDetails(frame, 'Pixel (1, 1)');
    await press('1');
    await seeText(frame, '.zoom', /^100%$/);
    await press('+');
    await seeText(frame, '.zoom', /^200%$/);

    await press('Control+g');
    await frame.locator('.go-to input:focus').waitFor();
    await workbench.page.keyboard.type('0x12\n');
    await press('Shift+ArrowRight');
    await seeSelectedBytes(frame, [18, 19]);
    await press('Control+c');
    await seeClipboard('05 00');
    await frame.getByRole('listbox', { name: 'File header' }).press('End');
    await seeSelectedBytes(frame, [10, 11, 12, 13]);
  });

  it('zooms about the pointer and pans by dragging', async () => {
    const frame = await workbench.open('landscape.bmp');
    const { mouse } = workbench.page;
    const [x, y] = await spotOf(frame, { width: 320, height: 200 }, 50, 40);
    await mouse.move(x, y);
    await seeTooltip(frame, /Pixel/);
    const zoomBefore = await frame.locator('.zoom').textContent();
    await workbench.page.keyboard.down('Control');
    for (let notch = 0; notch < 6; notch++) await mouse.wheel(0, -35);
    await workbench.page.keyboard.up('Control');
    await seeText(frame, '.zoom', `${8 * parseInt(zoomBefore)}%`);
    await mouse.click(x, y);
    await seeDetails(frame, /Pixel \((49|50), (39|40)\)/);

    const before = await frame.locator('.card-title').last().textContent();
    await mouse.down();
    await mouse.move(x + 100, y + 60, { steps: 4 });
    await mouse.up();
    await mouse.move(x + 100, y + 60);
    await seeTooltip(frame, before);
  });

  it('copies from the context menu and by command', async () => {
    const frame = await workbench.open('ramp.bmp');
    await clickPixel(frame, RAMP, 4, 3, 'right');
    const item = workbench.page.getByRole('menuitem', { name: 'Copy Colour' });
    await item.hover();
    await press('Enter');
    await seeClipboard('#281E40');
    await workbench.runCommand('Copy Offset');
    await seeClipboard('0x42');
    await workbench.runCommand('Copy Bytes as C');
    await seeClipboard('0x40, 0x1E, 0x28');
  });

  it('jumps by the map, and refuses an offset beyond the file', async () => {
    const frame = await workbench.open('indexed.bmp');
    await frame.getByRole('button', { name: /^Palette, 20 bytes/ }).press('Enter');
    await seeSelectedBytes(frame, [54]);
    await goToOffset(frame, '82');
    await seeText(frame, '.go-to', 'The file ends at 0x51');
  });

  it('settles to grey on a dithered scan', async () => {
    const frame = await workbench.open('dither.bmp');
    await settled(frame);
    for (const x of [0, 7, 501, 1333, 2990]) {
      const [level] = await drawnColour(frame, { width: 3000, height: 2000 }, x, x >> 1);
      assert.ok(Math.abs(level - 127.5) < 8, `${level} at ${x}`);
    }
  });

  it('shows pictures that are one pixel thin', async () => {
    for (const [name, size] of [
      ['wide.bmp', { width: 64000, height: 1 }],
      ['tall.bmp', { width: 1, height: 64000 }],
    ] as const) {
      await seeColour(
        await workbench.open(name),
        size,
        size.width >> 1,
        size.height >> 1,
        [0x20, 0x80, 0xc0, 255],
      );
    }
  });

  it('applies a profile, with a toggle, and always gives the stored value', async () => {
    const frame = await workbench.open('linear.bmp');
    // 55 / 255 in linear light is 128 in sRGB.
    await seeColour(frame, ONE, 0, 0, [128, 128, 128, 255]);
    await clickPixel(frame, ONE, 0, 0);
    await seeDetails(frame, /#373737.*#808080/);
    await frame.getByRole('button', { name: 'Profile', exact: true }).click();
    await seeColour(frame, ONE, 0, 0, [55, 55, 55, 255]);
  });

  it('stretches non-square pixels on request', async () => {
    const frame = await workbench.open('narrow-pixels.bmp');
    await frame.getByRole('button', { name: 'True aspect' }).click();
    await until('the picture to be twice as high as wide', async () => {
      const { width, height } = await frame.locator('.backing').boundingBox();
      return height === 2 * width;
    });
  });

  it('shows one channel with its histogram', async () => {
    const frame = await workbench.open('ramp.bmp');
    await frame.getByLabel('Channels').selectOption('Green');
    await seeColour(frame, RAMP, 0, 2, [20, 20, 20, 255]);
    await seeText(frame, '.histogram', 'Levels 0 to 30, mean 15.0');
  });

  it('offers each image and mask of an OS/2 array', async () => {
    const frame = await workbench.openWithInspector('os2-icon.ico');
    const size = { width: 15, height: 17 };
    await frame.getByLabel('Image', { exact: true }).selectOption('Image 2: AND mask');
    await seeText(frame, '.summary', '15 × 17');
    await seeColour(frame, size, 0, 0, [255, 255, 255, 255]);
    await hoverPixel(frame, size, 7, 0);
    await seeTooltip(frame, 'hotspot');
  });

  it('follows the settings', async () => {
    const frame = await workbench.open('ramp.bmp');
    await workbench.setSetting('bmpInspector.bytesPerRow', 8);
    await workbench.setSetting('bmpInspector.background', 'white');
    await frame.locator('.backing[data-background="white"]').waitFor();
    assert.equal(await frame.locator('.hex-row').first().locator('[data-offset]').count(), 8);
  });

  it('keeps the bytes in columns when the editor font is proportional', async () => {
    await workbench.setSetting('editor.fontFamily', 'sans-serif');
    const frame = await workbench.open('ramp.bmp');
    await until('the font to reach the page', () =>
      frame.evaluate(() =>
        document.documentElement.style
          .getPropertyValue('--vscode-editor-font-family')
          .startsWith('sans-serif'),
      ),
    );
    const widths = await frame
      .locator('[data-text-offset]')
      .evaluateAll((cells) => cells.map((cell) => cell.getBoundingClientRect().width));
    assert.ok(widths.length >= 16);
    assert.ok(Math.max(...widths) - Math.min(...widths) < 0.5, `widths of ${[...new Set(widths)]}`);
  });
});
