import assert from 'node:assert/strict';
import { constants, deflateSync } from 'node:zlib';
import { decodeForeign } from '../../../../src/bmp/decode/foreign/decode';
import { ascii, join, seeded } from '../../../support/build';
import { describeWithPillow } from '../../../support/pillow';
import { largestDifference, pixelsByPillow } from '../../../support/pillowBatch';
import { BLACK, rgba } from '../../../support/rasters';
import { bigEndian, chunk, pixelData, pngOf } from './buildPng';

const KINDS = [
  { name: 'grey', colourType: 0, channels: 1, depths: [1, 2, 4, 8, 16] },
  { name: 'RGB', colourType: 2, channels: 3, depths: [8, 16] },
  { name: 'indexed', colourType: 3, channels: 1, depths: [1, 2, 4, 8] },
  { name: 'grey with alpha', colourType: 4, channels: 2, depths: [8, 16] },
  { name: 'RGBA', colourType: 6, channels: 4, depths: [8, 16] },
];
const SIZES = [
  [1, 1],
  [2, 3],
  [5, 1],
  [9, 10],
  [33, 17],
];

const random = seeded(7);
const listOf = (length, item) => Array.from({ length }, item);
const refusal = (message) => ({ name: 'Refusal', message });

/** A random file, and the picture that the format says it holds. */
function example({ colourType, channels }, depth, [width, height], interlace, hasTrns) {
  const header = { width, height, depth, colourType, interlace };
  const samples = listOf(height, () => listOf(width, () => listOf(channels, () => random(2 ** depth))));
  const level = (sample) => Math.round((sample * 255) / (2 ** depth - 1));
  const chunks = [];
  let colourOf, palette;
  if (colourType === 3) {
    const entries = listOf(2 ** depth, () => listOf(3, () => random(256)));
    const alphas = listOf(hasTrns ? 2 ** depth - 1 : 0, () => random(256));
    chunks.push(chunk('PLTE', entries.flat()), ...(hasTrns ? [chunk('tRNS', alphas)] : []));
    palette = Uint32Array.from(entries, (entry, index) => rgba(...entry, alphas[index]));
    colourOf = ([index]) => palette[index];
  } else {
    const hasAlpha = channels % 2 === 0;
    const key = hasTrns && !hasAlpha ? samples[0][0] : undefined;
    if (key)
      chunks.push(
        chunk(
          'tRNS',
          key.flatMap((sample) => [sample >> 8, sample & 255]),
        ),
      );
    colourOf = (pixel) => {
      const [red, green = red, blue = red] = pixel.slice(0, channels < 3 ? 1 : 3).map(level);
      return rgba(red, green, blue, hasAlpha ? level(pixel.at(-1)) : String(pixel) === String(key) ? 0 : 255);
    };
  }
  const data = pixelData(samples, header);
  const file = pngOf(header, ...chunks, chunk('IDAT', data.subarray(0, 3)), chunk('IDAT', data.subarray(3)));
  const indices = palette && Uint8Array.from(samples.flat(2));
  return { file, pixels: Uint32Array.from(samples.flat(), colourOf), palette, indices };
}

const examples = (kind, depth, hasTrns) =>
  SIZES.flatMap((size) => [0, 1].map((interlace) => example(kind, depth, size, interlace, hasTrns)));

