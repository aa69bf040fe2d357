import assert from 'node:assert/strict';
import { decode as decodePng } from 'fast-png';
import { clickPixel, hoverPixel, rgb24, seeColour, seeSelectedBytes, seeText, seeTooltip } from './editor';
import {
  bytes565,
  chooseInGallery,
  openAsRaw,
  paintedWebview,
  placeInGallery,
  rgbaOf,
  scene,
  setLayout,
} from './rawPixels';
import { until } from './until';
import { Workbench } from './workbench';

const SIZE = { width: 96, height: 64 };
const FRAME_BYTES = 96 * 64 * 2;
const picture = scene(SIZE);
const later = scene(SIZE, 0.7);
const LAYOUT = { format: 'rgb565-le', Width: 96, Height: 64, Offset: 0 };
const redForBlue = (x, y) => {
  const [red, green, blue] = rgbaOf(picture(x, y));
  return (blue << 16) | (green << 8) | red;
};

const dump = bytes565(SIZE, picture);
const files = {
  'nameless.bin': dump,
  'by-hand.bin': dump,
  'kept.bin': dump,
  'commands.bin': dump,
  'other.bin': bytes565(SIZE, (x, y) => (x === 7 && y === 3 ? 0 : picture(x, y))),
  'frames.bin': Buffer.concat([dump, bytes565(SIZE, later), dump]),
  'empty.bin': '',
  'meant.bmp': rgb24(96, 64, picture),
  'red-for-blue.bmp': rgb24(96, 64, redForBlue),
};

