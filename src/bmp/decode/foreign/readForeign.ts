import * as l10n from '@vscode/l10n';
import { copyOf, fileSize, LIMITS, Refusal, runJob } from '../../base';
import type { ByteRange, ByteSource, Raster, Task } from '../../base';
import { decodeForeign } from './decode';

export const DECODE_FOREIGN = { name: 'decodeForeign', run: decodeForeign };

/** Decodes the PNG or JPEG in a range of a file. */
export async function readForeign(source: ByteSource, range: ByteRange, task: Task): Promise<Raster> {
  if (range.length > LIMITS.foreignBytes) {
    throw new Refusal(
      l10n.t(
        'The PNG or JPEG has {0}; the limit is {1}.',
        fileSize(range.length),
        fileSize(LIMITS.foreignBytes),
      ),
    );
  }
  return runJob(DECODE_FOREIGN, [await copyOf(source, task, range)], task);
}
