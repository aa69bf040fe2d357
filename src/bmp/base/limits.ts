import * as l10n from '@vscode/l10n';
import type { Size } from './geometry';
import { Refusal } from './refusal';
import { dimensions, grouped } from './text';

const MIB = 2 ** 20;

/** docs/formats.md and docs/raw-pixels.md state these; change them together. */
export const LIMITS = {
  fileBytes: 2 ** 32,
  /** For work that holds the whole picture in memory: 16,384 × 16,384. */
  wholePicturePixels: 2 ** 28,
  /** A header may claim this many pixels whatever the file holds… */
  unbackedPixels: 2 ** 25,
  /** …and beyond that this many for each byte of pixel data, more than any BMP compression achieves. */
  pixelsPerStoredByte: 2048,
  foreignPixels: 2 ** 27,
  foreignBytes: 512 * MIB,
  profileBytes: 32 * MIB,
  profileTags: 256,
  infoHeaderBytes: 4096,
  listedPaletteEntries: 1024,
  arrayEntries: 256,
  sourceTextBytes: 64 * MIB,
  sourceElements: 2 ** 24,
  /** Of lists, of brackets in an expression, and of defines that name defines. */
  sourceNesting: 32,
  debuggerBytes: 64 * MIB,
} as const;

export function requirePixelsWithin(limit: number, size: Size): void {
  if (size.width * size.height > limit) {
    throw new Refusal(
      l10n.t(
        'The picture is {0}. Work that holds a whole picture in memory has a limit of {1} pixels.',
        dimensions(size),
        grouped(limit),
      ),
    );
  }
}
