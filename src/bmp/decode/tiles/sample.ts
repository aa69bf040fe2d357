import { BAND_PIXELS } from '../../base';
import type { PixelGrid, Task } from '../../base';
import type { TileSpec } from './tileSpec';

/** Beyond this step, reading each sample alone costs less than decoding the pixels between. */
const SPARSE_STEP = 16384;

const centres = (first: number, count: number, step: number, size: number): number[] =>
  Array.from({ length: count }, (_, place) => Math.min(size - 1, Math.floor((first + place + 0.5) * step)));

function gather(line: Uint32Array, places: Int32Array, out: Uint32Array, to: number): void {
  for (let sample = 0; sample < places.length; sample++) out[to + sample] = line[places[sample]];
}

/** Takes the pixel at the centre of each cell. */
export async function sampleTile(
  grid: PixelGrid,
  { area, stepX, stepY }: TileSpec,
  task: Task,
): Promise<Uint32Array> {
  const out = new Uint32Array(area.width * area.height);
  const xs = centres(area.x, area.width, stepX, grid.width);
  const ys = centres(area.y, area.height, stepY, grid.height);
  const samplesAtOnce = stepX > SPARSE_STEP ? 1 : Math.floor(BAND_PIXELS / stepX);

  for (let first = 0; first < xs.length; first += samplesAtOnce) {
    const end = Math.min(xs.length, first + samplesAtOnce);
    const x = xs[first];
    const line = new Uint32Array(xs[end - 1] - x + 1);
    const places = Int32Array.from(xs.slice(first, end), (sampled) => sampled - x);
    for (const [row, y] of ys.entries()) {
      await grid.read({ x, y, width: line.length, height: 1 }, line.fill(0), task);
      gather(line, places, out, row * area.width + first);
    }
  }
  return out;
}
