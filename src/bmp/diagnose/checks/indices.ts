// The palette against the indices that pixels use.
import * as l10n from '@vscode/l10n';
import { amountOf, chunksOf, concat, grouped, slice, zeros } from '../../base';
import type { ByteRange } from '../../base';
import { indexInByte } from '../../decode';
import { fullPaletteOf, rowBytesOf } from '../../format';
import type { Check, Examination } from '../examination';
import { addGreyPalette } from './tables';

export const SCAN_BYTES = 2 ** 18;

export async function reportHighIndices(exam: Examination, highest: number, range: ByteRange): Promise<void> {
  const { draft } = exam;
  const { paletteCount, entrySize, gap } = draft;
  const lacking = (highest + 1 - paletteCount) * entrySize;
  const evidence = l10n.t(
    'Pixels use indices up to {0}, and the palette has {1}.',
    highest,
    amountOf.entries(paletteCount),
  );
  if (gap.length >= lacking && (await gap.read(0, lacking)).some((byte) => byte !== 0)) {
    const found = Math.min(
      fullPaletteOf(draft.header.bitCount) - paletteCount,
      Math.floor(gap.length / entrySize),
    );
    draft.palette = concat(draft.palette, slice(gap, 0, found * entrySize));
    draft.gap = slice(gap, found * entrySize);
    exam.report({
      code: 'palette-count-wrong',
      range: exam.field('coloursUsed'),
      message: l10n.t(
        "{0} Another {1} follow it, uncounted. The field gives the palette's length, not the number of colours in use. Write {2}.",
        evidence,
        grouped(found),
        draft.paletteCount,
      ),
      altersPicture: true,
    });
    return;
  }
  draft.palette = concat(draft.palette, zeros(lacking));
  exam.report({
    code: 'index-out-of-range',
    range,
    message: l10n.t(
      "{0} Readers show such pixels as black or refuse the file. Write an entry for each index in use, or reduce the picture to the palette's colours.",
      evidence,
    ),
    change: l10n.t(
      'Extended the palette from {0} to {1}, with black.',
      amountOf.entries(paletteCount),
      highest + 1,
    ),
    loss: l10n.t('The colours of the indices from {0} up are not in the file, and stay black.', paletteCount),
  });
}

/** The highest index in uncompressed rows, and the first byte that holds one of `least` or more. */
async function scanIndices(
  { draft, task }: Examination,
  least: number,
): Promise<{ highest: number; first: number }> {
  const { width, bitCount, stride } = draft.layout;
  const perByte = 8 / bitCount;
  const highestAmong = (count: number): Uint8Array => {
    const table = new Uint8Array(256);
    for (let byte = 0; byte < 256; byte++) {
      for (let position = 0; position < count; position++)
        table[byte] = Math.max(table[byte], indexInByte(byte, position, bitCount));
    }
    return table;
  };
  const [inWholeByte, inLastByte] = [highestAmong(perByte), highestAmong(width % perByte || perByte)];
  const last = rowBytesOf(width, bitCount) - 1;
  let [highest, first] = [0, -1];
  for await (const { offset, bytes } of chunksOf(draft.pixels, task, undefined, SCAN_BYTES)) {
    for (let row = -(offset % stride); row < bytes.length; row += stride) {
      for (let at = Math.max(0, row), end = Math.min(row + last + 1, bytes.length); at < end; at++) {
        const index = (at === row + last ? inLastByte : inWholeByte)[bytes[at]];
        if (index <= highest) continue;
        highest = index;
        if (first < 0 && index >= least) first = offset + at;
      }
    }
    if (highest === 2 ** bitCount - 1) break;
  }
  return { highest, first };
}

export const checkIndices: Check = async (exam) => {
  const { draft } = exam;
  const { bitCount, encoding } = draft.layout;
  if (!exam.scansPixels || encoding !== 'plain' || bitCount > 8) return;
  const palette = await draft.palette.read(0, draft.palette.length);
  const isBlank = palette.every((byte) => byte === 0);
  if (draft.paletteCount >= 2 ** bitCount && !isBlank) return;

  const { highest, first } = await scanIndices(exam, draft.paletteCount);
  if (isBlank && highest > 0) {
    exam.report({
      code: 'palette-blank',
      range: { offset: exam.stored.palette.offset, length: palette.length },
      message: l10n.t(
        'All {0} of the palette are black, and pixels use indices up to {1}, so the picture is black. Room was left for the palette, and it was never filled in. For grey, entry i is i, i, i, 0.',
        amountOf.entries(draft.paletteCount),
        highest,
      ),
      change: addGreyPalette(exam),
      loss: l10n.t('The file does not say what colours were meant; greys are assumed.'),
      altersPicture: true,
    });
  } else if (first >= 0) {
    await reportHighIndices(exam, highest, exam.placeOfPixelByte(first));
  }
};
