import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { decode as decodePng, encode as encodePng } from 'fast-png';
import { encode as encodeJpeg } from 'jpeg-js';
import { writePhotoBmp } from '../bench/photo';
import { buildBmp, packRows } from '../support/build';
import { ramp, rgb24, seeColour, seeText } from './editor';
import { until } from './until';
import { Workbench } from './workbench';

const SIZE = { width: 21, height: 12 };
const TURNED = { width: 12, height: 21 };
const [BLACK, WHITE] = [0, 255].map((level) => [level, level, level, 255]);
const good = rgb24(21, 12, ramp);
const rampRgb = Uint8Array.from(
  { length: 21 * 12 * 3 },
  (_, at) => ramp(Math.floor(at / 3) % 21, Math.floor(at / 63)) >> (16 - 8 * (at % 3)),
);
const rampPng = encodePng({ ...SIZE, channels: 3, data: rampRgb });

const files = {
  'good.bmp': good,
  'good.png': rampPng,
  'picture.png': rampPng,
  'rewritten.bmp': good,
  'unpadded.bmp': rgb24(21, 12, ramp, 63),
  'top-down.bmp': buildBmp({ width: 21, height: -12, bits: 24, data: packRows(21, 12, 24, ramp) }),
  'clear.png': encodePng({ width: 1, height: 1, channels: 4, data: Uint8Array.of(9, 9, 9, 0) }),
  'cut.png': rampPng.subarray(0, 60),
  'wide.bmp': rgb24(2048, 2, () => 0),
};

