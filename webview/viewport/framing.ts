// Where a picture lies on a canvas. Sizes here are in device pixels.
import { clamp, intersect, rectHolds, wholeOf } from '../../src/bmp/base';
import type { Point, Rect, Size } from '../../src/bmp/base';

export interface Framing extends Size {
  /** Device pixels for each CSS pixel. */
  readonly ratio: number;
  /** Device pixels for each pixel of the picture. */
  readonly scale: Point;
  /** The picture's top left corner; whole numbers, so that edges stay sharp. */
  readonly origin: Point;
  readonly picture: Size;
}

/** An area of the picture on the canvas: never less than one device pixel. */
export function toCanvas({ origin, scale }: Framing, area: Rect): Rect {
  const x = Math.round(origin.x + area.x * scale.x);
  const y = Math.round(origin.y + area.y * scale.y);
  return {
    x,
    y,
    width: Math.max(1, Math.round(origin.x + (area.x + area.width) * scale.x) - x),
    height: Math.max(1, Math.round(origin.y + (area.y + area.height) * scale.y) - y),
  };
}

export function visibleArea(
  framing: Framing,
  count: 'whole pixels' | 'any part' = 'any part',
): Rect | undefined {
  const { origin, scale } = framing;
  const [start, end] = count === 'any part' ? [Math.floor, Math.ceil] : [Math.ceil, Math.floor];
  const x = start(-origin.x / scale.x);
  const y = start(-origin.y / scale.y);
  const width = end((framing.width - origin.x) / scale.x) - x;
  return intersect(
    { x, y, width, height: end((framing.height - origin.y) / scale.y) - y },
    wholeOf(framing.picture),
  );
}

/** The pixel under a point of the pane, which is given in CSS pixels. */
export function pixelAt(framing: Framing, point: Point): Point | undefined {
  const { ratio, origin, scale, picture } = framing;
  const spot = { x: point.x * ratio, y: point.y * ratio };
  if (!rectHolds(toCanvas(framing, wholeOf(picture)), spot)) return undefined;
  return {
    x: clamp(Math.floor((spot.x - origin.x) / scale.x), 0, picture.width - 1),
    y: clamp(Math.floor((spot.y - origin.y) / scale.y), 0, picture.height - 1),
  };
}
