// A hypothesis about how a file's pixels are really stored. Hypotheses compete on cost: the lowest is the likeliest.
import type { ByteSource, Size } from '../../base';
import type { RleHabits } from '../../decode';
import { fullPaletteOf, rowBytesOf } from '../../format';
import type { Dib, Encoding } from '../../format';

/** What lies between the info header and the pixels. */
export interface Start {
  readonly pixelOffset: number;
  readonly maskBytes: number;
  readonly paletteCount: number;
  readonly entrySize: number;
  readonly cost: number;
}

export interface Hypothesis extends Start, Size {
  readonly bitCount: number;
  readonly compression: number;
  readonly encoding: Encoding;
  /** Of uncompressed rows. */
  readonly stride: number;
  readonly rleHabits?: RleHabits;
  /** The part of the cost that comes from samples of uncompressed rows. */
  readonly sampleCost?: number;
}

/** A bitmap whose headers can be read, though perhaps not believed. */
export interface Suspect {
  readonly source: ByteSource;
  readonly stored: Dib;
  /** Where the pixel data ends at the latest: at a profile, or with the file. */
  readonly dataEnd: number;
}

/** What each departure from a sound file costs: the rarer among real files, the more. */
export const COST = {
  recoding: 1,
  smallTrailer: 2,
  trailer: 3,
  truncation: 3,
  /** A file whose bfSize is right was probably finished. */
  finishedYetShort: 0.7,
  /** A cut that leaves the very length of unpadded rows, where the header gives that length too. */
  cutAsDeclared: 10,
  /** The most that roughness adds to unpadded rows that fit: a diagonal pattern is smoother sheared. */
  roughExactFit: 1.5,
  /** Taken off for each of bfSize and biSizeImage that agrees. */
  agreeingSize: 0.4,
  wrongOffset: 2,
  shortPalette: 2,
  unwrittenTable: 2.5,
  oddPalette: 2.6,
  undeclaredGap: 4,
  commonStride: 2,
  rareStride: 2.5,
  anyStride: 4,
  swappedSides: 2.5,
  lowBytesOnly: 2.5,
  deeperPixels: 2.6,
  shallowerPixels: 3.5,
  moreRows: 3.8,
  fewerRows: 4.6,
  otherWidth: 5,
  otherSides: 7,
  absurdSides: 12,
  otherCompression: 2.5,
  /** The most that is taken off where the data bears a hypothesis out, row after row. */
  fullProof: 6,
  /** A hypothesis that costs no more than this above the best is offered too. */
  closeCall: 1,
} as const;

/** With fewer rows than this, a wrong stride leaves too little trace to go by. */
export const FEWEST_SHEARED_ROWS = 4;

export function suspectOf(source: ByteSource, stored: Dib): Suspect {
  const { profile, pixelOffset, width, height, bitCount, encoding } = stored;
  const leastPixelBytes = encoding === 'plain' ? rowBytesOf(width, bitCount) * height : 1;
  const endsPixels =
    profile !== undefined &&
    profile.offset >= pixelOffset + leastPixelBytes &&
    (profile.kind === 'linked' || profile.tags.length > 0);
  return { source, stored, dataEnd: Math.min(source.length, endsPixels ? profile.offset : Infinity) };
}

/** The palette entries that the header calls for, were its depth this one. */
export const entriesAt = ({ bitCount: storedBits, palette, header }: Dib, bitCount: number): number =>
  bitCount === storedBits ? palette.declared : header.coloursUsed || fullPaletteOf(bitCount);

/** The bytes that are left over after uncompressed rows; negative where some are lacking. */
export const slackOf = (
  { dataEnd }: Suspect,
  rows: Pick<Hypothesis, 'pixelOffset' | 'stride' | 'height'>,
): number => dataEnd - rows.pixelOffset - rows.stride * rows.height;
