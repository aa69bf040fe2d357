// Finds webviews. Each is a frame in a frame, laid over its editor rather than placed inside it.
import type { Frame, Page } from 'playwright-core';

interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export function holdsCentre(outer: Box, inner: Box): boolean {
  const x = inner.x + inner.width / 2 - outer.x;
  const y = inner.y + inner.height / 2 - outer.y;
  return x >= 0 && x < outer.width && y >= 0 && y < outer.height;
}

async function visibleBox(frame: Frame): Promise<Box | null> {
  const element = await frame.frameElement();
  const box = (await element.isVisible()) ? await element.boundingBox() : null;
  await element.dispose();
  return box;
}

async function inspect(frame: Frame, selector: string) {
  const outer = frame.parentFrame();
  if (!outer?.url().includes('/webview/') || (await frame.locator(selector).count()) === 0) return [];
  const box = (await visibleBox(outer)) && (await visibleBox(frame));
  return box ? [{ frame, box }] : [];
}

export async function visibleWebviews(page: Page, selector: string): Promise<{ frame: Frame; box: Box }[]> {
  // A frame may go away while it is being asked.
  const found = await Promise.all(page.frames().map((frame) => inspect(frame, selector).catch(() => [])));
  return found.flat().sort((a, b) => a.box.x - b.box.x || a.box.y - b.box.y);
}
