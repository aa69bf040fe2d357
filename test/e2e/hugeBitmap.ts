import { truncateSync } from 'node:fs';
import { fileHeader, infoBlock, join } from '../support/build';
import type { Workbench } from './workbench';

export const HUGE_LENGTH = 54 + 3 * 2 ** 30;

/** 32,768 × 32,768 black pixels, in a sparse file that lies outside the workspace. */
export function openHugeBitmap(workbench: Workbench) {
  const name = '../huge.bmp';
  const info = infoBlock({ width: 32768, height: 32768, bits: 24 });
  workbench.write(name, join(fileHeader('BM', HUGE_LENGTH, 54), info));
  truncateSync(workbench.path(name), HUGE_LENGTH);
  return workbench.openWithInspector(name);
}
