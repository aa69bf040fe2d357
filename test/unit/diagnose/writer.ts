// A bitmap writer that makes mistakes on request. It uses none of the product's code.
import { ascii, join, packRows, seeded, strideFor } from '../../support/build';

/** Levels from 0 to 255, for a channel from 0 to 2. */
export const SCENES = {
  photo(random) {
    const phases = [0, 1, 2].map(() => random(600) / 100);
    return (x, y, channel) =>
      128 +
      70 * Math.sin(x / 5 + phases[channel]) * Math.cos(y / 9 + channel) +
      45 * Math.sin((x + 2 * y) / 23) +
      random(7);
  },
  gradient: () => (x, y, channel) => [x * 3, y * 5, x + y][channel] & 255,
  diagonal: () => (x, y, channel) => ((x + y) * 4 + channel * 60) & 255,
  blocks: () => (x, y, channel) => (((x >> 3) + 2 * (y >> 2)) % 3 === channel ? 250 : 10),
  noise: (random) => () => random(256),
};

/** A picture as a writer holds it: `values` are indices or whole pixel words, in stored order. */
export function pictureOf({
  width,
  height,
  bits,
  scene = 'photo',
  seed = 1,
  topDown = false,
  headerSize = 40,
}) {
  const random = seeded(seed);
  const levelAt = SCENES[scene](random);
  const values = Array.from({ length: height }, (_, y) =>
    Array.from({ length: width }, (_, x) => {
      const [r, g, b] = [0, 1, 2].map((channel) => Math.floor(levelAt(x, y, channel)) & 255);
      if (bits <= 8) return r >> (8 - bits);
      return bits === 16 ? ((r >> 3) << 11) | ((g >> 2) << 5) | (b >> 3) : (r << 16) | (g << 8) | b;
    }),
  );
  const palette = Array.from({ length: bits <= 8 ? 2 ** bits : 0 }, () => 0x010101 + random(0xfefefe));
  const masks = bits === 16 ? [0xf800, 0x07e0, 0x001f] : [];
  return { width, height, bits, topDown, headerSize, values, palette, masks };
}

function encodeRle({ values, bits }, { rlePadding, rleUnpadded, rleNoRowEnds, rleNoEnd }) {
  const out = [];
  const pack = (pixels) =>
    bits === 8 ? pixels : [...packRows(pixels.length, 1, 4, (x) => pixels[x], Math.ceil(pixels.length / 2))];
  const padded = (row) => [...row, ...Array((strideFor(row.length, bits) * 8) / bits - row.length).fill(0)];
  for (const row of rleNoRowEnds
    ? [values.flat()]
    : values.map((each) => (rlePadding ? padded(each) : each))) {
    for (let x = 0; x < row.length;) {
      let count = 1;
      while (count < 255 && row[x + count] === row[x]) count++;
      // A multiple of 4 pixels, less 2 or 3, takes an odd number of bytes at either depth.
      const literal = bits === 8 ? 5 : 6;
      if (count === 1 && x + literal <= row.length) {
        out.push(0, literal, ...pack(row.slice(x, x + literal)), ...(rleUnpadded ? [] : [0]));
        count = literal;
      } else out.push(count, pack([row[x], row[x]])[0]);
      x += count;
    }
    if (!rleNoRowEnds) out.push(0, 0);
  }
  return Uint8Array.from(rleNoEnd ? out : [...out, 0, 1]);
}

/** Fields are [size, value]. */
function struct(fields, { wide, aligned, bigEndian }) {
  const out = [];
  const alignTo = (unit) => {
    while (aligned && out.length % unit !== 0) out.push(0xcc);
  };
  for (const [declared, value] of fields) {
    const size = wide && declared === 4 ? 8 : declared;
    alignTo(size);
    const bytes = Array.from({ length: size }, (_, place) => Math.floor(value / 256 ** place) & 255);
    out.push(...(bigEndian ? bytes.reverse() : bytes));
  }
  alignTo(wide ? 8 : 4);
  return out;
}

