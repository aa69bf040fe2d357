import { viewOf } from '../../base';
import type { Endianness } from '../../format';

/** Photographs mostly go out as this. Each word's spare byte is covered by the next pixel. */
function packTriples(codes: Uint8Array | Uint32Array, out: Uint8Array, start: number): void {
  const view = viewOf(out);
  const last = codes.length - 1;
  for (let x = 0; x < last; x++) view.setUint32(start + 3 * x, codes[x], true);
  view.setUint16(start + 3 * last, codes[last], true);
  out[start + 3 * last + 2] = codes[last] >>> 16;
}

/** Writes codes of `bits` bits each into zeroed bytes, from `start`. */
export function packRow(
  codes: Uint8Array | Uint32Array,
  bits: number,
  order: Endianness,
  out: Uint8Array,
  start: number,
): void {
  if (bits < 8) {
    const flip = order === 'high-first' ? 8 - bits : 0;
    for (let x = 0, bit = 0; x < codes.length; x++, bit += bits) {
      out[start + (bit >>> 3)] |= codes[x] << ((bit & 7) ^ flip);
    }
  } else if (bits === 24 && order === 'low-first') {
    packTriples(codes, out, start);
  } else {
    const size = bits / 8;
    for (let place = 0; place < size; place++) {
      const shift = 8 * (order === 'low-first' ? place : size - 1 - place);
      for (let x = 0, at = start + place; x < codes.length; x++, at += size) out[at] = codes[x] >>> shift;
    }
  }
}
