import assert from 'node:assert/strict';
import fc from 'fast-check';
import { bytesSource } from '../../../src/bmp/base';
import { encodeBmp } from '../../../src/bmp/write/bmp/encodeBmp';
import { BMP_FORMATS } from '../../../src/bmp/write/bmp/formats';
import { paletteCoding } from '../../../src/bmp/write/pixels/paletteCoding';
import { buildBmp, fromHex, packRows } from '../../support/build';
import { decode } from '../../support/core';
import {
  BLACK,
  channelsOf,
  gradient,
  opaqueColours,
  rasterOf,
  rgba,
  SEEDED,
  WHITE,
} from '../../support/rasters';
import { loadRaster } from './convert';

const load = (bytes) => loadRaster(bytesSource(bytes));
const through = async (raster, options) => load(await encodeBmp(raster, options));
const viewOf = (bytes) => Buffer.from(bytes);
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const squaredDistance = (a, b) =>
  channelsOf(a).reduce((sum, level, at) => sum + (level - channelsOf(b)[at]) ** 2, 0);
const meanError = (a, b) =>
  mean(Array.from(a.pixels, (colour, at) => Math.sqrt(squaredDistance(colour, b.pixels[at]))));

describe('the headers that are written', () => {
  const HEADERS = {
    // Header size, depth, compression, pixel offset.
    mono: [40, 1, 0, 62],
    indexed4: [40, 4, 0, 118],
    indexed8: [40, 8, 0, 1078],
    grey8: [40, 8, 0, 1078],
    rle4: [40, 4, 2, 118],
    rle8: [40, 8, 1, 1078],
    rgb555: [40, 16, 0, 54],
    rgb565: [40, 16, 3, 66],
    rgb24: [40, 24, 0, 54],
    rgba32: [108, 32, 3, 122],
  };
  for (const format of Object.keys(BMP_FORMATS)) {
    it(`are the plainest for ${format}`, async () => {
      const file = viewOf(await encodeBmp(gradient(5, 3), { format }));
      const offset = file.readUInt32LE(10);
      assert.deepEqual(
        [file.readUInt32LE(14), file.readUInt16LE(28), file.readUInt32LE(30), offset],
        HEADERS[format],
      );
      assert.deepEqual([file.readUInt32LE(2), file.readUInt32LE(34)], [file.length, file.length - offset]);
    });
  }

  it('and the rows are those that the format describes', async () => {
    const raster = rasterOf(1, 2, (_, y) => (y === 0 ? rgba(1, 2, 3) : rgba(4, 5, 6)));
    assert.deepEqual(
      await encodeBmp(raster, { format: 'rgb24' }),
      buildBmp({ width: 1, height: 2, bits: 24, data: fromHex('06 05 04 00 03 02 01 00') }),
    );
    assert.deepEqual(
      await encodeBmp(raster, { format: 'rgb24', rowOrder: 'top-down' }),
      buildBmp({ width: 1, height: -2, bits: 24, data: fromHex('03 02 01 00 06 05 04 00') }),
    );
  });

  it("give the resolution that is asked for, or the picture's own, or 72 dpi", async () => {
    const resolution = async (pixelsPerMetre, dpi?) =>
      (await through({ ...gradient(2, 2), pixelsPerMetre }, { format: 'rgb24', dpi })).pixelsPerMetre;
    assert.deepEqual(await resolution({ x: 5000, y: 2500 }, 300), { x: 11811, y: 11811 });
    assert.deepEqual(await resolution({ x: 5000, y: 2500 }), { x: 5000, y: 2500 });
    assert.deepEqual(await resolution({ x: -1, y: 0 }), { x: 2835, y: 2835 });
    for (const dpi of [0, -72, 1e9, NaN])
      await assert.rejects(resolution(undefined, dpi), { name: 'Refusal' });
  });

  it('are never top-down with RLE', async () => {
    for (const format of ['rle4', 'rle8']) {
      await assert.rejects(encodeBmp(gradient(2, 2), { format, rowOrder: 'top-down' }), {
        name: 'Refusal',
        message: /top-down/,
      });
    }
  });
});

