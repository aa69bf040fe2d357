// Alpha that is declared and not used, or used and not declared.
import * as l10n from '@vscode/l10n';
import { amountOf, chunksOf, hex } from '../../base';
import { scanAlpha } from '../../decode';
import { COMPRESSION, MASKS_888, MASKS_8888 } from '../../format';
import type { DetailedFinding } from '../detailedFinding';
import type { Check, Examination } from '../examination';
import { SCAN_BYTES } from './indices';

export const checkAlphaUsed: Check = async (exam) => {
  const { draft, stored, task } = exam;
  const { layout, pixels } = draft;
  const { masks } = layout;
  if (!exam.scansPixels || !masks || exam.has('rle-top-down')) return;
  if ((await scanAlpha(pixels, { ...stored, ...layout, pixelLength: pixels.length }, task)) !== 'all-zero')
    return;
  if (draft.header.compression === COMPRESSION.rgb) draft.set({ alphaMask: 0 });
  else draft.setMasks({ ...masks, alpha: 0 });
  exam.report({
    code: 'alpha-all-zero',
    range: exam.field('alphaMask'),
    message: l10n.t(
      'The alpha mask is {0}, and alpha is 0 in all {1}. Some readers show the picture opaque, and others show nothing. Set alpha to its largest value for opaque pixels, or write an alpha mask of 0.',
      hex(masks.alpha),
      amountOf.pixels(layout.width * layout.height),
    ),
  });
};

function indexOfOtherFourthByte(bytes: Uint8Array, usual: number): number {
  for (let at = 3; at < bytes.length; at += 4) if (bytes[at] !== usual) return at;
  return -1;
}

/** The first fourth byte that shows them to be neither all 0 nor all 255. */
async function findOddFourthByte({
  draft,
  task,
}: Examination): Promise<{ offset: number; value: number } | undefined> {
  const [first] = await draft.pixels.read(3, 1);
  const usual = first === 255 ? 255 : 0;
  for await (const { offset, bytes } of chunksOf(draft.pixels, task, undefined, SCAN_BYTES)) {
    const at = indexOfOtherFourthByte(bytes, usual);
    if (at >= 0) return { offset: offset + at, value: bytes[at] };
  }
  return undefined;
}

export const checkFourthByte: Check = async (exam) => {
  const { draft } = exam;
  const { bitCount, compression } = draft.header;
  if (!exam.scansPixels || bitCount !== 32 || compression !== COMPRESSION.rgb || draft.layout.masks?.alpha)
    return;
  const odd = await findOddFourthByte(exam);
  if (!odd) return;
  const finding: DetailedFinding = {
    code: 'fourth-byte-ambiguous',
    range: exam.placeOfPixelByte(odd.offset),
    message: l10n.t(
      "The pixels' fourth bytes are not all 0 or all 255: this one is {0}. Under BI_RGB they are unused and the picture is opaque, but stb_image and SDL read them as alpha, so there are two readings. For transparency, write a V4 or V5 header with BI_BITFIELDS and an alpha mask; otherwise write 255.",
      odd.value,
    ),
  };
  const other = exam.fork();
  other.draft.setMasks(MASKS_8888);
  other.report({ ...finding, label: l10n.t('Fourth byte as alpha'), altersPicture: true });
  draft.setMasks(MASKS_888);
  exam.report(finding);
};
