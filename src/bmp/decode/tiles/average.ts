// A true area average: each stored pixel counts by the share of it that lies in a cell, and by its alpha.
import { bandsOf, clamp, intersect, packColour, wholeOf } from '../../base';
import type { PixelGrid, Rect, Task } from '../../base';
import type { TileSpec } from './tileSpec';

/** Two 8-bit channels add up side by side in one word. More rows would fit, but not in the fastest cache. */
const MOST_SLAB_ROWS = 16;
const ALTERNATE_BYTES = 0x00ff00ff;
const ROWS_BETWEEN_PAUSES = 32;

/** The cells of a tile's row that a band touches. */
interface Cells {
  readonly first: number;
  /** Where each cell starts and the last one ends, in the band's own x; then infinity. */
  readonly edges: Float64Array;
  /** Red, green and blue, each times alpha, and alpha: for what precedes the first edge, then for each cell. */
  readonly sums: Float64Array;
}

function cellsIn(band: Rect, { area, stepX }: TileSpec): Cells {
  const first = Math.max(area.x, Math.floor(band.x / stepX));
  const count = Math.max(0, Math.min(area.x + area.width, Math.ceil((band.x + band.width) / stepX)) - first);
  const edges = new Float64Array(count + 2).fill(Infinity);
  for (let cell = 0; cell <= count; cell++)
    edges[cell] = clamp((first + cell) * stepX - band.x, 0, band.width);
  return { first: first - area.x, edges, sums: new Float64Array(4 * (count + 1)) };
}

/** Sums each cell of a slab: rows that count alike. Going down each column first keeps fractions rare. */
function sumSlab(slab: Int32Array, width: number, { edges, sums }: Cells): void {
  const { length } = slab;
  const opaque = (255 * length) / width;
  let redSum = 0;
  let greenSum = 0;
  let blueSum = 0;
  let alphaSum = 0;
  let cell = 0;
  let edge = edges[0];
  for (let x = 0; x < width; x++) {
    let redBlue = 0;
    let greenAlpha = 0;
    for (let at = x; at < length; at = (at + width) | 0) {
      const colour = slab[at];
      redBlue = (redBlue + (colour & ALTERNATE_BYTES)) | 0;
      greenAlpha = (greenAlpha + ((colour >> 8) & ALTERNATE_BYTES)) | 0;
    }
    const alpha = greenAlpha >> 16;
    let red = 0;
    let green = 0;
    let blue = 0;
    if (alpha === opaque) {
      red = 255 * (redBlue & 0xffff);
      green = 255 * (greenAlpha & 0xffff);
      blue = 255 * (redBlue >> 16);
    } else if (alpha > 0) {
      for (let at = x; at < length; at += width) {
        const colour = slab[at];
        red += (colour & 255) * (colour >>> 24);
        green += ((colour >> 8) & 255) * (colour >>> 24);
        blue += ((colour >> 16) & 255) * (colour >>> 24);
      }
    }
    redSum += red;
    greenSum += green;
    blueSum += blue;
    alphaSum += alpha;
    for (; edge <= x + 1; edge = edges[++cell]) {
      const beyond = x + 1 - edge;
      sums[4 * cell] = redSum - beyond * red;
      sums[4 * cell + 1] = greenSum - beyond * green;
      sums[4 * cell + 2] = blueSum - beyond * blue;
      sums[4 * cell + 3] = alphaSum - beyond * alpha;
      redSum = beyond * red;
      greenSum = beyond * green;
      blueSum = beyond * blue;
      alphaSum = beyond * alpha;
    }
  }
}

function addWeighted(sums: Float64Array, weight: number, totals: Float64Array, at: number): void {
  for (let place = 4; place < sums.length; place += 4, at += 4) {
    totals[at] += sums[place] * weight;
    totals[at + 1] += sums[place + 1] * weight;
    totals[at + 2] += sums[place + 2] * weight;
    totals[at + 3] += sums[place + 3] * weight;
  }
}

async function addBand(
  band: Rect,
  pixels: Uint32Array,
  spec: TileSpec,
  totals: Float64Array,
  task: Task,
): Promise<void> {
  const { area, stepY } = spec;
  const cells = cellsIn(band, spec);
  const words = new Int32Array(pixels.buffer, pixels.byteOffset, pixels.length);
  for (let y = band.y, end; y < band.y + band.height; y = end) {
    await task.pause();
    // A slab is the rows that lie wholly in one cell, or the one row that two cells share.
    const firstRow = Math.floor(y / stepY);
    end = clamp(
      Math.floor((firstRow + 1) * stepY),
      y + 1,
      Math.min(y + MOST_SLAB_ROWS, band.y + band.height),
    );
    sumSlab(words.subarray((y - band.y) * band.width, (end - band.y) * band.width), band.width, cells);
    const endRow = Math.min(area.y + area.height, Math.ceil(end / stepY));
    for (let row = Math.max(area.y, firstRow); row < endRow; row++) {
      const share = (Math.min(end, (row + 1) * stepY) - Math.max(y, row * stepY)) / (end - y);
      addWeighted(cells.sums, share, totals, 4 * ((row - area.y) * area.width + cells.first));
    }
  }
}

/** The part of a cell that lies within the picture, along one axis. */
const extentOf = (cell: number, step: number, size: number): number =>
  Math.min(size, (cell + 1) * step) - cell * step;

function finishRow(
  totals: Float64Array,
  out: Uint32Array,
  row: number,
  grid: PixelGrid,
  spec: TileSpec,
): void {
  const { area, stepX, stepY } = spec;
  const height = extentOf(area.y + row, stepY, grid.height);
  for (let column = 0, pixel = row * area.width; column < area.width; column++, pixel++) {
    const weight = totals[4 * pixel + 3];
    if (weight < 1e-4) continue;
    const alpha = weight / (height * extentOf(area.x + column, stepX, grid.width));
    out[pixel] = packColour(
      (totals[4 * pixel] / weight + 0.5) | 0,
      (totals[4 * pixel + 1] / weight + 0.5) | 0,
      (totals[4 * pixel + 2] / weight + 0.5) | 0,
      // Never 0, so that a lone marked pixel can still be found in a shrunken overlay.
      Math.max(1, (alpha + 0.5) | 0),
    );
  }
}

export async function averageTile(grid: PixelGrid, spec: TileSpec, task: Task): Promise<Uint32Array> {
  const { area, stepX, stepY } = spec;
  const x = Math.floor(area.x * stepX);
  const y = Math.floor(area.y * stepY);
  const width = Math.ceil((area.x + area.width) * stepX) - x;
  const height = Math.ceil((area.y + area.height) * stepY) - y;
  const covered = intersect({ x, y, width, height }, wholeOf(grid));

  const totals = new Float64Array(4 * area.width * area.height);
  if (covered) {
    for await (const { band, pixels } of bandsOf(grid, task, covered))
      await addBand(band, pixels, spec, totals, task);
  }

  const out = new Uint32Array(area.width * area.height);
  for (let row = 0; row < area.height; row++) {
    if (row % ROWS_BETWEEN_PAUSES === 0) await task.pause();
    finishRow(totals, out, row, grid, spec);
  }
  return out;
}
