// A hypothesis about how a file's pixels are really stored.
import type { ByteSource, Size } from '../../base';
import type { RleHabits } from '../../decode';
import { fullPaletteOf, rowBytesOf } from '../../format';
import type { Dib, Encoding } from '../../format';
import type { Account } from '../evidence';

/** What lies between the info header and the pixels. */
export interface Start extends Account {
  readonly pixelOffset: number;
  readonly maskBytes: number;
  readonly paletteCount: number;
  readonly entrySize: number;
  /** The gap before the pixels is a copy of the header's masks. */
  readonly repeatsMasks?: boolean;
}

export interface Rows extends Size {
  readonly bitCount: number;
  /** 0 for compressed data. */
  readonly stride: number;
  /** The length of an icon's AND mask, which follows the rows. */
  readonly andMaskBytes?: number;
}

export type PlacedRows = Rows & Pick<Start, 'pixelOffset'>;

export interface Hypothesis extends Start, Rows {
  readonly compression: number;
  readonly encoding: Encoding;
  readonly rleHabits?: RleHabits;
}

/** A bitmap whose headers can be read, though perhaps not believed. */
export interface Suspect {
  readonly source: ByteSource;
  readonly stored: Dib;
  /** Where the pixel data ends at the latest: at a profile, or with the file. */
  readonly dataEnd: number;
}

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

export const lengthOfRows = ({ stride, height, andMaskBytes = 0 }: Rows): number =>
  stride * height + andMaskBytes;

/** The bytes that are left over after uncompressed rows; negative where some are lacking. */
export const slackOf = ({ dataEnd }: Suspect, rows: PlacedRows): number =>
  dataEnd - rows.pixelOffset - lengthOfRows(rows);

/** Whether the header describes uncompressed rows that are all there, after all the tables that it calls for. */
export function holdsRowsAsWritten(suspect: Suspect): boolean {
  const { encoding, obstacle, pixelOffset, expectedPixelOffset, fileHeader } = suspect.stored;
  return (
    encoding === 'plain' &&
    !obstacle &&
    pixelOffset >= expectedPixelOffset &&
    pixelOffset === (fileHeader?.values.pixelOffset ?? pixelOffset) &&
    slackOf(suspect, suspect.stored) >= 0
  );
}
