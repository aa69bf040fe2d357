// A picture as rows of stored numbers.
import { blueOf, clamp, greenOf, greyColour, greyOf, packColour, redOf, swapRedAndBlue } from '../../base';
import type { Raster } from '../../base';
import { isWhollyTransparent, onWhite } from './alpha';
import type { ColourCoding } from './coding';

export type CodedRow = Uint8Array | Uint32Array;

/** Top row first. A row is valid until the next is asked for. */
export type CodedRows = Iterable<CodedRow>;

export function* rowsOf(values: CodedRow, width: number): Generator<CodedRow> {
  for (let start = 0; start < values.length; start += width) yield values.subarray(start, start + width);
}

function* nearestRows({ pixels, width }: Raster, coding: ColourCoding): Generator<CodedRow> {
  const codes = new Uint32Array(width);
  for (const row of rowsOf(pixels, width)) {
    for (let x = 0; x < width; x++) codes[x] = coding.codeOf(onWhite(row[x]));
    yield codes;
  }
}

/** Floyd–Steinberg. Errors are kept in sixteenths, three for each pixel, with a spare pixel at each end. */
function* ditheredRows({ pixels, width }: Raster, coding: ColourCoding): Generator<CodedRow> {
  const codes = new Uint32Array(width);
  let errors = new Int16Array(3 * (width + 2));
  let errorsBelow = errors.slice();
  const corrected = (level: number, at: number): number => clamp(level + ((errors[at] + 8) >> 4), 0, 255);
  const spread = (error: number, at: number): void => {
    errors[at + 3] += 7 * error;
    errorsBelow[at - 3] += 3 * error;
    errorsBelow[at] += 5 * error;
    errorsBelow[at + 3] += error;
  };

  for (const row of rowsOf(pixels, width)) {
    for (let x = 0, at = 3; x < width; x++, at += 3) {
      const colour = coding.isGrey ? greyColour(greyOf(onWhite(row[x]))) : onWhite(row[x]);
      const red = corrected(redOf(colour), at);
      const green = corrected(greenOf(colour), at + 1);
      const blue = corrected(blueOf(colour), at + 2);
      codes[x] = coding.codeOf(packColour(red, green, blue));
      const shown = coding.colourOf(codes[x]);
      spread(red - redOf(shown), at);
      spread(green - greenOf(shown), at + 1);
      spread(blue - blueOf(shown), at + 2);
    }
    yield codes;
    [errors, errorsBelow] = [errorsBelow, errors.fill(0)];
  }
}

export const codedRows = (raster: Raster, coding: ColourCoding, dither = false): CodedRows =>
  dither ? ditheredRows(raster, coding) : nearestRows(raster, coding);

/** 0xAARRGGBB words. */
export function* argbRows(raster: Raster): Generator<CodedRow> {
  const words = new Uint32Array(raster.width);
  // Readers show a picture opaque where every alpha is 0. One pixel of alpha 1 prevents that, unseen.
  let leastAlpha = isWhollyTransparent(raster) ? 1 : 0;
  for (const row of rowsOf(raster.pixels, raster.width)) {
    for (let x = 0; x < words.length; x++) words[x] = swapRedAndBlue(row[x]);
    words[0] |= leastAlpha << 24;
    leastAlpha = 0;
    yield words;
  }
}
