import { Inflate, Z_SYNC_FLUSH } from 'pako';

/** Inflates to 16 MiB at the very most, so that the work can stop in time. */
const INPUT_PIECE_BYTES = 2 ** 14;

/** For platforms that have no zlib of their own. See `inflateWithin`. */
export function inflatePortably(data: Uint8Array, limit: number): Uint8Array | undefined {
  const bytes = new Uint8Array(limit);
  let length = 0;
  const stream = new Inflate({ raw: true });
  stream.onData = (piece) => {
    if (length + piece.length <= limit) bytes.set(piece, length);
    length += piece.length;
  };
  for (let at = 0; at < data.length && !stream.ended && length <= limit; at += INPUT_PIECE_BYTES) {
    if (!stream.push(data.subarray(at, at + INPUT_PIECE_BYTES), Z_SYNC_FLUSH)) throw new Error(stream.msg);
  }
  return length <= limit ? bytes.subarray(0, length) : undefined;
}
