// Uncompressed rows: their padding, and whether they are all there.
import { byteCount, counted, grouped, repeated, restride, slice } from '../../base';
import { rowBytesOf, strideOf } from '../../format';
import type { Check } from '../examination';
import { lengthOfRows, slackOf } from '../layout/hypothesis';
import { mistakenStrides } from '../layout/strides';
import { adviceOn, lastByteOf, mayFill, reportLostRows, reportNoPixels } from './truncation';

const STRIDE_FORMULA = 'The stride is (width × bits + 31) / 32 × 4, with whole-number division.';

export const checkStride: Check = (exam) => {
  const { hypothesis, draft, suspect } = exam;
  const { width, height, bitCount, stride, pixelOffset } = hypothesis;
  if (hypothesis.encoding !== 'plain') return;
  const used = rowBytesOf(width, bitCount);
  const proper = strideOf(width, bitCount);
  exam.usedEnd = Math.min(suspect.dataEnd, pixelOffset + lengthOfRows(hypothesis));
  draft.pixels = restride(
    slice(suspect.source, pixelOffset, Math.min(exam.usedEnd, pixelOffset + stride * height)),
    stride,
    proper,
    Math.min(used, stride),
  );
  if (stride === proper) return;

  const lengths = `Rows are ${byteCount(stride)} long and must be ${grouped(proper)}.`;
  const finding = {
    range: { offset: pixelOffset, length: stride },
    change: `Rewrote ${counted(height, 'row')} of ${byteCount(stride)} as rows of ${grouped(proper)}.`,
    altersPicture: height > 1,
  };
  if (stride === used) {
    const isInPaddedBuffer = slackOf(suspect, { ...hypothesis, stride: proper }) === 0;
    if (isInPaddedBuffer) exam.usedEnd = suspect.dataEnd;
    const cause = isInPaddedBuffer
      ? `The buffer has the padded size, but it was filled without padding, which left its last ${byteCount(slackOf(suspect, hypothesis))} unused.`
      : 'The writer puts each row straight after the one before.';
    exam.report({
      ...finding,
      code: 'row-padding-missing',
      message: `${lengths} ${cause} Pad each row to a multiple of 4 bytes.`,
    });
    return;
  }
  const cause =
    mistakenStrides(width, bitCount).find((mistake) => mistake.stride === stride)?.cause ??
    'Rows keep the pitch of the buffer that they came from.';
  exam.report({
    ...finding,
    code: 'row-stride-wrong',
    message: `${lengths} ${cause} ${STRIDE_FORMULA}`,
    loss:
      stride < used
        ? `The last ${counted(width - (stride * 8) / bitCount, 'pixel')} of each row were never written.`
        : undefined,
  });
};

export const checkRowsPresent: Check = async (exam) => {
  const { hypothesis, draft, suspect } = exam;
  const lacking = -slackOf(suspect, hypothesis);
  if (hypothesis.encoding !== 'plain' || lacking <= 0) return;
  const { width, height, bitCount, stride } = draft.layout;
  const held = Math.max(0, suspect.dataEnd - hypothesis.pixelOffset);
  const evidence = `The pixels take ${byteCount(hypothesis.stride * height)}, and the file ends after ${grouped(held)} of them.`;

  const x = Math.min(width, Math.floor(((held % hypothesis.stride) * 8) / bitCount));
  const row = Math.floor(held / hypothesis.stride);
  if (row === 0 && x === 0) {
    reportNoPixels(exam);
    return;
  }
  const from = x === width ? { row: row + 1, x: 0 } : { row, x };
  const rows = mayFill(exam, stride * height) ? height : from.row;
  draft.pixels = slice(draft.pixels, 0, Math.min(rows * stride, row * stride + rowBytesOf(x, bitCount)));

  // Fourth bytes that are all 255 must stay so, or readers would disagree about the result.
  const hasUnusedByte = bitCount === 32 && draft.layout.masks?.alpha === 0 && hypothesis.compression === 0;
  const blank = hasUnusedByte ? Uint8Array.of(0, 0, 0, (await draft.pixels.read(3, 1))[0]) : Uint8Array.of(0);
  draft.filler = repeated(blank, rows * stride - draft.pixels.length);
  if (from.row < height) {
    reportLostRows(exam, evidence, from, rows);
    return;
  }
  exam.report({
    code: 'truncated',
    range: lastByteOf(exam),
    severity: 'warning',
    message: `${evidence} Every pixel is there, but the last row needs its padding too. ${adviceOn(exam)}`,
    label: 'Last row padded',
    change: `Added ${byteCount(lacking)} of padding to the last row.`,
  });
};
