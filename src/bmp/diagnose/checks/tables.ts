// What lies between the info header and the pixels: masks, the palette, and the offset that passes over them.
import * as l10n from '@vscode/l10n';
import { amountOf, byteCount, bytesSource, greyRamp, grouped, NOTHING, restride, slice } from '../../base';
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

export function addGreyPalette({ draft }: Examination): string {
  const entries = fullPaletteOf(draft.header.bitCount);
  draft.palette = bytesSource(paletteBytes(greyRamp(entries), draft.entrySize));
  return l10n.t('Wrote a palette of {0} greys, from black to white.', entries);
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
    message: l10n.t(
      'The compression calls for {0} of channel masks after the header, and the pixels start there, at {1}. Write the red, green and blue masks, and count them in bfOffBits.',
      byteCount(stored.maskBytes),
      grouped(hypothesis.pixelOffset),
    ),
    change: l10n.t('Added the masks of {0}, the usual layout.', maskLayoutName(masks)),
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
      message: l10n.t(
        'Pixels of {0} are palette indices, and the pixels start at {1} with no palette before them. BMP has no grey format. Write {2} of B, G, R and 0 after the header, and count their {3} in bfOffBits.',
        amountOf.bits(bitCount),
        grouped(pixelOffset),
        amountOf.entries(full),
        byteCount(full * 4),
      ),
      change: addGreyPalette(exam),
      loss: l10n.t('The file does not say what colours were meant; greys are assumed.'),
      altersPicture,
    });
  } else if (entrySize !== stored.palette.entrySize) {
    exam.report({
      code: 'palette-entry-size-wrong',
      range: { offset, length: end - offset },
      message: l10n.t(
        "The palette's {0} take {1}, {2} each, and this header calls for {3} each. RGBTRIPLE goes with the 12-byte header and RGBQUAD with all others.",
        amountOf.entries(paletteCount),
        byteCount(end - offset),
        entrySize,
        draft.entrySize,
      ),
      change: l10n.t('Rewrote {0} with {1} bytes each.', amountOf.entries(kept), draft.entrySize),
      altersPicture: true,
    });
  } else if (paletteCount < declared) {
    exam.report({
      code: 'palette-count-wrong',
      range: countField,
      severity: full > 0 ? 'error' : 'warning',
      message: l10n.t(
        'The header counts {0} in the palette, and the pixels at {1} leave room for {2}. Set the count to the number of entries written; 0 means a full palette up to 8 bits, and none above.',
        amountOf.entries(declared),
        grouped(pixelOffset),
        grouped(paletteCount),
      ),
      altersPicture,
    });
  } else if (kept < paletteCount) {
    exam.report({
      code: 'palette-count-wrong',
      range: countField,
      severity: 'warning',
      message: l10n.t(
        '{0} is {1}, and pixels of {2} reach only {3} entries. Some readers refuse a longer palette. Write at most {3}.',
        countField.name,
        grouped(declared),
        amountOf.bits(bitCount),
        full,
      ),
      change: l10n.t('Removed {0} that no pixel can use.', amountOf.entries(paletteCount - kept)),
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
    message: l10n.t(
      'The fourth byte is not 0 in {0} of the palette. It is reserved, and is not alpha. Most readers ignore it, and some refuse the file. Write 0.',
      amountOf.entries(entries.filter(isSet).length),
    ),
    change: l10n.t('Cleared the fourth byte of each palette entry.'),
  });
};

function offsetCause({ stored, hypothesis }: Examination, written: number): string {
  const headerEnd = stored.headerOffset + stored.headerLength;
  if (hypothesis.repeatsMasks) {
    return l10n.t(
      'The masks that the header holds are repeated after it, as in a DIB from the clipboard, and it leaves them out.',
    );
  }
  if (written === hypothesis.pixelOffset + 2) return UNPACKED_SIZEOF;
  if (written === 0) {
    return stored.fileHeader?.values.fileSize === 0
      ? l10n.t('It was never filled in, nor was bfSize.')
      : l10n.t('It was never filled in.');
  }
  if (written === hypothesis.pixelOffset - FILE_HEADER_SIZE) return l10n.t('It leaves out the file header.');
  if (written === headerEnd && hypothesis.maskBytes > 0) return l10n.t('It leaves out the masks.');
  if (written === stored.palette.offset && hypothesis.paletteCount > 0)
    return l10n.t('It leaves out the palette.');
  return written > hypothesis.pixelOffset
    ? l10n.t('It counts bytes that were not written.')
    : l10n.t('It leaves out bytes that were written.');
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
    message: l10n.t(
      'bfOffBits is {0}, and the pixels start at {1} = {2}. {3} Set it to the size of all that comes before the pixels.',
      grouped(written),
      sum,
      grouped(hypothesis.pixelOffset),
      offsetCause(exam, written),
    ),
    altersPicture:
      hypothesis.pixelOffset !== stored.pixelOffset || stored.palette.count < hypothesis.paletteCount,
  });
};
