// Builds bitmap files byte by byte from the format's description, without any of the product's code.

export const u16 = (value) => [value & 255, (value >> 8) & 255];
export const u32 = (value) => [...u16(value), ...u16(value >>> 16)];
export const ascii = (text) => [...Buffer.from(text, 'latin1')];
export const fromHex = (text) => [...Buffer.from(text.replaceAll(' ', ''), 'hex')];
export const join = (...parts) => new Uint8Array(Buffer.concat(parts.map((part) => Uint8Array.from(part))));

export const strideFor = (width, bits) => Math.floor((width * bits + 31) / 32) * 4;

/** Uncompressed rows in stored order. `valueAt(x, row)` gives an index or a pixel's whole word. */
export function packRows(width, rows, bits, valueAt, stride = strideFor(width, bits)) {
  const data = Buffer.alloc(stride * rows);
  for (let row = 0; row < rows; row++) {
    for (let x = 0; x < width; x++) {
      const at = row * stride + Math.floor((x * bits) / 8);
      if (bits < 8) data[at] |= valueAt(x, row) << (8 - bits - ((x * bits) % 8));
      else data.writeUIntLE(valueAt(x, row), at, bits / 8);
    }
  }
  return data;
}

/** The info header, any masks that follow it, and the palette (of 0xRRGGBB numbers). */
export function infoBlock(spec) {
  const { width, height, bits, headerSize = 40, compression = 0, masks = [], palette = [], data = [] } = spec;
  const entry = (rgb) => u32(rgb).slice(0, headerSize === 12 ? 3 : 4);
  if (headerSize === 12)
    return join(u32(12), u16(width), u16(height), u16(1), u16(bits), palette.flatMap(entry));

  const {
    coloursUsed = palette.length,
    imageSize = data.length,
    resolution = [2835, 2835],
    planes = 1,
  } = spec;
  const common = [headerSize, width, height].flatMap(u32).concat(u16(planes), u16(bits));
  const rest = [compression, imageSize, ...resolution, coloursUsed, 0].flatMap(u32);
  const header = new Uint8Array(headerSize);
  header.set([...common, ...rest, ...masks.flatMap(u32)].slice(0, headerSize));
  if (headerSize >= 108) header.set(ascii(spec.colourSpace ?? 'BGRs'), 56);
  const block = join(header, headerSize === 40 ? masks.flatMap(u32) : [], palette.flatMap(entry));
  if (spec.profile)
    block.set([...u32(block.length + (spec.gap ?? 0) + data.length), ...u32(spec.profile.length)], 112);
  return block;
}

export const fileHeader = (signature, size, offset, hotspot = [0, 0]) =>
  join(ascii(signature), u32(size), hotspot.flatMap(u16), u32(offset));

export function buildBmp(spec) {
  const { data = [], gap = 0, profile = [], trailing = [] } = spec;
  const info = infoBlock(spec);
  const offset = 14 + info.length + gap;
  const size = offset + data.length + profile.length + trailing.length;
  const header = fileHeader('BM', spec.fileSize ?? size, spec.pixelOffset ?? offset);
  return join(header, info, new Uint8Array(gap), data, profile, trailing);
}

/** A small seeded generator of whole numbers below `limit`. */
export function seeded(seed) {
  return (limit) => {
    seed = (seed + 0x6d2b79f5) | 0;
    let mixed = Math.imul(seed ^ (seed >>> 15), seed | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return Math.floor((((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32) * limit);
  };
}
