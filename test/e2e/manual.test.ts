import assert from 'node:assert/strict';
import { ramp, rgb24 } from './editor';
import { until } from './until';
import { Workbench } from './workbench';

const seeEntry = async (workbench: Workbench, code) => {
  const frame = await workbench.activeWebview(`.markdown-body h3#${code}`);
  await until(`the entry of ${code} to be in sight`, () =>
    frame.locator(`h3#${code}`).evaluate((heading) => {
      const { top } = heading.getBoundingClientRect();
      return top > -30 && top < innerHeight;
    }),
  );
};

describe('the manual of an installed extension', () => {
  let workbench: Workbench;
  before(async () => {
    workbench = await Workbench.start({ files: { 'broken.bmp': rgb24(21, 20, ramp, 63) } });
  });
  afterEach(() => workbench.closeAllEditors());
  after(() => workbench?.stop());

  it('opens by its command, with its pictures, and its links lead on', async () => {
    await workbench.runCommand('Open Manual');
    const frame = await workbench.activeWebview('.markdown-body img');
    await until('the pictures to load', () =>
      frame
        .locator('img')
        .evaluateAll((all: HTMLImageElement[]) => all.every(({ naturalWidth }) => naturalWidth > 0)),
    );
    await frame.getByRole('link', { name: 'Findings' }).first().click();
    await workbench.activeWebview('.markdown-body h3#truncated');
  });

  it('opens at a finding, from its code in the editor', async () => {
    const frame = await workbench.open('broken.bmp');
    await frame.locator('[data-code="row-padding-missing"] .entry').click();
    await seeEntry(workbench, 'row-padding-missing');
  });

  it('opens at a finding, from its code in the Problems panel', async () => {
    await workbench.open('broken.bmp');
    await workbench.executeCommand('workbench.actions.view.problems');
    await workbench.page
      .locator('.markers-panel .monaco-link', { hasText: 'row-padding-missing' })
      .dispatchEvent('click');
    await seeEntry(workbench, 'row-padding-missing');
    await workbench.executeCommand('workbench.action.closePanel');
  });

  it('is on the details page, where each link has its target and no picture is broken', async () => {
    await workbench.executeCommand('extension.open', 'bmp-inspector.bmp-inspector');
    const frame = await workbench.activeWebview('a#findings');
    const { links, dead, pictures } = await frame.evaluate(() => {
      const targets = Array.from(document.querySelectorAll('a:not([id])'), (link) =>
        link.getAttribute('href'),
      );
      const isDead = (href) =>
        !href?.startsWith('#') ||
        (href !== '#' && !document.getElementById(decodeURIComponent(href.slice(1))));
      return { links: targets.length, dead: targets.filter(isDead), pictures: document.images.length };
    });
    assert.ok(links > 8);
    assert.deepEqual({ dead, pictures }, { dead: [], pictures: 0 });
  });
});
