// What lies between the info header and the pixels: masks, the palette, and the offset that passes over them.
import { byteCount, bytesSource, counted, greyRamp, grouped, NOTHING, restride, slice } from '../../base';
import {
  declaresMasks,
  FILE_HEADER_SIZE,
  fullPaletteOf,
  maskLayoutName,
  MASKS_565,
  MASKS_888,
  paletteBytes,
} from '../../format';
import type { Check, Examination } from '../examination';
import { entriesAt } from '../layout/hypothesis';
import { UNPACKED_SIZEOF } from './sizes';

export const entryCount = (count: number): string => counted(count, 'entry', 'entries');

export function addGreyPalette({ draft }: Examination): string {
  const entries = fullPaletteOf(draft.header.bitCount);
  draft.palette = bytesSource(paletteBytes(greyRamp(entries), draft.entrySize));
  return `Wrote a palette of ${entries} greys, from black to white.`;
}

export const checkMasksPresent: Check = (exam) => {
  const { stored, hypothesis, draft } = exam;
  if (hypothesis.maskBytes === stored.maskBytes || !declaresMasks(stored.version, hypothesis.compression))
    return;
  const masks = hypothesis.bitCount === 16 ? MASKS_565 : MASKS_888;
  draft.setMasks(masks);
  // Masks have no place at 24 bits, which another check reports.
  if (hypothesis.bitCount === 24) return;
  exam.report({
    code: 'masks-missing',
    range: exam.field('compression'),
    message: `The compression calls for ${byteCount(stored.maskBytes)} of channel masks after the header, and the pixels start there, at ${grouped(hypothesis.pixelOffset)}. Write the red, green and blue masks, and count them in bfOffBits.`,
    change: `Added the masks of ${maskLayoutName(masks)}, the usual layout.`,
    altersPicture: true,
  });
};

export const checkPalette: Check = (exam) => {
  const { stored, hypothesis, draft, suspect } = exam;
  const { paletteCount, entrySize, pixelOffset, bitCount } = hypothesis;
  const { offset } = stored.palette;
  const declared = entriesAt(stored, bitCount);
  const full = fullPaletteOf(bitCount);
  const kept = full > 0 ? Math.min(full, paletteCount) : paletteCount;
  const end = offset + paletteCount * entrySize;
  draft.palette = restride(
    slice(suspect.source, offset, offset + kept * entrySize),
    entrySize,
    draft.entrySize,
    3,
  );
  draft.gap = slice(suspect.source, end, pixelOffset);

  const countField = exam.field('coloursUsed');
  const altersPicture = pixelOffset !== stored.pixelOffset;
  if (full > 0 && paletteCount === 0) {
    draft.gap = NOTHING;
    exam.report({
      code: 'palette-missing',
      range: exam.field('bitCount'),
      message: `Pixels of ${counted(bitCount, 'bit')} are palette indices, and the pixels start at ${grouped(pixelOffset)} with no palette before them. BMP has no grey format. Write ${entryCount(full)} of B, G, R and 0 after the header, and count their ${byteCount(full * 4)} in bfOffBits.`,
      change: addGreyPalette(exam),
      loss: 'The file does not say what colours were meant; greys are assumed.',
      altersPicture,
    });
  } else if (entrySize !== stored.palette.entrySize) {
    exam.report({
      code: 'palette-entry-size-wrong',
      range: { offset, length: end - offset },
      message: `The palette's ${entryCount(paletteCount)} take ${byteCount(end - offset)}, ${entrySize} each, and this header calls for ${draft.entrySize} each. RGBTRIPLE goes with the 12-byte header and RGBQUAD with all others.`,
      change: `Rewrote ${entryCount(kept)} with ${draft.entrySize} bytes each.`,
      altersPicture: true,
    });
  } else if (paletteCount < declared) {
    exam.report({
      code: 'palette-count-wrong',
      range: countField,
      severity: full > 0 ? 'error' : 'warning',
      message: `The header counts ${entryCount(declared)} in the palette, and the pixels at ${grouped(pixelOffset)} leave room for ${grouped(paletteCount)}. Set the count to the number of entries written; 0 means a full palette up to 8 bits, and none above.`,
      altersPicture,
    });
  } else if (kept < paletteCount) {
    exam.report({
      code: 'palette-count-wrong',
      range: countField,
      severity: 'warning',
      message: `${countField.name} is ${grouped(declared)}, and pixels of ${counted(bitCount, 'bit')} reach only ${full} entries. Some readers refuse a longer palette. Write at most ${full}.`,
      change: `Removed ${entryCount(paletteCount - kept)} that no pixel can use.`,
    });
  }
};

