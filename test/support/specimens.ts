// Random valid files of every kind, each with the picture that the format says it holds.
import { encode as encodePng } from 'fast-png';
import { encode as encodeJpeg } from 'jpeg-js';
import { ascii, buildBmp, infoBlock, join, packRows, seeded, strideFor, u16 } from './build';
import { linearProfile } from './icc';
import { buildOs2, FAX_CODES, FAX_END_OF_ROW, iconImage, packBits } from './os2';
import { pushLiteral, pushRun } from './rle';

type Random = (limit: number) => number;
type Size = { width: number; height: number };

export interface Specimen {
  bytes: Uint8Array;
  /** The first picture as RGBA words, top row first, before any profile; absent where it is lossy or none. */
  pixels?: Uint32Array;
}

const pick = (random, choices) => choices[random(choices.length)];
const listOf = (length, item) => Array.from({ length }, (_, place) => item(place));
const randomPalette = (random, bits) => listOf(2 ** bits, () => random(2 ** 24));

export const rgba = (red, green, blue, alpha = 255) =>
  (red | (green << 8) | (blue << 16) | (alpha << 24)) >>> 0;
/** The RGBA word of a 0xRRGGBB number. */
export const opaque = (rgb) => rgba(rgb >> 16, (rgb >> 8) & 255, rgb & 255);

/** Colours in stored order, with the rows turned so that the top one is first. */
function topFirst(stored: Uint32Array, { width, height }) {
  if (height < 0) return stored;
  const pixels = new Uint32Array(stored.length);
  for (let row = 0; row < height; row++) {
    pixels.set(stored.subarray(row * width, (row + 1) * width), (height - 1 - row) * width);
  }
  return pixels;
}

function plainRows(spec, values: Uint32Array, colourOf) {
  const { width, height, bits } = spec;
  const data = packRows(width, Math.abs(height), bits, (x, row) => values[row * width + x]);
  return { spec: { ...spec, data }, pixels: topFirst(values.map(colourOf), spec) };
}

const randomValues = (random, { width, height }, bits) =>
  new Uint32Array(width * height).map(() => random(2 ** bits));

function anyHeader(random, { width, height }, sizes = [40, 52, 56, 108, 124]) {
  const headerSize = pick(random, sizes);
  return { headerSize, width, height: headerSize >= 40 && random(2) ? -height : height };
}

function indexed(random, size, bits, sizes = [12, 16, 24, 40, 52, 56, 64, 108, 124]) {
  const palette = randomPalette(random, bits);
  const spec = { ...anyHeader(random, size, sizes), bits, palette };
  return plainRows(spec, randomValues(random, size, bits), (index) => opaque(palette[index]));
}

function masked(random, size, header, masks) {
  const values = randomValues(random, size, header.bits);
  // One visible pixel keeps the alpha channel in use.
  values[0] |= masks[3] ?? 0;
  const level = (word, mask) => Math.round((((word & mask) >>> 0) * 255) / mask);
  return plainRows(header, values, (word) => rgba(...masks.map((mask) => level(word, mask))));
}

function trueColour(random, size, bits) {
  const masks = bits === 16 ? [0x7c00, 0x3e0, 0x1f] : [0xff0000, 0xff00, 0xff];
  return masked(random, size, { ...anyHeader(random, size), bits }, masks);
}

function bitfields(random, size) {
  const bits = pick(random, [16, 32]);
  const masks = [];
  for (let channels = 3 + random(2), low = 0; masks.length < channels;) {
    const length = 1 + random(Math.min(12, bits - low - (channels - masks.length - 1)));
    masks.splice(random(masks.length + 1), 0, (2 ** length - 1) * 2 ** low);
    low += length;
  }
  const header = anyHeader(random, size, [40, 56, 108, 124]);
  const compression = header.headerSize === 40 && masks.length === 4 ? 6 : 3;
  return masked(random, size, { ...header, bits, compression, masks }, masks);
}

