import { readArea, transposed, transposePixels } from '../../base';
import type { PixelGrid, Task } from '../../base';
import { averageTile } from './average';
import { sampleTile } from './sample';
import type { TileSpec } from './tileSpec';

async function transposedTile(rows: PixelGrid, spec: TileSpec, task: Task): Promise<Uint32Array> {
  const { area, stepX, stepY } = spec;
  const tile = await renderTile(rows, { ...spec, area: transposed(area), stepX: stepY, stepY: stepX }, task);
  return transposePixels(tile, area.height, new Uint32Array(tile.length));
}

export function renderTile(grid: PixelGrid, spec: TileSpec, task: Task): Promise<Uint32Array> {
  if (grid.transposed) return transposedTile(grid.transposed, spec, task);
  if (spec.stepX === 1 && spec.stepY === 1) return readArea(grid, spec.area, task);
  return spec.quality === 'sampled' ? sampleTile(grid, spec, task) : averageTile(grid, spec, task);
}
