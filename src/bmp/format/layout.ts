// The arithmetic of rows.
import type { Rect } from '../base';
import type { PixelLayout } from './model';
import { PIXEL_FORMATS } from './raw/pixelFormats';

export const PLAIN_DEPTHS: readonly number[] = [1, 2, 4, 8, 16, 24, 32, 64];

export const rowBytesOf = (width: number, bitCount: number): number => Math.ceil((width * bitCount) / 8);

export const strideOf = (width: number, bitCount: number): number => Math.ceil((width * bitCount) / 32) * 4;

/** The entries that pixels of a depth can reach: none above 8 bits. */
export const fullPaletteOf = (bitCount: number): number =>
  bitCount >= 1 && bitCount <= 8 ? 2 ** bitCount : 0;

export const isIndexed = ({ bitCount, encoding, masks }: PixelLayout): boolean =>
  bitCount >= 1 && bitCount <= 8 && !masks && encoding !== 'jpeg' && encoding !== 'png';

/** Whether each pixel has bits of its own, one pixel after another, in rows that start on a byte. */
export const hasPlainRows = ({ encoding, raw }: PixelLayout): boolean =>
  encoding === 'plain' && (!raw || PIXEL_FORMATS[raw.format].arrangement === undefined);

/** Whether the stored values are levels of grey. Only raw pixels can be. */
export const isGrey = ({ raw }: PixelLayout): boolean =>
  raw !== undefined && PIXEL_FORMATS[raw.format].kind === 'grey';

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