function bgra(random, size) {
  const masks = [0xff0000, 0xff00, 0xff, 0xff000000];
  return masked(
    random,
    size,
    { ...anyHeader(random, size, [56, 124]), bits: 32, compression: 3, masks },
    masks,
  );
}

const srgbLevel = (light) =>
  Math.round(255 * (light > 0.0031308 ? 1.055 * light ** (1 / 2.4) - 0.055 : 12.92 * light));

function linear64(random, size) {
  const words = new Int16Array(4 * size.width * size.height).map(() => random(10000) - 900);
  const stored = new Uint32Array(words.length / 4).map((_, pixel) => {
    const [blue, green, red, alpha] = listOf(4, (at) =>
      Math.max(0, Math.min(1, words[4 * pixel + at] / 8192)),
    );
    return rgba(srgbLevel(red), srgbLevel(green), srgbLevel(blue), Math.round(255 * alpha));
  });
  const spec = { ...anyHeader(random, size), bits: 64, data: new Uint8Array(words.buffer) };
  return { spec, pixels: topFirst(stored, spec) };
}

/** Runs, literals, deltas, rows that end early and runs that pass the row's end. */
function rle(random, size, bits) {
  const { width, height } = size;
  const palette = bits === 24 ? [] : randomPalette(random, bits);
  const stored = new Uint32Array(width * height);
  const data = [];
  let [x, row] = [0, 0];
  const draw = (value) => {
    if (x++ < width) stored[row * width + x - 1] = opaque(bits === 24 ? value : palette[value]);
  };
  while (row < height) {
    const count = 1 + random(random(8) === 0 ? Math.min(255, width) : 6);
    const values = listOf(count + 1, () => random(2 ** bits));
    if (x >= width || random(4 * width) === 0) {
      if (row < height - 1) data.push(0, 0);
      [x, row] = [0, row + 1];
    } else if (random(16) === 0) {
      const rows = random(width) < 4 ? random(3) : 0;
      data.push(0, 2, count, rows);
      [x, row] = [x + count, row + rows];
    } else if (count >= 3 && random(2)) {
      pushLiteral(data, bits, values.slice(1));
      values.slice(1).forEach(draw);
    } else {
      pushRun(data, bits, count, values[0], values[1]);
      for (let pixel = 0; pixel < count; pixel++) draw(values[bits === 4 ? pixel % 2 : 0]);
    }
  }
  data.push(0, 1);
  const headerSize = bits === 24 ? 64 : pick(random, [40, 64, 124]);
  const spec = { ...size, bits, headerSize, compression: { 8: 1, 4: 2, 24: 4 }[bits], palette, data };
  return { spec, pixels: topFirst(stored, size) };
}

function huffman(random, size) {
  const { width, height } = size;
  const palette = randomPalette(random, 1);
  const stored = new Uint32Array(width * height);
  const codes = [];
  for (let row = 0; row < height; row++) {
    codes.push('0'.repeat(random(4) === 0 ? random(40) : 0), FAX_END_OF_ROW);
    for (let x = 0, index = 0; x < width; index = 1 - index) {
      const long = width - x >= 64 && random(8) === 0 ? 64 : 0;
      const short = Math.min(random(8), width - x - long);
      codes.push(long ? FAX_CODES[index].sixtyFour : '', FAX_CODES[index].short[short]);
      stored.fill(opaque(palette[index]), row * width + x, row * width + (x += long + short));
    }
  }
  const data = packBits(codes.join('') + FAX_END_OF_ROW.repeat(6));
  return {
    spec: { ...size, bits: 1, headerSize: 64, compression: 3, palette, data },
    pixels: topFirst(stored, size),
  };
}

function embedded(random, size, format) {
  const pixels = randomValues(random, size, 32);
  const image = { ...size, data: new Uint8Array(pixels.buffer) };
  const spec = { ...size, bits: 0, headerSize: pick(random, [40, 124]) };
  return format === 'PNG'
    ? { spec: { ...spec, compression: 5, data: encodePng(image) }, pixels }
    : { spec: { ...spec, compression: 4, data: encodeJpeg(image).data } };
}

