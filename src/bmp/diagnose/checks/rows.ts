// Uncompressed rows: their padding, and whether they are all there.
import * as l10n from '@vscode/l10n';
import { amountOf, byteCount, grouped, repeated, restride, sentences, slice } from '../../base';
import { rowBytesOf, strideOf } from '../../format';
import type { Check } from '../examination';
import { lengthOfRows, slackOf } from '../layout/hypothesis';
import { mistakenStrides } from '../layout/strides';
import { adviceOn, lastByteOf, mayFill, reportLostRows, reportNoPixels } from './truncation';

const STRIDE_FORMULA = l10n.t('The stride is (width × bits + 31) / 32 × 4, with whole-number division.');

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

  const lengths = l10n.t('Rows are {0} long and must be {1}.', byteCount(stride), grouped(proper));
  const finding = {
    range: { offset: pixelOffset, length: stride },
    change: l10n.t(
      'Rewrote {0} of {1} as rows of {2}.',
      amountOf.rows(height),
      byteCount(stride),
      grouped(proper),
    ),
    altersPicture: height > 1,
  };
  if (stride === used) {
    const isInPaddedBuffer = slackOf(suspect, { ...hypothesis, stride: proper }) === 0;
    if (isInPaddedBuffer) exam.usedEnd = suspect.dataEnd;
    const cause = isInPaddedBuffer
      ? l10n.t(
          'The buffer has the padded size, but it was filled without padding, which left its last {0} unused.',
          byteCount(slackOf(suspect, hypothesis)),
        )
      : l10n.t('The writer puts each row straight after the one before.');
    exam.report({
      ...finding,
      code: 'row-padding-missing',
      message: l10n.t('{0} {1} Pad each row to a multiple of 4 bytes.', lengths, cause),
    });
    return;
  }
  const cause =
    mistakenStrides(width, bitCount).find((mistake) => mistake.stride === stride)?.cause ??
    l10n.t('Rows keep the pitch of the buffer that they came from.');
  exam.report({
    ...finding,
    code: 'row-stride-wrong',
    message: sentences(lengths, cause, STRIDE_FORMULA),
    loss:
      stride < used
        ? l10n.t(
            'The last {0} of each row were never written.',
            amountOf.pixels(width - (stride * 8) / bitCount),
          )
        : undefined,
  });
};

export const checkRowsPresent: Check = async (exam) => {
  const { hypothesis, draft, suspect } = exam;
  const lacking = -slackOf(suspect, hypothesis);
  if (hypothesis.encoding !== 'plain' || lacking <= 0) return;
  const { width, height, bitCount, stride } = draft.layout;
  const held = Math.max(0, suspect.dataEnd - hypothesis.pixelOffset);
  const evidence = l10n.t(
    'The pixels take {0}, and the file ends after {1} of them.',
    byteCount(hypothesis.stride * height),
    grouped(held),
  );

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
    message: l10n.t(
      '{0} Every pixel is there, but the last row needs its padding too. {1}',
      evidence,
      adviceOn(exam),
    ),
    label: l10n.t('Last row padded'),
    change: l10n.t('Added {0} of padding to the last row.', byteCount(lacking)),
  });
};
