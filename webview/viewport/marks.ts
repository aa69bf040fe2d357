// What is drawn over a picture.
import { intersect } from '../../src/bmp/base';
import type { Point, Rect } from '../../src/bmp/base';
import { toCanvas, visibleArea } from './framing';
import type { Framing } from './framing';

type Context = CanvasRenderingContext2D;

const GRID_FROM_CSS_PIXELS = 8;
/** A mark around less than this many CSS pixels is widened, or it would be lost. */
const SMALLEST_MARK = 5;
const HATCH_SPACING = 8;

/** Canvases lose precision far outside their bounds. */
const onCanvas = (framing: Framing, area: Rect): Rect | undefined =>
  intersect(toCanvas(framing, area), {
    x: -16,
    y: -16,
    width: framing.width + 32,
    height: framing.height + 32,
  });

export const cellSize = ({ scale, ratio }: Framing): number => Math.min(scale.x, scale.y) / ratio;

export function drawGrid(context: Context, framing: Framing): void {
  const area = visibleArea(framing);
  if (!area || cellSize(framing) < GRID_FROM_CSS_PIXELS) return;
  const box = toCanvas(framing, area);
  context.fillStyle = '#80808050';
  for (let x = area.x + 1; x < area.x + area.width; x++) {
    context.fillRect(toCanvas(framing, { ...area, x }).x, box.y, 1, box.height);
  }
  for (let y = area.y + 1; y < area.y + area.height; y++) {
    context.fillRect(box.x, toCanvas(framing, { ...area, y }).y, box.width, 1);
  }
}

/** White within black, to show on any picture. */
export function drawOutline(context: Context, framing: Framing, area: Rect): void {
  const box = onCanvas(framing, area);
  if (!box) return;
  const unit = Math.round(framing.ratio) || 1;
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
export function drawMissing(context: Context, framing: Framing, area: Rect): void {
  const box = onCanvas(framing, area);
  if (!box) return;
  const { x, y, width, height } = box;
  context.save();
  context.beginPath();
  context.rect(x, y, width, height);
  context.clip();
  context.fillStyle = '#402226';
  context.fill();
  context.beginPath();
  const spacing = HATCH_SPACING * framing.ratio;
  for (let sum = x + y - ((x + y) % spacing); sum < x + y + width + height; sum += spacing) {
    context.moveTo(sum - y, y);
    context.lineTo(sum - y - height, y + height);
  }
  context.strokeStyle = '#a0484f';
  context.lineWidth = framing.ratio;
  context.stroke();
  context.restore();
}

export function drawHotspot(context: Context, framing: Framing, point: Point): void {
  const { x, y, width, height } = toCanvas(framing, { ...point, width: 1, height: 1 });
  const reach = 7 * framing.ratio;
  const [centreX, centreY] = [x + width / 2, y + height / 2];
  const cross = new Path2D(
    `M${centreX - reach} ${centreY}h${2 * reach}M${centreX} ${centreY - reach}v${2 * reach}`,
  );
  for (const [colour, thickness] of [
    ['#fff', 4],
    ['#e0202c', 2],
  ] as const) {
    context.strokeStyle = colour;
    context.lineWidth = thickness * framing.ratio;
    context.stroke(cross);
  }
}
