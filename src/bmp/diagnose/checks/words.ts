// 16-bit pixels that are not laid out as the header says.
import * as l10n from '@vscode/l10n';
import { concat, grouped, viewOf } from '../../base';
import { COMPRESSION, MASKS_555, MASKS_565, swapBytesOf } from '../../format';
import type { DetailedFinding } from '../detailedFinding';
import { CLOSE_CALL, overFloor, PRIOR, ranked } from '../evidence';
import type { Account } from '../evidence';
import type { Check } from '../examination';
import { spread } from '../layout/sample';
import { CHANNELS_555, CHANNELS_565, PixelCoder } from '../pixelCost';
import type { WordChannels } from '../pixelCost';
import type { Draft } from '../repair/draft';
import { swapWordBytes } from '../repair/pixelBytes';

const MOST_PATCHES = 16;
const PATCH_PIXELS = 4096;
const WIDEST_PATCH = 1024;
const TOP_BIT = 0x8000;
const WHITE = 0xffff;

interface Patch {
  readonly width: number;
  readonly words: Uint16Array;
}

/** All of a small picture, and bands from all over a large one. */
async function patchesOf(draft: Draft): Promise<Patch[]> {
  const { width, stride } = draft.layout;
  const pixels = concat(draft.pixels, draft.filler);
  const height = Math.floor(pixels.length / stride);
  const columns = Math.min(width, WIDEST_PATCH);
  const bandRows = Math.ceil(PATCH_PIXELS / columns);
  const patches: Patch[] = [];
  for (const [step, band] of spread(height / bandRows, MOST_PATCHES).entries()) {
    const rows = Math.min(bandRows, height - band * bandRows);
    const first = band * bandRows * stride + 2 * Math.floor(((width - columns) * ((step * 7) % 16)) / 15);
    const rowsPerRead = columns === width ? rows : 1;
    const words = new Uint16Array(rows * columns);
    for (let row = 0; row < rows; row += rowsPerRead) {
      const view = viewOf(await pixels.read(first + row * stride, (rowsPerRead - 1) * stride + 2 * columns));
      for (let line = 0, at = row * columns; line < rowsPerRead; line++) {
        for (let x = 0; x < columns; x++) words[at++] = view.getUint16(line * stride + 2 * x, true);
      }
    }
    patches.push({ width: columns, words });
  }
  return patches;
}

/** A grey, or a colour with each channel at none or all. Drawings are full of both, and chance gives few. */
function isPlainColour(word: number, channels: WordChannels): boolean {
  const levels = channels
    .slice(0, 3)
    .map(([shift, depth]) => ((word >> shift) & ((1 << depth) - 1)) >> (depth - 5));
  return (
    levels.every((level) => level === 0 || level === 31) || Math.max(...levels) - Math.min(...levels) <= 1
  );
}

/** The account of the words that a layout gives. Flat fills cost the same in any layout, so their colours speak too. */
function accountOf(patches: readonly Patch[], channels: WordChannels, prior: number): Account {
  const coder = new PixelCoder();
  const colours = new Set<number>();
  for (const { width, words } of patches) {
    for (let at = 0; at < words.length; at++) {
      const hasLeft = at % width > 0;
      const above = at >= width ? words[at - width] : hasLeft ? words[at - 1] : 0;
      const left = hasLeft ? words[at - 1] : above;
      coder.addWord(channels, words[at], left, above, hasLeft && at >= width ? words[at - width - 1] : above);
      if (words[at] === left && left === above) colours.add(words[at]);
    }
  }
  const plain = [...colours].filter((word) => isPlainColour(word, channels)).length;
  const share = plain / Math.max(1, colours.size);
  return {
    prior: prior - share * PRIOR.plainColour * Math.min(colours.size, PRIOR.proof / PRIOR.plainColour),
    pixelBits: overFloor(coder.bits, 2 * countOf(patches, () => true)),
  };
}

const countOf = (patches: readonly Patch[], test: (word: number) => boolean): number =>
  patches.reduce((sum, { words }) => sum + words.reduce((count, word) => count + Number(test(word)), 0), 0);

/** A writer that puts its header's fields high byte first often does the same with 16-bit pixels. */
export const checkWordOrder: Check = async (exam) => {
  const { draft } = exam;
  if (draft.header.bitCount !== 16 || !exam.earlier.some(({ code }) => code === 'fields-big-endian')) return;
  const written = await patchesOf(draft);
  const swapped = written.map(({ width, words }) => ({ width, words: words.map(swapBytesOf) }));
  const channels = draft.layout.masks?.green === MASKS_555.green ? CHANNELS_555 : CHANNELS_565;
  const [best] = ranked([
    { ...accountOf(written, channels, -PRIOR.innocence), isSwapped: false },
    { ...accountOf(swapped, channels, 0), isSwapped: true },
  ]);
  if (!best.isSwapped) return;
  exam.report({
    code: 'pixels-big-endian',
    range: exam.placeOfPixelByte(0, 2),
    message: l10n.t(
      'The 16-bit pixels are stored high byte first too: neighbouring pixels are far more alike in that order. Write the low byte of each pixel first.',
    ),
    change: swapWordBytes(draft),
    altersPicture: true,
  });
};

export const checkRgb565: Check = async (exam) => {
  const { draft } = exam;
  const { bitCount, compression } = draft.header;
  if (bitCount !== 16 || compression !== COMPRESSION.rgb || draft.layout.masks?.alpha) return;
  const patches = await patchesOf(draft);
  // White is white in both layouts, and a buffer is often cleared to it.
  if (!patches.some(({ words }) => words.some((word) => word >= TOP_BIT && word !== WHITE))) return;
  const [sampled, topBits] = [countOf(patches, () => true), countOf(patches, (word) => word >= TOP_BIT)];
  // A top bit that varies is evidence. One that is always set may be the opaque alpha of ARGB1555.
  const varies = topBits < sampled;
  const as555 = accountOf(patches, CHANNELS_555, varies ? PRIOR.spareBitInUse : -PRIOR.innocence);
  const as565 = accountOf(patches, CHANNELS_565, 0);
  const [best, other] = ranked([
    { ...as555, is565: false },
    { ...as565, is565: true },
  ]);
  if (!best.is565 || (!varies && as565.prior >= as555.prior)) return;

  const isClear = other.cost - best.cost > CLOSE_CALL;
  const verdict = isClear
    ? l10n.t('The pixels make a likelier picture as RGB565, and both readings are offered.')
    : l10n.t('The pixels may be RGB565, and both readings are offered.');
  const finding: DetailedFinding = {
    code: 'probably-rgb565',
    range: exam.field('compression'),
    severity: isClear ? 'error' : 'warning',
    message: l10n.t(
      'BI_RGB at 16 bits means RGB555 and leaves bit 15 unused, yet it is set in {0} of {1} sampled pixels. {2} For RGB565, write BI_BITFIELDS and the masks 0xF800, 0x07E0, 0x001F.',
      grouped(topBits),
      grouped(sampled),
      verdict,
    ),
  };
  const second = exam.fork();
  second.draft.setMasks(MASKS_555);
  second.report({ ...finding, label: 'RGB555' });
  draft.setMasks(MASKS_565);
  exam.report({ ...finding, altersPicture: true });
};
