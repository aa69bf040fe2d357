// Real pictures, as a writer holds them. They are read without any of the product's code.
import { createHash } from 'node:crypto';
import { corpusBytes, corpusFiles, wildFiles } from '../support/corpus';
import { strideFor } from '../support/build';

export type Half = 'tuning' | 'held-out';

/** Larger pictures are cropped, which keeps the run short. */
const LARGEST_SIDE = 320;
const SMALLEST_SIDE = 6;
const MOST_OF_A_FAMILY = 3;

const digestOf = (text) => createHash('sha256').update(text).digest();

/** Versions, sizes and frames of one drawing are a family, which stays within one half. */
const familyOf = (path) => path.replace(/^.*\//, '').replace(/[\d.].*$/, '');

function pictureIn(name, bytes) {
  const file = Buffer.from(bytes);
  if (file.length < 54 || file.readUInt32LE(14) < 40 || file.readUInt32LE(30) !== 0) return undefined;
  const [offset, headerSize, storedWidth, storedHeight] = [10, 14, 18, 22].map((at) => file.readInt32LE(at));
  const bits = file.readUInt16LE(28);
  const [width, height] = [storedWidth, storedHeight].map((side) => Math.min(side, LARGEST_SIDE));
  if (![1, 4, 8, 24, 32].includes(bits) || Math.min(width, height) < SMALLEST_SIDE) return undefined;
  const valueAt = (x, row) => {
    const at = offset + row * strideFor(storedWidth, bits) + Math.floor((x * bits) / 8);
    if (bits > 8) return file.readUIntLE(at, 3);
    return (file[at] >> (8 - bits - ((x * bits) % 8))) & (2 ** bits - 1);
  };
  const values = Array.from({ length: height }, (_, row) =>
    Array.from({ length: width }, (_, x) => valueAt(x, row)),
  );
  const entries = bits > 8 ? 0 : file.readUInt32LE(46) || 2 ** bits;
  const palette = Array.from({ length: bits > 8 ? 0 : 2 ** bits }, (_, index) =>
    index < entries ? file.readUIntLE(14 + headerSize + 4 * index, 3) : 0,
  );
  return { name, width, height, bits, topDown: false, headerSize: 40, values, palette, masks: [] };
}

export function realPictures(half: Half) {
  const files = [
    ...wildFiles().filter(({ label }) => label === 'sound'),
    ...corpusFiles()
      .filter((name) => !/^bmpsuite\/[bqx]\//.test(name) && name.endsWith('.bmp'))
      .map((name) => ({ name, path: name.replace(/^bmpsuite.*/, 'bmpsuite') })),
  ];
  const taken = new Map();
  return files
    .sort((a, b) => digestOf(a.name).compare(digestOf(b.name)))
    .flatMap(({ name, path }) => {
      const family = familyOf(path);
      const isWanted = (digestOf(family)[0] % 2 === 0) === (half === 'tuning');
      if (!isWanted || taken.get(family) === MOST_OF_A_FAMILY) return [];
      const picture = pictureIn(name, corpusBytes(name));
      if (picture) taken.set(family, (taken.get(family) ?? 0) + 1);
      return picture ?? [];
    });
}

export const narrowed = (picture, by) => ({
  ...picture,
  width: picture.width - by,
  values: picture.values.map((row) => row.slice(0, picture.width - by)),
});

const to565 = (rgb) => ((rgb >> 8) & 0xf800) | ((rgb >> 5) & 0x07e0) | ((rgb >> 3) & 0x1f);
const greyOf = (rgb) => Math.round(((rgb >> 16) + 2 * ((rgb >> 8) & 255) + (rgb & 255)) / 4);

/** The same picture at another depth. At 8 bits it turns grey, unless it has a palette. */
export function atDepth(picture, bits) {
  if (bits === picture.bits) return picture;
  if (bits === 8 && picture.bits < 8) {
    return { ...picture, bits, palette: Array.from({ length: 256 }, (_, at) => picture.palette[at] ?? 0) };
  }
  return bits === 8 ? inGrey(picture) : recoloured(picture, bits, bits === 16 ? to565 : (rgb) => rgb);
}

export const inGrey = (picture) => ({
  ...recoloured(picture, 8, greyOf),
  palette: Array.from({ length: 256 }, (_, level) => 0x010101 * level),
});

function recoloured(picture, bits, valueOf) {
  const rgbOf = (value) => (picture.bits <= 8 ? picture.palette[value] : value);
  const values = picture.values.map((row) => row.map((value) => valueOf(rgbOf(value))));
  return { ...picture, bits, values, palette: [], masks: bits === 16 ? [0xf800, 0x07e0, 0x001f] : [] };
}
