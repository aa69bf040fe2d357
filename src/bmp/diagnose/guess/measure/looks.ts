// How a guess looks once it is decoded: whether its colours are those of pictures, and whether it repeats another.
import { alphaOf, blueOf, greenOf, readArea, redOf } from '../../../base';
import type { PixelGrid, Task } from '../../../base';
import { scatter } from './sample';

export interface Looks {
  /** The same for two guesses that show the same picture. */
  readonly digest: string;
  /** In bits, and never below 0. */
  readonly oddness: number;
}

const PIXELS_READ = 2 ** 16;
const PIXELS_JUDGED = 2 ** 12;
const LONGEST_STRIP = 2 ** 12;

/** Each is in bits, for a picture that is wholly so. */
const ODDNESS = {
  /** For each doubling of green's distance from the span of red and blue. Greens are commoner than purples. */
  green: 1.2,
  purple: 2,
  /** For each doubling of the spread between channels. */
  vivid: 0.5,
  /** For each doubling of the step from one pixel to the next. */
  rough: 1,
  translucent: 5,
  invisible: 3,
  /** Where no two pixels differ by much. */
  faint: 3,
};

const DOUBLINGS = Float32Array.from({ length: 256 }, (_, gap) => Math.log2(1 + gap / 8));

/** A small picture whole. Of a large one, strips that lie alike in all pictures of its size. */
async function stripsOf(grid: PixelGrid, task: Task): Promise<Uint32Array[]> {
  const { width, height } = grid;
  if (width * height <= PIXELS_READ) return [await readArea(grid, { x: 0, y: 0, width, height }, task)];
  if (grid.transposed) return stripsOf(grid.transposed, task);
  const length = Math.min(width, LONGEST_STRIP);
  const count = Math.min(height, 48, Math.floor(PIXELS_READ / length));
  const strips: Uint32Array[] = [];
  for (let strip = 0; strip < count; strip++) {
    const [x, y] = [scatter(strip) * (width - length), ((strip + 0.5) * height) / count].map(Math.floor);
    strips.push(await readArea(grid, { x, y, width: length, height: 1 }, task));
  }
  return strips;
}

function digestOf(strips: readonly Uint32Array[]): number {
  let digest = 0;
  for (const strip of strips) {
    for (let at = 0; at < strip.length; at++) {
      digest = Math.imul(digest ^ (alphaOf(strip[at]) === 0 ? 0 : strip[at]), 0x9e3779b1) + 1;
      digest ^= digest >>> 15;
    }
  }
  return digest;
}

const brightnessOf = (colour: number): number => (redOf(colour) + 2 * greenOf(colour) + blueOf(colour)) >> 2;

function oddnessOf(strips: readonly Uint32Array[]): number {
  const pixels = strips.length * strips[0].length;
  const step = Math.ceil(pixels / PIXELS_JUDGED) | 1;
  let [bits, judged, darkest, brightest] = [0, 0, 255, 0];
  for (const strip of strips) {
    for (let at = 0; at < strip.length; at += step) {
      const colour = strip[at];
      const alpha = alphaOf(colour);
      judged++;
      if (alpha < 255) bits += alpha === 0 ? ODDNESS.invisible : ODDNESS.translucent;
      const green = greenOf(colour);
      const least = Math.min(redOf(colour), blueOf(colour));
      const most = Math.max(redOf(colour), blueOf(colour));
      if (green > most) bits += ODDNESS.green * DOUBLINGS[green - most];
      if (green < least) bits += ODDNESS.purple * DOUBLINGS[least - green];
      bits += ODDNESS.vivid * DOUBLINGS[Math.max(most, green) - Math.min(least, green)];
      const brightness = brightnessOf(colour);
      if (at > 0) bits += ODDNESS.rough * DOUBLINGS[Math.abs(brightness - brightnessOf(strip[at - 1]))];
      darkest = Math.min(darkest, (brightness * alpha) >> 8);
      brightest = Math.max(brightest, (brightness * alpha) >> 8);
    }
  }
  return bits / judged + (brightest - darkest < 20 && brightest < 20 ? ODDNESS.faint : 0);
}

export async function looksOf(grid: PixelGrid, task: Task): Promise<Looks> {
  const strips = await stripsOf(grid, task);
  const isTurned = grid.transposed !== undefined && strips.length > 1;
  return { digest: [grid.width, grid.height, isTurned, digestOf(strips)].join(), oddness: oddnessOf(strips) };
}
