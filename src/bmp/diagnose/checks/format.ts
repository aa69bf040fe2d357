// The size, depth and compression that the data has, against those that the header gives.
import * as l10n from '@vscode/l10n';
import { amountOf, byteCount, dimensions, grouped, sentences } from '../../base';
import { COMPRESSION, compressionOf, declaresMasks, PLAIN_DEPTHS } from '../../format';
import type { Check, Examination } from '../examination';

const dataBytes = ({ suspect, hypothesis }: Examination): string =>
  byteCount(suspect.dataEnd - hypothesis.pixelOffset);

function sidesCause({ stored, hypothesis }: Examination): string {
  const { width, height } = hypothesis;
  if (width % 256 === stored.width && height % 256 === stored.height)
    return l10n.t('Only the low byte of each field was written. Write all four.');
  if (width !== stored.width && height !== stored.height)
    return l10n.t(
      'Nothing proves this size: of those that fit the length, it gives the likeliest picture. The fields were left unset, or belong to another picture. Write the size of the rows that follow, in pixels.',
    );
  if (stored.width * stored.height === 0)
    return l10n.t('The field was left unset. Write the size of the rows that follow, in pixels.');
  if (width !== stored.width)
    return l10n.t(
      'The width in the header is not that of the rows that were written. Write {0}, or write {1} in each row.',
      grouped(width),
      amountOf.pixels(stored.width),
    );
  return l10n.t(
    'The height in the header is not the number of rows that were written. Write {0}, or mend the bound of the loop over the rows.',
    grouped(height),
  );
}

export const checkSides: Check = (exam) => {
  const { stored, hypothesis, draft } = exam;
  const { width, height } = hypothesis;
  draft.set({ width, height: stored.header.height < 0 ? -height : height });
  if (stored.header.width < 0 && width === stored.width) {
    const range = exam.field('width');
    const message = l10n.t(
      '{0} is {1}. Only the height may be negative: a negative width does not mirror the picture, and readers refuse it. Write {2}.',
      range.name,
      grouped(stored.header.width),
      grouped(width),
    );
    exam.report({ code: 'width-negative', range, message });
  }
  if ((width === stored.width && height === stored.height) || hypothesis.andMaskBytes !== undefined) return;

  const range = exam.fields(
    width === stored.width ? 'height' : 'width',
    height === stored.height ? 'width' : 'height',
  );
  const evidence = l10n.t(
    'The header gives {0} pixels, and the {1} of pixel data make {2} of {3}, which is {4}.',
    dimensions(stored),
    dataBytes(exam),
    amountOf.rows(height),
    byteCount(hypothesis.stride),
    dimensions(hypothesis),
  );
  const finding = { range, altersPicture: true };
  if (width === stored.height && height === stored.width) {
    const message = l10n.t(
      "{0} Width and height have changed places, as an array's shape gives rows first. Write the width first.",
      evidence,
    );
    exam.report({ ...finding, code: 'dimensions-swapped', message });
    return;
  }
  const { code } = stored.obstacle ?? {};
  exam.report({
    ...finding,
    code: code === 'dimensions-invalid' || code === 'dimensions-too-large' ? code : 'dimensions-wrong',
    message: sentences(evidence, sidesCause(exam)),
  });
};

export const checkDepth: Check = (exam) => {
  const { stored, hypothesis, draft } = exam;
  if (hypothesis.bitCount === stored.bitCount) return;
  draft.set({ bitCount: hypothesis.bitCount, alphaMask: 0 });
  const range = exam.field('bitCount');
  if (hypothesis.encoding !== 'plain') {
    if (hypothesis.encoding !== stored.encoding) return;
    const name = compressionOf(stored.version, hypothesis.compression)?.name ?? '';
    const message = l10n.t(
      '{0} is {1}, and the data is {2}, which goes with {3}. Write {3}.',
      range.name,
      grouped(stored.bitCount),
      name,
      hypothesis.bitCount,
    );
    const altersPicture = hypothesis.bitCount > 0;
    exam.report({
      code: 'compression-depth-mismatch',
      range,
      message,
      altersPicture,
      severity: altersPicture ? 'error' : 'warning',
    });
    return;
  }
  const cause =
    hypothesis.bitCount === stored.bitCount * 8
      ? l10n.t('The field counts bits, not bytes.')
      : l10n.t('The field counts all the bits of one pixel as it is written, unused ones too.');
  exam.report({
    code: PLAIN_DEPTHS.includes(stored.bitCount) ? 'bit-count-wrong' : 'bit-count-invalid',
    range,
    message: l10n.t(
      '{0} is {1}, and the {2} of pixel data fit {3} pixels of {4}. {5} Write {6}.',
      range.name,
      grouped(stored.bitCount),
      dataBytes(exam),
      dimensions(hypothesis),
      amountOf.bits(hypothesis.bitCount),
      cause,
      hypothesis.bitCount,
    ),
    altersPicture: true,
  });
};

export const checkCompression: Check = (exam) => {
  const { stored, hypothesis, draft } = exam;
  const range = exam.field('compression');
  const declared = compressionOf(stored.version, stored.header.compression);
  draft.set({ compression: hypothesis.compression });
  if (hypothesis.encoding === stored.encoding) {
    if (!declaresMasks(stored.version, hypothesis.compression) || hypothesis.bitCount > 8) return;
    draft.set({ compression: COMPRESSION.rgb });
    const message = l10n.t(
      '{0} is {1} at {2}. Masks go with 16 and 32 bits; these pixels are palette indices. Write 0 (BI_RGB).',
      range.name,
      declared?.name ?? '',
      amountOf.bits(hypothesis.bitCount),
    );
    exam.report({ code: 'compression-depth-mismatch', range, message });
    return;
  }
  if (hypothesis.encoding !== 'plain') draft.useWindowsHeader();
  const actual = compressionOf('info', hypothesis.compression);
  const evidence = l10n.t(
    'The {0} of pixel data fit {1} ({2}). Write {3}.',
    dataBytes(exam),
    actual?.name ?? '',
    actual?.meaning ?? '',
    hypothesis.compression,
  );
  const finding = { range, altersPicture: true };
  if (!declared) {
    const message = l10n.t(
      '{0} is {1}, which is no known compression and may never have been set. {2}',
      range.name,
      grouped(stored.header.compression),
      evidence,
    );
    exam.report({ ...finding, code: 'compression-unknown', message });
  } else if (declared.depths.includes(stored.bitCount)) {
    exam.report({
      ...finding,
      code: 'compression-wrong',
      message: l10n.t('{0} is {1}, which does not fit the data. {2}', range.name, declared.name, evidence),
    });
  } else {
    const message = l10n.t(
      '{0} is {1}, which cannot hold {2}-bit pixels. {3}',
      range.name,
      declared.name,
      stored.bitCount,
      evidence,
    );
    exam.report({ ...finding, code: 'compression-depth-mismatch', message });
  }
};