export const checkPaletteFourthBytes: Check = async (exam) => {
  const { draft, stored, hypothesis } = exam;
  const { bitCount } = draft.header;
  if (draft.entrySize !== 4 || fullPaletteOf(bitCount) === 0) return;
  const isAsStored =
    hypothesis.entrySize === 4 && !exam.has('palette-missing', 'palette-blank', 'palette-count-wrong');
  const entries =
    isAsStored && stored.palette.count === hypothesis.paletteCount
      ? stored.palette.bytes.subarray(0, draft.palette.length)
      : await draft.palette.read(0, draft.palette.length);
  const isSet = (byte: number, at: number): boolean => at % 4 === 3 && byte !== 0;
  const first = entries.findIndex(isSet);
  if (first < 0) return;
  const cleared = Uint8Array.from(await draft.palette.read(0, draft.palette.length), (byte, at) =>
    at % 4 === 3 ? 0 : byte,
  );
  draft.palette = bytesSource(cleared);
  exam.report({
    code: 'palette-fourth-byte',
    range: { offset: stored.palette.offset + first, length: 1 },
    message: `The fourth byte is not 0 in ${entryCount(entries.filter(isSet).length)} of the palette. It is reserved, and is not alpha. Most readers ignore it, and some refuse the file. Write 0.`,
    change: 'Cleared the fourth byte of each palette entry.',
  });
};

function offsetCause({ stored, hypothesis }: Examination, written: number): string {
  const headerEnd = stored.headerOffset + stored.headerLength;
  if (hypothesis.repeatsMasks) {
    return 'The masks that the header holds are repeated after it, as in a DIB from the clipboard, and it leaves them out.';
  }
  if (written === hypothesis.pixelOffset + 2) return UNPACKED_SIZEOF;
  if (written === 0) {
    return stored.fileHeader?.values.fileSize === 0
      ? 'It was never filled in, nor was bfSize.'
      : 'It was never filled in.';
  }
  if (written === hypothesis.pixelOffset - FILE_HEADER_SIZE) return 'It leaves out the file header.';
  if (written === headerEnd && hypothesis.maskBytes > 0) return 'It leaves out the masks.';
  if (written === stored.palette.offset && hypothesis.paletteCount > 0) return 'It leaves out the palette.';
  return written > hypothesis.pixelOffset
    ? 'It counts bytes that were not written.'
    : 'It leaves out bytes that were written.';
}

export const checkPixelOffset: Check = (exam) => {
  const { stored, hypothesis, draft } = exam;
  const written = stored.fileHeader?.values.pixelOffset ?? hypothesis.pixelOffset;
  // An offset that counts a table which was never written is a symptom of that.
  const isExplained =
    written === stored.expectedPixelOffset &&
    (hypothesis.maskBytes < stored.maskBytes ||
      exam.has('palette-missing', 'palette-count-wrong', 'palette-entry-size-wrong'));
  if (written === hypothesis.pixelOffset || isExplained) return;
  const parts = [
    FILE_HEADER_SIZE,
    stored.headerLength,
    hypothesis.maskBytes,
    hypothesis.paletteCount * hypothesis.entrySize,
    draft.gap.length,
  ];
  if (hypothesis.repeatsMasks) draft.gap = NOTHING;
  const sum = parts.filter((part) => part > 0).join(' + ');
  exam.report({
    code: 'pixel-offset-wrong',
    range: exam.fileField('pixelOffset'),
    message: `bfOffBits is ${grouped(written)}, and the pixels start at ${sum} = ${grouped(hypothesis.pixelOffset)}. ${offsetCause(exam, written)} Set it to the size of all that comes before the pixels.`,
    altersPicture:
      hypothesis.pixelOffset !== stored.pixelOffset || stored.palette.count < hypothesis.paletteCount,
  });
};
