// What is drawn over a picture.
import { intersect } from '../../src/bmp/geometry';
import type { Point, Rect } from '../../src/bmp/geometry';
import { toCanvas, visibleArea } from './frame';
import type { Frame } from './frame';

type Context = CanvasRenderingContext2D;

const GRID_FROM_CSS_PIXELS = 8;
/** A mark around less than this many CSS pixels is widened, or it would be lost. */
const SMALLEST_MARK = 5;
const HATCH_SPACING = 8;

/** Canvases lose precision far outside their bounds. */
const onCanvas = (frame: Frame, area: Rect): Rect | undefined =>
  intersect(toCanvas(frame, area), { x: -16, y: -16, width: frame.width + 32, height: frame.height + 32 });

export const cellSize = ({ scale, ratio }: Frame): number => Math.min(scale.x, scale.y) / ratio;

export function drawGrid(context: Context, frame: Frame): void {
  const area = visibleArea(frame);
  if (!area || cellSize(frame) < GRID_FROM_CSS_PIXELS) return;
  const box = toCanvas(frame, area);
  context.fillStyle = '#80808050';
  for (let x = area.x + 1; x < area.x + area.width; x++) {
    context.fillRect(toCanvas(frame, { ...area, x }).x, box.y, 1, box.height);
  }
  for (let y = area.y + 1; y < area.y + area.height; y++) {
    context.fillRect(box.x, toCanvas(frame, { ...area, y }).y, box.width, 1);
  }
}

/** White within black, to show on any picture. */
export function drawOutline(context: Context, frame: Frame, area: Rect): void {
  const box = onCanvas(frame, area);
  if (!box) return;
  const unit = Math.round(frame.ratio) || 1;
  const growth = (size: number): number => Math.max(0, Math.ceil((SMALLEST_MARK * unit - size) / 2));
  for (const [colour, outset] of [
    ['#fff', unit],
    ['#000', 2.5 * unit],
  ] as const) {
    const x = growth(box.width) + outset;
    const y = growth(box.height) + outset;
    context.strokeStyle = colour;
    context.lineWidth = colour === '#fff' ? 2 * unit : unit;
    context.strokeRect(box.x - x, box.y - y, box.width + 2 * x, box.height + 2 * y);
  }
}

/** Stripes for pixels that the file has lost, so that they are not taken for transparent ones. */
export function drawMissing(context: Context, frame: Frame, area: Rect): void {
  const box = onCanvas(frame, area);
  if (!box) return;
  const { x, y, width, height } = box;
  context.save();
  context.beginPath();
  context.rect(x, y, width, height);
  context.clip();
  context.fillStyle = '#402226';
  context.fill();
  context.beginPath();
  const spacing = HATCH_SPACING * frame.ratio;
  for (let sum = x + y - ((x + y) % spacing); sum < x + y + width + height; sum += spacing) {
    context.moveTo(sum - y, y);
    context.lineTo(sum - y - height, y + height);
  }
  context.strokeStyle = '#a0484f';
  context.lineWidth = frame.ratio;
  context.stroke();
  context.restore();
}

export function drawHotspot(context: Context, frame: Frame, point: Point): void {
  const { x, y, width, height } = toCanvas(frame, { ...point, width: 1, height: 1 });
  const reach = 7 * frame.ratio;
  const [centreX, centreY] = [x + width / 2, y + height / 2];
  const cross = new Path2D(
    `M${centreX - reach} ${centreY}h${2 * reach}M${centreX} ${centreY - reach}v${2 * reach}`,
  );
  for (const [colour, thickness] of [
    ['#fff', 4],
    ['#e0202c', 2],
  ] as const) {
    context.strokeStyle = colour;
    context.lineWidth = thickness * frame.ratio;
    context.stroke(cross);
  }
}
