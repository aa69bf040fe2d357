import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { ramp, rgb24, seeText, seeTooltip } from './editor';
import { Workbench } from './workbench';

const WORDS = {
  'zh-cn': {
    problem: '请把每行填充到 4 字节的倍数',
    bytes: '字节',
    command: '打开手册',
    step: '调色板',
    title: '了解 BMP 格式',
  },
  'zh-tw': {
    problem: '請把每列填補到 4 位元組的倍數',
    bytes: '位元組',
    command: '開啟手冊',
    step: '調色盤',
    title: '了解 BMP 格式',
  },
};

/** Names are left in English. Two small words in a row are not a name. */
const ENGLISH = /\b[A-Za-z][a-z]+ [a-z]{2,}\b.*/g;

const wordsShown = (frame) =>
  frame.evaluate(() =>
    [
      document.body.innerText,
      ...Array.from(document.querySelectorAll('[title], [aria-label], [placeholder]'), (element) =>
        ['title', 'aria-label', 'placeholder'].map((name) => element.getAttribute(name) ?? '').join('\n'),
      ),
    ].join('\n'),
  );

for (const [locale, words] of Object.entries(WORDS)) {
  describe(`VS Code in ${locale}`, () => {
    let workbench: Workbench;
    before(async () => {
      const files = {
        'broken.bmp': rgb24(21, 20, ramp, 63),
        'sprite.bmp': readFileSync('media/samples/sprite.bmp'),
      };
      workbench = await Workbench.start({ locale, files });
    });
    after(() => workbench?.stop());

    it('explains a broken file in that language, in every pane', async () => {
      const frame = await workbench.open('broken.bmp');
      assert.equal(await frame.locator('html').getAttribute('lang'), locale);
      await frame.locator('body[data-scanned="true"]').waitFor();
      await seeText(frame, '[data-code="row-padding-missing"]', words.problem);
      await frame.locator('[data-offset="18"]').first().hover();
      await seeTooltip(frame, words.bytes);
      for (const tab of await frame.getByRole('tab').all()) {
        await tab.click();
        assert.deepEqual((await wordsShown(frame)).match(ENGLISH), null);
      }
    });

    it('gives the verdicts of loaders and the gallery in that language', async () => {
      const frame = await workbench.open('sprite.bmp');
      await workbench.executeCommand('bmpInspector.showLoaders');
      await seeText(frame, '.verdicts', 'LVGL');
      assert.deepEqual((await wordsShown(frame)).match(ENGLISH), null);
      await workbench.executeCommand('bmpInspector.looksWrong');
      await frame.locator('.gallery canvas').nth(7).waitFor();
      assert.deepEqual((await wordsShown(frame)).match(ENGLISH), null);
    });

    it('names its commands in that language, and opens the manual at its page', async () => {
      await workbench.runCommand(words.command);
      await seeText(await workbench.activeWebview('.markdown-body'), 'p', words.bytes);
    });

    it('has the walkthrough in that language', async () => {
      await workbench.executeCommand(
        'workbench.action.openWalkthrough',
        'bmp-inspector.bmp-inspector#format',
      );
      await workbench.page.getByText(words.title).last().waitFor();
      await workbench.page.locator('.step-title', { hasText: words.step }).click();
      await workbench.activeWebview(`h1:text("${words.step}")`);
    });
  });
}