describe('the palette that is written', () => {
  const indexed = (palette, indices) =>
    load(
      buildBmp({
        width: indices.length,
        height: 1,
        bits: 8,
        palette,
        data: packRows(indices.length, 1, 8, (x) => indices[x]),
      }),
    );
  const reds = Array.from({ length: 200 }, (_, index) => (255 - index) << 16);

  const padded = (colours, entries) => [...colours, ...Array(entries - colours.length).fill(BLACK)];

  it('keeps its order, its unused and repeated entries, and the indices', async () => {
    const source = await indexed([0xffffff, 0x123456, 0xff0000, 0xffffff, 0], [3, 0, 4, 2]);
    for (const format of ['indexed4', 'indexed8', 'rle4', 'rle8']) {
      const written = await through(source, { format, dither: true });
      assert.deepEqual([...written.palette], padded(source.palette, format.endsWith('4') ? 16 : 256));
      assert.deepEqual(written.indices, source.indices);
    }
  });

  it('loses only its end where the indices in use fit', async () => {
    const source = await indexed(reds, [15, 2]);
    const written = await through(source, { format: 'indexed4' });
    assert.deepEqual([written.palette, written.indices], [source.palette.slice(0, 16), source.indices]);
  });

  it('keeps the entries in use in their order where they do not', async () => {
    const source = await indexed(reds, [150, 2, 90]);
    const written = await through(source, { format: 'indexed4' });
    assert.deepEqual(
      [...written.palette],
      padded(
        [2, 90, 150].map((index) => source.palette[index]),
        16,
      ),
    );
    assert.deepEqual(written.pixels, source.pixels);
  });

  it('gains white at its end for pixels that RLE skipped', async () => {
    const data = fromHex('01 01 00 01');
    const source = await load(
      buildBmp({ width: 2, height: 1, bits: 8, compression: 1, palette: [0xff0000, 0], data }),
    );
    const written = await through(source, { format: 'indexed8' });
    assert.deepEqual(
      [[...written.palette], [...written.indices]],
      [padded([rgba(255, 0, 0), BLACK, WHITE], 256), [1, 2]],
    );
  });

  it('has black at 0 and white at 1 in a blank 1-bit picture', async () => {
    const written = await through(
      rasterOf(1, 1, () => WHITE),
      { format: 'mono' },
    );
    assert.deepEqual([[...written.palette], [...written.indices]], [[BLACK, WHITE], [1]]);
  });

  it('is the 256 greys in grey8, with the grey level as the index', async () => {
    const primaries = [rgba(255, 0, 0), rgba(0, 255, 0), rgba(0, 0, 255)];
    const written = await through(
      rasterOf(3, 1, (x) => primaries[x]),
      { format: 'grey8' },
    );
    assert.deepEqual(
      [...written.indices],
      [0.299, 0.587, 0.114].map((weight) => Math.round(255 * weight)),
    );
    assert.deepEqual(written.palette, rasterOf(256, 1, (level) => rgba(level, level, level)).pixels);
  });

  it('stays close to a picture with too many colours', async () => {
    // The gradient is a sheet of about 255 × 310 levels; n equal squares on it leave an error near 108 / √n.
    const source = gradient(400, 400);
    assert.ok(meanError(source, await through(source, { format: 'indexed8' })) < 9);
    assert.ok(meanError(source, await through(source, { format: 'indexed4' })) < 35);
  });

  it('is searched for the very nearest entry', () =>
    fc.assert(
      fc.property(
        fc.array(opaqueColours, { minLength: 1, maxLength: 256, size: 'max' }),
        fc.array(opaqueColours),
        (palette, colours) => {
          const coding = paletteCoding(Uint32Array.from(palette));
          for (const colour of colours) {
            const distances = palette.map((entry) => squaredDistance(entry, colour));
            assert.equal(coding.codeOf(colour), distances.indexOf(Math.min(...distances)));
          }
        },
      ),
      SEEDED,
    ));
});

describe('dithering', () => {
  const meanRed = ({ pixels }) => mean(Array.from(pixels, (colour) => colour & 255));

  it('keeps the grey level in black and white, which a threshold loses', async () => {
    // Three reds, so that they do not fit the palette. Their grey level is 76.
    const source = rasterOf(64, 64, (x) => rgba(255 - (x % 3), 0, 0));
    assert.equal(meanRed(await through(source, { format: 'mono' })), 0);
    assert.ok(Math.abs(meanRed(await through(source, { format: 'mono', dither: true })) - 76) < 3);
  });

  it('keeps a level that lies between two of 5 bits', async () => {
    const source = rasterOf(64, 64, () => rgba(103, 0, 0));
    assert.ok(Math.abs(meanRed(await through(source, { format: 'rgb565', dither: true })) - 103) < 0.5);
  });
});

describe('transparency', () => {
  it('is laid over white in a format without alpha', async () => {
    const source = rasterOf(2, 1, (x) => (x === 0 ? rgba(9, 9, 9, 0) : rgba(255, 0, 0, 51)));
    for (const format of ['rgb24', 'mono', 'rle8']) {
      assert.deepEqual([...(await through(source, { format })).pixels], [WHITE, rgba(255, 204, 204)]);
    }
  });

  it('survives in rgba32 where it is total', async () => {
    const written = await decode(
      await encodeBmp(
        rasterOf(2, 2, () => rgba(1, 2, 3, 0)),
        { format: 'rgba32' },
      ),
    );
    assert.deepEqual(
      [...written.pixels].map(channelsOf),
      [1, 0, 0, 0].map((alpha) => [1, 2, 3, alpha]),
    );
  });
});

describe('run lengths', () => {
  it('shrink flat rows, and add little to noise', async () => {
    const pixelBytes = async (raster, format) => viewOf(await encodeBmp(raster, { format })).readUInt32LE(34);
    assert.equal(
      await pixelBytes(
        rasterOf(510, 1, () => WHITE),
        'rle8',
      ),
      6,
    );
    assert.equal(
      await pixelBytes(
        rasterOf(200, 1, (x) => (x % 2 ? WHITE : BLACK)),
        'rle4',
      ),
      4,
    );
    assert.equal(
      await pixelBytes(
        rasterOf(200, 1, (x) => rgba(x, 0, 0)),
        'rle8',
      ),
      204,
    );
  });
});
