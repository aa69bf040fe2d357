import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { decode as decodePng, encode as encodePng } from 'fast-png';
import { rgb24, seeColour, seeText, showTab, spotOf } from './editor';
import {
  chooseInGallery,
  openAsRaw,
  paintedWebview,
  rgbaOf,
  scene,
  seeNotification,
  seeSize,
  words565,
} from './rawPixels';
import { commitAll } from './git';
import { until } from './until';
import { Workbench } from './workbench';

const SIZE = { width: 24, height: 16 };
const picture = scene(SIZE);
const hex = (digits) => (value) => `0x${value.toString(16).padStart(digits, '0')}`;
const words = Array.from(words565(SIZE, picture), hex(4));
const rows = Array.from({ length: 16 }, (_, y) => `  ${words.slice(24 * y, 24 * y + 24).join(', ')},`);
const FIRST_ROW_LINE = 3;
const logo = [
  '#define LOGO_WIDTH 24',
  '#define LOGO_HEIGHT 16',
  'const uint16_t logo[] = {',
  ...rows,
  '};',
  '',
].join('\n');

const crcOf = (byte) =>
  Array.from({ length: 8 }).reduce((crc: number) => (crc >>> 1) ^ (crc & 1 ? 0xa001 : 0), byte);
const crcTable = Array.from({ length: 256 }, (_, byte) => hex(4)(crcOf(byte)));
const spelled = (name, bytes) => `unsigned char ${name}[] = {\n${Array.from(bytes, hex(2)).join(', ')}\n};\n`;
const png = encodePng({ width: 2, height: 1, channels: 3, data: Uint8Array.of(255, 0, 0, 0, 0, 255) });

const files = {
  'logo.h': logo,
  'edited.h': logo,
  'exported.h': logo,
  'committed.h': logo,
  'reloaded.h': logo,
  'crc.c': `const uint16_t table[256] = {\n${crcTable.join(', ')}\n};\n${logo}`,
  'files.h': spelled('icon_bmp', rgb24(24, 16, picture)) + spelled('icon_png', png),
  'main.c': 'int main(void) { return 0; }\n',
};

