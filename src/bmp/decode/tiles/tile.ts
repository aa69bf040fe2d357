import { readArea } from '../../base';
import type { PixelGrid, Task } from '../../base';
import { averageTile } from './average';
import { sampleTile } from './sample';
import type { TileSpec } from './tileSpec';

export function renderTile(grid: PixelGrid, spec: TileSpec, task: Task): Promise<Uint32Array> {
  if (spec.stepX === 1 && spec.stepY === 1) return readArea(grid, spec.area, task);
  return spec.quality === 'sampled' ? sampleTile(grid, spec, task) : averageTile(grid, spec, task);
}