export const textMode = (bytes) =>
  Uint8Array.from([...bytes].flatMap((byte) => (byte === 10 ? [13, 10] : [byte])));
export const asUtf8 = (bytes) => new Uint8Array(Buffer.from(Buffer.from(bytes).toString('latin1'), 'utf8'));
export const asUtf16 = (bytes) =>
  join([0xff, 0xfe], Buffer.from(Buffer.from(bytes).toString('latin1'), 'utf16le'));

/**
 * `sizes` says how bfSize and biSizeImage are worked out: from what is `written`, by the format's
 * `formula`, or with biSizeImage left `zero`.
 */
export function write(picture, mistakes = {}) {
  const m = { sizes: 'written', ...mistakes };
  const { width, height, bits, topDown, headerSize, values, palette, masks } = picture;
  const used = Math.ceil((width * bits) / 8);
  const stride = m.noPadding
    ? used
    : m.alwaysPads
      ? used + 4 - (used % 4)
      : (m.stride ?? strideFor(width, bits));
  const data = m.rle
    ? encodeRle(picture, m)
    : packRows(width, height, bits, (x, row) => values[row][x], stride);
  const entrySize = headerSize === 12 || m.tripleEntries ? 3 : 4;
  const entries = palette.slice(0, m.entriesWritten ?? Infinity);
  const table = entries.flatMap((rgb) => [rgb & 255, (rgb >> 8) & 255, rgb >> 16, 0].slice(0, entrySize));
  const looseMasks = headerSize === 40 && !m.noMasks ? masks.flatMap((mask) => struct([[4, mask]], m)) : [];

  const headers = (fileSize, offset, infoSize, imageSize) => {
    const { signature = m.bigEndian ? 0x424d : 0x4d42, planes = 1, bitCount = bits } = m;
    const { compression = m.rle ? { 8: 1, 4: 2 }[bits] : masks.length } = m;
    const [w, h] = m.sides ?? [width, topDown ? -height : height];
    const rest = Array.from({ length: (headerSize - 40) / 4 }, (_, index) =>
      index === 4 ? 0x73524742 : (masks[index] ?? 0),
    );
    const info =
      headerSize === 12
        ? [[4, infoSize], ...[w, h, planes, bitCount].map((value) => [2, value])]
        : [
            [4, infoSize],
            [4, w],
            [4, h],
            [2, planes],
            [2, bitCount],
            ...[compression, imageSize, 2835, 2835, m.coloursUsed ?? 0, 0, ...rest].map((value) => [
              4,
              value,
            ]),
          ];
    return [
      struct(
        [
          [2, signature],
          [4, fileSize],
          [2, 0],
          [2, 0],
          [4, offset],
        ],
        m,
      ),
      struct(info, m),
    ];
  };
  const [fileBytes, infoBytes] = m.hardCoded
    ? [14, headerSize]
    : headers(0, 0, 0, 0).map((part) => part.length);
  const maskBytes = m.hardCoded && looseMasks.length > 0 ? 12 : looseMasks.length;
  const offset = fileBytes + infoBytes + maskBytes + (m.countsAllEntries ? palette.length * 4 : table.length);
  const pixelBytes = m.sizes === 'formula' && !m.rle ? strideFor(width, bits) * height : data.length;
  const head = headers(
    m.fileSize ?? offset + pixelBytes - (m.sizeShort ? 14 : 0),
    m.offset ?? (m.offsetSkips ? fileBytes + infoBytes : offset),
    m.infoSize ?? infoBytes,
    m.sizes === 'zero' && !m.rle ? 0 : pixelBytes,
  );

  let bytes = join(
    ...head,
    looseMasks,
    table,
    data.subarray(0, data.length - Math.ceil(data.length * (m.cut ?? 0))),
    m.trailing ?? [],
  );
  if (m.textMode) bytes = textMode(bytes);
  if (m.utf8) bytes = asUtf8(bytes);
  if (m.utf16) bytes = asUtf16(bytes);
  return join(m.byteOrderMark ? [0xef, 0xbb, 0xbf] : ascii(m.prefix ?? ''), bytes);
}