describe('arrays in source code', () => {
  let workbench: Workbench;
  before(
    async () =>
      (workbench = await Workbench.start({
        files,
        prepare: commitAll,
        settings: { 'files.autoSave': 'off' },
      })),
  );
  after(() => workbench?.stop());
  afterEach(async () => {
    await workbench.clearNotifications();
    await workbench.executeCommand('workbench.action.files.saveAll');
    await workbench.closeAllEditors();
  });

  const putCursor = (name, word) =>
    workbench.evaluate(
      async (vscode, { path, word }) => {
        const editor = await vscode.window.showTextDocument(vscode.Uri.file(path));
        const place = editor.document.positionAt(editor.document.getText().indexOf(word) + 1);
        editor.selection = new vscode.Selection(place, place);
      },
      { path: workbench.path(name), word },
    );
  const hoversAtCursor = () =>
    workbench.evaluate(async (vscode) => {
      const { document, selection } = vscode.window.activeTextEditor;
      return (
        await vscode.commands.executeCommand<unknown[]>(
          'vscode.executeHoverProvider',
          document.uri,
          selection.active,
        )
      ).length;
    });

  it('shows a thumbnail on the name, whose link opens the picture', async () => {
    await putCursor('logo.h', 'logo[]');
    await until('the hover', hoversAtCursor);
    await workbench.executeCommand('editor.action.showHover');
    const hover = workbench.page.locator('.monaco-hover').filter({ hasText: '24 × 16' });
    const address = await hover.locator('img').getAttribute('src');
    const { width, data, channels, palette } = decodePng(Buffer.from(address.split(',')[1], 'base64'));
    const at = (width / 24) * (7 * width + 8) * channels;
    assert.deepEqual([...(palette?.[data[at]] ?? data.subarray(at)).slice(0, 3), 255], rgbaOf(picture(8, 7)));
    await hover.getByText('View as Image').click();
    await chooseInGallery(await paintedWebview(workbench), SIZE, picture);
  });

  it('shows no thumbnail on a table, or on any other word', async () => {
    await putCursor('crc.c', 'logo[]');
    await until('the hover', hoversAtCursor);
    for (const word of ['table[', 'uint16_t logo']) {
      await putCursor('crc.c', word);
      assert.equal(await hoversAtCursor(), 0);
    }
  });

  it('leads from a pixel to its element, and follows unsaved edits', async () => {
    await putCursor('edited.h', words[30]);
    await workbench.runCommand('View Array as Image');
    const frame = await paintedWebview(workbench);
    await chooseInGallery(frame, SIZE, picture);
    await seeColour(frame, SIZE, 8, 7, rgbaOf(picture(8, 7)));
    await workbench.page.mouse.dblclick(...(await spotOf(frame, SIZE, 8, 7)));
    const selected = () =>
      workbench.evaluate((vscode) => {
        const { start, end } = vscode.window.activeTextEditor?.selection ?? {};
        return [start?.line, start?.character, end?.character].join();
      });
    await until(
      'the element to be selected',
      async () => (await selected()) === `${FIRST_ROW_LINE + 7},66,72`,
    );
    await workbench.page.keyboard.type('0xF81F');
    await seeColour(frame, SIZE, 8, 7, [255, 0, 255, 255]);

    await workbench.evaluate((vscode) =>
      vscode.window.activeTextEditor.edit((edit) =>
        edit.replace(new vscode.Range(0, 0, 2, 0), '#define LOGO_WIDTH 48\n#define LOGO_HEIGHT 8\n'),
      ),
    );
    await seeSize(frame, { width: 48, height: 8 });
    await showTab(frame, 'Bytes');
    await frame.locator('[data-offset]').first().waitFor();
    await showTab(frame, 'Fields');
    await seeText(frame, '.derived', 'Frame bytes');
  });

  async function viewLogoOf(name) {
    await putCursor(name, 'logo[]');
    await workbench.runCommand('View Array as Image');
    const frame = await paintedWebview(workbench);
    await chooseInGallery(frame, SIZE, picture);
    return frame;
  }

  it('exports an array for a display, beside its source file and never over it', async () => {
    await (await viewLogoOf('exported.h')).getByRole('button', { name: 'Export' }).click();
    await workbench.pick('TFT_eSPI');
    const preview = await workbench.activeWebview('body[data-state="painted"] .export');
    await seeColour(preview, SIZE, 8, 7, rgbaOf(picture(8, 7)));
    await preview.getByRole('button', { name: /^Save/ }).click();
    const path = workbench.page.locator('.quick-input-box input');
    await until('the suggested path', async () => (await path.inputValue()) === workbench.path('logo.h'));
    await workbench.answerFileDialog('exported.h');
    await workbench.page
      .locator('.quick-input-widget')
      .getByText(/already exists/)
      .waitFor();
    await path.press('Enter');
    await seeNotification(workbench, 'never changes the original');
    assert.equal(readFileSync(workbench.path('exported.h'), 'utf8'), logo);
  });

  it('compares an array with its last commit', async () => {
    workbench.write('committed.h', logo.replace(words[0], '0x0000'));
    await putCursor('committed.h', 'logo[]');
    await workbench.runCommand('View Array as Image');
    await (await paintedWebview(workbench)).getByRole('button', { name: 'Close the gallery' }).click();
    await workbench.runCommand('Compare with HEAD');
    await seeText(await workbench.activeWebview('.verdict'), '.verdict', '1 pixel of 384 differs');
  });

  it('brings an array back after a reload', async () => {
    await viewLogoOf('reloaded.h');
    await workbench.reload();
    await seeColour(await paintedWebview(workbench), SIZE, 8, 7, rgbaOf(picture(8, 7)));
  });

  it('opens an array that holds a whole BMP or PNG as one', async () => {
    const opening = openAsRaw(workbench, 'files.h');
    await workbench.pick('icon_bmp');
    const bmp = await opening;
    await seeColour(bmp, SIZE, 8, 7, rgbaOf(picture(8, 7)));
    await seeText(bmp, '[data-field="biWidth"]', '24');
    await workbench.closeAllEditors();
    await putCursor('files.h', 'icon_png');
    await workbench.runCommand('View Array as Image');
    await seeColour(await paintedWebview(workbench), { width: 2, height: 1 }, 1, 0, [0, 0, 255, 255]);
  });

  it('says so where there is no array', async () => {
    await putCursor('main.c', 'main');
    await workbench.runCommand('View Array as Image');
    await seeNotification(workbench, 'no array');
  });
});
