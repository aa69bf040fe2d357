// Layouts that come from a page or from storage.
import { frameBytesOf, fitOf, isPixelFormatName } from '../../bmp/format';
import type { RawLayout } from '../../bmp/format';
import type { ChosenLayout } from '../../rawProtocol';

const LONGEST_SIDE = 2 ** 31 - 1;

const isWithin = (value: unknown, least: number, most = Number.MAX_SAFE_INTEGER): boolean =>
  typeof value === 'number' && Number.isInteger(value) && value >= least && value <= most;

export function isChosenLayout(value: unknown): value is ChosenLayout {
  if (typeof value !== 'object' || value === null) return false;
  const {
    format,
    width,
    height = 1,
    stride = 1,
    offset,
    frame = 0,
    flip = false,
    transpose = false,
  } = value as Record<string, unknown>;
  return (
    isPixelFormatName(format) &&
    [width, height, stride].every((side) => isWithin(side, 1, LONGEST_SIDE)) &&
    [offset, frame].every((count) => isWithin(count, 0)) &&
    [flip, transpose].every((flag) => typeof flag === 'boolean')
  );
}

/** The most rows that the data holds whole, and at least one. Pages and planes make it no simple quotient. */
function rowsWithin(layout: ChosenLayout, length: number): number {
  let [fits, isTooMany] = [1, LONGEST_SIDE + 1];
  while (isTooMany - fits > 1) {
    const height = Math.floor((fits + isTooMany) / 2);
    if (layout.offset + frameBytesOf({ ...layout, height }) <= length) fits = height;
    else isTooMany = height;
  }
  return fits;
}

/** Gives a layout its height, and a frame that the data has. */
export function settleLayout(chosen: ChosenLayout, length: number): RawLayout {
  const layout = { ...chosen, height: chosen.height ?? rowsWithin(chosen, length) };
  return { ...layout, frame: Math.min(chosen.frame ?? 0, fitOf(layout, length).frames - 1) };
}
