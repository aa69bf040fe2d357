import type { ByteRange } from '../geometry';
import { runJob } from '../jobs';
import { LIMITS } from '../limits';
import type { Raster } from '../raster';
import { Refusal } from '../refusal';
import { copyOf } from '../source';
import type { ByteSource } from '../source';
import type { Task } from '../task';
import { fileSize } from '../text';

/** Decodes the PNG or JPEG in a range of a file. */
export async function readForeign(source: ByteSource, range: ByteRange, task: Task): Promise<Raster> {
  if (range.length > LIMITS.foreignBytes) {
    throw new Refusal(
      `The PNG or JPEG has ${fileSize(range.length)}; the limit is ${fileSize(LIMITS.foreignBytes)}.`,
    );
  }
  return runJob('decodeForeign', [await copyOf(source, task, range)], task);
}
