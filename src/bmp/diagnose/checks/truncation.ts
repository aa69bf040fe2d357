// What is said and done when pixel data ends early, compressed or not.
import * as l10n from '@vscode/l10n';
import { amountOf, byteCount, dimensions, grouped, LIMITS, sentences } from '../../base';
import type { ByteRange } from '../../base';
import type { PixelLayout, StoredPosition } from '../../format';
import type { Examination } from '../examination';
import { cutAdvice } from './cutAdvice';

export const NO_PIXELS = l10n.t('The file ends before its first pixel, so the picture is lost for good.');

export const adviceOn = ({ hypothesis, suspect }: Examination): string =>
  cutAdvice(hypothesis, suspect.dataEnd);

export const lastByteOf = ({ suspect }: Examination): ByteRange => ({
  offset: suspect.dataEnd - 1,
  length: 1,
});

/** Whether the data that is there justifies a file of the size that the header claims. */
export function mayFill({ hypothesis, suspect }: Examination, pixelBytes: number): boolean {
  const backed = (suspect.dataEnd - hypothesis.pixelOffset) * LIMITS.pixelsPerStoredByte;
  const fits = hypothesis.pixelOffset + pixelBytes < LIMITS.fileBytes;
  return fits && hypothesis.width * hypothesis.height <= Math.max(LIMITS.unbackedPixels, backed);
}

export function reportUnbackedSize(exam: Examination, dataBytes: number): void {
  exam.report({
    code: 'dimensions-too-large',
    range: exam.fields('width', 'height'),
    message: l10n.t(
      'The header claims {0} pixels, far more than {1} of compressed data can hold. The fields were never set, or the file is cut short.',
      dimensions(exam.hypothesis),
      byteCount(dataBytes),
    ),
    unrepairable: l10n.t('The true size of the picture cannot be told from the data.'),
  });
}

export function reportNoPixels(exam: Examination): void {
  exam.report({
    code: 'truncated',
    range: lastByteOf(exam),
    message: l10n.t(
      'The file ends after {0}, and its pixels should start at {1}. {2}',
      byteCount(exam.suspect.dataEnd),
      grouped(exam.hypothesis.pixelOffset),
      adviceOn(exam),
    ),
    unrepairable: NO_PIXELS,
  });
}

function fillingOf({ bitCount, masks }: PixelLayout, count: number): string {
  const pixels = amountOf.pixels(count);
  if (bitCount <= 8) return l10n.t('Filled {0} with palette index 0.', pixels);
  const isClear = bitCount === 64 || (masks?.alpha ?? 0) !== 0;
  return isClear
    ? l10n.t('Filled {0} with transparent black.', pixels)
    : l10n.t('Filled {0} with black.', pixels);
}

/** `rows` is the height of the repaired picture. */
export function reportLostRows(
  exam: Examination,
  evidence: string,
  from: StoredPosition,
  rows: number,
): void {
  const { draft } = exam;
  const { width, height, rowOrder } = draft.layout;
  const isTopDown = rowOrder === 'top-down';
  const [lost, all] = [grouped(height - from.row), amountOf.rows(height)];
  const missing = isTopDown
    ? l10n.t('Pixels are missing from {0} of {1}, at the bottom of the picture.', lost, all)
    : l10n.t('Pixels are missing from {0} of {1}, at the top of the picture.', lost, all);
  draft.set({ height: isTopDown ? -rows : rows });
  exam.report({
    code: 'truncated',
    range: lastByteOf(exam),
    message: sentences(evidence, missing, adviceOn(exam)),
    altersPicture: true,
    loss: isTopDown
      ? l10n.t('Pixels in {0} of {1}, at the bottom of the picture, are lost for good.', lost, all)
      : l10n.t('Pixels in {0} of {1}, at the top of the picture, are lost for good.', lost, all),
    ...(rows === height
      ? { change: fillingOf(draft.layout, (height - from.row) * width - from.x) }
      : {
          label: l10n.t('Rows that are there'),
          change: l10n.t(
            'Kept the {0} that the file holds in full, since the rest is too large to fill.',
            amountOf.rows(rows),
          ),
        }),
    ...(rows === 0 && {
      unrepairable: l10n.t(
        'The file holds less than one row of the {0} pixels that it claims.',
        dimensions({ width, height }),
      ),
    }),
  });
}
