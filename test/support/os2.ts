// Builds OS/2 icons, pointers and arrays, without any of the product's code.
import { ascii, fileHeader, infoBlock, join, packRows, u32 } from './build';

const ARRAY_ENTRY_SIZE = 14;

/** An image is the list of its bitmaps: specs for `infoBlock`, each with a `signature`. */
export function iconImage({ signature, width, height, and, xor, colours, hotspot, headerSize = 12 }) {
  const bitAt = (x, row) => (row < height ? xor(x, height - 1 - row) : and(x, 2 * height - 1 - row));
  const shared = { signature, hotspot, headerSize, width };
  const data = packRows(width, 2 * height, 1, bitAt);
  const mask = { ...shared, height: 2 * height, bits: 1, palette: [0x000000, 0xffffff], data };
  return colours ? [mask, { ...shared, height, ...colours }] : [mask];
}

/** All headers come first, then all pixels. More than one image makes an array. */
export function buildOs2(images, isArray = images.length > 1) {
  const headersLength = (image) =>
    image.reduce((sum, spec) => sum + 14 + infoBlock(spec).length, isArray ? ARRAY_ENTRY_SIZE : 0);
  let pixelOffset = images.reduce((sum, image) => sum + headersLength(image), 0);
  let next = 0;
  const headers = images.flatMap((image, place) => {
    next += headersLength(image);
    const entry = join(ascii('BA'), u32(40), u32(place < images.length - 1 ? next : 0), u32(0));
    const own = image.map((spec) => {
      const header = fileHeader(spec.signature, 14 + spec.headerSize, pixelOffset, spec.hotspot);
      pixelOffset += spec.data.length;
      return join(header, infoBlock(spec));
    });
    return isArray ? [entry, ...own] : own;
  });
  return join(...headers, ...images.flat().map((spec) => spec.data));
}

/** The bytes of a string of 0s and 1s, highest bit first. */
export const packBits = (bits) =>
  Uint8Array.from(bits.replaceAll(' ', '').match(/.{1,8}/g), (byte) => parseInt(byte.padEnd(8, '0'), 2));

export const FAX_END_OF_ROW = '000000000001';

/** T.4's codes for runs of 0 to 7 and of 64, in white and in black. */
export const FAX_CODES = [
  { short: ['00110101', '000111', '0111', '1000', '1011', '1100', '1110', '1111'], sixtyFour: '11011' },
  { short: ['0000110111', '010', '11', '10', '011', '0011', '0010', '00011'], sixtyFour: '0000001111' },
];
