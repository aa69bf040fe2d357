// Inflates no further than the caller reads.

/** The web's streams, which Node has too. Their zlib is twice as fast as any in JavaScript. */
interface Streams {
  DecompressionStream: new (format: 'deflate') => unknown;
  ReadableStream: new (source: {
    pull(controller: { enqueue(piece: Uint8Array): void; close(): void }): void;
  }) => {
    pipeThrough(transform: unknown): {
      getReader(): { read(): Promise<{ value?: Uint8Array }>; cancel(): Promise<void> };
    };
  };
}

/** A browser inflates a whole piece at once: this one to 32 MiB at the very most. */
const INPUT_PIECE_BYTES = 2 ** 15;

async function* inflateNatively(data: Uint8Array): AsyncGenerator<Uint8Array> {
  const { DecompressionStream, ReadableStream } = globalThis as unknown as Streams;
  let at = 0;
  const input = new ReadableStream({
    pull(controller) {
      if (at < data.length) controller.enqueue(data.subarray(at, (at += INPUT_PIECE_BYTES)));
      else controller.close();
    },
  });
  const reader = input.pipeThrough(new DecompressionStream('deflate')).getReader();
  try {
    for (let { value } = await reader.read(); value; { value } = await reader.read()) yield value;
  } finally {
    await reader.cancel();
  }
}

/**
 * Throws where the data is damaged. The platform also gives up on a wrong checksum, a missing end and
 * trailing bytes, which other readers let pass, so there the library takes over and has the last word.
 */
export async function* inflate(data: Uint8Array): AsyncGenerator<Uint8Array> {
  let given = 0;
  try {
    for await (const piece of inflateNatively(data)) {
      given += piece.length;
      yield piece;
    }
  } catch {
    const { inflateLeniently } = await import('../../libraries/inflate');
    for (const piece of inflateLeniently(data)) {
      if (piece.length > given) yield piece.subarray(given);
      given = Math.max(0, given - piece.length);
    }
  }
}
