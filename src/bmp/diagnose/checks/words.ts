// 16-bit pixels that are not laid out as the header says. Neighbouring pixels are mostly alike, which tells.
import { concat, grouped, viewOf } from '../../base';
import { COMPRESSION, MASKS_555, MASKS_565, swapBytesOf } from '../../format';
import type { DetailedFinding } from '../detailedFinding';
import type { Check } from '../examination';
import { spread } from '../layout/samples';
import type { Draft } from '../repair/draft';
import { swapWordBytes } from '../repair/pixelBytes';

const SAMPLED_ROWS = 48;
const SAMPLED_COLUMNS = 256;
const TOP_BIT = 0x8000;
/** In steps of a 5-bit channel. */
const NEAR = 3;
const FAR = 12;
/** Saturated colours, which flat graphics are full of, and which are odd shades in the other layout. */
const PURE_565 = [0xf800, 0x07e0, 0x07ff, 0xf81f];
const PURE_1555 = [0xfc00, 0x83e0, 0x83ff, 0xfc1f];
const PURE_WEIGHT = 3;

/** Visits a sample of the words, each with its neighbour to the left and its neighbour in the row before. */
async function visitNeighbours(
  draft: Draft,
  visit: (word: number, neighbour: number) => void,
): Promise<void> {
  const { width, stride } = draft.layout;
  const pixels = concat(draft.pixels, draft.filler);
  const columns = Math.min(width, SAMPLED_COLUMNS);
  const rows = spread(pixels.length / stride, SAMPLED_ROWS);
  for (const [step, row] of rows.entries()) {
    const offset = row * stride + 2 * Math.floor(((width - columns) * ((step * 7) % 16)) / 15);
    const here = viewOf(await pixels.read(offset, 2 * columns));
    const before = row > 0 ? viewOf(await pixels.read(offset - stride, 2 * columns)) : here;
    for (let at = 0; at + 1 < Math.min(here.byteLength, before.byteLength); at += 2) {
      const word = here.getUint16(at, true);
      visit(word, here.getUint16(Math.max(0, at - 2), true));
      visit(word, before.getUint16(at, true));
    }
  }
}

const gapOf = (a: number, b: number, shift: number, mask: number): number =>
  Math.abs(((a >> shift) & mask) - ((b >> shift) & mask));

/** The larger step of red and green. */
const gapAs555 = (a: number, b: number): number => Math.max(gapOf(a, b, 10, 31), gapOf(a, b, 5, 31));
const gapAs565 = (a: number, b: number): number => Math.max(gapOf(a, b, 11, 31), gapOf(a, b, 5, 63) / 2);

const outweighs = (votes: number, against: number): boolean => votes > 2 * against + 2;

/** A writer that puts its header's fields high byte first often does the same with 16-bit pixels. */
export const checkWordOrder: Check = async (exam) => {
  const { draft } = exam;
  if (draft.header.bitCount !== 16 || !exam.earlier.some(({ code }) => code === 'fields-big-endian')) return;
  const stepOf = (a: number, b: number): number =>
    Math.max(Math.min(gapAs555(a, b), gapAs565(a, b)), gapOf(a, b, 0, 31));
  let [unlike, forSwapped, forWritten] = [0, 0, 0];
  // Only gentle steps count: an edge between flat colours is a leap in either order.
  await visitNeighbours(draft, (word, neighbour) => {
    const asWritten = stepOf(word, neighbour);
    const asSwapped = stepOf(swapBytesOf(word), swapBytesOf(neighbour));
    if (word !== neighbour) unlike++;
    if (asSwapped <= NEAR && asWritten > NEAR) forSwapped++;
    if (asWritten <= NEAR && asSwapped > NEAR) forWritten++;
  });
  // Among steep steps a few are gentle by chance.
  if (!outweighs(forSwapped, forWritten) || forSwapped < unlike / 4) return;
  exam.report({
    code: 'pixels-big-endian',
    range: exam.placeOfPixelByte(0, 2),
    message: `The 16-bit pixels are stored high byte first too: of the sampled pairs of neighbours, ${grouped(forSwapped)} are alike only in that order, and ${grouped(forWritten)} only in the other. Write the low byte of each pixel first.`,
    change: swapWordBytes(draft),
    altersPicture: true,
  });
};

export const checkRgb565: Check = async (exam) => {
  const { draft } = exam;
  const { bitCount, compression } = draft.header;
  if (bitCount !== 16 || compression !== COMPRESSION.rgb || draft.layout.masks?.alpha) return;
  let [pairs, topBits, smoothAs555, for565, for555] = [0, 0, 0, 0, 0];
  const pure = new Set<number>();
  await visitNeighbours(draft, (word, neighbour) => {
    pairs++;
    if (word >= TOP_BIT) topBits++;
    if (PURE_565.includes(word) || PURE_1555.includes(word)) pure.add(word);
    // A carry across a channel's true boundary is a small step in one layout and a leap in the other.
    const as555 = gapAs555(word, neighbour);
    const as565 = gapAs565(word, neighbour);
    if (as565 <= NEAR && as555 >= FAR) for565++;
    if (as555 <= NEAR && as565 >= FAR) for555++;
    if (as555 <= NEAR) smoothAs555++;
  });
  for565 += PURE_WEIGHT * PURE_565.filter((word) => pure.has(word)).length;
  for555 += PURE_WEIGHT * PURE_1555.filter((word) => pure.has(word)).length;
  const isClear = outweighs(for565, for555);
  const is555 = for555 > for565 && smoothAs555 > pairs / 4;
  // A top bit that is always set is most likely the opaque alpha of ARGB1555.
  if (topBits === 0 || is555 || (topBits === pairs && !isClear)) return;

  const finding: DetailedFinding = {
    code: 'probably-rgb565',
    range: exam.field('compression'),
    severity: isClear ? 'error' : 'warning',
    message: `BI_RGB at 16 bits means RGB555 and leaves bit 15 unused, yet it is set in ${grouped(topBits / 2)} of ${grouped(pairs / 2)} sampled pixels. ${isClear ? 'Neighbouring pixels match better as RGB565' : 'The pixels may be RGB565'}, and both readings are offered. For RGB565, write BI_BITFIELDS and the masks 0xF800, 0x07E0, 0x001F.`,
  };
  const other = exam.fork();
  other.draft.setMasks(MASKS_555);
  other.report({ ...finding, label: 'RGB555' });
  draft.setMasks(MASKS_565);
  exam.report({ ...finding, altersPicture: true });
};
