import { Deflate } from 'pako';

/** A zlib stream, fed in pieces. Each call gives the bytes that have become ready. */
export function deflater(): (data: Uint8Array, isLast: boolean) => Uint8Array[] {
  // zlib's own hash, so that the bytes do not change with the library's version.
  const stream = new Deflate({ level: 3, legacyHash: true });
  const ready: Uint8Array[] = [];
  stream.onData = (piece) => ready.push(piece);
  return (data, isLast) => {
    if (!stream.push(data, isLast)) throw new Error(`Deflate failed: ${stream.msg}`);
    return ready.splice(0);
  };
}
