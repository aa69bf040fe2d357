// A palette for a picture that has too many colours.
import { blueOf, greenOf, packColour, redOf } from '../../base';
import type { PixelGrid, Task } from '../../base';
import { rowBandsOf } from '../artwork/bands';
import { onWhite } from './alpha';
import { paletteCoding } from './paletteCoding';

const SAMPLE_PIXELS = 2 ** 16;
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;
const REFINEMENTS = 2;

/** One pixel from each of many equal stretches, at varying places, so that no column is favoured. */
async function sampleOf(grid: PixelGrid, task: Task): Promise<Uint32Array> {
  const count = grid.width * grid.height;
  const sample = new Uint32Array(Math.min(count, SAMPLE_PIXELS));
  const placeOf = (index: number): number =>
    Math.floor((index + ((index * GOLDEN_RATIO) % 1)) * (count / sample.length));
  let index = 0;
  for await (const { y, pixels } of rowBandsOf(grid, task)) {
    const first = y * grid.width;
    for (; index < sample.length && placeOf(index) < first + pixels.length; index++) {
      sample[index] = onWhite(pixels[placeOf(index) - first]);
    }
  }
  return sample;
}

/** Moves each entry to the mean of the colours that are nearest to it. */
function refined(palette: Uint32Array, sample: Uint32Array): Uint32Array {
  const coding = paletteCoding(palette);
  const sums = Array.from(palette, () => ({ red: 0, green: 0, blue: 0, count: 0 }));
  for (const colour of sample) {
    const sum = sums[coding.codeOf(colour)];
    sum.red += redOf(colour);
    sum.green += greenOf(colour);
    sum.blue += blueOf(colour);
    sum.count++;
  }
  return Uint32Array.from(
    sums.filter(({ count }) => count > 0),
    ({ red, green, blue, count }) =>
      packColour(Math.round(red / count), Math.round(green / count), Math.round(blue / count)),
  );
}

export async function quantisedPalette(grid: PixelGrid, entries: number, task: Task): Promise<Uint32Array> {
  const sample = await sampleOf(grid, task);
  const { quantise } = await import('../libraries/quantise');
  let palette = quantise(sample, entries);
  for (let round = 0; round < REFINEMENTS; round++) {
    await task.pause();
    palette = refined(palette, sample);
  }
  return palette;
}
