import assert from 'node:assert/strict';
import { pixelsOfRange } from '../../../src/bmp/inspect/explain/rangePixels';
import { buildBmp } from '../../support/build';
import { open, task } from '../../support/core';

describe('the pixels of a range of bytes', () => {
  const pixelsOf = async (offset, length) =>
    pixelsOfRange(
      await open(buildBmp({ width: 5, height: 4, bits: 24, data: new Uint8Array(64) })),
      { offset, length },
      0,
      task,
    );

  it('run up the picture from the first byte to the last, past padding', async () => {
    assert.deepEqual(await pixelsOf(54 + 9, 7 + 16 + 4), [
      { x: 3, y: 3, width: 2, height: 1 },
      { x: 0, y: 2, width: 5, height: 1 },
      { x: 0, y: 1, width: 2, height: 1 },
    ]);
  });

  it('are none for headers and for padding', async () => {
    assert.deepEqual(await pixelsOf(0, 54), []);
    assert.deepEqual(await pixelsOf(54 + 15, 1), []);
  });
});
