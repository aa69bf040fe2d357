export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** Picture coordinates: y counts down from the top, whichever way the rows are stored. */
export interface Rect extends Point, Size {}

export interface ByteRange {
  readonly offset: number;
  readonly length: number;
}

export const endOf = (range: ByteRange): number => range.offset + range.length;

export const rangeHolds = (range: ByteRange, offset: number): boolean =>
  offset >= range.offset && offset < endOf(range);

export const rangesOverlap = (a: ByteRange, b: ByteRange): boolean =>
  Math.max(a.offset, b.offset) < Math.min(endOf(a), endOf(b));

export const wholeOf = ({ width, height }: Size): Rect => ({ x: 0, y: 0, width, height });

export const transposed = ({ x, y, width, height }: Rect): Rect => ({
  x: y,
  y: x,
  width: height,
  height: width,
});

export const rectHolds = (rect: Rect, { x, y }: Point): boolean =>
  x >= rect.x && x < rect.x + rect.width && y >= rect.y && y < rect.y + rect.height;

export function intersect(a: Rect, b: Rect): Rect | undefined {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const width = Math.min(a.x + a.width, b.x + b.width) - x;
  const height = Math.min(a.y + a.height, b.y + b.height) - y;
  return width > 0 && height > 0 ? { x, y, width, height } : undefined;
}

export const clamp = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(most, value));

/** The last position in a sorted list at which `holds` is true, or -1. */
export function lastWhere<T>(sorted: readonly T[], holds: (item: T) => boolean): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(sorted[middle])) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}
