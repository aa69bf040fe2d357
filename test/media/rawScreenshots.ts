// The pictures for raw pixels: the gallery of a nameless dump, and an array beside its source.
import { readFileSync } from 'node:fs';
import { clickPixel, settled } from '../e2e/editor';
import { openAsRaw, paintedWebview, words565 } from '../e2e/rawPixels';
import type { Workbench } from '../e2e/workbench';

const LANDSCAPE = { width: 320, height: 200 };
const ICON = { width: 40, height: 25 };
const WORDS_IN_A_LINE = 6;

function landscapeAt(size) {
  const file = readFileSync('media/samples/landscape.bmp');
  const step = LANDSCAPE.width / size.width;
  const rowOf = (y) => file.readUInt32LE(10) + (LANDSCAPE.height - 1 - y * step) * 3 * LANDSCAPE.width;
  return words565(size, (x, y) => file.readUIntLE(rowOf(y) + 3 * x * step, 3));
}

function headerText() {
  const elements = Array.from(landscapeAt(ICON), (word, at) => {
    const before = at % WORDS_IN_A_LINE === 0 ? '\n  ' : ' ';
    return `${before}0x${word.toString(16).toUpperCase().padStart(4, '0')},`;
  });
  return `#define SUNSET_WIDTH 40\n#define SUNSET_HEIGHT 25\n\nconst uint16_t sunset[] = {${elements.join('')}\n};\n`;
}

export async function shootRawPixels(workbench: Workbench, shoot: (name: string) => Promise<void>) {
  await workbench.closeAllEditors();
  workbench.write('camera.bin', Buffer.from(landscapeAt(LANDSCAPE).buffer).swap16());
  await (await openAsRaw(workbench, 'camera.bin')).locator('.gallery-card').first().waitFor();
  await workbench.executeCommand('workbench.action.togglePanel');
  await shoot('gallery');

  await workbench.closeAllEditors();
  await workbench.setSetting('editor.minimap.enabled', false);
  workbench.write('sunset.h', headerText());
  await workbench.evaluate(async (vscode, path) => {
    await vscode.window.showTextDocument(vscode.Uri.file(path));
    await vscode.commands.executeCommand('bmpInspector.viewArray');
  }, workbench.path('sunset.h'));
  const page = await paintedWebview(workbench);
  await page.locator('.gallery-card').first().click();
  await settled(page);
  await clickPixel(page, ICON, 26, 1);
  await workbench.page.mouse.move(0, 0);
  await shoot('array');
  await workbench.executeCommand('workbench.action.closePanel');
}
