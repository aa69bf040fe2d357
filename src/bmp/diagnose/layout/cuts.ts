// What the place of a cut says about its cause.
import { rowBytesOf } from '../../format';
import type { PlacedRows } from './hypothesis';

export type CutKind =
  'headers-alone' | 'pointer' | 'one-row' | 'pixel-count' | 'unpadded-count' | 'last-padding' | 'block';

/** Sectors have this size, and the buffers of streams are multiples of it. */
export const BLOCK_BYTES = 512;
const USUAL_HEADER_BYTES = 54;

/** Undefined where the length points to no cause. `end` is where the data stops in the file. */
export function cutKindOf(rows: PlacedRows, end: number): CutKind | undefined {
  const { width, height, bitCount, stride, pixelOffset } = rows;
  const held = end - pixelOffset;
  const used = rowBytesOf(width, bitCount);
  if (held <= 0)
    return end % BLOCK_BYTES === 0
      ? 'block'
      : held === 0 || end === USUAL_HEADER_BYTES
        ? 'headers-alone'
        : undefined;
  if (stride > 0) {
    const isFraction = (total: number): boolean =>
      bitCount > 8 && Math.floor((total * 8) / bitCount) === held;
    if (held === stride * height - (stride - used)) return 'last-padding';
    if (isFraction(used * height) || isFraction(stride * height)) return 'pixel-count';
    if (held === stride * (height - 1)) return 'one-row';
    if (held === used * height) return 'unpadded-count';
  }
  if (held === 4 || held === 8) return 'pointer';
  if (end % BLOCK_BYTES === 0) return 'block';
  if ([2, 3, 4].some((parts) => Math.floor((stride * height) / parts) === held)) return 'pixel-count';
  return held % BLOCK_BYTES === 0 ? 'block' : undefined;
}
