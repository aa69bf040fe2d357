// An icon's or a cursor's bitmap, whose height counts its AND mask too.
import * as l10n from '@vscode/l10n';
import { amountOf, byteCount, chunksOf, grouped, lazySource, slice } from '../../base';
import type { ByteSource } from '../../base';
import { MASKS_8888, strideOf } from '../../format';
import { Bitmap } from '../../inspect';
import type { Check, Examination } from '../examination';
import { rasterise } from '../repair/rasterise';

/** Whether any of every `step` bytes, from the last of the first group on, is not zero. */
async function hasSetByte({ task }: Examination, source: ByteSource, step: number): Promise<boolean> {
  for await (const { bytes } of chunksOf(source, task)) {
    for (let at = step - 1; at < bytes.length; at += step) if (bytes[at] !== 0) return true;
  }
  return false;
}

/** Rows of 32-bit pixels, made transparent where the mask has a 1. */
function underMask(rows: ByteSource, mask: ByteSource, width: number): ByteSource {
  const bitOf = (offset: number): number => {
    const pixel = Math.floor(offset / 4);
    return Math.floor(pixel / width) * strideOf(width, 1) * 8 + (pixel % width);
  };
  return lazySource(rows.length, async (offset, length) => {
    const bytes = Uint8Array.from(await rows.read(offset, length));
    const first = Math.floor(bitOf(offset) / 8);
    const bits = await mask.read(first, Math.floor(bitOf(offset + length - 1) / 8) + 1 - first);
    for (let at = 3 - (offset % 4); at < bytes.length; at += 4) {
      const bit = bitOf(offset + at) - 8 * first;
      if ((bits[bit >> 3] << (bit & 7)) & 0x80) bytes[at] = 0;
    }
    return bytes;
  });
}

/** Gives the change as a sentence. As in Windows, alpha that is in use overrules the mask. */
async function keepTransparency(exam: Examination, mask: ByteSource): Promise<string> {
  const { draft, hypothesis } = exam;
  if (hypothesis.bitCount === 32 && (await hasSetByte(exam, draft.pixels, 4))) {
    draft.setMasks(MASKS_8888);
    return l10n.t('Declared the fourth bytes as alpha, which takes the place of the AND mask.');
  }
  if (!(await hasSetByte(exam, mask, 1))) return l10n.t('Removed the AND mask, which hides no pixel.');
  rasterise(draft, await (await Bitmap.open(draft.assemble().source)).picture(), 'rgba');
  draft.pixels = underMask(draft.pixels, mask, hypothesis.width);
  return l10n.t('Wrote the pixels again at 32 bits, with the AND mask as their alpha.');
}

export const checkIcon: Check = async (exam) => {
  const { hypothesis, suspect, stored } = exam;
  const { andMaskBytes, pixelOffset, stride, height } = hypothesis;
  if (andMaskBytes === undefined) return;
  const range = exam.field('height');
  const start = pixelOffset + stride * height;
  exam.report({
    code: 'icon-height-doubled',
    range,
    message: l10n.t(
      '{0} is {1}, and the data holds {2} and then an AND mask of {3}. This is the bitmap of an icon or a cursor, whose height is doubled to count the mask. For a .bmp file, write a height of {4} and leave the mask out.',
      range.name,
      grouped(stored.header.height),
      amountOf.rows(height),
      byteCount(andMaskBytes),
      grouped(height),
    ),
    change: await keepTransparency(exam, slice(suspect.source, start, start + andMaskBytes)),
    altersPicture: true,
  });
};
