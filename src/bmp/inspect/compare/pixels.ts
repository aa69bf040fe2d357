// Compares two pictures of one size, a band at a time.
import { BAND_PIXELS, bandsOf } from '../../base';
import type { PixelGrid, Point, Rect, Task } from '../../base';
import { colourDifference } from './difference';

export interface PixelDifferences {
  readonly count: number;
  /** The first of the largest, in reading order. */
  readonly largest: Point & { readonly amount: number };
  readonly bounds: Rect;
}

class DifferenceCounter {
  private count = 0;
  private largest = { amount: 0, x: 0, y: 0 };
  private left = Infinity;
  private top = Infinity;
  private right = 0;
  private bottom = 0;

  add(band: Rect, a: Uint32Array, b: Uint32Array): void {
    for (let pixel = 0; pixel < a.length; pixel++) {
      if (a[pixel] === b[pixel]) continue;
      const amount = colourDifference(a[pixel], b[pixel]);
      if (amount === 0) continue;
      const x = band.x + (pixel % band.width);
      const y = band.y + Math.floor(pixel / band.width);
      this.count++;
      if (amount > this.largest.amount) this.largest = { amount, x, y };
      this.left = Math.min(this.left, x);
      this.right = Math.max(this.right, x);
      this.top = Math.min(this.top, y);
      this.bottom = y;
    }
  }

  result(): PixelDifferences | undefined {
    const { count, largest, left, top, right, bottom } = this;
    if (count === 0) return undefined;
    return { count, largest, bounds: { x: left, y: top, width: right - left + 1, height: bottom - top + 1 } };
  }
}

/** Undefined where every pixel is equal. */
export async function comparePixels(
  a: PixelGrid,
  b: PixelGrid,
  task: Task,
): Promise<PixelDifferences | undefined> {
  const counter = new DifferenceCounter();
  const buffer = new Uint32Array(Math.min(BAND_PIXELS, a.width * a.height));
  for await (const { band, pixels } of bandsOf(a, task)) {
    const other = buffer.subarray(0, pixels.length).fill(0);
    await b.read(band, other, task);
    counter.add(band, pixels, other);
  }
  return counter.result();
}
