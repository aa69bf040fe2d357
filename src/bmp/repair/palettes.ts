import { blueOf, greenOf, redOf } from '../colour';
import { bytesSource } from '../source';
import type { ByteSource } from '../source';

/** Colour words as a stored palette. */
export function paletteSource(colours: Uint32Array, entrySize: number): ByteSource {
  const bytes = new Uint8Array(colours.length * entrySize);
  colours.forEach((colour, index) => {
    bytes.set([blueOf(colour), greenOf(colour), redOf(colour)], index * entrySize);
  });
  return bytesSource(bytes);
}
