// Builds PNG files from the format's description, with Node's zlib and none of the product's code.
import { deflateSync, gzipSync } from 'node:zlib';
import { ascii, join, u32 } from '../../../support/build';

export const bigEndian = (value) => u32(value).reverse();

/** A gzip stream ends with the same CRC-32 that PNG uses, and then a length. */
const crcOf = (bytes) => gzipSync(bytes, { level: 0 }).subarray(-8, -4).reverse();

export function chunk(type, data) {
  const body = join(ascii(type), data);
  return join(bigEndian(data.length), body, crcOf(body));
}

export const pngOf = ({ width, height, depth = 8, colourType = 0, interlace = 0 }, ...chunks) =>
  join(
    ascii('\x89PNG\r\n\x1a\n'),
    chunk('IHDR', [...bigEndian(width), ...bigEndian(height), depth, colourType, 0, 0, interlace]),
    ...chunks,
    chunk('IEND', []),
  );

const ADAM7 = [
  '16462646',
  '77777777',
  '56565656',
  '77777777',
  '36463646',
  '77777777',
  '56565656',
  '77777777',
];

function packSamples(samples, depth) {
  const bits = samples.map((sample) => sample.toString(2).padStart(depth, '0')).join('');
  return bits.match(/.{1,8}/g).map((byte) => parseInt(byte.padEnd(8, '0'), 2));
}

function predict(filter, left, up, upLeft) {
  const distance = (value) => Math.abs(left + up - upLeft - value);
  const nearest = [left, up, upLeft].sort((a, b) => distance(a) - distance(b))[0];
  return [0, left, up, (left + up) >> 1, nearest][filter];
}

/** The compressed rows, with each filter in turn. `pixels[y][x]` is a list of samples. */
export function pixelData(pixels, { depth, interlace }) {
  const step = Math.ceil((depth * pixels[0][0].length) / 8);
  const passes = interlace
    ? [...'1234567'].map((pass) => pixels.map((row, y) => row.filter((_, x) => ADAM7[y % 8][x % 8] === pass)))
    : [pixels];
  let turn = pixels.length;
  const bytes = passes.flatMap((pass) => {
    const rows = pass.filter((row) => row.length > 0).map((row) => packSamples(row.flat(), depth));
    return rows.flatMap((row, y) => {
      const filter = turn++ % 5;
      const above = rows[y - 1] ?? [];
      const prediction = (at) => predict(filter, row[at - step] ?? 0, above[at] ?? 0, above[at - step] ?? 0);
      return [filter, ...row.map((byte, at) => byte - prediction(at))];
    });
  });
  return deflateSync(Uint8Array.from(bytes));
}
