// One loop for each uncompressed pixel format. These are the hottest code in the product.
import { OPAQUE_BLACK } from '../../base';
import { bitsOf, CHANNELS, MASKS_888, MASKS_8888, sameMasks, shiftOf, swapBytesOf } from '../../format';
import type { ChannelMasks, PixelLayout } from '../../format';
import type { Paint } from '../codec';
import { linearTo8Bits, linearToSrgb } from './linear';

/**
 * Fills `out` from `to` up to `end` with the pixels that start at byte `at`. `skip` is the number of
 * pixels to pass over in that byte, at depths below 8.
 */
export type Unpack = (
  data: DataView,
  at: number,
  out: Uint32Array,
  to: number,
  end: number,
  skip: number,
) => void;

type WholeByteLoop = (
  palette: Uint32Array,
  data: DataView,
  at: number,
  out: Uint32Array,
  to: number,
  end: number,
) => void;

const ALPHA = OPAQUE_BLACK | 0;

const bytesOf1Bit: WholeByteLoop = (palette, data, at, out, to, end) => {
  // A bit spread over a whole word picks one of the two colours faster than a look-up does.
  const clear = palette[0] | 0;
  const change = clear ^ palette[1];
  for (; to < end; to += 8) {
    const byte = data.getUint8(at++);
    out[to] = clear ^ (change & ((byte << 24) >> 31));
    out[to + 1] = clear ^ (change & ((byte << 25) >> 31));
    out[to + 2] = clear ^ (change & ((byte << 26) >> 31));
    out[to + 3] = clear ^ (change & ((byte << 27) >> 31));
    out[to + 4] = clear ^ (change & ((byte << 28) >> 31));
    out[to + 5] = clear ^ (change & ((byte << 29) >> 31));
    out[to + 6] = clear ^ (change & ((byte << 30) >> 31));
    out[to + 7] = clear ^ (change & ((byte << 31) >> 31));
  }
};

const bytesOf2Bits: WholeByteLoop = (palette, data, at, out, to, end) => {
  for (; to < end; to += 4) {
    const byte = data.getUint8(at++);
    out[to] = palette[byte >> 6];
    out[to + 1] = palette[(byte >> 4) & 3];
    out[to + 2] = palette[(byte >> 2) & 3];
    out[to + 3] = palette[byte & 3];
  }
};

const bytesOf4Bits: WholeByteLoop = (palette, data, at, out, to, end) => {
  for (; to + 8 <= end; to += 8, at += 4) {
    const eight = data.getInt32(at);
    out[to] = palette[eight >>> 28];
    out[to + 1] = palette[(eight >> 24) & 15];
    out[to + 2] = palette[(eight >> 20) & 15];
    out[to + 3] = palette[(eight >> 16) & 15];
    out[to + 4] = palette[(eight >> 12) & 15];
    out[to + 5] = palette[(eight >> 8) & 15];
    out[to + 6] = palette[(eight >> 4) & 15];
    out[to + 7] = palette[eight & 15];
  }
  for (; to < end; to += 2) {
    const byte = data.getUint8(at++);
    out[to] = palette[byte >> 4];
    out[to + 1] = palette[byte & 15];
  }
};

/** The index of the pixel at a position within a byte; the leftmost pixel is in the highest bits. */
export const indexInByte = (byte: number, position: number, bitCount: number): number =>
  (byte >> (8 - bitCount * (position + 1))) & ((1 << bitCount) - 1);

function packedIndices(bitCount: number, palette: Uint32Array, wholeBytes: WholeByteLoop): Unpack {
  const perByte = 8 / bitCount;
  return (data, at, out, to, end, skip) => {
    if (skip > 0) {
      const byte = data.getUint8(at++);
      for (; skip < perByte && to < end; skip++) out[to++] = palette[indexInByte(byte, skip, bitCount)];
    }
    const bytes = Math.floor((end - to) / perByte);
    const tail = to + bytes * perByte;
    wholeBytes(palette, data, at, out, to, tail);
    for (let position = 0; tail + position < end; position++) {
      out[tail + position] = palette[indexInByte(data.getUint8(at + bytes), position, bitCount)];
    }
  };
}