function profiled(random, size, colourSpace, profile) {
  const { spec, pixels } = random(2) ? trueColour(random, size, 24) : indexed(random, size, 4, [124]);
  return { spec: { ...spec, headerSize: 124, colourSpace, profile }, pixels };
}

function icon(random, size) {
  const signature = pick(random, ['IC', 'PT', 'CI', 'CP']);
  const headerSize = pick(random, [12, 64]);
  const [and, xor] = listOf(2, () => randomValues(random, size, 1));
  const colours = signature.startsWith('C') ? indexed(random, size, 4, [12]) : undefined;
  const image = iconImage({
    ...size,
    signature,
    headerSize,
    hotspot: [random(size.width), random(size.height)],
    and: (x, y) => and[y * size.width + x],
    xor: (x, y) => xor[y * size.width + x],
    colours: colours && { ...colours.spec, headerSize },
  });
  const pixels = and.map((isClear, at) =>
    isClear ? rgba(0, 0, 0, 128 * xor[at]) : (colours?.pixels[at] ?? opaque(0xffffff * xor[at])),
  );
  return { image, pixels };
}

function array(random, size) {
  const entries = listOf(1 + random(3), () => {
    if (random(2)) return icon(random, size);
    const { spec, pixels } = random(2) ? indexed(random, size, 4, [12, 64]) : rle(random, size, 24);
    return { image: [{ ...spec, signature: 'BM' }], pixels };
  });
  const images = entries.map(({ image }) => image);
  return { bytes: buildOs2(images, true), pixels: entries[0].pixels };
}

function packedDib(random, size) {
  const { spec, pixels } = pick(random, [indexed, rle, bitfields])(random, size, 8);
  return { bytes: join(infoBlock(spec), spec.data), pixels };
}

function windows1(_, { width, height }) {
  const stride = strideFor(width, 1);
  return { bytes: join([0, width, height, stride].flatMap(u16), [1, 1], new Uint8Array(stride * height)) };
}

const asFile =
  (make, ...details) =>
  (random, size) => {
    const { spec, pixels } = make(random, size, ...details);
    const extra = () => (random(4) === 0 ? random(9) : 0);
    const gap = spec.headerSize === 12 ? 0 : extra();
    const trailing = spec.compression === 3 && spec.bits === 1 ? [] : listOf(extra(), () => random(256));
    return { bytes: buildBmp({ ...spec, gap, trailing }), pixels };
  };

const MAKERS: Record<string, (random: Random, size: Size) => Specimen> = {
  ...Object.fromEntries([1, 2, 4, 8].map((bits) => [`${bits}-bit`, asFile(indexed, bits)])),
  ...Object.fromEntries([16, 24, 32].map((bits) => [`${bits}-bit`, asFile(trueColour, bits)])),
  '64-bit': asFile(linear64),
  bitfields: asFile(bitfields),
  BGRA: asFile(bgra),
  ...Object.fromEntries([4, 8, 24].map((bits) => [`RLE${bits}`, asFile(rle, bits)])),
  Huffman: asFile(huffman),
  PNG: asFile(embedded, 'PNG'),
  JPEG: asFile(embedded, 'JPEG'),
  'embedded profile': asFile(profiled, 'DEBM', linearProfile()),
  'linked profile': asFile(profiled, 'KNIL', ascii('C:\\profile.icc\0')),
  icon: (random, size) => {
    const { image, pixels } = icon(random, size);
    return { bytes: buildOs2([image]), pixels };
  },
  array,
  'packed DIB': packedDib,
  CMYK: asFile((random, size) => ({ spec: { ...trueColour(random, size, 32).spec, compression: 11 } })),
  'Windows 1.x': windows1,
};

export const SPECIMEN_KINDS = Object.keys(MAKERS);
export const VIEWABLE_KINDS = SPECIMEN_KINDS.filter((kind) => kind !== 'CMYK' && kind !== 'Windows 1.x');

export const specimen = (kind: string, seed: number, size: Size): Specimen =>
  MAKERS[kind](seeded(seed), size);
