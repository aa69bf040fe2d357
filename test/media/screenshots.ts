// Takes the pictures for the README and the docs in real VS Code: npm run screenshots
import { clickPixel, settled } from '../e2e/editor';
import { Workbench } from '../e2e/workbench';
import { shootRawPixels } from './rawScreenshots';

async function main() {
  const settings = { 'breadcrumbs.enabled': false, 'workbench.activityBar.location': 'hidden' };
  const workbench = await Workbench.start({
    copy: 'media/samples',
    viewport: { width: 1060, height: 700 },
    settings,
  });
  const shoot = async (name) => {
    await workbench.page.waitForTimeout(1000);
    await workbench.page.locator('.part.editor').screenshot({ path: `media/screenshots/${name}.png` });
  };
  try {
    await workbench.executeCommand('workbench.action.closeSidebar');
    const sprite = await workbench.openWithInspector('sprite.bmp');
    await settled(sprite);
    await clickPixel(sprite, { width: 15, height: 17 }, 6, 6);
    await sprite.locator('[data-offset="185"][aria-selected="true"]').hover();
    await shoot('editor');

    await workbench.closeAllEditors();
    await (await workbench.openWithInspector('broken-no-padding.bmp')).locator('.banner').waitFor();
    await workbench.page.mouse.move(0, 0);
    await shoot('broken');
    await shootRawPixels(workbench, shoot);
  } finally {
    await workbench.stop();
  }
}

void main();
