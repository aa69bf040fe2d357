// The arithmetic of rows.
import type { Rect } from '../base';
import type { PixelLayout } from './model';

export const PLAIN_DEPTHS: readonly number[] = [1, 2, 4, 8, 16, 24, 32, 64];

export const rowBytesOf = (width: number, bitCount: number): number => Math.ceil((width * bitCount) / 8);

export const strideOf = (width: number, bitCount: number): number => Math.ceil((width * bitCount) / 32) * 4;

/** The entries that pixels of a depth can reach: none above 8 bits. */
export const fullPaletteOf = (bitCount: number): number =>
  bitCount >= 1 && bitCount <= 8 ? 2 ** bitCount : 0;

export const isIndexed = ({ bitCount, encoding }: PixelLayout): boolean =>
  bitCount >= 1 && bitCount <= 8 && encoding !== 'jpeg' && encoding !== 'png';

/** Turns a picture's y into the number of its stored row, and back. */
export const flipRow = (layout: Pick<PixelLayout, 'rowOrder' | 'height'>, row: number): number =>
  layout.rowOrder === 'top-down' ? row : layout.height - 1 - row;

/** The first stored row of those that an area covers. */
export const firstRowOf = (layout: PixelLayout, area: Rect): number =>
  Math.min(flipRow(layout, area.y), flipRow(layout, area.y + area.height - 1));

/** A place in the order that pixels are stored. */
export interface StoredPosition {
  readonly row: number;
  readonly x: number;
}

export const isBefore = (a: StoredPosition, b: StoredPosition): boolean =>
  a.row < b.row || (a.row === b.row && a.x < b.x);

/** The part of the picture that is stored from one position up to another, by default up to the end. */
export function areasBetween(
  layout: PixelLayout,
  from: StoredPosition,
  to: StoredPosition = { row: layout.height, x: 0 },
): Rect[] {
  const band = (firstRow: number, endRow: number, x: number, endX: number): Rect[] => {
    const height = Math.min(endRow, layout.height) - firstRow;
    const width = Math.min(endX, layout.width) - x;
    const y = Math.min(flipRow(layout, firstRow), flipRow(layout, firstRow + height - 1));
    return width > 0 && height > 0 ? [{ x, y, width, height }] : [];
  };
  if (from.row === to.row) return band(from.row, from.row + 1, from.x, to.x);
  const firstWholeRow = from.x > 0 ? from.row + 1 : from.row;
  return [
    ...band(from.row, firstWholeRow, from.x, Infinity),
    ...band(firstWholeRow, to.row, 0, Infinity),
    ...band(to.row, to.row + 1, 0, to.x),
  ];
}
