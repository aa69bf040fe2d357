import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decode, rgbaAt } from '../../support/core';
import { realPictures } from '../pictures';
import type { Half } from '../pictures';
import { sceneOf } from './dumps';
import type { Scene } from './dumps';

export const halfOf = (name): Half =>
  createHash('sha256').update(name).digest()[0] % 2 === 0 ? 'tuning' : 'held-out';

/** The corpus's real pictures, or else the bitmaps in a folder. */
export async function scenesOf(half: Half, folder?: string): Promise<Scene[]> {
  if (!folder) return realPictures(half).map(sceneOf);
  const scenes = [];
  for (const name of readdirSync(folder).filter((name) => halfOf(name) === half)) {
    const raster = await decode(readFileSync(join(folder, name)));
    const { width, height } = raster;
    const rowAt = (y) => Array.from({ length: width }, (_, x) => rgbaAt(raster, x, y).slice(0, 3));
    scenes.push({ name, width, height, rows: Array.from({ length: height }, (_, y) => rowAt(y)) });
  }
  return scenes;
}