describe('raw pixels and the gallery', () => {
  let workbench: Workbench;
  before(async () => (workbench = await Workbench.start({ files })));
  after(() => workbench?.stop());
  afterEach(async () => {
    await workbench.clearNotifications();
    await workbench.closeAllEditors();
  });

  async function openByHand(name) {
    const frame = await openAsRaw(workbench, name);
    await frame.getByRole('button', { name: 'Set by Hand' }).click();
    await setLayout(frame, LAYOUT);
    await seeColour(frame, SIZE, 33, 28, rgbaOf(picture(33, 28)));
    return frame;
  }
  const compareWith = (name) =>
    workbench.evaluate(
      (vscode, path) =>
        vscode.commands.executeCommand('bmpInspector.compareWith', undefined, vscode.Uri.file(path)),
      workbench.path(name),
    );

  it('opens a nameless dump from the Explorer with eight pictures, and links the chosen one to its bytes', async () => {
    await (await workbench.explorerItem('nameless.bin')).click({ button: 'right' });
    await workbench.page.getByRole('menuitem', { name: 'Open as Raw Pixels' }).click({ delay: 200 });
    const frame = await paintedWebview(workbench);
    assert.notEqual(await placeInGallery(frame, SIZE, picture), -1);
    const captions = () => frame.locator('.gallery-caption').allTextContents();
    const first = await captions();
    assert.equal(new Set(first).size, 8);

    await frame.getByRole('button', { name: 'More' }).click();
    await until('other pictures', async () => (await captions()).some((caption) => !first.includes(caption)));
    await frame.getByRole('button', { name: 'Back' }).click();
    await chooseInGallery(frame, SIZE, picture);
    await seeColour(frame, SIZE, 33, 28, rgbaOf(picture(33, 28)));
    await clickPixel(frame, SIZE, 5, 2);
    await seeSelectedBytes(frame, [2 * (2 * 96 + 5), 2 * (2 * 96 + 5) + 1]);
    await hoverPixel(frame, SIZE, 40, 20);
    await seeTooltip(frame, '(40, 20)');
    await frame.getByLabel('Channels').selectOption('Red');
    await frame.locator('.histogram svg').waitFor();
  });

  it('repaints as the layout changes, and says by how much it does not fit', async () => {
    const frame = await openByHand('by-hand.bin');
    await frame.getByLabel('Flip').check();
    await seeColour(frame, SIZE, 80, 2, rgbaOf(picture(80, 61)));
    await frame.getByLabel('Flip').uncheck();
    await setLayout(frame, { Offset: '0x780' });
    await seeText(frame, '.misfit', 'The data is 1,920 bytes short.');
    await seeColour(frame, SIZE, 33, 18, rgbaOf(picture(33, 28)));
    await setLayout(frame, { Height: '' });
    await seeText(frame, '.summary', '96 × 54');
    await setLayout(frame, { Offset: 0, Width: 48, Stride: 192, Height: 60 });
    await seeText(frame, '.misfit', 'The layout leaves 768 bytes over.');
    await seeColour(frame, { width: 48, height: 60 }, 33, 28, rgbaOf(picture(33, 28)));
    await frame.getByRole('spinbutton', { name: 'Width' }).press('ArrowUp');
    await seeText(frame, '.summary', '49 × 60');
    await setLayout(frame, { Stride: 90 });
    await seeText(frame, '.failure', 'A stride of 90 bytes is 8 bytes too short');
  });

  it('steps through frames', async () => {
    const frame = await openByHand('frames.bin');
    await seeText(frame, '.stepper', '/ 3');
    await frame.getByRole('button', { name: 'Next frame' }).click();
    await seeColour(frame, SIZE, 67, 28, rgbaOf(later(67, 28)));
    await clickPixel(frame, SIZE, 0, 0);
    await seeSelectedBytes(frame, [FRAME_BYTES, FRAME_BYTES + 1]);
    await setLayout(frame, { Frame: 3 });
    await seeColour(frame, SIZE, 67, 28, rgbaOf(picture(67, 28)));
  });

  it('remembers a layout, and keeps it when the file is rewritten', async () => {
    await (await openByHand('kept.bin')).getByLabel('Flip').check();
    await seeColour(await paintedWebview(workbench), SIZE, 80, 2, rgbaOf(picture(80, 61)));
    await workbench.closeAllEditors();
    const frame = await openAsRaw(workbench, 'kept.bin');
    await seeColour(frame, SIZE, 80, 2, rgbaOf(picture(80, 61)));
    assert.equal(await frame.locator('.gallery').count(), 0);
    workbench.write('kept.bin', bytes565(SIZE, later));
    await seeColour(frame, SIZE, 67, 35, rgbaOf(later(67, 28)));
  });

  it('exports raw pixels, and compares them with a BMP and with another dump', async () => {
    const frame = await openByHand('commands.bin');
    await frame.getByRole('button', { name: 'Export' }).click();
    await workbench.pick('PNG');
    const { width, data, channels } = decodePng(await workbench.saveAs('commands.png'));
    const at = (28 * width + 33) * channels;
    assert.deepEqual([...data.subarray(at, at + 3), 255], rgbaOf(picture(33, 28)));

    await compareWith('meant.bmp');
    await seeText(await workbench.activeWebview('.verdict'), 'main', /same pixels|pixels are the same/i);
    await workbench.executeCommand('workbench.action.closeActiveEditor');
    await workbench.activeWebview('.layout-bar');
    await compareWith('other.bin');
    await seeText(await workbench.activeWebview('.verdict'), 'main', '1 pixel of 6,144 differs');
  });

  it('says that an empty file has nothing to show', async () => {
    await seeText(await openAsRaw(workbench, 'empty.bin'), '.failure', 'There are no bytes to show.');
  });

  it("names a BMP writer's mistake from the chosen picture, and saves the repaired copy", async () => {
    const frame = await workbench.open('red-for-blue.bmp');
    await frame.getByRole('button', { name: 'Looks wrong?' }).click();
    await frame.locator('.gallery-card').first().press('Escape');
    await frame.locator('.gallery').waitFor({ state: 'detached' });
    await workbench.runCommand('Looks Wrong?');
    await chooseInGallery(frame, SIZE, picture);
    await seeColour(frame, SIZE, 33, 28, rgbaOf(picture(33, 28)));
    await seeText(frame, '.banner', 'Each pixel has red where a bitmap has blue.');
    await frame.getByRole('button', { name: 'Save Repaired Copy' }).click();
    const repaired = await workbench.saveAs('repaired.bmp');
    assert.deepEqual(repaired.subarray(54), new Uint8Array(files['meant.bmp'].subarray(54)));
  });
});
