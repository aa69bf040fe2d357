// A true area average: each stored pixel counts by the share of it that lies in a cell, and by its alpha.
import { packColour } from '../colour';
import { intersect, wholeOf } from '../geometry';
import type { Rect } from '../geometry';
import { bandsOf } from '../pixels/grid';
import type { PixelGrid } from '../pixels/grid';
import type { Task } from '../task';
import type { TileSpec } from './tile';

/** Two 8-bit channels add up side by side in one word for this many pixels before they could collide. */
const PACKED_SUM_PIXELS = 128;
const ALTERNATE_BYTES = 0x00ff00ff;

/** The cells of a tile's row that a band touches, with their edges in the band's own x. */
interface Cells {
  readonly first: number;
  readonly edges: Float64Array;
}

function cellsIn(band: Rect, { area, stepX }: TileSpec): Cells {
  const first = Math.max(area.x, Math.floor(band.x / stepX));
  const end = Math.min(area.x + area.width, Math.ceil((band.x + band.width) / stepX));
  const edges = Float64Array.from({ length: end - first + 1 }, (_, cell) =>
    Math.max(0, Math.min(band.width, (first + cell) * stepX - band.x)),
  );
  return { first: first - area.x, edges };
}

/** Sums alpha-weighted red, green and blue, and alpha, between two edges. Alpha counts 1 for opaque. */
function sumTranslucent(
  pixels: Int32Array,
  row: number,
  from: number,
  to: number,
  sums: Float64Array,
  at: number,
): void {
  sums.fill(0, at, at + 4);
  for (let x = Math.floor(from); x < to; x++) {
    const colour = pixels[row + x];
    const weight = ((Math.min(to, x + 1) - Math.max(from, x)) * (colour >>> 24)) / 255;
    sums[at] += (colour & 255) * weight;
    sums[at + 1] += ((colour >> 8) & 255) * weight;
    sums[at + 2] += ((colour >> 16) & 255) * weight;
    sums[at + 3] += weight;
  }
}

/** Sums each cell of one stored row, taking the pixels to be opaque until a cell shows otherwise. */
function sumRow(pixels: Int32Array, row: number, edges: Float64Array, sums: Float64Array): void {
  for (let cell = 0, at = 0; cell + 1 < edges.length; cell++, at += 4) {
    const from = edges[cell];
    const to = edges[cell + 1];
    const first = from | 0;
    const end = Math.ceil(to) | 0;
    let red = 0;
    let green = 0;
    let blue = 0;
    let bitsOfAll = -1;
    let bitsOfAny = 0;
    for (let x = row + first; x < row + end;) {
      const stop = Math.min(row + end, x + PACKED_SUM_PIXELS);
      let redBlue = 0;
      let greens = 0;
      for (; x < stop; x++) {
        const colour = pixels[x];
        redBlue = (redBlue + (colour & ALTERNATE_BYTES)) | 0;
        greens = (greens + (colour & 0xff00)) | 0;
        bitsOfAll &= colour;
        bitsOfAny |= colour;
      }
      red += redBlue & 0xffff;
      green += greens >> 8;
      blue += redBlue >> 16;
    }
    if (bitsOfAny >>> 24 === 0) {
      sums[at] = sums[at + 1] = sums[at + 2] = sums[at + 3] = 0;
    } else if (bitsOfAll >>> 24 !== 255) {
      sumTranslucent(pixels, row, from, to, sums, at);
    } else {
      const left = pixels[row + first];
      const right = pixels[row + end - 1];
      const leftOver = from - first;
      const rightOver = end - to;
      sums[at] = red - leftOver * (left & 255) - rightOver * (right & 255);
      sums[at + 1] = green - leftOver * ((left >> 8) & 255) - rightOver * ((right >> 8) & 255);
      sums[at + 2] = blue - leftOver * ((left >> 16) & 255) - rightOver * ((right >> 16) & 255);
      sums[at + 3] = to - from;
    }
  }
}

function addWeighted(sums: Float64Array, weight: number, totals: Float64Array, at: number): void {
  for (let place = 0; place < sums.length; place++) totals[at + place] += sums[place] * weight;
}

function addBand(band: Rect, pixels: Uint32Array, spec: TileSpec, totals: Float64Array): void {
  const { area, stepY } = spec;
  const { first, edges } = cellsIn(band, spec);
  const sums = new Float64Array(4 * (edges.length - 1));
  const words = new Int32Array(pixels.buffer, pixels.byteOffset, pixels.length);
  for (let y = band.y; y < band.y + band.height; y++) {
    sumRow(words, (y - band.y) * band.width, edges, sums);
    const endRow = Math.min(area.y + area.height, Math.ceil((y + 1) / stepY));
    for (let row = Math.max(area.y, Math.floor(y / stepY)); row < endRow; row++) {
      const weight = Math.min(y + 1, (row + 1) * stepY) - Math.max(y, row * stepY);
      addWeighted(sums, weight, totals, 4 * ((row - area.y) * area.width + first));
    }
  }
}

/** The part of a cell that lies within the picture, along one axis. */
const extentOf = (cell: number, step: number, size: number): number =>
  Math.min(size, (cell + 1) * step) - cell * step;

function finish(totals: Float64Array, grid: PixelGrid, { area, stepX, stepY }: TileSpec): Uint32Array {
  const out = new Uint32Array(area.width * area.height);
  for (let row = 0, pixel = 0; row < area.height; row++) {
    const height = extentOf(area.y + row, stepY, grid.height);
    for (let column = 0; column < area.width; column++, pixel++) {
      const weight = totals[4 * pixel + 3];
      if (weight < 1e-6) continue;
      const alpha = (255 * weight) / (height * extentOf(area.x + column, stepX, grid.width));
      out[pixel] = packColour(
        (totals[4 * pixel] / weight + 0.5) | 0,
        (totals[4 * pixel + 1] / weight + 0.5) | 0,
        (totals[4 * pixel + 2] / weight + 0.5) | 0,
        // Never 0, so that a lone marked pixel can still be found in a shrunken overlay.
        Math.max(1, (alpha + 0.5) | 0),
      );
    }
  }
  return out;
}

export async function averageTile(grid: PixelGrid, spec: TileSpec, task: Task): Promise<Uint32Array> {
  const { area, stepX, stepY } = spec;
  const x = Math.floor(area.x * stepX);
  const y = Math.floor(area.y * stepY);
  const width = Math.ceil((area.x + area.width) * stepX) - x;
  const height = Math.ceil((area.y + area.height) * stepY) - y;
  const covered = intersect({ x, y, width, height }, wholeOf(grid));

  const totals = new Float64Array(4 * area.width * area.height);
  if (covered)
    for await (const { band, pixels } of bandsOf(grid, task, covered)) addBand(band, pixels, spec, totals);
  return finish(totals, grid, spec);
}
