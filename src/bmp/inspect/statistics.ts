// Counts over a whole picture.
import { alphaOf, bandsOf, blueOf, greenOf, greyOf, redOf } from '../base';
import type { PixelGrid, Task } from '../base';
import type { Picture } from '../decode';
import type { Channel } from '../format';

export type ViewedChannel = Channel | 'grey';

/** One channel of a colour word, from 0 to 255. */
export const CHANNEL_LEVELS: Readonly<Record<ViewedChannel, (colour: number) => number>> = {
  red: redOf,
  green: greenOf,
  blue: blueOf,
  alpha: alphaOf,
  grey: greyOf,
};

/** Counts a band in 32-bit integers, which is quicker than adding to totals that may outgrow them. */
async function tally(
  grid: PixelGrid,
  task: Task,
  countBand: (pixels: Uint32Array, counts: Int32Array) => void,
): Promise<number[]> {
  const totals = new Array<number>(256).fill(0);
  const counts = new Int32Array(256);
  for await (const { pixels } of bandsOf(grid, task)) {
    countBand(pixels, counts.fill(0));
    counts.forEach((count, level) => (totals[level] += count));
  }
  return totals;
}

function countIndices(values: Uint32Array, counts: Int32Array): void {
  for (let pixel = 0; pixel < values.length; pixel++) {
    const value = values[pixel] | 0;
    if (value !== 0) counts[value & 255]++;
  }
}

/** How many pixels use each of 256 indices. Skipped and missing pixels use none. */
export const countIndexUse = (picture: Picture, task: Task): Promise<number[]> =>
  tally(picture.values(), task, countIndices);

/** How many pixels have each level of a channel, before any profile. */
export function histogramOf(picture: Picture, channel: ViewedChannel, task: Task): Promise<number[]> {
  const levelOf = CHANNEL_LEVELS[channel];
  return tally(picture.colours(), task, (pixels, counts) => {
    for (let pixel = 0; pixel < pixels.length; pixel++) counts[levelOf(pixels[pixel] | 0)]++;
  });
}
