import assert from 'node:assert/strict';
import { buildBmp, packRows } from '../../support/build';
import { greys } from '../../support/inspect';
import { codesOf, diagnoseBytes } from './support';

// A first encoder draws formulas, and these are as smooth at a wrong stride as at the right one.
const PATTERNS = {
  'a diagonal gradient': (x, y) => (2 * (x - y)) & 255,
  'a steep diagonal gradient': (x, y) => (x - 3 * y) & 255,
  'a vertical gradient': (_, y) => (3 * y) & 255,
  'x XOR y': (x, y) => (4 * (x ^ y)) & 255,
  'a checkerboard': (x, y) => 255 * ((x + y) & 1),
};

function diagnoseUnpadded(width, height, levelAt) {
  const data = packRows(width, height, 8, levelAt, width);
  return diagnoseBytes(buildBmp({ width, height, bits: 8, palette: greys(256), data }));
}

describe('unpadded rows of a regular pattern', () => {
  for (const [name, levelAt] of Object.entries(PATTERNS)) {
    it(`are not taken for a cut or for swapped sides: ${name}`, async () => {
      const sizes = [30, 47, 61].flatMap((width) => [10, 37, 40].map((height) => [width, height]));
      for (const [width, height] of [...sizes, [61, 64], [130, 64]]) {
        const diagnosis = await diagnoseUnpadded(width, height, levelAt);
        assert.deepEqual(codesOf(diagnosis), ['row-padding-missing'], `${width} × ${height}`);
      }
    });
  }
});

describe('a wrong bfOffBits under a regular pattern', () => {
  for (const [name, levelAt] of Object.entries(PATTERNS)) {
    it(`is not joined by swapped sides, which fit any 32-bit data: ${name}`, async () => {
      const data = packRows(10, 64, 32, (x, y) => 0x010101 * levelAt(x, y));
      const bytes = buildBmp({ width: 10, height: 64, bits: 32, data }).fill(0, 10, 14);
      assert.deepEqual(codesOf(await diagnoseBytes(bytes)), ['pixel-offset-wrong']);
    });
  }
});