const lowBitsFirst = (bitCount: number, palette: Uint32Array): Unpack => {
  const largest = (1 << bitCount) - 1;
  return (data, at, out, to, end, skip) => {
    for (let bit = skip * bitCount; to < end; bit += bitCount) {
      out[to++] = palette[(data.getUint8(at + (bit >> 3)) >> (bit & 7)) & largest];
    }
  };
};

const indices8: WholeByteLoop = (palette, data, at, out, to, end) => {
  for (; to + 4 <= end; to += 4, at += 4) {
    const four = data.getInt32(at, true);
    out[to] = palette[four & 255];
    out[to + 1] = palette[(four >> 8) & 255];
    out[to + 2] = palette[(four >> 16) & 255];
    out[to + 3] = palette[four >>> 24];
  }
  while (to < end) out[to++] = palette[data.getUint8(at++)];
};

// Read high byte first, B G R x is the colour word shifted up by one byte.
const bgr: Unpack = (data, at, out, to, end) => {
  for (; to + 4 <= end; to += 4, at += 12) {
    const first = data.getInt32(at);
    const second = data.getInt32(at + 4);
    const third = data.getInt32(at + 8);
    out[to] = (first >> 8) | ALPHA;
    out[to + 1] = (first << 16) | (second >>> 16) | ALPHA;
    out[to + 2] = (second << 8) | (third >>> 24) | ALPHA;
    out[to + 3] = third | ALPHA;
  }
  for (; to < end; to++, at += 3) out[to] = (data.getUint16(at) << 8) | data.getUint8(at + 2) | ALPHA;
};

const rgb: Unpack = (data, at, out, to, end) => {
  for (; to + 1 < end; to++, at += 3) out[to] = data.getInt32(at, true) | ALPHA;
  out[to] = data.getUint16(at, true) | (data.getUint8(at + 2) << 16) | ALPHA;
};

/** Any order of four whole bytes. */
function shuffled(masks: ChannelMasks): Unpack {
  const [red, green, blue, alpha] = CHANNELS.map((channel) => shiftOf(masks[channel]));
  const forcedBits = masks.alpha === 0 ? ALPHA : 0;
  return (data, at, out, to, end) => {
    for (; to < end; to++, at += 4) {
      const word = data.getInt32(at, true);
      out[to] =
        ((word >> red) & 255) |
        (((word >> green) & 255) << 8) |
        (((word >> blue) & 255) << 16) |
        ((word >> alpha) << 24) |
        forcedBits;
    }
  };
}

const isWholeByte = (mask: number): boolean => mask >>> shiftOf(mask) === 255;

function bgra(
  forcedBits: number,
  data: DataView,
  at: number,
  out: Uint32Array,
  to: number,
  end: number,
): void {
  for (; to + 4 <= end; to += 4, at += 16) {
    const first = data.getInt32(at);
    const second = data.getInt32(at + 4);
    const third = data.getInt32(at + 8);
    const fourth = data.getInt32(at + 12);
    out[to] = (first >>> 8) | (first << 24) | forcedBits;
    out[to + 1] = (second >>> 8) | (second << 24) | forcedBits;
    out[to + 2] = (third >>> 8) | (third << 24) | forcedBits;
    out[to + 3] = (fourth >>> 8) | (fourth << 24) | forcedBits;
  }
  for (; to < end; to++, at += 4) {
    const word = data.getInt32(at);
    out[to] = (word >>> 8) | (word << 24) | forcedBits;
  }
}

// The table outgrows the fastest cache, so four look-ups start before any store. `| 0` spares overflow checks.
const words16: WholeByteLoop = (colours, data, at, out, to, end) => {
  for (; ((to + 4) | 0) <= end; to = (to + 4) | 0, at = (at + 8) | 0) {
    const early = data.getInt32(at, true);
    const late = data.getInt32((at + 4) | 0, true);
    const first = colours[early & 0xffff];
    const second = colours[early >>> 16];
    const third = colours[late & 0xffff];
    const fourth = colours[late >>> 16];
    out[to] = first;
    out[(to + 1) | 0] = second;
    out[(to + 2) | 0] = third;
    out[(to + 3) | 0] = fourth;
  }
  for (; to < end; to++, at += 2) out[to] = colours[data.getUint16(at, true)];
};

