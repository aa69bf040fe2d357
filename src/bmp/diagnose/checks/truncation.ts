// What is said and done when pixel data ends early, compressed or not.
import { byteCount, counted, dimensions, grouped, LIMITS } from '../../base';
import type { ByteRange } from '../../base';
import type { StoredPosition } from '../../format';
import type { Examination } from '../examination';
import { cutAdvice } from './cutAdvice';

export const NO_PIXELS = 'The file ends before its first pixel, so the picture is lost for good.';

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
    message: `The header claims ${dimensions(exam.hypothesis)} pixels, far more than ${byteCount(dataBytes)} of compressed data can hold. The fields were never set, or the file is cut short.`,
    unrepairable: 'The true size of the picture cannot be told from the data.',
  });
}

export function reportNoPixels(exam: Examination): void {
  exam.report({
    code: 'truncated',
    range: lastByteOf(exam),
    message: `The file ends after ${byteCount(exam.suspect.dataEnd)}, and its pixels should start at ${grouped(exam.hypothesis.pixelOffset)}. ${adviceOn(exam)}`,
    unrepairable: NO_PIXELS,
  });
}

/** `rows` is the height of the repaired picture. */
export function reportLostRows(
  exam: Examination,
  evidence: string,
  from: StoredPosition,
  rows: number,
): void {
  const { draft } = exam;
  const { width, height, rowOrder, bitCount, masks } = draft.layout;
  const isTopDown = rowOrder === 'top-down';
  const lost = `${grouped(height - from.row)} of ${counted(height, 'row')}, at the ${isTopDown ? 'bottom' : 'top'} of the picture`;
  const lostPixels = counted((height - from.row) * width - from.x, 'pixel');
  const isClear = bitCount === 64 || (masks?.alpha ?? 0) !== 0;
  const fill = bitCount <= 8 ? 'palette index 0' : isClear ? 'transparent black' : 'black';
  draft.set({ height: isTopDown ? -rows : rows });
  exam.report({
    code: 'truncated',
    range: lastByteOf(exam),
    message: `${evidence} Pixels are missing from ${lost}. ${adviceOn(exam)}`,
    altersPicture: true,
    loss: `Pixels in ${lost}, are lost for good.`,
    ...(rows === height
      ? { change: `Filled ${lostPixels} with ${fill}.` }
      : {
          label: 'Rows that are there',
          change: `Kept the ${counted(rows, 'whole row')} that the file holds, since the rest is too large to fill.`,
        }),
    ...(rows === 0 && {
      unrepairable: `The file holds less than one row of the ${dimensions({ width, height })} pixels that it claims.`,
    }),
  });
}
