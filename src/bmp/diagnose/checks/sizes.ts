// bfSize and biSizeImage. A value that follows from a finding already reported is a symptom, and passes.
import * as l10n from '@vscode/l10n';
import { byteCount, grouped, hexBytes, sentences } from '../../base';
import { FILE_HEADER_SIZE, rowBytesOf, strideOf } from '../../format';
import type { Check, Examination } from '../examination';

export const UNPACKED_SIZEOF = l10n.t(
  'It is 2 too large, which comes from the sizeof an unpacked struct: the compiler pads the 14-byte file header to 16.',
);

/** The lengths that a writer with this file's other findings could have given its pixel data. */
function pixelLengths(exam: Examination): number[] {
  const { hypothesis, stored, suspect, usedEnd, draft } = exam;
  const held = [
    suspect.dataEnd - hypothesis.pixelOffset,
    usedEnd - hypothesis.pixelOffset,
    draft.pixels.length,
  ];
  const strides =
    hypothesis.encoding === 'plain'
      ? [hypothesis.stride, strideOf(hypothesis.width, hypothesis.bitCount)]
      : [];
  const claimed = stored.encoding === 'plain' ? [stored.stride * stored.height] : [];
  const unpadded = exam.has('truncated')
    ? [rowBytesOf(hypothesis.width, hypothesis.bitCount) * hypothesis.height]
    : [];
  return [...held, ...claimed, ...unpadded, ...strides.map((stride) => stride * hypothesis.height)];
}

function sizeCause({ hypothesis }: Examination, value: number, proper: number): string {
  const padding = (hypothesis.stride - rowBytesOf(hypothesis.width, hypothesis.bitCount)) * hypothesis.height;
  if (value === 0) return l10n.t('It was never filled in.');
  if (value === proper + 2) return UNPACKED_SIZEOF;
  if (hypothesis.encoding === 'plain' && value === proper - padding)
    return l10n.t("It leaves out the rows' padding.");
  if (value === hypothesis.width * hypothesis.height) return l10n.t('It counts pixels, not bytes.');
  if (value === proper - FILE_HEADER_SIZE) return l10n.t('It leaves out the file header.');
  if (value === proper - hypothesis.pixelOffset) return l10n.t('It leaves out the headers.');
  if (value === proper + hypothesis.pixelOffset) return l10n.t('It counts the headers once too often.');
  if (value === proper - hypothesis.paletteCount * hypothesis.entrySize)
    return l10n.t('It leaves out the palette.');
  return value > proper
    ? l10n.t('It is {0} too large.', byteCount(value - proper))
    : l10n.t('It is {0} too small.', byteCount(proper - value));
}

export const checkSizes: Check = (exam) => {
  const { stored, hypothesis, suspect, usedEnd } = exam;
  const { length } = suspect.source;
  const { imageSize, size } = stored.header;
  const { fileSize = length, pixelOffset = 0 } = stored.fileHeader?.values ?? {};
  const lengths = pixelLengths(exam);
  const isCutStream = hypothesis.encoding !== 'plain' && exam.has('truncated', 'rle-end-missing');
  const mayEndAt = (end: number): boolean => end >= usedEnd && (end <= length || isCutStream);

  const isOs2Style = (stored.version === 'core' || stored.version === 'os2') && size !== 40;
  const starts = [hypothesis.pixelOffset, pixelOffset, stored.expectedPixelOffset];
  const isFileSizeRight =
    mayEndAt(fileSize) ||
    fileSize === exam.fileLength ||
    (isOs2Style && fileSize === FILE_HEADER_SIZE + size) ||
    (fileSize === 0 && pixelOffset === 0) ||
    starts.some((start) => lengths.includes(fileSize - start - (stored.profile?.length ?? 0)));
  const isImageSizeRight =
    imageSize === 0
      ? stored.encoding === 'plain' || hypothesis.encoding === 'plain' || size < 24
      : lengths.includes(imageSize) || mayEndAt(hypothesis.pixelOffset + imageSize);

  const pixelBytes = hypothesis.encoding === 'plain' ? hypothesis.stride * hypothesis.height : lengths[1];
  const imageField = exam.field('imageSize');
  const haveOneCause = !isFileSizeRight && (fileSize - imageSize === pixelOffset || fileSize === imageSize);
  if (!isFileSizeRight) {
    const proper = Math.max(length, hypothesis.pixelOffset + pixelBytes);
    const also =
      haveOneCause && !isImageSizeRight
        ? l10n.t(
            '{0} has the same mistake: it is {1} and must be {2}.',
            imageField.name,
            grouped(imageSize),
            grouped(pixelBytes),
          )
        : undefined;
    exam.report({
      code: 'file-size-wrong',
      range: exam.fileField('fileSize'),
      message: l10n.t(
        'bfSize is {0}, and the whole file takes {1}. {2} Add up the headers, the palette and the padded rows.',
        grouped(fileSize),
        byteCount(proper),
        sentences(sizeCause(exam, fileSize, proper), also),
      ),
    });
  }
  if (!isImageSizeRight && !haveOneCause) {
    exam.report({
      code: 'image-size-wrong',
      range: imageField,
      message: l10n.t(
        '{0} is {1}, and the pixel data takes {2}. {3} Write the length of the data as it is stored; 0 is allowed only without compression.',
        imageField.name,
        grouped(imageSize),
        byteCount(pixelBytes),
        sizeCause(exam, imageSize, pixelBytes),
      ),
    });
  }
};

export const checkTrailingBytes: Check = async (exam) => {
  const { source } = exam.suspect;
  const range = { offset: exam.usedEnd, length: source.length - exam.usedEnd };
  if (range.length <= 0) return;
  const start = await source.read(range.offset, 8);
  const isAlignment = range.length < 4 && start.every((byte) => byte === 0);
  const cause = isAlignment
    ? l10n.t('Some programs, Photoshop among them, round the file up to a multiple of 4 bytes.')
    : start[0] === 0x42 && start[1] === 0x4d
      ? l10n.t(
          'They start with “BM”: another bitmap was appended, as happens when the file is opened with "a" in place of "w".',
        )
      : l10n.t(
          'Nothing proves what they are: something may have been appended, or a longer file overwritten without being truncated.',
        );
  exam.report({
    code: 'trailing-bytes',
    range,
    message: l10n.t(
      'The bitmap is followed by {0}, starting with {1}, which readers ignore. {2}',
      byteCount(range.length),
      hexBytes(start),
      cause,
    ),
    change: l10n.t('Removed {0} after the bitmap.', byteCount(range.length)),
    loss: isAlignment
      ? undefined
      : l10n.t('The copy lacks the {0} that followed the bitmap.', byteCount(range.length)),
  });
};
