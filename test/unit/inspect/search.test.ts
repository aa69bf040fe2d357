import assert from 'node:assert/strict';
import fc from 'fast-check';
import { BAND_PIXELS, bytesSource, Cancelled, CHUNK_BYTES, Task, zeros } from '../../../src/bmp/base';
import { findBytes, findColour } from '../../../src/bmp/inspect/search';

const find = (content, bytes, from, step, ignoresCase = false) =>
  findBytes(bytesSource(content), { bytes: [...bytes], ignoresCase }, { from, step }, new Task());

/** Tries every place in turn. */
function nearest(count, from, step, isMatch) {
  const places = Array.from({ length: count }, (_, done) => (from + count + step * done) % count);
  return places.find(isMatch);
}

const gridOf = (width, height, colourAt) => ({
  width,
  height,
  async read(area, out) {
    assert.ok(area.x + area.width <= width && area.y + area.height <= height);
    for (let at = 0; at < out.length; at++)
      out[at] = colourAt(area.x + (at % area.width), area.y + Math.floor(at / area.width));
  },
});

describe('searching', () => {
  it('finds the same bytes as trying every offset, either way round', async () => {
    const letters = (maxLength) => fc.stringMatching(new RegExp(`^[abA]{1,${maxLength}}$`));
    const property = fc.asyncProperty(
      letters(24),
      letters(4),
      fc.nat(24),
      fc.constantFrom(1, -1),
      fc.boolean(),
      async (text, word, place, step, ignoresCase) => {
        const fold = (some) => (ignoresCase ? some.toLowerCase() : some);
        const from = (place % (text.length + 2)) - 1;
        assert.equal(
          await find(Buffer.from(text), Buffer.from(word), from, step, ignoresCase),
          nearest(text.length, from + text.length, step, (at) => fold(text).startsWith(fold(word), at)),
        );
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 500 });
  });

  it('finds bytes that lie across two chunks', async () => {
    const content = new Uint8Array(2 * CHUNK_BYTES);
    content.set([1, 2, 3], CHUNK_BYTES - 1);
    for (const step of [1, -1]) assert.equal(await find(content, [1, 2, 3], 5, step), CHUNK_BYTES - 1);
  });

  it('reports progress through 3 GiB, and stops when it is cancelled', async () => {
    const task = new Task((fraction) => fraction > 0.001 && task.cancel());
    const pattern = { bytes: [1], ignoresCase: false };
    await assert.rejects(findBytes(zeros(3 * 2 ** 30), pattern, { from: 0, step: 1 }, task), Cancelled);
  });

  for (const [width, height] of [
    [5, 4],
    [700, 800],
    [BAND_PIXELS + 9, 2],
  ]) {
    it(`finds a colour in ${width} × ${height} pixels, either way round`, async () => {
      const [first, last] = [
        { x: 2, y: 0 },
        { x: width - 2, y: height - 1 },
      ];
      const isMarked = (x, y) => [first, last].some((mark) => mark.x === x && mark.y === y);
      const grid = gridOf(width, height, (x, y) => (isMarked(x, y) ? 0x80112233 : 0x00112233));
      const search = (colour, ignoresAlpha, from, step) =>
        findColour(grid, { colour, ignoresAlpha }, { from, step }, new Task());
      assert.deepEqual(await search(0xff112233, true, 3, 1), last);
      assert.deepEqual(await search(0xff112233, true, width * height - 1, 1), first);
      assert.deepEqual(await search(0x80112233, false, 1, -1), last);
      assert.equal(await search(0xff112233, false, 0, 1), undefined);
    });
  }
});
