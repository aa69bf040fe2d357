// Bitmaps whose headers are sound and whose pixels are not what was meant. None uses the product's code.
import { buildBmp, join, packRows, strideFor } from '../../support/build';
import { levelsOf, word555, word565 } from './dumps';
import type { Scene } from './dumps';

const GREYS = (bits) => Array.from({ length: 2 ** bits }, (_, level) => (0xffffff / (2 ** bits - 1)) * level);
const MASKS_565 = [0xf800, 0x07e0, 0x001f];
const WITH_ALPHA = { headerSize: 124, compression: 3, masks: [0xff0000, 0xff00, 0xff, 0xff000000] };

const wordOf = ([r, g, b]) => (r << 16) | (g << 8) | b;
const mapped = (rows, change) => rows.map((row) => row.map(change));
const transposed = (rows) => rows[0].map((_, x) => rows.map((row) => row[x]));
const flipped = (rows) => [...rows].reverse();
const mirrored = (rows) => rows.map(flipped);

const valuesOf = (scene, bits) =>
  bits <= 8 ? levelsOf(scene, bits) : mapped(scene.rows, bits === 16 ? word565 : wordOf);

const dataOf = (rows, bits, stride?) =>
  packRows(rows[0].length, rows.length, bits, (x, row) => rows[rows.length - 1 - row][x], stride);

function bitmapOf(rows, bits, changes = {}) {
  const tables =
    bits === 16 ? { compression: 3, masks: MASKS_565 } : { palette: bits <= 8 ? GREYS(bits) : [] };
  return buildBmp({
    width: rows[0].length,
    height: rows.length,
    bits,
    data: dataOf(rows, bits),
    ...tables,
    ...changes,
  });
}

/** A kind of mistake, made at one of some depths. `make` gives the file from the values that were meant. */
const kind = (depths, make) => (scene: Scene, random) => {
  const bits = depths[random(depths.length)];
  const rows = valuesOf(scene, bits);
  return { meant: bitmapOf(rows, bits), bytes: make(rows, bits, random) };
};

const ANY = [24, 24, 32, 16, 8, 1];
const WHOLE_BYTES = [24, 32, 16, 8];
const rewritten = (depths, change) =>
  kind(depths, (rows, bits, random) => bitmapOf(change(rows, bits, random), bits));

/** `order` names the bytes as they are stored. */
const inOrder = (order) => (word) =>
  [...order].reduce(
    (sum, letter, at) =>
      sum + 256 ** at * (letter === 'A' ? 255 : (word >> (8 * 'BGR'.indexOf(letter))) & 255),
    0,
  );
const reordered = (bits, orders) =>
  rewritten([bits], (rows, _, random) => mapped(rows, inOrder(orders[random(orders.length)])));

const sidesOf = (rows) => ({ width: rows[0].length, height: rows.length });

export const BITMAP_MISTAKES = {
  'rows-flipped': rewritten(ANY, flipped),
  mirrored: rewritten(ANY, mirrored),
  'turned-half-round': rewritten(ANY, (rows) => mirrored(flipped(rows))),
  transposed: rewritten(ANY, transposed),
  'loops-exchanged': kind(WHOLE_BYTES, (rows, bits, random) => {
    const data = dataOf(random(2) ? flipped(transposed(rows)) : flipped(transposed(flipped(rows))), bits);
    return data.length === dataOf(rows, bits).length && bitmapOf(rows, bits, { data });
  }),
  'size-exchanged': kind(WHOLE_BYTES, (rows, bits) => {
    const { width, height } = sidesOf(rows);
    const isEven = strideFor(width, bits) * height === strideFor(height, bits) * width;
    return isEven && bitmapOf(rows, bits, { width: height, height: width });
  }),
  'red-for-blue': rewritten([24, 32], (rows) => mapped(rows, inOrder('RGB'))),
  'top-down-rgb': rewritten([24, 32], (rows) => flipped(mapped(rows, inOrder('RGB')))),
  'other-order-24': reordered(24, ['GRB', 'BRG', 'GBR', 'RBG']),
  'other-order-32': reordered(32, ['ARGB', 'ABGR']),
  'rgb565-swapped': rewritten([16], (rows) => mapped(rows, (word) => ((word & 255) << 8) | (word >> 8))),
  '555-masks-missing': ({ rows }) => {
    const words = mapped(rows, word555);
    return {
      meant: bitmapOf(words, 16, { compression: 0, masks: [] }),
      bytes: bitmapOf(words, 16, { masks: [] }),
    };
  },
  inverted: rewritten([24, 16, 8, 4], (rows, bits) => mapped(rows, (value) => value ^ (2 ** bits - 1))),
  'palette-exchanged': kind([1], (rows) => bitmapOf(rows, 1, { palette: flipped(GREYS(1)) })),
  'low-bits-first': kind([1, 4], (rows, bits) => {
    const last = 8 / bits - 1;
    const filled = rows.map((row) =>
      Array.from({ length: ((row.length - 1) | last) + 1 }, (_, x) => row[x ^ last] ?? 0),
    );
    return bitmapOf(rows, bits, { data: dataOf(filled, bits) });
  }),
  'alpha-nearly-zero': kind([32], (rows) => {
    const overlaid = rows.map((row, y) => row.map((word, x) => word + (x < 4 && y < 4 ? 0xff000000 : 0)));
    return bitmapOf(overlaid, 32, WITH_ALPHA);
  }),
  'pitch-ignored': kind(WHOLE_BYTES, (rows, bits, random) => {
    const proper = dataOf(rows, bits);
    const stride = strideFor(rows[0].length, bits) + [4, 8, 12, 16, 32, 64][random(6)];
    const data = dataOf(rows, bits, stride);
    return bitmapOf(rows, bits, { data: random(2) ? data : data.subarray(0, proper.length) });
  }),
  'start-shifted': kind(WHOLE_BYTES, (rows, bits, random) => {
    const proper = dataOf(rows, bits);
    const shift = 1 + random(Math.min(64, rows[0].length));
    const data = join(
      Array.from({ length: shift }, () => random(2) * random(256)),
      proper,
    );
    return bitmapOf(rows, bits, { data: random(2) ? data : data.subarray(0, proper.length) });
  }),
};
