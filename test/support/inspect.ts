// Short ways to build a small file and ask the core about it.
import { readArea } from '../../src/bmp/base';
import { buildBmp, fromHex } from './build';
import { open, task } from './core';

export const greys = (count) => Array.from({ length: count }, (_, level) => level * 0x010101);

export function rleBmp(bits, width, height, hex, more = {}) {
  const format =
    bits === 24
      ? { headerSize: 64, compression: 4 }
      : { compression: bits === 8 ? 1 : 2, palette: greys(16) };
  return buildBmp({ width, height, bits, ...format, data: fromHex(hex), ...more });
}

export const fieldOf = ({ file }, name) =>
  file.structures.flatMap((structure) => structure.fields()).find((field) => field.name === name);

export const locate = async (bitmap, x, y, index = 0) => (await bitmap.picture(index)).locate({ x, y }, task);

/** The title and lines that explain a byte. */
export async function wordsAt(bitmap, offset) {
  const { title, lines } = await bitmap.explain(offset, task);
  return [title, ...lines].join('\n');
}

/** Each row from the top, with a hex digit for each index and a dot for each pixel that has none. */
export async function indexRows(bytes, overrides?, index = 0) {
  const grid = (await (await open(bytes, overrides)).picture(index)).values();
  const { width, height } = grid;
  const values = await readArea(grid, { x: 0, y: 0, width, height }, task);
  const digits = Array.from(values, (value) => (value === 0 ? '.' : (value & 255).toString(16))).join('');
  return Array.from({ length: height }, (_, y) => digits.slice(y * width, (y + 1) * width));
}

/** A file of any length that starts with `start` and is 0 after it. It counts the bytes that are read. */
export function sparseSource(start, length) {
  const source = {
    length,
    bytesRead: 0,
    async read(offset, wanted) {
      const bytes = new Uint8Array(Math.max(0, Math.min(wanted, length - offset)));
      bytes.set(start.subarray(offset, offset + bytes.length));
      source.bytesRead += bytes.length;
      return bytes;
    },
  };
  return source;
}
