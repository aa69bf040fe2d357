import type { ByteSource, Raster, Task } from '../base';
import { readForeign } from '../decode';
import { Bitmap } from '../inspect';

/** The picture of a PNG or JPEG, or the first of a BMP with its profile applied. */
export async function loadRaster(source: ByteSource, task: Task): Promise<Raster> {
  const bitmap = await Bitmap.open(source);
  const { foreignFormat } = bitmap.file;
  return foreignFormat === 'PNG' || foreignFormat === 'JPEG'
    ? readForeign(source, { offset: 0, length: source.length }, task)
    : (await bitmap.picture()).raster(task, { indices: true });
}
