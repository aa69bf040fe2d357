import { copyOf, fileSize, LIMITS, Refusal, runJob } from '../../base';
import type { ByteRange, ByteSource, Raster, Task } from '../../base';
import { decodeForeign } from './decode';

export const DECODE_FOREIGN = { name: 'decodeForeign', run: decodeForeign };

/** Decodes the PNG or JPEG in a range of a file. */
export async function readForeign(source: ByteSource, range: ByteRange, task: Task): Promise<Raster> {
  if (range.length > LIMITS.foreignBytes) {
    throw new Refusal(
      `The PNG or JPEG has ${fileSize(range.length)}; the limit is ${fileSize(LIMITS.foreignBytes)}.`,
    );
  }
  return runJob(DECODE_FOREIGN, [await copyOf(source, task, range)], task);
}