describe('converting and exporting', () => {
  let workbench: Workbench;
  before(async () => (workbench = await Workbench.start({ files })));
  after(() => workbench?.stop());
  afterEach(async () => {
    await workbench.page.keyboard.press('Escape');
    await workbench.clearNotifications();
    await workbench.closeAllEditors();
  });

  const textOf = (name) => readFileSync(workbench.path(name), 'latin1');
  const listing = (name) => readdirSync(workbench.path(name)).sort();
  const seeToast = (text) => workbench.page.locator('.notifications-toasts').getByText(text).waitFor();
  async function saveIn(folder) {
    mkdirSync(workbench.path(folder), { recursive: true });
    await workbench.answerFileDialog(`${folder}/`);
  }
  const rows = () => workbench.page.locator('.quick-input-list .monaco-list-row');
  async function pickFormat(format) {
    await workbench.pick(format);
    await rows().getByText('Set the resolution').waitFor();
    await workbench.page.keyboard.press('Enter');
  }
  async function preview(library, ...names) {
    await workbench.startCommand('export', ...names);
    await workbench.pick(library);
    return workbench.activeWebview('body:not([data-state="loading"]) .export');
  }
  const save = (frame) => frame.getByRole('button', { name: /^Save/ }).click();

  it('offers the libraries first, and saves what the preview shows', async () => {
    await workbench.open('good.bmp');
    await workbench.runCommand('Export');
    await rows().first().getByText('Adafruit GFX').waitFor();
    await workbench.pick('U8g2');
    const frame = await workbench.activeWebview('body[data-state="painted"] .export');
    await seeText(frame, '.export-summary', '21 × 12 · mono · 36 bytes');
    await seeColour(frame, SIZE, 0, 0, BLACK);
    await seeColour(frame, SIZE, 20, 11, WHITE);

    await frame.getByLabel('Invert the colours').check();
    await frame.getByRole('button', { name: '90°' }).click();
    await seeText(frame, '.export-summary', '12 × 21 · mono · 42 bytes');
    await seeColour(frame, TURNED, 0, 20, BLACK);
    await frame.getByRole('button', { name: 'Copy' }).click();
    await until('the line', async () => /^u8g2\.drawXBMP\(/.test(await workbench.clipboardText()));

    await save(frame);
    await workbench.saveAs('logo.h');
    assert.match(
      textOf('logo.h'),
      /LOGO_IMAGE_WIDTH 12\n[^]*logo_image\[42\] U8X8_PROGMEM = {\n +0xFF, 0x0F,/,
    );
  });

  it('opens on the last library and its last choices, but not its rotation', async () => {
    await workbench.startCommand('export', 'good.bmp');
    await rows().and(workbench.page.locator('.focused')).getByText('U8g2').waitFor();
    await workbench.page.keyboard.press('Enter');
    const frame = await workbench.activeWebview('body[data-state="painted"] .export');
    await seeColour(frame, SIZE, 0, 0, WHITE);
  });

  it('applies a threshold and a background', async () => {
    const frame = await preview('TFT_eSPI', 'clear.png');
    const dot = { width: 1, height: 1 };
    await seeText(frame, '.export-remarks', 'Transparency is lost');
    await frame.getByLabel('Background', { exact: true }).selectOption('Another colour');
    await seeColour(frame, dot, 0, 0, [132, 130, 132, 255]);
    await frame.getByLabel('Shades').selectOption({ index: 2 });
    await seeColour(frame, dot, 0, 0, WHITE);
    await frame.getByRole('slider').fill('129');
    await seeColour(frame, dot, 0, 0, BLACK);
  });

  it("refuses what the library cannot hold, until it is resized, and writes LVGL's .bin", async () => {
    const frame = await preview('LVGL 8', 'wide.bmp');
    await seeText(frame, '.failure', /LVGL 8 .*2,047 pixels/);
    assert.ok(await frame.getByRole('button', { name: 'Save…' }).isDisabled());
    await frame.getByLabel('Width').fill('3');
    await frame.getByRole('button', { name: '90°' }).click();
    await seeText(frame, '.export-summary', '1 × 3');
    assert.equal(await frame.getByLabel('Height').inputValue(), '3');
    await frame.getByRole('button', { name: '180°' }).click();
    await frame.getByRole('button', { name: '.bin' }).click();
    await seeText(frame, '.export-summary', '3 × 1 · rgb565 · 10 bytes');
    await save(frame);
    assert.deepEqual([...(await workbench.saveAs('wide.bin'))], [0x04, 0x0c, 0x20, 0, 0, 0, 0, 0, 0, 0]);
  });

  it('follows the file, and keeps its form while it is hidden', async () => {
    const frame = await preview('C array', 'rewritten.bmp');
    await frame.getByRole('button', { name: '90°' }).click();
    workbench.write('rewritten.bmp', rgb24(4, 2, ramp));
    await seeText(frame, '.export-summary', '2 × 4 · rgb565-le · 16 bytes');
    await workbench.open('good.bmp');
    await workbench.page.locator('.tab').getByText('Export rewritten.bmp').click();
    await seeText(await workbench.activeWebview('.export'), '.export-summary', '2 × 4');
  });

  it('exports a PNG and the fields', async () => {
    await workbench.startCommand('export', 'good.bmp');
    await workbench.pick('PNG');
    assert.deepEqual(new Uint8Array(decodePng(await workbench.saveAs('exported.png')).data), rampRgb);
    await workbench.startCommand('export', 'good.bmp');
    await workbench.pick('Fields as Markdown');
    await workbench.saveAs('fields.md');
    assert.match(textOf('fields.md'), /biWidth.*21/);
  });

  it('converts a PNG, and says when transparency is lost', async () => {
    await workbench.startCommand('convert', 'picture.png');
    await pickFormat('rgb24');
    assert.deepEqual(await workbench.saveAs('converted.bmp'), good);
    await workbench.startCommand('convert', 'clear.png');
    await pickFormat('rgb24');
    assert.deepEqual([...(await workbench.saveAs('on-white.bmp')).subarray(54, 57)], [255, 255, 255]);
    await seeToast('Transparency is lost');
  });

  it('asks which picture of a broken file is wanted', async () => {
    await workbench.startCommand('convert', 'unpadded.bmp');
    await workbench.pick('As meant');
    await pickFormat('rgb24');
    assert.deepEqual(await workbench.saveAs('meant.bmp'), good);

    await workbench.startCommand('export', 'unpadded.bmp');
    await workbench.pick('PNG');
    await workbench.pick('As written');
    const { data, channels } = decodePng(await workbench.saveAs('written.png'));
    // The second row from the bottom is read from 64 bytes in, as the headers say.
    const stored = files['unpadded.bmp'].slice(54 + 64, 54 + 67).reverse();
    assert.deepEqual([...data.subarray(10 * 21 * channels).subarray(0, 3)], [...stored]);
  });

  it('makes a file load in a loader', async () => {
    await workbench.startCommand('makeItLoad', 'top-down.bmp');
    await workbench.pick('edk2');
    assert.equal(Buffer.from(await workbench.saveAs('for-edk2.bmp')).readInt32LE(22), 12);
  });

  it("converts the Explorer's selection, and reports the file that fails", async () => {
    // Finding an item refreshes the Explorer, which would undo the selection.
    const cut = await workbench.explorerItem('cut.png');
    const picture = await workbench.explorerItem('picture.png');
    const unpadded = await workbench.explorerItem('unpadded.bmp');
    await cut.click();
    // So does opening a file, so that must be over first.
    await workbench.activeWebview('body.image');
    for (const item of [picture, unpadded]) await item.click({ modifiers: ['ControlOrMeta'] });
    await picture.click({ button: 'right' });
    await workbench.page.getByRole('menuitem', { name: 'BMP Inspector', exact: true }).hover();
    await workbench.page.getByRole('menuitem', { name: 'Convert…' }).click({ delay: 300 });
    await workbench.pick('As meant');
    await pickFormat('rgb24');
    await saveIn('card');
    await seeToast(/Saved 2 of 3 files in card\. cut\.png: The PNG is cut short/);
    assert.deepEqual(listing('card'), ['picture.bmp', 'unpadded.bmp']);
    for (const name of listing('card')) assert.deepEqual(workbench.read(`card/${name}`), good);
  });

  it('exports many files for a library, each under its own name', async () => {
    const frame = await preview('LVGL 9', 'good.bmp', 'clear.png');
    await frame.getByLabel('The file to preview').selectOption({ index: 1 });
    await seeText(frame, '.export-summary', '1 × 1 · rgb565 · 3 bytes');
    await save(frame);
    await saveIn('images');
    await seeToast('Saved 2 files in images.');
    assert.match(textOf('images/good.h'), /lv_image_dsc_t good_image =/);
    assert.match(textOf('images/clear.h'), /RGB565A8/);
  });

  it('refuses two files that would share a name, and a folder in which an original would be lost', async () => {
    await workbench.startCommand('convert', 'good.bmp', 'good.png');
    await pickFormat('mono');
    await seeToast('would both be saved as good.bmp');

    await workbench.startCommand('convert', 'picture.png', 'good.bmp');
    await pickFormat('mono');
    await saveIn('.');
    await seeToast('good.bmp is one of the originals');
    assert.deepEqual([workbench.read('good.bmp'), existsSync(workbench.path('picture.bmp'))], [good, false]);
  });

  it('shows the progress of long work, which leaves nothing behind when it is cancelled', async () => {
    mkdirSync(workbench.path('long'));
    await writePhotoBmp(workbench.path('long/large.bmp'), 8000, 8000);
    await workbench.startCommand('convert', 'long/large.bmp');
    await workbench.pick('PNG');
    await workbench.answerFileDialog('long/large.png');
    const toast = workbench.page.locator('.notification-toast', { hasText: 'Writing large.png' });
    await toast.locator('.monaco-progress-container.discrete').waitFor({ state: 'attached' });
    await toast.getByRole('button', { name: 'Cancel' }).click();
    await until('only the original to be left', () => listing('long').join() === 'large.bmp');
  });
});

describe('exporting in the web worker host', () => {
  const dot = { width: 1, height: 1 };
  const greys = {
    'grey.png': encodePng({ ...dot, channels: 1, data: Uint8Array.of(128) }),
    'colour.png': encodePng({ ...dot, channels: 3, data: Uint8Array.of(128, 128, 128) }),
    'grey.jpg': encodeJpeg({ ...dot, data: Uint8Array.of(128, 128, 128, 255) }).data,
  };
  let workbench: Workbench;
  before(async () => (workbench = await Workbench.start({ files: greys, webWorker: true })));
  after(() => workbench?.stop());

  for (const name of Object.keys(greys)) {
    it(`decodes ${name}, and saves its array`, async () => {
      await workbench.closeAllEditors();
      await workbench.evaluate((vscode, path) => {
        void vscode.commands.executeCommand('bmpInspector.export', vscode.Uri.file(path));
      }, workbench.path(name));
      await workbench.pick('TFT_eSPI');
      const frame = await workbench.activeWebview('body[data-state="painted"] .export');
      await seeColour(frame, dot, 0, 0, [132, 130, 132, 255]);
      await frame.getByRole('button', { name: 'Save…' }).click();
      await workbench.answerFileDialog(`${name}.h`);
      const path = workbench.path(`${name}.h`);
      await until('the array', () => existsSync(path) && readFileSync(path, 'latin1').includes('0x8410,'));
    });
  }
});
