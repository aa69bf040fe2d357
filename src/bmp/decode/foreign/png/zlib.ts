// The platform's zlib where there is one, since it is three times as fast as any in JavaScript.
import { buf as portableCrc32 } from 'crc-32';

interface NodeZlib {
  readonly constants: { readonly Z_SYNC_FLUSH: number };
  crc32(data: Uint8Array): number;
  inflateRawSync(
    data: Uint8Array,
    options: { chunkSize: number; maxOutputLength: number; finishFlush: number },
  ): Uint8Array;
}

const ZLIB_HEADER_BYTES = 2;

/** An import would break the web build. Node has had this since 20.16. */
const nodeZlib = (): NodeZlib | undefined =>
  (globalThis as { process?: { getBuiltinModule?: (name: 'zlib') => NodeZlib } }).process?.getBuiltinModule?.(
    'zlib',
  );

export const crc32 = (data: Uint8Array): number => nodeZlib()?.crc32(data) ?? portableCrc32(data) >>> 0;

/**
 * Gives undefined where the stream holds more than `limit` bytes, and throws where it is damaged.
 * A wrong checksum, a missing end and trailing bytes pass, as they do in other readers.
 */
export async function inflateWithin(stream: Uint8Array, limit: number): Promise<Uint8Array | undefined> {
  const data = stream.subarray(ZLIB_HEADER_BYTES);
  const zlib = nodeZlib();
  if (!zlib) return (await import('../../libraries/inflate')).inflatePortably(data, limit);
  try {
    const finishFlush = zlib.constants.Z_SYNC_FLUSH;
    return zlib.inflateRawSync(data, { chunkSize: limit + 1, maxOutputLength: limit, finishFlush });
  } catch (error) {
    if ((error as { code?: string }).code === 'ERR_BUFFER_TOO_LARGE') return undefined;
    throw error;
  }
}
