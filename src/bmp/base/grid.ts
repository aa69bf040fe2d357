// A picture that can be read a piece at a time. Rendering, statistics and comparison all work on this.
import { transposed, wholeOf } from './geometry';
import type { Rect, Size } from './geometry';
import type { Task } from './task';

export interface PixelGrid extends Size {
  /** Writes an area into `out`, top row first. `out` has the area's length and starts as all 0. */
  read(area: Rect, out: Uint32Array, task: Task): Promise<void>;
  /** Present where columns are far cheaper to read than rows: the grid whose rows they are. */
  readonly transposed?: PixelGrid;
}

/** Small enough to stay in the processor's cache and to take a few milliseconds. */
export const BAND_PIXELS = 2 ** 18;
/** In a narrow picture it is the rows that take the time. */
const MOST_BAND_ROWS = 4096;

/** An area in bands, from the top. A band's pixels are valid until the next is asked for. */
export async function* bandsOf(
  grid: PixelGrid,
  task: Task,
  area: Rect = wholeOf(grid),
): AsyncGenerator<{ band: Rect; pixels: Uint32Array }> {
  const columns = Math.min(area.width, BAND_PIXELS);
  const rows = Math.min(area.height, MOST_BAND_ROWS, Math.floor(BAND_PIXELS / columns));
  const buffer = new Uint32Array(columns * rows);
  for (let y = 0; y < area.height; y += rows) {
    for (let x = 0; x < area.width; x += columns) {
      await task.pause(y / area.height);
      const width = Math.min(columns, area.width - x);
      const band = { x: area.x + x, y: area.y + y, width, height: Math.min(rows, area.height - y) };
      const pixels = buffer.subarray(0, band.width * band.height).fill(0);
      await grid.read(band, pixels, task);
      yield { band, pixels };
    }
  }
}

/** The same grid with `change` applied in place to all that is read. */
export function changeGrid(grid: PixelGrid, change: (pixels: Uint32Array) => void): PixelGrid {
  const piece = BAND_PIXELS / 4;
  return {
    width: grid.width,
    height: grid.height,
    transposed: grid.transposed && changeGrid(grid.transposed, change),
    async read(area, out, task) {
      await grid.read(area, out, task);
      for (let first = 0; first < out.length; first += piece) {
        change(out.subarray(first, first + piece));
        await task.pause();
      }
    },
  };
}

export const recolourGrid = (grid: PixelGrid, recolour: (colour: number) => number): PixelGrid =>
  changeGrid(grid, (pixels) => {
    for (let pixel = 0; pixel < pixels.length; pixel++) pixels[pixel] = recolour(pixels[pixel]);
  });

export async function readArea(grid: PixelGrid, area: Rect, task: Task): Promise<Uint32Array> {
  const pixels = new Uint32Array(area.width * area.height);
  await grid.read(area, pixels, task);
  return pixels;
}

export const mirrorGrid = (grid: PixelGrid): PixelGrid => ({
  width: grid.width,
  height: grid.height,
  async read(area, out, task) {
    await grid.read({ ...area, x: grid.width - area.x - area.width }, out, task);
    for (let at = 0; at < out.length; at += area.width) out.subarray(at, at + area.width).reverse();
  },
});

/** Writes rows of `width` pixels into `out` as columns. */
export function transposePixels(pixels: Uint32Array, width: number, out: Uint32Array): Uint32Array {
  const height = pixels.length / width;
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++) out[x * height + y] = pixels[at++];
  }
  return out;
}

export const transposeGrid = (grid: PixelGrid): PixelGrid => ({
  width: grid.height,
  height: grid.width,
  transposed: grid,
  async read(area, out, task) {
    transposePixels(await readArea(grid, transposed(area), task), area.height, out);
  },
});
