import { Bitmap } from '../bitmap';
import { readForeign } from '../foreign/readForeign';
import type { Raster } from '../raster';
import type { ByteSource } from '../source';
import type { Task } from '../task';

/** The picture of a PNG or JPEG, or the first of a BMP with its profile applied. */
export async function loadRaster(source: ByteSource, task: Task): Promise<Raster> {
  const bitmap = await Bitmap.open(source);
  const { foreignFormat } = bitmap.file;
  return foreignFormat === 'PNG' || foreignFormat === 'JPEG'
    ? readForeign(source, { offset: 0, length: source.length }, task)
    : (await bitmap.picture()).raster(task, { indices: true });
}
