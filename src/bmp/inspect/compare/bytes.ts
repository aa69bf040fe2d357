import { CHUNK_BYTES, chunksOf, viewOf } from '../../base';
import type { ByteSource, Task } from '../../base';

/** The length of the start that two pieces share. */
function sharedLength(a: Uint8Array, b: Uint8Array): number {
  const [wordsA, wordsB] = [viewOf(a), viewOf(b)];
  const end = Math.min(a.length, b.length);
  let at = 0;
  while (at + 4 <= end && wordsA.getInt32(at, true) === wordsB.getInt32(at, true)) at += 4;
  while (at < end && a[at] === b[at]) at++;
  return at;
}

export async function haveSameBytes(a: ByteSource, b: ByteSource, task: Task): Promise<boolean> {
  if (a.length !== b.length) return false;
  const scratch = new Uint8Array(Math.min(CHUNK_BYTES, b.length));
  for await (const { offset, bytes } of chunksOf(a, task)) {
    if (sharedLength(bytes, await b.read(offset, bytes.length, scratch)) < bytes.length) return false;
  }
  return true;
}
