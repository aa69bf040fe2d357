import { Unzlib, zlibSync } from 'fflate/browser';

/** Inflates to 16 MiB at the very most, so that a caller can stop in time. */
const INPUT_PIECE_BYTES = 2 ** 14;
/** Far more than a block's header. Input that yields nothing for this long lies beyond the stream's end. */
const IDLE_PIECES = 64;

/** Inflates no further than the caller reads. Throws where the data is damaged. */
export function* inflate(data: Uint8Array): Generator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const stream = new Unzlib((piece) => ready.push(piece));
  for (let at = 0, idle = 0; at < data.length && idle < IDLE_PIECES; at += INPUT_PIECE_BYTES) {
    stream.push(data.subarray(at, at + INPUT_PIECE_BYTES));
    idle = ready.some((piece) => piece.length > 0) ? 0 : idle + 1;
    yield* ready.splice(0);
  }
}

/** A stream that holds the data uncompressed. */
export const store = (data: Uint8Array): Uint8Array => zlibSync(data, { level: 0 });
