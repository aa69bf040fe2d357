import assert from 'node:assert/strict';
import { buildBmp, fromHex, packRows } from '../../support/build';
import { decode, open, rgbaAt, task } from '../../support/core';
import { fieldOf, greys, indexRows, locate, rleBmp, wordsAt } from '../../support/inspect';

describe('another reading of the same bytes', () => {
  const indexed = buildBmp({
    width: 3,
    height: 2,
    bits: 8,
    palette: greys(8),
    data: packRows(4, 2, 8, (x, row) => 4 * row + x),
  });
  const PIXELS_AT = 54 + 32;

  for (const [overrides, rows, placeOfIndex2] of [
    [{}, ['456', '012'], [2, 1]],
    [{ flipRows: true }, ['012', '456'], [2, 0]],
    [{ width: 4 }, ['4567', '0123'], [2, 1]],
    [{ height: 1 }, ['012'], [2, 0]],
    [{ stride: 3 }, ['345', '012'], [2, 1]],
    [{ pixelOffset: PIXELS_AT + 1 }, ['567', '123'], [1, 1]],
    [{ bitCount: 4, width: 6 }, ['040506', '000102'], [4, 1]],
  ]) {
    it(`${JSON.stringify(overrides)} moves the picture and the hover alike`, async () => {
      const bitmap = await open(indexed, overrides);
      const [{ x, y }] = (await bitmap.explain(PIXELS_AT + 2, task)).pixels;
      assert.deepEqual(await indexRows(indexed, overrides), rows);
      assert.deepEqual([x, y], placeOfIndex2);
      assert.equal((await locate(bitmap, x, y)).range.offset, PIXELS_AT + 2);
      assert.equal(fieldOf(bitmap, 'biWidth').value, 3);
    });
  }

  for (const [bits, hex, overrides, colour, firstByte] of [
    [24, '010203 00', { swapRedBlue: true }, [1, 2, 3, 255], /This byte is red/],
    [16, '00F8 0000', { layout16: '565' }, [255, 0, 0, 255], /Bits 7–5 of this byte: green/],
    [16, '7C00 0000', { swapBytes: true }, [255, 0, 0, 255], /Bits 6–2 of this byte: red.*high byte first/s],
    [32, '01020380', { alpha: 'fourth-byte' }, [3, 2, 1, 128], /alpha 128/],
  ]) {
    it(`${JSON.stringify(overrides)} changes the colour and the hover alike`, async () => {
      const bytes = buildBmp({ width: 1, height: 1, bits, data: fromHex(hex) });
      assert.deepEqual(rgbaAt(await decode(bytes, overrides), 0, 0), colour);
      assert.match(await wordsAt(await open(bytes, overrides), 54), firstByte);
    });
  }

  it('can ignore alpha', async () => {
    const format = { bits: 32, headerSize: 56, masks: [0, 0, 0, 0xff000000] };
    const bytes = buildBmp({ ...format, width: 1, height: 1, data: [1, 2, 3, 4] });
    assert.deepEqual(rgbaAt(await decode(bytes, { alpha: 'ignore' }), 0, 0), [3, 2, 1, 255]);
  });

  it('swaps red and blue in a palette and in RLE24', async () => {
    const swap = { swapRedBlue: true };
    const bytes = buildBmp({ width: 1, height: 1, bits: 8, palette: [0x010203], data: [0, 0, 0, 0] });
    assert.deepEqual(rgbaAt(await decode(bytes, swap), 0, 0), [3, 2, 1, 255]);
    assert.match(await wordsAt(await open(bytes, swap), 54), /entry 0, red.*#030201/s);
    assert.match(
      await wordsAt(await open(rleBmp(24, 1, 1, '01010203 0001'), swap), 79),
      /is red.*red 1, green 2, blue 3/s,
    );
  });

  it('flips RLE', async () => {
    assert.deepEqual(await indexRows(rleBmp(8, 1, 2, '0101 0000 0102 0001'), { flipRows: true }), ['1', '2']);
  });
});
