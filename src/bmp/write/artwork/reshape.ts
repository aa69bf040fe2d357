// Grids that are turned or resized as they are read.
import { mirrorGrid, readArea, transposeGrid, wholeOf } from '../../base';
import type { PixelGrid, Size, Task } from '../../base';
import { renderTile } from '../../decode';
import { gridOver } from './bands';

/** Degrees, clockwise. */
export const ROTATIONS = [0, 90, 180, 270] as const;
export type Rotation = (typeof ROTATIONS)[number];

export const turnedSize = ({ width, height }: Size, rotation: Rotation): Size =>
  rotation % 180 === 0 ? { width, height } : { width: height, height: width };

export const heldGrid = async (grid: PixelGrid, task: Task): Promise<PixelGrid> =>
  gridOver(await readArea(grid, wholeOf(grid), task), grid);

const upsideDown = (grid: PixelGrid): PixelGrid => ({
  width: grid.width,
  height: grid.height,
  async read(area, out, task) {
    const opposite = { x: grid.width - area.x - area.width, y: grid.height - area.y - area.height };
    await grid.read({ ...area, ...opposite }, out, task);
    out.reverse();
  },
});

/** A quarter turn holds the whole picture, since each new row takes a pixel from every stored one. */
export async function turnedGrid(grid: PixelGrid, rotation: Rotation, task: Task): Promise<PixelGrid> {
  const turned = rotation % 180 === 0 ? grid : mirrorGrid(transposeGrid(await heldGrid(grid, task)));
  return rotation >= 180 ? upsideDown(turned) : turned;
}

function averaged(grid: PixelGrid, { width, height }: Size): PixelGrid {
  const steps = { stepX: grid.width / width, stepY: grid.height / height };
  return {
    width,
    height,
    async read(area, out, task) {
      out.set(await renderTile(grid, { area, ...steps, quality: 'averaged' }, task));
    },
  };
}

const nearestPlaces = (first: number, count: number, from: number, to: number): Int32Array =>
  Int32Array.from({ length: count }, (_, place) => Math.floor(((first + place + 0.5) * from) / to));

const enlarged = (grid: PixelGrid, { width, height }: Size): PixelGrid => ({
  width,
  height,
  async read(area, out, task) {
    const xs = nearestPlaces(area.x, area.width, grid.width, width);
    const ys = nearestPlaces(area.y, area.height, grid.height, height);
    const [x, y] = [xs[0], ys[0]];
    const covered = { x, y, width: xs[xs.length - 1] + 1 - x, height: ys[ys.length - 1] + 1 - y };
    const pixels = await readArea(grid, covered, task);
    for (let row = 0, to = 0; row < ys.length; row++) {
      const start = (ys[row] - y) * covered.width - x;
      for (let column = 0; column < xs.length; column++) out[to++] = pixels[start + xs[column]];
      if (row % 64 === 63) await task.pause();
    }
  },
});

/** A side that shrinks is averaged by area. One that grows repeats its pixels, which keeps icons sharp. */
export function resizedGrid(grid: PixelGrid, size: Size): PixelGrid {
  const least = { width: Math.min(grid.width, size.width), height: Math.min(grid.height, size.height) };
  const shrunk = averaged(grid, least);
  return least.width === size.width && least.height === size.height ? shrunk : enlarged(shrunk, size);
}
