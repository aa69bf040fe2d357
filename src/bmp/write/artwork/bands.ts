// Grids in bands of whole rows, which is how every encoder reads.
import { clamp, Task } from '../../base';
import type { PixelGrid, Size } from '../../base';
import { PAGE_ROWS } from '../../format';
import type { RowOrder } from '../../format';

export interface RowBand {
  readonly y: number;
  readonly rows: number;
  /** Top row first. The reader may change them. They are valid until the next band is asked for. */
  readonly pixels: Uint32Array;
}

/** Few enough that dithering or deflating a band does not stall the thread. */
const ROW_BAND_PIXELS = 2 ** 16;
const MOST_PAGES = 512;

/** A band is a multiple of eight rows, so that pages, unpadded bits and pairs of rows never span two. */
export async function* rowBandsOf(
  grid: PixelGrid,
  task: Task,
  order: RowOrder = 'top-down',
): AsyncGenerator<RowBand> {
  const { width, height } = grid;
  const step = PAGE_ROWS * clamp(Math.floor(ROW_BAND_PIXELS / PAGE_ROWS / width), 1, MOST_PAGES);
  const count = Math.ceil(height / step);
  const buffer = new Uint32Array(width * Math.min(step, height));
  // How far a grid has come within one band is no measure of the whole.
  const silent = new Task(undefined, task);
  for (let done = 0; done < count; done++) {
    await task.pause(done / count);
    const y = step * (order === 'top-down' ? done : count - 1 - done);
    const rows = Math.min(step, height - y);
    const pixels = buffer.subarray(0, width * rows).fill(0);
    await grid.read({ x: 0, y, width, height: rows }, pixels, silent);
    yield { y, rows, pixels };
  }
}

export async function everyBand(
  grid: PixelGrid,
  task: Task,
  holds: (pixels: Uint32Array) => boolean,
): Promise<boolean> {
  for await (const { pixels } of rowBandsOf(grid, task)) if (!holds(pixels)) return false;
  return true;
}

export const gridOver = (values: Uint8Array | Uint32Array, { width, height }: Size): PixelGrid => ({
  width,
  height,
  async read(area, out, task) {
    for (let row = 0; row < area.height; row++) {
      if (row % MOST_PAGES === MOST_PAGES - 1) await task.pause();
      const start = (area.y + row) * width + area.x;
      out.set(values.subarray(start, start + area.width), row * area.width);
    }
  },
});
