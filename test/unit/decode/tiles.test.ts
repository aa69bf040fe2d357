import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Cancelled, Task } from '../../../src/bmp/base';
import { renderTile } from '../../../src/bmp/decode/tiles/tile';
import { countIndexUse, histogramOf } from '../../../src/bmp/inspect';
import { buildBmp, fromHex, packRows, seeded } from '../../support/build';
import { open, task } from '../../support/core';
import { rgba, specimen } from '../../support/specimens';

const pictureOf = async (bytes) => (await open(bytes)).picture();

/** One cell's red, green and blue weighted by alpha, and its alpha, from the definition. */
function naiveAverage({ pixels, width, height }, { stepX, stepY }, column, row) {
  const [left, right] = [column * stepX, Math.min(width, (column + 1) * stepX)];
  const [top, bottom] = [row * stepY, Math.min(height, (row + 1) * stepY)];
  const sums = [0, 0, 0];
  let weights = 0;
  for (let y = Math.floor(top); y < bottom; y++) {
    for (let x = Math.floor(left); x < right; x++) {
      const colour = pixels[y * width + x];
      const share =
        (Math.min(right, x + 1) - Math.max(left, x)) * (Math.min(bottom, y + 1) - Math.max(top, y));
      weights += share * (colour >>> 24);
      for (const channel of [0, 1, 2])
        sums[channel] += share * (colour >>> 24) * ((colour >> (8 * channel)) & 255);
    }
  }
  return [...sums.map((sum) => sum / weights), weights / ((right - left) * (bottom - top))];
}

async function checkTiles(kind, size, steps, seed, isWhole = false) {
  const { bytes, pixels } = specimen(kind, seed, size);
  const random = seeded(seed);
  const shrunken = (length, step) => Math.ceil(length / step - 1e-9);
  const [columns, rows] = [shrunken(size.width, steps.stepX), shrunken(size.height, steps.stepY)];
  const [x, y] = isWhole ? [0, 0] : [random(columns), random(rows)];
  const span = (room) => (isWhole ? room : 1 + random(room));
  const area = { x, y, width: span(columns - x), height: span(rows - y) };
  const grid = (await pictureOf(bytes)).colours();
  const averaged = await renderTile(grid, { ...steps, area, quality: 'averaged' }, task);
  const sampled = await renderTile(grid, { ...steps, area, quality: 'sampled' }, task);

  averaged.forEach((colour, at) => {
    const [column, row] = [x + (at % area.width), y + Math.floor(at / area.width)];
    const centre = (cell, step, length) => Math.min(length - 1, Math.floor((cell + 0.5) * step));
    const sample =
      centre(row, steps.stepY, size.height) * size.width + centre(column, steps.stepX, size.width);
    assert.equal(sampled[at], pixels[sample]);

    const expected = naiveAverage({ ...size, pixels }, steps, column, row);
    if (expected[3] < 0.5) return assert.ok(colour >>> 24 <= Math.ceil(expected[3]));
    expected.forEach((level, channel) => {
      const actual = (colour >>> (8 * channel)) & 255;
      assert.ok(Math.abs(actual - level) <= 0.501, `cell (${column}, ${row}): ${actual}, not ${level}`);
    });
  });
}

describe('a shrunken tile', () => {
  const step = fc.oneof(
    fc.integer({ min: 1, max: 40 }),
    fc.integer({ min: 100, max: 900 }).map((hundredths) => hundredths / 100),
  );
  for (const kind of ['1-bit', '24-bit', 'BGRA', 'RLE8', 'icon']) {
    it(`${kind}: is the area average, or the centre sample, at whole and fractional steps`, () =>
      fc.assert(
        fc.asyncProperty(fc.nat(), step, step, (seed, stepX, stepY) =>
          checkTiles(kind, { width: 1 + (seed % 71), height: 1 + (seed % 53) }, { stepX, stepY }, seed),
        ),
        { seed: 1, numRuns: 40 },
      ));
  }

  for (const [kind, width, height, stepX, stepY] of [
    ['24-bit', 900, 700, 7.3, 7.3],
    ['RLE8', 900, 700, 450.5, 699],
    ['1-bit', 600_001, 2, 1234.5, 1.5],
    ['1-bit', 600_001, 2, 300_000.5, 2],
    ['8-bit', 1, 64_000, 80.1, 80.1],
  ]) {
    it(`${kind}, ${width} × ${height}: is right across bands at a step of ${stepX}`, () =>
      checkTiles(kind, { width, height }, { stepX, stepY }, 3, true));
  }

  it('shows a dithered picture as grey', async () => {
    const data = packRows(64, 64, 1, (x, row) => (x + row) % 2);
    const picture = await pictureOf(
      buildBmp({ width: 64, height: 64, bits: 1, palette: [0, 0xffffff], data }),
    );
    const spec = { area: { x: 0, y: 0, width: 8, height: 8 }, stepX: 8, stepY: 8, quality: 'averaged' };
    assert.deepEqual(
      new Set(await renderTile(picture.colours(), spec, task)),
      new Set([rgba(128, 128, 128)]),
    );
  });

  it('stops when its task is cancelled', async () => {
    const picture = await pictureOf(specimen('1-bit', 1, { width: 2000, height: 300 }).bytes);
    const stopping = new Task((fraction) => fraction > 0 && stopping.cancel());
    const spec = { area: { x: 0, y: 0, width: 20, height: 3 }, stepX: 100, stepY: 100, quality: 'averaged' };
    await assert.rejects(renderTile(picture.colours(), spec, stopping), Cancelled);
  });
});

describe('statistics', () => {
  const palette = [0x000000, 0xff0000, 0x00ff00];
  const rle8 = (data) =>
    buildBmp({ width: 5, height: 1, bits: 8, compression: 1, palette, data: fromHex(data) });

  it('count the use of each index, and no skipped pixel', async () => {
    const counts = await countIndexUse(await pictureOf(rle8('0100 0202 0001')), task);
    assert.deepEqual(counts.slice(0, 4), [1, 0, 2, 0]);
  });

  it('weigh grey as 0.299 R + 0.587 G + 0.114 B', async () => {
    const counts = await histogramOf(await pictureOf(rle8('0201 0302 0001')), 'grey', task);
    assert.deepEqual([counts[76], counts[150]], [2, 3]);
  });
});
