import assert from 'node:assert/strict';
import axe from 'axe-core';
import type { Frame } from 'playwright-core';
import { showTab } from './editor';
import { Workbench } from './workbench';

async function seriousViolations(frame: Frame) {
  await frame.evaluate(axe.source);
  const { violations } = await frame.evaluate(() => globalThis.axe.run());
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) =>
      nodes.slice(0, 3).map(({ html, failureSummary }) => `${id}: ${html.slice(0, 120)} ${failureSummary}`),
    );
}

describe('accessibility, in a workspace that is not trusted', () => {
  let workbench: Workbench;
  before(async () => (workbench = await Workbench.start({ copy: 'media/samples', restricted: true })));
  after(() => workbench?.stop());

  async function checkInEveryTheme(frame: Frame) {
    for (const [theme, name] of Object.entries({
      light: 'light',
      highContrast: 'high-contrast',
      dark: 'dark',
    })) {
      await workbench.setTheme(theme as 'dark');
      await frame.locator(`body.vscode-${name}`).waitFor();
      assert.deepEqual(await seriousViolations(frame), [], theme);
    }
  }

  it('has no serious violation with a palette and a selection', async () => {
    const frame = await workbench.open('sprite.bmp');
    await frame.locator('[data-offset="56"]').click();
    await frame.locator('.details .card').waitFor();
    await checkInEveryTheme(frame);
  });

  it('has none with problems, overrides and loaders', async () => {
    const frame = await workbench.open('broken-no-padding.bmp');
    for (const name of ['View as', 'As meant']) await frame.getByRole('button', { name }).click();
    await frame.locator('[data-field="bfSize"]').click();
    await checkInEveryTheme(frame);
    await showTab(frame, 'Loaders');
    await frame.locator('[data-loader="pillow"]').waitFor();
    assert.deepEqual(await seriousViolations(frame), []);
    await showTab(frame, 'Fields');
  });

  it('has none in a comparison', async () => {
    await workbench.evaluate(
      (vscode, paths) =>
        vscode.commands.executeCommand(
          'bmpInspector.compareWith',
          ...paths.map((path) => vscode.Uri.file(path)),
        ),
      [workbench.path('sprite.bmp'), workbench.path('rle8.bmp')],
    );
    await checkInEveryTheme(await workbench.activeWebview('[data-verdict="sizes-differ"]'));
  });
});
