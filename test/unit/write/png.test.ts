import assert from 'node:assert/strict';
import fc from 'fast-check';
import { decodeForeign } from '../../../src/bmp/decode';
import { encodePng } from '../../../src/bmp/write/png';
import { seeded } from '../../support/build';
import { describeWithPillow } from '../../support/pillow';
import { largestDifference, pixelsByPillow } from '../../support/pillowBatch';
import { anyColours, opaqueColours, rasterOf, rasters, rgba, SEEDED } from '../../support/rasters';

function withPalette(raster) {
  const palette = Uint32Array.from(new Set(raster.pixels)).reverse();
  return { ...raster, palette, indices: Uint8Array.from(raster.pixels, (colour) => palette.indexOf(colour)) };
}

const pictures = fc.oneof(
  rasters(opaqueColours, 300),
  rasters(anyColours, 300),
  rasters(anyColours, 256).map(withPalette),
);

describe('writing a PNG', () => {
  it('keeps the pixels, the palette, the indices and the resolution', () =>
    fc.assert(
      fc.asyncProperty(pictures, async (picture) => {
        const raster = { ...picture, pixelsPerMetre: { x: 3780, y: 1890 } };
        assert.deepEqual(await decodeForeign(await encodePng(raster)), raster);
      }),
      SEEDED,
    ));

  describeWithPillow('for another decoder', () => {
    it('reads back the same, also where it is compressed in several pieces', async () => {
      const random = seeded(1);
      const large = rasterOf(1100, 900, (x, y) => rgba(x & 255, y & 255, random(9)));
      const cases = [...fc.sample(pictures, SEEDED), large];
      pixelsByPillow(await Promise.all(cases.map(encodePng))).forEach((pixels, index) =>
        assert.equal(largestDifference(pixels, cases[index].pixels), 0, `case ${index}`),
      );
    });
  });
});