const linear64: Unpack = (data, at, out, to, end) => {
  for (; to < end; to++, at += 8) {
    out[to] =
      linearToSrgb(data.getInt16(at + 4, true)) |
      (linearToSrgb(data.getInt16(at + 2, true)) << 8) |
      (linearToSrgb(data.getInt16(at, true)) << 16) |
      (linearTo8Bits(data.getInt16(at + 6, true)) << 24);
  }
};

export function maskedColour(masks: ChannelMasks, unscaled = false): (word: number) => number {
  const [red, green, blue, alpha] = CHANNELS.map((channel) => {
    const mask = masks[channel];
    const shift = shiftOf(mask);
    const keepsValue = mask === 0 || (unscaled && bitsOf(mask) <= 8);
    return { mask: mask | 0, shift, scale: keepsValue ? 1 : 255 / (mask >>> shift) };
  });
  // The largest value is odd, so no level lies at a half, and multiplying rounds as dividing would.
  const level = (word: number, { mask, shift, scale }: typeof red): number =>
    (((word & mask) >>> shift) * scale + 0.5) | 0;
  const opaque = masks.alpha === 0 ? ALPHA : 0;
  return (word) =>
    level(word, red) |
    (level(word, green) << 8) |
    (level(word, blue) << 16) |
    (level(word, alpha) << 24) |
    opaque;
}

export function readWord(data: DataView, at: number, { bitCount, swapBytes }: PixelLayout): number {
  if (bitCount === 8) return data.getUint8(at);
  if (bitCount === 16) return data.getUint16(at, !swapBytes);
  if (bitCount !== 24) return data.getUint32(at, !swapBytes);
  return swapBytes
    ? data.getUint16(at) * 256 + data.getUint8(at + 2)
    : data.getUint16(at, true) + data.getUint8(at + 2) * 65536;
}

function masked(layout: PixelLayout, paint: Paint): Unpack {
  const { bitCount } = layout;
  const masks = paint.masks ?? layout.masks ?? MASKS_888;
  if (bitCount === 24 && sameMasks(masks, MASKS_888)) return layout.swapBytes ? rgb : bgr;
  if (bitCount === 32 && (sameMasks(masks, MASKS_888) || sameMasks(masks, MASKS_8888))) {
    const forcedBits = masks.alpha === 0 ? ALPHA : 0;
    return bgra.bind(undefined, forcedBits);
  }
  const hasWholeBytes = [masks.red, masks.green, masks.blue, masks.alpha || 255].every(isWholeByte);
  if (bitCount === 32 && hasWholeBytes) return shuffled(masks);

  const toColour = maskedColour(masks, paint.unscaled);
  if (bitCount === 8) {
    const colours = Uint32Array.from({ length: 256 }, (_, byte) => toColour(byte));
    return indices8.bind(undefined, colours);
  }
  if (bitCount === 16 && layout.width * layout.height > 65536) {
    const colours = new Uint32Array(65536);
    for (let word = 0; word < 65536; word++) {
      colours[word] = toColour(layout.swapBytes ? swapBytesOf(word) : word);
    }
    return words16.bind(undefined, colours);
  }
  return (data, at, out, to, end) => {
    for (; to < end; to++, at += bitCount >> 3) out[to] = toColour(readWord(data, at, layout));
  };
}

export function unpackerFor(layout: PixelLayout, paint: Paint): Unpack {
  if (layout.lowBitsFirst) return lowBitsFirst(layout.bitCount, paint.palette);
  switch (layout.bitCount) {
    case 1:
      return packedIndices(1, paint.palette, bytesOf1Bit);
    case 2:
      return packedIndices(2, paint.palette, bytesOf2Bits);
    case 4:
      return packedIndices(4, paint.palette, bytesOf4Bits);
    case 8:
      return layout.masks ? masked(layout, paint) : indices8.bind(undefined, paint.palette);
    case 64:
      return linear64;
    default:
      return masked(layout, paint);
  }
}
