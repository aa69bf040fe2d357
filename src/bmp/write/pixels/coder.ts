// A picture as stored numbers, a band at a time.
import {
  alphaOf,
  blueOf,
  clamp,
  greenOf,
  greyColour,
  greyOf,
  OPAQUE_BLACK,
  packColour,
  redOf,
} from '../../base';
import type { PixelGrid, Task } from '../../base';
import { shiftOf } from '../../format';
import type { RowOrder } from '../../format';
import { rowBandsOf } from '../artwork/bands';
import type { RowBand } from '../artwork/bands';
import { onWhite } from './alpha';
import type { ColourCoding } from './coding';

/** It serves for one pass. */
export interface Coder {
  readonly grid: PixelGrid;
  /** Turns a band's pixels into codes, in place. */
  readonly code: (band: RowBand) => void;
  /** Each row depends on the one above, so the bands must come from the top. */
  readonly isDithered?: boolean;
}

function nearest({ pixels }: RowBand, coding: ColourCoding): void {
  // An opaque colour is a small integer only when it is signed. Unsigned, each one would be boxed.
  const words = new Int32Array(pixels.buffer, pixels.byteOffset, pixels.length);
  for (let at = 0; at < words.length; at++) words[at] = coding.codeOf(onWhite(words[at]));
}

/** Floyd–Steinberg. Errors are kept in sixteenths, three for each pixel, with a spare pixel at each end. */
function ditherer(width: number, coding: ColourCoding): Coder['code'] {
  let errors = new Int16Array(3 * (width + 2));
  let errorsBelow = errors.slice();
  const corrected = (level: number, at: number): number => clamp(level + ((errors[at] + 8) >> 4), 0, 255);
  const spread = (error: number, at: number): void => {
    errors[at + 3] += 7 * error;
    errorsBelow[at - 3] += 3 * error;
    errorsBelow[at] += 5 * error;
    errorsBelow[at + 3] += error;
  };

  return ({ pixels }) => {
    for (let start = 0; start < pixels.length; start += width) {
      for (let pixel = start, at = 3; pixel < start + width; pixel++, at += 3) {
        const colour = coding.isGrey ? greyColour(greyOf(onWhite(pixels[pixel]))) : onWhite(pixels[pixel]);
        const red = corrected(redOf(colour), at);
        const green = corrected(greenOf(colour), at + 1);
        const blue = corrected(blueOf(colour), at + 2);
        pixels[pixel] = coding.codeOf(packColour(red, green, blue));
        const shown = coding.colourOf(pixels[pixel]);
        spread(red - redOf(shown), at);
        spread(green - greenOf(shown), at + 1);
        spread(blue - blueOf(shown), at + 2);
      }
      [errors, errorsBelow] = [errorsBelow, errors.fill(0)];
    }
  };
}

export const colourCoder = (grid: PixelGrid, coding: ColourCoding, dither = false): Coder =>
  dither
    ? { grid, code: ditherer(grid.width, coding), isDithered: true }
    : { grid, code: (band) => nearest(band, coding) };

/** Codes the colours unblended, and puts each pixel's 8 bits of alpha under a mask, which may be empty. */
export const withAlpha = (coder: Coder, mask: number): Coder => ({
  ...coder,
  code(band) {
    const { pixels } = band;
    const original = pixels.slice();
    const shift = shiftOf(mask);
    for (let at = 0; at < pixels.length; at++) pixels[at] |= OPAQUE_BLACK;
    coder.code(band);
    for (let at = 0; at < pixels.length; at++) pixels[at] |= (alphaOf(original[at]) << shift) & mask;
  },
});

export const indexCoder = (grid: PixelGrid): Coder => ({
  grid,
  code({ pixels }) {
    for (let at = 0; at < pixels.length; at++) pixels[at] &= 255;
  },
});

/** The bytes that `store` makes of each coded band. Dithered bands wait in memory if the last goes first. */
export async function* storedBands(
  { grid, code, isDithered }: Coder,
  store: (codes: RowBand) => Uint8Array,
  task: Task,
  order: RowOrder = 'top-down',
): AsyncGenerator<Uint8Array> {
  const readingOrder = isDithered ? 'top-down' : order;
  const waiting: Uint8Array[] = [];
  for await (const band of rowBandsOf(grid, task, readingOrder)) {
    code(band);
    if (readingOrder === order) yield store(band);
    else waiting.push(store(band));
  }
  yield* waiting.reverse();
}
