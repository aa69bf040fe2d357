import { endOf } from '../../base';
import type { ByteRange, Rect, Task } from '../../base';
import { areasBetween, flipRow, shownArea, storedArea } from '../../format';
import type { StoredPosition } from '../../format';
import type { Bitmap } from '../bitmap';

/** More than any padding or marker is long. */
const SEARCH_BYTES = 8;

/** The pixels of a picture that a range of bytes gives. */
export async function pixelsOfRange(
  bitmap: Bitmap,
  range: ByteRange,
  index: number,
  task: Task,
): Promise<Rect[]> {
  const entry = bitmap.file.pictures.at(index);
  if (!entry || entry.obstacle) return [];
  const { dib } = entry;
  const codec = bitmap.codec(dib);
  if (codec.pixelsOf) return codec.pixelsOf(range);
  const first = Math.max(range.offset, dib.pixelOffset);
  const last = Math.min(endOf(range), dib.pixelOffset + dib.pixelLength) - 1;

  const nearest = async (start: number, direction: number): Promise<readonly Rect[]> => {
    for (let step = 0; step < SEARCH_BYTES && step <= last - first; step++) {
      const { pixels } = await bitmap.explain(start + step * direction, task, index);
      if (pixels?.length) return pixels;
    }
    return [];
  };
  const areas = [...(await nearest(first, 1)), ...(await nearest(last, -1))];
  // The two halves of an icon's mask lie over one another, so there is no span between them.
  if (areas.length === 0 || entry.mask === dib) return areas;

  const rowsOf = ({ y, height }: Rect): number[] => [flipRow(dib, y), flipRow(dib, y + height - 1)];
  const start = storedArea(dib, areas[0]);
  const end = storedArea(dib, areas[areas.length - 1]);
  const from: StoredPosition = { row: Math.min(...rowsOf(start)), x: start.x };
  const to: StoredPosition = { row: Math.max(...rowsOf(end)), x: end.x + end.width };
  return areasBetween(dib, from, to).map((area) => shownArea(dib, area));
}