describe('reading a PNG', () => {
  for (const kind of KINDS) {
    for (const depth of kind.depths) {
      it(`reads ${kind.name} at depth ${depth}, interlaced or not, with and without tRNS`, async () => {
        for (const { file, ...expected } of [false, true].flatMap((hasTrns) =>
          examples(kind, depth, hasTrns),
        )) {
          const { pixels, palette, indices } = await decodeForeign(file);
          assert.deepEqual({ pixels, palette, indices }, expected);
        }
      });
    }
  }

  describeWithPillow('beside another decoder', () => {
    it('agrees on every colour type and depth', async () => {
      // Pillow clips 16-bit grey, and compares a transparent colour only at 8 bits.
      const files = KINDS.flatMap((kind) =>
        kind.depths
          .filter((depth) => kind.colourType !== 0 || depth < 16)
          .flatMap((depth) => examples(kind, depth, depth === 8 || kind.colourType === 3)),
      ).map(({ file }) => file);
      for (const [index, pixels] of pixelsByPillow(files).entries()) {
        assert.ok(
          largestDifference((await decodeForeign(files[index])).pixels, pixels) <= 1,
          `file ${index}`,
        );
      }
    });
  });

  const ONE = { width: 1, height: 1 };
  const rows = (...bytes) => chunk('IDAT', deflateSync(Uint8Array.from(bytes)));
  const zeros = deflateSync(new Uint8Array(2 ** 26));

  it('keeps a resolution that is given in metres', async () => {
    const withUnit = (unit) =>
      pngOf(ONE, chunk('pHYs', [...bigEndian(3780), ...bigEndian(1890), unit]), rows(0, 0));
    assert.deepEqual((await decodeForeign(withUnit(1))).pixelsPerMetre, { x: 3780, y: 1890 });
    assert.equal((await decodeForeign(withUnit(0))).pixelsPerMetre, undefined);
  });

  it('shows an index beyond the palette as black, and gives no indices', async () => {
    const raster = await decodeForeign(
      pngOf({ ...ONE, colourType: 3 }, chunk('PLTE', [9, 9, 9]), rows(0, 5)),
    );
    assert.deepEqual([raster.pixels[0], raster.indices], [BLACK, undefined]);
  });

  it('never inflates a profile or text', async () => {
    const extras = ['iCCP', 'zTXt'].flatMap((type) =>
      [zeros, ascii('not a stream')].map((data) => chunk(type, join(ascii('name\0\0'), data))),
    );
    assert.deepEqual([...(await decodeForeign(pngOf(ONE, ...extras, rows(0, 7)))).pixels], [rgba(7, 7, 7)]);
  });

  it('lets a little data after the last row pass, interlaced or not', async () => {
    for (const interlace of [0, 1]) {
      const { pixels } = await decodeForeign(pngOf({ ...ONE, interlace }, rows(0, 7, 1, 2, 3)));
      assert.deepEqual([...pixels], [rgba(7, 7, 7)]);
    }
  });

  for (const hasZlib of [true, false]) {
    describe(hasZlib ? "with the platform's zlib" : 'as in a browser', () => {
      const { getBuiltinModule } = process;
      before(() => (process.getBuiltinModule = hasZlib ? getBuiltinModule : undefined));
      after(() => (process.getBuiltinModule = getBuiltinModule));

      it('reads whole rows whatever the stream ends with', async () => {
        const row = Uint8Array.of(0, 7);
        const whole = deflateSync(row);
        const unfinished = deflateSync(row, { finishFlush: constants.Z_SYNC_FLUSH });
        const unchecked = whole.subarray(0, -4);
        for (const stream of [unchecked, join(unchecked, [1, 2, 3, 4]), join(whole, [9]), unfinished]) {
          const { pixels } = await decodeForeign(pngOf(ONE, chunk('IDAT', stream)));
          assert.deepEqual([...pixels], [rgba(7, 7, 7)]);
        }
      });

      it('reads rows that fill several blocks', async () => {
        const { file, pixels } = example(KINDS[3], 8, [300, 120], 0, false);
        assert.deepEqual((await decodeForeign(file)).pixels, pixels);
      });

      it('stops where the data inflates to far too much', () =>
        assert.rejects(decodeForeign(pngOf(ONE, chunk('IDAT', zeros))), refusal(/far more than/)));
    });
  }

  it('ignores a tRNS chunk that is too short', async () => {
    const { pixels } = await decodeForeign(pngOf(ONE, chunk('tRNS', [0]), rows(0, 0)));
    assert.deepEqual([...pixels], [BLACK]);
  });

  const damaged = pngOf(ONE, rows(0, 7));
  damaged[44] ^= 1;
  const REFUSED = {
    'a size beyond the limit': [pngOf({ width: 60000, height: 60000 }, rows(0)), /60000 × 60000.*limit/],
    'a size that its data cannot hold': [pngOf({ width: 9000, height: 9000 }, rows(0)), /claims 9000 × 9000/],
    'too many rows': [pngOf({ width: 1, height: 1_000_001 }, rows(0)), /1,000,001 rows; the limit/],
    'interlaced data that inflates to far too much': [
      pngOf({ ...ONE, interlace: 1 }, chunk('IDAT', zeros)),
      /far more than/,
    ],
    'no pixels': [pngOf({ width: 0, height: 5 }, rows(0)), /no pixels/],
    'data that inflates to far too much': [pngOf(ONE, chunk('IDAT', zeros)), /far more than the 2 bytes/],
    'too few rows': [pngOf({ width: 1, height: 2 }, rows(0, 7)), /inflates to 2 bytes, less than the 4/],
    'data that is not compressed': [
      pngOf(ONE, chunk('IDAT', ascii('not a stream'))),
      /pixel data is damaged/,
    ],
    'an unknown filter': [pngOf(ONE, rows(5, 7)), /names filter 5/],
    'an undefined depth': [
      pngOf({ ...ONE, colourType: 2, depth: 4 }, rows(0, 0)),
      /colour type 2 at depth 4/,
    ],
    'indices and no palette': [pngOf({ ...ONE, colourType: 3 }, rows(0, 0)), /no palette/],
    'a changed byte': [damaged, /IDAT chunk at byte 33 fails its CRC/],
  };
  for (const [name, [file, message]] of Object.entries(REFUSED)) {
    it(`refuses ${name}`, () => assert.rejects(decodeForeign(file), refusal(message)));
  }

  it('refuses a file that is cut anywhere before the end of its pixels', async () => {
    const { file } = example(KINDS[2], 4, [9, 10], 1, true);
    for (let length = 0; length < file.length - 12; length++) {
      await assert.rejects(decodeForeign(file.subarray(0, length)), refusal(/\.$/));
    }
  });
});
