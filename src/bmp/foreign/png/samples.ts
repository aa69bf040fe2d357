// From the numbers in a PNG's row to colours.
import { OPAQUE_BLACK, packColour } from '../../colour';
import { readNumber, WORD } from '../../fields/field';
import { scaleTo8Bits } from '../../masks';
import { Refusal } from '../../refusal';
import { COLOUR_TYPE } from './header';
import type { PngHeader } from './header';

export type Samples = Uint8Array | Uint16Array;

/** The colour of the pixel whose first sample is at `at`. */
export type ColourReader = (samples: Samples, at: number) => number;

/** A function that gives one number for each sample of a row, valid until its next call. */
export function sampleReader({ width, channels, depth }: PngHeader): (row: Uint8Array) => Samples {
  if (depth === 8) return (row) => row;
  const samples = new Uint16Array(width * channels);
  const largest = 2 ** depth - 1;
  return (row) => {
    const count = Math.min(samples.length, (row.length * 8) / depth);
    for (let at = 0, bit = 0; at < count; at++, bit += depth) {
      samples[at] =
        depth === 16
          ? (row[2 * at] << 8) | row[2 * at + 1]
          : (row[bit >>> 3] >> (8 - depth - (bit & 7))) & largest;
    }
    return samples;
  };
}

export function readPalette(plte: Uint8Array | undefined, trns: Uint8Array | undefined): Uint32Array {
  const length = Math.min(256, Math.floor((plte?.length ?? 0) / 3));
  if (!plte || length === 0) throw new Refusal('The PNG stores indices, and has no palette.');
  return Uint32Array.from({ length }, (_, index) =>
    packColour(plte[3 * index], plte[3 * index + 1], plte[3 * index + 2], trns?.at(index)),
  );
}

export const paletteReader =
  (palette: Uint32Array): ColourReader =>
  (samples, at) =>
    samples[at] < palette.length ? palette[samples[at]] : OPAQUE_BLACK;

/** For pixels that hold their own colour. There a tRNS chunk names the one colour that is transparent. */
export function directReader({ colourType, depth }: PngHeader, trns: Uint8Array | undefined): ColourReader {
  const level = Uint8Array.from({ length: 2 ** depth }, (_, value) => scaleTo8Bits(value, 2 ** depth - 1));
  const [first, second, third] = [0, 2, 4].map((at) =>
    trns ? readNumber(trns, at, { ...WORD, bigEndian: true }) : -1,
  );
  const grey = (value: number, alpha: number): number =>
    packColour(level[value], level[value], level[value], alpha);
  const rgb = (samples: Samples, at: number, alpha: number): number =>
    packColour(level[samples[at]], level[samples[at + 1]], level[samples[at + 2]], alpha);

  switch (colourType) {
    case COLOUR_TYPE.grey:
      return (samples, at) => grey(samples[at], samples[at] === first ? 0 : 255);
    case COLOUR_TYPE.greyAlpha:
      return (samples, at) => grey(samples[at], level[samples[at + 1]]);
    case COLOUR_TYPE.rgb:
      return (samples, at) =>
        rgb(
          samples,
          at,
          samples[at] === first && samples[at + 1] === second && samples[at + 2] === third ? 0 : 255,
        );
    default:
      return (samples, at) => rgb(samples, at, level[samples[at + 3]]);
  }
}
