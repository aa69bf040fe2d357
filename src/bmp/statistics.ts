// Counts over a whole picture.
import { alphaOf, blueOf, greenOf, greyOf, redOf } from './colour';
import type { Channel } from './model';
import type { Picture } from './picture';
import { bandsOf } from './pixels/grid';
import type { Task } from './task';

export type ViewedChannel = Channel | 'grey';

/** One channel of a colour word, from 0 to 255. */
export const CHANNEL_LEVELS: Readonly<Record<ViewedChannel, (colour: number) => number>> = {
  red: redOf,
  green: greenOf,
  blue: blueOf,
  alpha: alphaOf,
  grey: greyOf,
};

function countIndices(values: Uint32Array, counts: Float64Array): void {
  for (let pixel = 0; pixel < values.length; pixel++) {
    const value = values[pixel];
    if (value !== 0) counts[value & 255]++;
  }
}

/** How many pixels use each of 256 indices. Skipped and missing pixels use none. */
export async function countIndexUse(picture: Picture, task: Task): Promise<number[]> {
  const counts = new Float64Array(256);
  for await (const { pixels } of bandsOf(picture.values(), task)) countIndices(pixels, counts);
  return Array.from(counts);
}

/** How many pixels have each level of a channel, before any profile. */
export async function histogramOf(picture: Picture, channel: ViewedChannel, task: Task): Promise<number[]> {
  const levelOf = CHANNEL_LEVELS[channel];
  const counts = new Float64Array(256);
  for await (const { pixels } of bandsOf(picture.colours(), task)) {
    for (let pixel = 0; pixel < pixels.length; pixel++) counts[levelOf(pixels[pixel])]++;
  }
  return Array.from(counts);
}
