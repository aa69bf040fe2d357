import type { ByteRange } from './geometry';
import type { Task } from './task';

export interface ByteSource {
  readonly length: number;
  /**
   * The bytes of a range, fewer where it passes the end. The result may be a view of the source's own
   * memory or of `scratch`: do not write to it.
   */
  read(offset: number, length: number, scratch?: Uint8Array): Promise<Uint8Array>;
}

export const CHUNK_BYTES = 2 ** 20;

export const bytesSource = (bytes: Uint8Array): ByteSource => ({
  length: bytes.length,
  read: (offset, length) => Promise.resolve(bytes.subarray(offset, offset + Math.max(0, length))),
});

export const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);

/** A range in pieces, pausing between them. A piece is valid until the next is asked for. */
export async function* chunksOf(
  source: ByteSource,
  task: Task,
  range: ByteRange = { offset: 0, length: source.length },
  chunkBytes = CHUNK_BYTES,
): AsyncGenerator<{ offset: number; bytes: Uint8Array }> {
  const end = Math.min(source.length, range.offset + range.length);
  const scratch = range.length > chunkBytes ? new Uint8Array(chunkBytes) : undefined;
  for (let offset = range.offset; offset < end; offset += chunkBytes) {
    await task.pause((offset - range.offset) / range.length);
    yield { offset, bytes: await source.read(offset, Math.min(chunkBytes, end - offset), scratch) };
  }
}

/** A range in memory of its own. The caller sees to it that the range is within a limit. */
export async function copyOf(
  source: ByteSource,
  task: Task,
  range: ByteRange = { offset: 0, length: source.length },
): Promise<Uint8Array> {
  const copy = new Uint8Array(Math.max(0, Math.min(range.length, source.length - range.offset)));
  for await (const { offset, bytes } of chunksOf(source, task, range)) copy.set(bytes, offset - range.offset);
  return copy;
}
