import { Inflate, Z_SYNC_FLUSH } from 'pako';

/** Inflates to 16 MiB at the very most, so that a caller can stop in time. */
const INPUT_PIECE_BYTES = 2 ** 14;
const ZLIB_HEADER_BYTES = 2;

/** Reads a zlib stream as far as it goes, and ignores its checksum. Throws where the data is damaged. */
export function* inflateLeniently(data: Uint8Array): Generator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const stream = new Inflate({ raw: true });
  stream.onData = (piece) => ready.push(piece);
  for (let at = ZLIB_HEADER_BYTES; at < data.length && !stream.ended; at += INPUT_PIECE_BYTES) {
    if (!stream.push(data.subarray(at, at + INPUT_PIECE_BYTES), Z_SYNC_FLUSH)) throw new Error(stream.msg);
    yield* ready.splice(0);
  }
}
