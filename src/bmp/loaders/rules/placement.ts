// Rules on where the pixels lie and how many bytes they take.
import { byteCount, grouped } from '../../base';
import { rowBytesOf } from '../../format';
import type { Dib } from '../../format';
import type { Rule } from '../loader';
import { atFileEnd, atFileField, atInfoField } from './reasons';

/** Where the info header and any masks after it end. */
export const headersEnd = ({ palette }: Dib): number => palette.offset;

/** Where they end for a loader that knows of no fourth mask, and of no masks after a longer header. */
export const threeMasksEnd = ({ headerOffset, headerLength, version, maskBytes }: Dib): number =>
  headerOffset + headerLength + (version === 'info' ? Math.min(maskBytes, 12) : 0);

export const uncompressedBytes = ({ stride, height }: Dib): number => stride * height;

export const paddingOf = ({ stride, width, bitCount }: Dib): number => stride - rowBytesOf(width, bitCount);

/** The file must reach as far as `end` gives. */
export const reaches =
  (end: (dib: Dib) => number, part: string): Rule =>
  (file, { name }) =>
    file.length >= end(file.dib)
      ? undefined
      : atFileEnd(
          file,
          `The file has ${byteCount(file.length)}, and ${name} needs ${grouped(end(file.dib))} to read ${part}. Write the missing bytes, or correct the header.`,
        );

export const wholeHeader: Rule = reaches(headersEnd, 'the header');

export const wholePalette: Rule = reaches((dib) => dib.expectedPixelOffset, 'the palette');

export const wholeRows: Rule = reaches(
  (dib) => dib.pixelOffset + uncompressedBytes(dib),
  'every row with its padding',
);

/** bfOffBits may lie this far beyond the header and three masks. */
export const gapWithin =
  (most: number): Rule =>
  ({ dib, storedOffset }, { name }) => {
    const end = threeMasksEnd(dib);
    if (storedOffset - end <= most) return undefined;
    const explanation = `${name} expects the pixels at ${end}, and cannot pass over the ${byteCount(storedOffset - end)} before them. Leave those out, and write ${end}.`;
    return atFileField(dib, 'pixelOffset', explanation);
  };

export const pixelsAfterHeaders: Rule = ({ dib, storedOffset }, { name, pixelOffset }) => {
  const start = pixelOffset?.(dib) ?? storedOffset;
  if (start === dib.pixelOffset && start >= headersEnd(dib)) return undefined;
  const explanation = `${name} looks for the pixels at ${grouped(start)}, and they belong at ${grouped(dib.expectedPixelOffset)}. Write that number to bfOffBits.`;
  return atFileField(dib, 'pixelOffset', explanation);
};

/** For loaders that work out the padding after a row wrongly. */
export const skipsAfterRow =
  (skipped: (dib: Dib) => number): Rule =>
  ({ dib }, { name }) =>
    dib.height === 1 || skipped(dib) === paddingOf(dib)
      ? undefined
      : atInfoField(
          dib,
          'width',
          `Each row has ${byteCount(paddingOf(dib))} of padding and ${name} skips ${skipped(dib)}, so the picture slants. Use a width that is a multiple of 4, such as ${grouped(Math.ceil(dib.width / 4) * 4)}.`,
        );

export const noMissingPixels: Rule = async (file, { name }) => {
  // No loader decodes these, so their compression is to blame.
  if (file.dib.encoding === 'jpeg' || file.dib.encoding === 'png') return undefined;
  const areas = await (await file.bitmap.picture()).missing(file.task);
  const missing = areas.reduce((sum, { width, height }) => sum + width * height, 0);
  if (missing === 0) return undefined;
  const message = `The data ends with ${grouped(missing)} of the pixels still to come, and ${name} does not notice. Write every row in full.`;
  return atFileEnd(file, message);
};
