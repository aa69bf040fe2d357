import assert from 'node:assert/strict';
import { buildBmp, packRows } from '../../support/build';
import { greys } from '../../support/inspect';
import { codesOf, diagnoseBytes } from './support';

// A first encoder draws formulas, and these are as smooth at a wrong stride as at the right one.
const PATTERNS = {
  'a diagonal gradient': (x, y) => (2 * (x - y)) & 255,
  'a steep diagonal gradient': (x, y) => (x - 3 * y) & 255,
  'a vertical gradient': (_, y) => (3 * y) & 255,
  'a checkerboard': (x, y) => 255 * ((x + y) & 1),
};

describe('unpadded rows of a regular pattern', () => {
  for (const [name, levelAt] of Object.entries(PATTERNS)) {
    it(`are not taken for a cut or for swapped sides: ${name}`, async () => {
      for (const width of [30, 47, 61]) {
        for (const height of [10, 37, 40]) {
          const data = packRows(width, height, 8, levelAt, width);
          const diagnosis = await diagnoseBytes(
            buildBmp({ width, height, bits: 8, palette: greys(256), data }),
          );
          assert.deepEqual(codesOf(diagnosis), ['row-padding-missing'], `${width} × ${height}`);
        }
      }
    });
  }
});
