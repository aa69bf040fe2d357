// How a guess looks once it is decoded: whether it has the traits of pictures, and whether it repeats another.
import { alphaOf, blueOf, greenOf, readArea, redOf } from '../../../base';
import type { PixelGrid, Task } from '../../../base';
import { scatter } from './sample';

/** Each is 0 or more. Those of colour and steps are means over the pixels, and count doublings. */
export interface Traits {
  /** Green's distance from the span of red and blue, above it and below it. */
  green: number;
  purple: number;
  /** Red's lead over blue, and blue's over red. */
  warm: number;
  cool: number;
  /** How far the hue steps from one pixel to the next. */
  speckled: number;
  /** How far the brightness does. */
  rough: number;
  /** How much more the picture changes along its rows than down its columns, and the reverse. */
  tall: number;
  wide: number;
  /** Shares of the pixels. */
  translucent: number;
  invisible: number;
  /** Far from the pixel to the left or the one above, in some channel. */
  busy: number;
  /** Neither black nor white. */
  midtones: number;
  /** 1 where all is nearly black. */
  faint: number;
}

export interface Looks {
  /** The same for two guesses that show the same picture. */
  readonly digest: string;
  /** Of more of the picture, where `digest` is of a small part. */
  readonly closerDigest?: () => Promise<number>;
  readonly traits: Readonly<Traits>;
}

export const NO_TRAITS: Readonly<Traits> = {
  green: 0,
  purple: 0,
  warm: 0,
  cool: 0,
  speckled: 0,
  rough: 0,
  tall: 0,
  wide: 0,
  translucent: 0,
  invisible: 0,
  busy: 0,
  midtones: 0,
  faint: 0,
};

/** In bits, by what each trait costs. */
export const oddnessOf = (traits: Readonly<Traits>, costs: Readonly<Partial<Traits>>): number =>
  Object.entries(costs).reduce((sum, [trait, cost]) => sum + cost * traits[trait as keyof Traits], 0);

const WHOLE_PIXELS = 2 ** 17;
const GLANCE = { count: 12, length: 512, rows: 2 };
const CLOSER_LOOK = { count: 96, length: 2048, rows: 1 };
const PIXELS_JUDGED = 1200;
const NEARLY_BLACK = 20;
const FAR = 32;

const DOUBLINGS = Float32Array.from({ length: 511 }, (_, gap) => Math.log2(1 + gap / 8));

interface Strip {
  readonly width: number;
  readonly pixels: Uint32Array;
}

/** A small picture whole. Of a large one, strips that lie alike in all pictures of its size. */
async function stripsOf(
  grid: PixelGrid,
  { count, length, rows }: typeof GLANCE,
  task: Task,
): Promise<Strip[]> {
  if (grid.width * grid.height <= WHOLE_PIXELS)
    return [
      {
        width: grid.width,
        pixels: await readArea(grid, { x: 0, y: 0, width: grid.width, height: grid.height }, task),
      },
    ];
  if (grid.transposed) return stripsOf(grid.transposed, { count, length, rows }, task);
  const [width, height] = [Math.min(grid.width, length), Math.min(grid.height, rows)];
  const strips: Strip[] = [];
  for (let strip = 0; strip < count; strip++) {
    const x = Math.floor(scatter(strip) * (grid.width - width));
    const y = Math.floor(((strip + 0.5) * (grid.height - height)) / count);
    strips.push({ width, pixels: await readArea(grid, { x, y, width, height }, task) });
  }
  return strips;
}

function digestOf(strips: readonly Strip[]): number {
  let digest = 0;
  for (const { pixels } of strips) {
    for (let at = 0; at < pixels.length; at++) {
      digest = Math.imul(digest ^ (alphaOf(pixels[at]) === 0 ? 0 : pixels[at]), 0x9e3779b1) + 1;
      digest ^= digest >>> 15;
    }
  }
  return digest;
}

