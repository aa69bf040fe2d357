import assert from 'node:assert/strict';
import {
  bmpWriter,
  displayWriter,
  encodeBmp,
  loadArtwork,
  parseBackground,
  parseResize,
  parseThreshold,
  pngWriter,
} from '../../../src/bmp/write';
import { decodeForeign } from '../../../src/bmp/decode';
import { seeded } from '../../support/build';
import { decode, open, task } from '../../support/core';
import { BLACK, gradient, rasterOf, rgba, WHITE } from '../../support/rasters';
import { convert, converted } from './convert';

const adjusted = async (raster, adjustments) =>
  decodeForeign(await convert(raster, pngWriter(), adjustments));
const greys = (...rows) =>
  rasterOf(rows[0].length, rows.length, (x, y) => rgba(rows[y][x], rows[y][x], rows[y][x]));
const levelsOf = ({ pixels, width, height }) =>
  Array.from({ length: height }, (_, y) =>
    [...pixels.subarray(y * width, (y + 1) * width)].map((c) => c & 255),
  );

describe('adjustments', () => {
  it('rotate clockwise', async () => {
    const turned = async (rotate) =>
      levelsOf(await adjusted(greys([1, 2, 3], [4, 5, 6]), { rotate })).join(' ');
    assert.deepEqual(
      [await turned(90), await turned(180), await turned(270)],
      ['4,1 5,2 6,3', '6,5,4 3,2,1', '3,6 2,5 1,4'],
    );
  });

  it('rotate a picture of many bands, with its palette, indices and resolution', async () => {
    const random = seeded(3);
    const palette = Uint32Array.of(WHITE, rgba(9, 8, 7), WHITE, BLACK);
    const indices = Uint8Array.from({ length: 300 * 700 }, () => random(4));
    const pixels = Uint32Array.from(indices, (index) => palette[index]);
    const raster = {
      width: 300,
      height: 700,
      pixels,
      palette,
      indices,
      pixelsPerMetre: { x: 2000, y: 4000 },
    };
    const turned = await adjusted(raster, { rotate: 270 });
    assert.deepEqual([turned.palette, turned.pixelsPerMetre], [palette, { x: 4000, y: 2000 }]);
    assert.ok(
      turned.indices.every((index, at) => index === indices[(at % 700) * 300 + 299 - Math.floor(at / 700)]),
    );
  });

  it('shrink by averaging and enlarge by repeating, after any rotation', async () => {
    const resized = async (resize, rotate?) =>
      levelsOf(await adjusted(greys([0, 100, 40, 60], [20, 80, 0, 0]), { resize, rotate }));
    assert.deepEqual(await resized({ width: 2 }), [[50, 25]]);
    assert.deepEqual(await resized({ height: 2 }, 90), [[50], [25]]);
    assert.deepEqual(await resized({ width: 8, height: 1 }), [[10, 10, 90, 90, 20, 20, 30, 30]]);
    assert.deepEqual((await resized({ width: 1, height: 4 })).flat(), [50, 50, 25, 25]);
  });

  it('keep an opaque picture opaque at any size, and give no colour to what is transparent', async () => {
    for (const width of [1, 7, 99, 301]) {
      const { pixels } = await adjusted(gradient(100, 37), { resize: { width } });
      assert.ok(pixels.every((colour) => colour >>> 24 === 255));
    }
    const halfClear = rasterOf(2, 1, (x) => (x ? rgba(0, 255, 0, 0) : rgba(200, 0, 0)));
    assert.deepEqual(
      [...(await adjusted(halfClear, { resize: { width: 1 } })).pixels],
      [rgba(200, 0, 0, 128)],
    );
  });

  it('make white of the levels from the threshold, and then invert', async () => {
    assert.deepEqual(levelsOf(await adjusted(greys([59, 60, 61]), { threshold: 60 })), [[0, 255, 255]]);
    assert.deepEqual(levelsOf(await adjusted(greys([59, 60]), { threshold: 60, invert: true })), [[255, 0]]);
    assert.equal((await converted(gradient(9, 9), bmpWriter({}), { threshold: 60 })).format, 'mono');
  });

  it('invert every bit for a display, also where the picture is transparent', async () => {
    const logo = rasterOf(8, 1, (x) => (x < 2 ? BLACK : 0));
    const writer = displayWriter({ format: 'mono-rows-msb', as: 'binary', name: '' });
    assert.deepEqual([...(await convert(logo, writer))], [0x3f]);
    assert.deepEqual([...(await convert(logo, writer, { invert: true }))], [0xc0]);
    assert.match((await converted(logo, writer, { invert: true })).notes.join(), /blended with white/);
    assert.deepEqual([...(await adjusted(logo, { invert: true })).pixels.slice(1, 3)], [WHITE, 0xffffff]);
  });

  it('blend with a background, after which nothing is lost', async () => {
    const faint = rasterOf(2, 1, (x) => rgba(255, 0, 0, 51 * x));
    const background = rgba(0, 0, 100);
    const { format, notes } = await converted(faint, bmpWriter({}), { background });
    assert.deepEqual([format, notes], ['rgb24', []]);
    assert.deepEqual([...(await adjusted(faint, { background })).pixels], [background, rgba(51, 0, 80)]);
  });

  it("keep a bitmap's format only while it holds the picture", async () => {
    const artwork = await loadArtwork(await open(await encodeBmp(gradient(4, 4), { format: 'rle4' })), task);
    assert.equal((await converted(artwork, bmpWriter({}), { rotate: 90, invert: true })).format, 'rle4');
    assert.equal((await converted(artwork, bmpWriter({}), { resize: { width: 3 } })).format, 'rgb24');
  });

  it('refuse a size past the limit at once', () =>
    assert.rejects(adjusted(gradient(2, 2), { resize: { width: 99999 } }), /99999 × 99999.*limit/));

  it('are read as people write them', () => {
    assert.deepEqual(['128x64', '128X', '×64'].map(parseResize), [
      { width: 128, height: 64 },
      { width: 128, height: undefined },
      { width: undefined, height: 64 },
    ]);
    assert.deepEqual(['#1e90FF', '0x1E90FF', 'f00', 'Black'].map(parseBackground), [
      rgba(30, 144, 255),
      rgba(30, 144, 255),
      rgba(255, 0, 0),
      BLACK,
    ]);
    for (const text of ['', 'x', '0x5', '-1x5', '1.5x2', '128'])
      assert.throws(() => parseResize(text), /128x64/);
    for (const text of ['', '12345', 'constructor']) assert.throws(() => parseBackground(text), /hex/);
    for (const text of ['', '256', '-1', '1e2']) assert.throws(() => parseThreshold(text), /0 to 255/);
  });
});

describe('a conversion', () => {
  it('gives its first rows before it has read the last', async () => {
    let rowsRead = 0;
    const size = { width: 4096, height: 4096 };
    const colours = { ...size, read: async ({ height }) => (rowsRead += height) };
    const { pieces } = await converted({ ...size, colours }, bmpWriter({ format: 'rgb24' }));
    for await (const piece of pieces) if (piece.length > 4096) break;
    assert.ok(rowsRead < 100, `${rowsRead} rows`);
  });

  it('dithers alike in either row order, across bands', async () => {
    const inOrder = async (rowOrder) =>
      decode(await convert(gradient(600, 300), bmpWriter({ format: 'mono', dither: true, rowOrder })));
    assert.deepEqual((await inOrder('bottom-up')).pixels, (await inOrder('top-down')).pixels);
  });
});
