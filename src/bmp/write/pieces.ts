// Files that are written while they are made.

/** A file's bytes, made as they are asked for. It can be read once. */
export type Pieces = AsyncIterable<Uint8Array>;

export async function* onePiece(bytes: Uint8Array): Pieces {
  yield await Promise.resolve(bytes);
}

export const lengthOf = (pieces: readonly Uint8Array[]): number =>
  pieces.reduce((sum, { length }) => sum + length, 0);

export async function heldPieces(pieces: Pieces | Uint8Array[]): Promise<Uint8Array[]> {
  const held: Uint8Array[] = [];
  for await (const piece of pieces) held.push(piece);
  return held;
}

export async function joinPieces(pieces: Pieces | Uint8Array[]): Promise<Uint8Array> {
  const held = await heldPieces(pieces);
  const bytes = new Uint8Array(lengthOf(held));
  let offset = 0;
  for (const piece of held) {
    bytes.set(piece, offset);
    offset += piece.length;
  }
  return bytes;
}
