import type { Rect } from '../geometry';
import { readArea } from '../pixels/grid';
import type { PixelGrid } from '../pixels/grid';
import type { Task } from '../task';
import { averageTile } from './average';
import { sampleTile } from './sample';

/** A piece of a picture that is shrunk so that each of its pixels stands for `stepX` by `stepY` stored ones. */
export interface TileSpec {
  /** In pixels of the shrunken picture. */
  readonly area: Rect;
  /** 1 or more, and not always whole. */
  readonly stepX: number;
  readonly stepY: number;
  /** Sampling reads one stored row for each row of the tile; averaging reads them all. */
  readonly quality: 'sampled' | 'averaged';
}

export function renderTile(grid: PixelGrid, spec: TileSpec, task: Task): Promise<Uint32Array> {
  if (spec.stepX === 1 && spec.stepY === 1) return readArea(grid, spec.area, task);
  return spec.quality === 'sampled' ? sampleTile(grid, spec, task) : averageTile(grid, spec, task);
}