const brightnessOf = (colour: number): number => (redOf(colour) + 2 * greenOf(colour) + blueOf(colour)) >> 2;
const stepBetween = (a: number, b: number): number => DOUBLINGS[Math.abs(brightnessOf(a) - brightnessOf(b))];
const tintOf = (colour: number): number => greenOf(colour) - ((redOf(colour) + blueOf(colour)) >> 1);

const isFar = (a: number, b: number): boolean =>
  Math.max(
    Math.abs(redOf(a) - redOf(b)),
    Math.abs(greenOf(a) - greenOf(b)),
    Math.abs(blueOf(a) - blueOf(b)),
  ) > FAR;

function addColour(sums: Traits, colour: number): void {
  const alpha = alphaOf(colour);
  if (alpha === 0) sums.invisible++;
  else if (alpha < 255) sums.translucent++;
  const red = redOf(colour);
  const green = greenOf(colour);
  const blue = blueOf(colour);
  sums.green += DOUBLINGS[Math.max(0, green - Math.max(red, blue))];
  sums.purple += DOUBLINGS[Math.max(0, Math.min(red, blue) - green)];
  if (red > blue) sums.warm += DOUBLINGS[red - blue];
  else sums.cool += DOUBLINGS[blue - red];
  if ((colour & 0xffffff) !== 0 && (colour & 0xffffff) !== 0xffffff) sums.midtones++;
}

function traitsOf(strips: readonly Strip[]): Traits {
  const traits = { ...NO_TRAITS };
  const share = Math.max(1, (strips.length * strips[0].pixels.length) / PIXELS_JUDGED);
  let [judged, across, down, acrossSteps, downSteps, brightest] = [0, 0, 0, 0, 0, 0];
  for (const { width, pixels } of strips) {
    for (let place = 0; (place + 1) * share <= pixels.length; place++, judged++) {
      const at = Math.floor(place * share + scatter(place) * (share - 1));
      const colour = pixels[at];
      addColour(traits, colour);
      brightest = Math.max(brightest, (brightnessOf(colour) * alphaOf(colour)) >> 8);
      if (
        (at % width > 0 && isFar(colour, pixels[at - 1])) ||
        (at >= width && isFar(colour, pixels[at - width]))
      )
        traits.busy++;
      if (at % width > 0) {
        across += stepBetween(colour, pixels[at - 1]);
        traits.speckled += DOUBLINGS[Math.abs(tintOf(colour) - tintOf(pixels[at - 1]))];
        acrossSteps++;
      }
      if (at >= width) {
        down += stepBetween(colour, pixels[at - width]);
        downSteps++;
      }
    }
  }
  for (const trait of Object.keys(traits) as (keyof Traits)[]) traits[trait] /= Math.max(1, judged);
  [across, down] = [across / Math.max(1, acrossSteps), down / Math.max(1, downSteps)];
  const floor = 0.01 + 0.1 * (across + down);
  const leaning = Math.log2((across + floor) / (down + floor));
  const rough = Math.log2(1 + 2 * (across + down));
  return {
    ...traits,
    rough,
    tall: Math.max(0, leaning),
    wide: Math.max(0, -leaning),
    faint: Number(brightest < NEARLY_BLACK),
  };
}

export async function looksOf(grid: PixelGrid, task: Task): Promise<Looks> {
  const strips = await stripsOf(grid, GLANCE, task);
  const isWhole = strips.length === 1;
  const isTurned = grid.transposed !== undefined && !isWhole;
  let closer: Promise<number> | undefined;
  return {
    digest: [grid.width, grid.height, isTurned, digestOf(strips)].join(),
    closerDigest: isWhole ? undefined : () => (closer ??= stripsOf(grid, CLOSER_LOOK, task).then(digestOf)),
    traits: traitsOf(strips),
  };
}

export const areAlike = async (a: Looks, b: Looks): Promise<boolean> =>
  a.digest === b.digest && (await a.closerDigest?.()) === (await b.closerDigest?.());
