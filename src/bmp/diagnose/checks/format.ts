// The size, depth and compression that the data has, against those that the header gives.
import { byteCount, counted, dimensions, grouped } from '../../base';
import { COMPRESSION, compressionOf, declaresMasks, PLAIN_DEPTHS } from '../../format';
import type { Check, Examination } from '../examination';

const dataBytes = ({ suspect, hypothesis }: Examination): string =>
  byteCount(suspect.dataEnd - hypothesis.pixelOffset);

function sidesCause({ stored, hypothesis }: Examination): string {
  const { width, height } = hypothesis;
  if (width % 256 === stored.width && height % 256 === stored.height)
    return 'Only the low byte of each field was written. Write all four.';
  if (width !== stored.width && height !== stored.height)
    return 'Nothing proves this size: of those that fit the length, it gives the likeliest picture. The fields were left unset, or belong to another picture. Write the size of the rows that follow, in pixels.';
  if (stored.width * stored.height === 0)
    return 'The field was left unset. Write the size of the rows that follow, in pixels.';
  if (width !== stored.width)
    return `The width in the header is not that of the rows that were written. Write ${grouped(width)}, or write ${counted(stored.width, 'pixel')} in each row.`;
  return `The height in the header is not the number of rows that were written. Write ${grouped(height)}, or mend the bound of the loop over the rows.`;
}

export const checkSides: Check = (exam) => {
  const { stored, hypothesis, draft } = exam;
  const { width, height } = hypothesis;
  draft.set({ width, height: stored.header.height < 0 ? -height : height });
  if (stored.header.width < 0 && width === stored.width) {
    const range = exam.field('width');
    const message = `${range.name} is ${grouped(stored.header.width)}. Only the height may be negative: a negative width does not mirror the picture, and readers refuse it. Write ${grouped(width)}.`;
    exam.report({ code: 'width-negative', range, message });
  }
  if ((width === stored.width && height === stored.height) || hypothesis.andMaskBytes !== undefined) return;

  const range = exam.fields(
    width === stored.width ? 'height' : 'width',
    height === stored.height ? 'width' : 'height',
  );
  const evidence = `The header gives ${dimensions(stored)} pixels, and the ${dataBytes(exam)} of pixel data make ${counted(height, 'row')} of ${byteCount(hypothesis.stride)}, which is ${dimensions(hypothesis)}.`;
  const finding = { range, altersPicture: true };
  if (width === stored.height && height === stored.width) {
    const message = `${evidence} Width and height have changed places, as an array's shape gives rows first. Write the width first.`;
    exam.report({ ...finding, code: 'dimensions-swapped', message });
    return;
  }
  const { code } = stored.obstacle ?? {};
  exam.report({
    ...finding,
    code: code === 'dimensions-invalid' || code === 'dimensions-too-large' ? code : 'dimensions-wrong',
    message: `${evidence} ${sidesCause(exam)}`,
  });
};

export const checkDepth: Check = (exam) => {
  const { stored, hypothesis, draft } = exam;
  if (hypothesis.bitCount === stored.bitCount) return;
  draft.set({ bitCount: hypothesis.bitCount, alphaMask: 0 });
  const range = exam.field('bitCount');
  const claim = `${range.name} is ${grouped(stored.bitCount)}`;
  if (hypothesis.encoding !== 'plain') {
    if (hypothesis.encoding !== stored.encoding) return;
    const name = compressionOf(stored.version, hypothesis.compression)?.name ?? '';
    const message = `${claim}, and the data is ${name}, which goes with ${hypothesis.bitCount}. Write ${hypothesis.bitCount}.`;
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
      ? 'The field counts bits, not bytes.'
      : 'The field counts all the bits of one pixel as it is written, unused ones too.';
  exam.report({
    code: PLAIN_DEPTHS.includes(stored.bitCount) ? 'bit-count-wrong' : 'bit-count-invalid',
    range,
    message: `${claim}, and the ${dataBytes(exam)} of pixel data fit ${dimensions(hypothesis)} pixels of ${counted(hypothesis.bitCount, 'bit')}. ${cause} Write ${hypothesis.bitCount}.`,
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
    const message = `${range.name} is ${declared?.name ?? ''} at ${counted(hypothesis.bitCount, 'bit')}. Masks go with 16 and 32 bits; these pixels are palette indices. Write 0 (BI_RGB).`;
    exam.report({ code: 'compression-depth-mismatch', range, message });
    return;
  }
  if (hypothesis.encoding !== 'plain') draft.useWindowsHeader();
  const actual = compressionOf('info', hypothesis.compression);
  const evidence = `the ${dataBytes(exam)} of pixel data are ${actual?.meaning ?? ''}. Write ${hypothesis.compression} (${actual?.name ?? ''}).`;
  const finding = { range, altersPicture: true };
  if (!declared) {
    const message = `${range.name} is ${grouped(stored.header.compression)}, which is no known compression and may never have been set, and ${evidence}`;
    exam.report({ ...finding, code: 'compression-unknown', message });
  } else if (declared.depths.includes(stored.bitCount)) {
    exam.report({
      ...finding,
      code: 'compression-wrong',
      message: `${range.name} is ${declared.name}, but ${evidence}`,
    });
  } else {
    const message = `${range.name} is ${declared.name}, which cannot hold ${stored.bitCount}-bit pixels, and ${evidence}`;
    exam.report({ ...finding, code: 'compression-depth-mismatch', message });
  }
};
