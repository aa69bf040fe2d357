// Rules on where the pixels lie and how many bytes they take.
import * as l10n from '@vscode/l10n';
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
          l10n.t(
            'The file has {0}, and {1} needs {2} to read {3}. Write the missing bytes, or correct the header.',
            byteCount(file.length),
            name,
            grouped(end(file.dib)),
            part,
          ),
        );

export const wholeHeader: Rule = reaches(headersEnd, l10n.t('the header'));

export const wholePalette: Rule = reaches((dib) => dib.expectedPixelOffset, l10n.t('the palette'));

export const wholeRows: Rule = reaches(
  (dib) => dib.pixelOffset + uncompressedBytes(dib),
  l10n.t('every row with its padding'),
);

/** Some loaders stop at the last pixel, or do not notice that the padding after it is missing. */
export const wholePixels: Rule = reaches(
  (dib) => dib.pixelOffset + uncompressedBytes(dib) - paddingOf(dib),
  l10n.t('every row'),
);

/** bfOffBits may lie this far beyond the header and three masks. */
export const gapWithin =
  (most: number): Rule =>
  ({ dib, storedOffset }, { name }) => {
    const end = threeMasksEnd(dib);
    if (storedOffset - end <= most) return undefined;
    const explanation = l10n.t(
      '{0} expects the pixels at {1}, and cannot pass over the {2} before them. Leave those out, and write {1}.',
      name,
      end,
      byteCount(storedOffset - end),
    );
    return atFileField(dib, 'pixelOffset', explanation);
  };

export const pixelsAfterHeaders: Rule = ({ dib, storedOffset }, { name, pixelOffset }) => {
  const start = pixelOffset?.(dib) ?? storedOffset;
  if (start === dib.pixelOffset && start >= headersEnd(dib)) return undefined;
  const explanation = l10n.t(
    '{0} looks for the pixels at {1}, and they belong at {2}. Write that number to bfOffBits.',
    name,
    grouped(start),
    grouped(dib.expectedPixelOffset),
  );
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
          l10n.t(
            'Each row has {0} of padding and {1} skips {2}, so the picture slants. Use a width that is a multiple of 4, such as {3}.',
            byteCount(paddingOf(dib)),
            name,
            skipped(dib),
            grouped(Math.ceil(dib.width / 4) * 4),
          ),
        );

export const noMissingPixels: Rule = async (file, { name }) => {
  // No loader decodes these, so their compression is to blame.
  if (file.dib.encoding === 'jpeg' || file.dib.encoding === 'png') return undefined;
  const areas = await (await file.bitmap.picture()).missing(file.task);
  const missing = areas.reduce((sum, { width, height }) => sum + width * height, 0);
  if (missing === 0) return undefined;
  const message = l10n.t(
    'The data ends with {0} of the pixels still to come, and {1} does not notice. Write every row in full.',
    grouped(missing),
    name,
  );
  return atFileEnd(file, message);
};
