// A level is a picture at one scale, cut into square tiles.
import type { Point, Rect, Size } from '../../src/bmp/base';
import type { TileSpec } from '../../src/bmp/decode';
import { TILE } from '../../src/protocol';
import { visibleArea } from './framing';
import type { Framing } from './framing';

export interface TileSource extends Size {
  /** Changes whenever the pixels would. */
  readonly key: string;
  fetch(spec: TileSpec, abort: AbortSignal): Promise<Uint8Array>;
}

export interface Level extends Omit<TileSpec, 'area'>, Size {
  readonly key: string;
  readonly sourceKey: string;
}

/** Below this many stored pixels in view, the final picture comes as fast as a preview would. */
const PREVIEW_FROM_PIXELS = 2 ** 19;
const PREVIEW_COARSENESS = 2;

function levelOf(source: TileSource, wantedX: number, wantedY: number, quality: Level['quality']): Level {
  const stepX = Math.max(1, wantedX);
  const stepY = Math.max(1, wantedY);
  const cells = (size: number, step: number): number => Math.max(1, Math.round(size / step));
  return {
    stepX,
    stepY,
    quality,
    sourceKey: source.key,
    width: cells(source.width, stepX),
    height: cells(source.height, stepY),
    key: `${source.key} ${stepX} ${stepY} ${stepX * stepY === 1 ? '' : quality}`,
  };
}

/** One tile pixel for each device pixel when zoomed out, and the stored pixels from 100% up. */
export const finalLevel = (source: TileSource, { scale }: Framing): Level =>
  levelOf(source, 1 / scale.x, 1 / scale.y, 'averaged');

export function previewLevel(source: TileSource, framing: Framing): Level | undefined {
  const { width = 0, height = 0 } = visibleArea(framing) ?? {};
  const { x, y } = framing.scale;
  if (width * height < PREVIEW_FROM_PIXELS || Math.min(x, y) >= 1) return undefined;
  return levelOf(source, PREVIEW_COARSENESS / x, PREVIEW_COARSENESS / y, 'sampled');
}

/** The whole picture in one tile, to show wherever a pan or a zoom outruns the real tiles. */
export const backdropLevel = (source: TileSource): Level =>
  levelOf(source, source.width / TILE, source.height / TILE, 'sampled');

/** The part of a level that is in view, in the level's own pixels. */
export function visibleCells(level: Level, framing: Framing): Rect | undefined {
  const scale = { x: framing.scale.x * level.stepX, y: framing.scale.y * level.stepY };
  return visibleArea({ ...framing, scale, picture: level });
}

/** The top left corners of the tiles that an area touches, row by row. */
export function tilesOver(area: Rect | undefined): Point[] {
  const corners: Point[] = [];
  if (!area) return corners;
  for (let y = area.y - (area.y % TILE); y < area.y + area.height; y += TILE) {
    for (let x = area.x - (area.x % TILE); x < area.x + area.width; x += TILE) corners.push({ x, y });
  }
  return corners;
}

/** The area of `count` tiles side by side, less what lies beyond the level. */
export const stripArea = (level: Level, { x, y }: Point, count: number): Rect => ({
  x,
  y,
  width: Math.min(count * TILE, level.width - x),
  height: Math.min(TILE, level.height - y),
});
