import assert from 'node:assert/strict';
import { decode as decodePng, encode as encodePng } from 'fast-png';
import type { Frame } from 'playwright-core';
import { buildBmp, packRows } from '../support/build';
import { grey256, ramp, rgb24, seeColour, seeText, showTab } from './editor';
import { until } from './until';
import { Workbench } from './workbench';

// A cause and its consequence: at the 1 bit that the header claims, there would have to be a palette.
const wrongDepth = buildBmp({
  width: 64,
  height: 48,
  bits: 1,
  data: packRows(64, 48, 8, (x, y) => 2 * x + y),
});

const files = {
  'grey.bmp': grey256(),
  'ramp.bmp': rgb24(6, 4, ramp),
  'wrong-size.bmp': buildBmp({ width: 1, height: 1, bits: 24, data: [1, 2, 3, 0], fileSize: 44 }),
  'wrong-depth.bmp': wrongDepth,
  'png.bmp': encodePng({ width: 2, height: 1, channels: 3, data: Uint8Array.of(1, 2, 3, 4, 5, 6) }),
};

/** The number of matches that nothing clips or covers. */
const countInSight = (frame: Frame, selector: string) =>
  frame.locator(selector).evaluateAll(
    (all) =>
      all.filter((element) => {
        const { left, top, bottom, width } = element.getBoundingClientRect();
        return [top + 4, bottom - 4].every((y) =>
          element.contains(document.elementFromPoint(left + width / 2, y)),
        );
      }).length,
  );

describe("the room in a laptop's window", () => {
  let workbench: Workbench;
  before(async () => (workbench = await Workbench.start({ files })));
  after(() => workbench?.stop());
  afterEach(() => workbench.closeAllEditors());

  it('shows all 16 fields and the palette, and 12 fields with the panel open', async () => {
    const frame = await workbench.open('grey.bmp');
    await seeText(frame, '.problem-count', 'No problems');
    assert.equal(await countInSight(frame, '[data-field]'), 16);
    await frame.locator('[data-palette-index="0"]').waitFor();

    await workbench.executeCommand('workbench.actions.view.problems');
    await until('the editor to shrink', () => frame.evaluate(() => innerHeight < 500));
    assert.ok((await countInSight(frame, '[data-field]')) >= 12);
    assert.ok((await countInSight(frame, '[data-offset]')) >= 64);
    assert.ok((await frame.locator('.backing').boundingBox()).height >= 160);
    assert.equal(await countInSight(frame, '.summary, .problem-count, .file-actions button'), 5);
    await workbench.executeCommand('workbench.action.closePanel');
  });

  it('carries the layout to the next file', async () => {
    const first = await workbench.open('grey.bmp');
    await first.getByLabel('Resize the side panes').press('ArrowLeft');
    await showTab(first, 'Palette');
    const share = await first.getByLabel('Resize the side panes').getAttribute('aria-valuenow');
    await workbench.closeAllEditors();
    const next = await workbench.open('ramp.bmp');
    await seeText(next, '[role="tab"][aria-selected="true"]', 'Palette');
    assert.equal(await next.getByLabel('Resize the side panes').getAttribute('aria-valuenow'), share);
    await showTab(next, 'Fields');
  });

  it('marks a faulty field with the value that it should have', async () => {
    await seeText(
      await workbench.open('wrong-size.bmp'),
      '[data-field="bfSize"][data-severity]',
      /44.*should be 58/,
    );
  });

  it('folds consequences under their root cause', async () => {
    const frame = await workbench.open('wrong-depth.bmp');
    await seeText(frame, '[data-code="bit-count-wrong"]', '1 more problem follows from this one');
    assert.equal(await frame.locator('[data-code]').count(), 1);
    await frame.locator('.fold').click();
    await frame.locator('[data-cause="bit-count-wrong"] > .icon').click();
    await frame.locator('[data-cause][aria-selected="true"]').waitFor();
  });

  it('shows the picture of a PNG under a .bmp name, with the finding', async () => {
    const frame = await workbench.open('png.bmp');
    await seeColour(frame, { width: 2, height: 1 }, 1, 0, [4, 5, 6, 255]);
    await seeText(frame, '.banner', 'is a PNG');
    await seeText(frame, '[data-code]', 'PNG');
  });

  it('ticks the steps of the walkthrough one by one', async () => {
    await workbench.executeCommand('workbench.action.openWalkthrough', 'bmp-inspector.bmp-inspector#format');
    const ticked = workbench.page.locator('.getting-started-step .codicon.complete');
    await workbench.page.getByText('Open landscape.bmp').click();
    await workbench.activeWebview('body[data-state="painted"]');
    await ticked.first().waitFor();
    assert.equal(await ticked.count(), 1);
    await workbench.executeCommand('bmpInspector.openSample', 'sprite.bmp');
    await until('a second tick', async () => (await ticked.count()) === 2);
  });
});

for (const deviceScaleFactor of [1.25, 1.5]) {
  describe(`a display at ${100 * deviceScaleFactor}%`, () => {
    let workbench: Workbench;
    const stripes = rgb24(16, 4, (x) => (x % 2 ? 0xff0000 : 0x0000ff));
    before(
      async () =>
        (workbench = await Workbench.start({ files: { 'stripes.bmp': stripes }, deviceScaleFactor })),
    );
    after(() => workbench?.stop());

    it('shows pixels of one size, and grid lines of one device pixel', async () => {
      const frame = await workbench.open('stripes.bmp');
      for (const zoom of ['300%', '1200%']) {
        await frame.locator('.viewport').press('1');
        while ((await frame.locator('.zoom').textContent()) !== zoom)
          await frame.locator('.viewport').press('+');
        const box = await frame.locator('.backing').boundingBox();
        const { data, width, channels } = decodePng(await workbench.page.screenshot());
        const y = Math.round((box.y + box.height / 8) * deviceScaleFactor);
        const letters = Array.from({ length: width }, (_, x) => {
          const colour = String(data.subarray((y * width + x) * channels).subarray(0, 3));
          return { '255,0,0': 'r', '0,0,255': 'b' }[colour] ?? '.';
        });
        const expected = zoom === '300%' ? /\.(bbbrrr){8}\./ : /\.b{12}\.r{11}(\.b{11}\.r{11}){7}\./;
        assert.match(letters.join(''), expected);
      }
    });
  });
}
