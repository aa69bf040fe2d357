// The workspace's loaders: their refusals among a file's problems, and the conversion that ends them.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { buildBmp, packRows } from '../support/build';
import { ramp, rgb24, seeSelectedBytes, seeText, showTab } from './editor';
import { until } from './until';
import { Workbench } from './workbench';

const SETTINGS = '.vscode/settings.json';

const indexed = buildBmp({
  width: 24,
  height: 16,
  bits: 4,
  palette: Array.from({ length: 16 }, (_, index) => ramp(index, 15 - index)),
  data: packRows(24, 16, 4, (x, row) => (x + row) % 16),
});

describe("the project's loaders", () => {
  let workbench: Workbench;
  before(async () => {
    const settings = JSON.stringify({ 'bmpInspector.loaders': ['tft-espi', 'go@0.29'] });
    workbench = await Workbench.start({
      files: { 'logo.bmp': indexed, 'live.bmp': indexed, [SETTINGS]: settings },
    });
  });
  after(() => workbench?.stop());
  afterEach(() => workbench.closeAllEditors());

  const setLoaders = (ids) =>
    workbench.evaluate(
      (api, value) => api.workspace.getConfiguration('bmpInspector').update('loaders', value),
      ids,
    );

  const seeInPanel = (name, codes) =>
    until(`[${codes}] in the Problems panel`, async () => {
      const shown = await workbench.evaluate(
        (api, path) => api.languages.getDiagnostics(api.Uri.file(path)).map(({ code }) => code.value),
        workbench.path(name),
      );
      return String(shown) === String(codes);
    });

  it('refuse a file among its problems, and one click writes a copy that they all load', async () => {
    const frame = await workbench.open('logo.bmp');
    await frame.getByRole('button', { name: '1 problem' }).click();
    await seeText(frame, '[data-code="loader-refuses"]', /TFT_eSPI refuses.*Go x\/image 0\.29 refuses/s);
    await seeInPanel('logo.bmp', ['loader-refuses']);
    await frame.locator('[data-code="loader-refuses"]').click();
    await seeSelectedBytes(frame, [28, 29]);
    await frame.getByRole('button', { name: 'Make It Load' }).click();
    const copy = Buffer.from(await workbench.saveAs('loadable.bmp'));
    // The bottom left pixel has index 0.
    assert.deepEqual([copy.readUInt16LE(28), copy.readUIntLE(54, 3)], [24, ramp(0, 15)]);
    assert.deepEqual(workbench.read('logo.bmp'), indexed);

    await workbench.clearNotifications();
    const converted = await workbench.open('loadable.bmp');
    await showTab(converted, 'Loaders');
    await seeText(converted, '[data-loader="tft-espi"]', /project.*Loads/);
    await seeText(converted, '.problem-count', 'No problems');
    await seeInPanel('logo.bmp', []);
  });

  it('follow the file as it is rewritten', async () => {
    const frame = await workbench.open('live.bmp');
    await seeInPanel('live.bmp', ['loader-refuses']);
    workbench.write('live.bmp', rgb24(24, 16, ramp));
    await seeText(frame, '.problem-count', 'No problems');
    await seeInPanel('live.bmp', []);
  });

  it('follow the setting, and name an entry that is no loader', async () => {
    const frame = await workbench.open('logo.bmp');
    await seeInPanel('logo.bmp', ['loader-refuses']);
    await setLoaders(['sdl', 'gdi']);
    await seeText(frame, '.problem-count', 'No problems');
    await seeInPanel('logo.bmp', []);
    await workbench.page.locator('.notifications-toasts').getByText('There is no loader “gdi”').waitFor();
    await workbench.clearNotifications();
  });

  it('are chosen from the Loaders tab, which lists them first', async () => {
    await setLoaders(['pillow@12.3']);
    const frame = await workbench.open('logo.bmp');
    await showTab(frame, 'Loaders');
    await frame.getByRole('button', { name: 'Project’s Loaders' }).click();
    await workbench.pick('LVGL 8', 'Which loaders');
    await workbench.page.keyboard.press('Enter');
    await seeText(frame, '[data-loader]:first-child', /LVGL 8.*Refused/);
    await seeText(frame, '.problem-count', '1 problem');
    const settings = JSON.parse(readFileSync(workbench.path(SETTINGS), 'utf8'));
    assert.deepEqual(settings['bmpInspector.loaders'], ['lvgl@8', 'pillow@12.3']);
    await frame.locator('[data-loader="u-boot"]').click();
    await frame.getByTitle('Write a copy that loads in U-Boot').click();
    assert.equal(Buffer.from(await workbench.saveAs('splash.bmp')).readUInt16LE(28), 8);
  });
});
