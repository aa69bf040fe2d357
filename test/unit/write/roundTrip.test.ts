import assert from 'node:assert/strict';
import fc from 'fast-check';
import { encodeBmp } from '../../../src/bmp/write/bmp/encodeBmp';
import { BMP_FORMATS } from '../../../src/bmp/write/bmp/formats';
import { decode } from '../../support/core';
import { describeWithPillow } from '../../support/pillow';
import { largestDifference, pixelsByPillow } from '../../support/pillowBatch';
import { anyColours, opaqueColours, rasters, rgba, SEEDED } from '../../support/rasters';

const levels = (bits) => fc.nat(2 ** bits - 1).map((value) => Math.round((value * 255) / (2 ** bits - 1)));
const coloursOfBits = (...bits) => fc.tuple(...bits.map(levels)).map((channels) => rgba(...channels));

/** For each format, pictures that it can hold exactly. */
const FITTING = {
  mono: rasters(opaqueColours, 2),
  indexed4: rasters(opaqueColours, 16),
  indexed8: rasters(opaqueColours, 256),
  grey8: rasters(
    levels(8).map((level) => rgba(level, level, level)),
    300,
  ),
  rle4: rasters(opaqueColours, 16),
  rle8: rasters(opaqueColours, 256),
  rgb555: rasters(coloursOfBits(5, 5, 5), 300),
  rgb565: rasters(coloursOfBits(5, 6, 5), 300),
  rgb24: rasters(opaqueColours, 300),
  rgba32: rasters(anyColours, 300).filter(({ pixels }) => pixels.some((colour) => colour >>> 24 > 0)),
};

const optionsFor = (format) =>
  fc.record({
    format: fc.constant(format),
    rowOrder: format.startsWith('rle') ? fc.constant('bottom-up') : fc.constantFrom('bottom-up', 'top-down'),
    dither: fc.boolean(),
  });

for (const format of Object.keys(BMP_FORMATS)) {
  describe(`writing ${format}`, () => {
    it('keeps every colour that the format can hold', () =>
      fc.assert(
        fc.asyncProperty(FITTING[format], optionsFor(format), async (raster, options) => {
          const read = await decode(await encodeBmp(raster, options));
          assert.deepEqual([read.width, read.pixels], [raster.width, raster.pixels]);
        }),
        SEEDED,
      ));

    describeWithPillow('for another decoder', () => {
      it('reads back the same', async () => {
        const cases = fc.sample(fc.tuple(FITTING[format], optionsFor(format)), SEEDED);
        const files = await Promise.all(cases.map(([raster, options]) => encodeBmp(raster, options)));
        // Pillow rounds down when it widens 5 and 6 bits.
        const tolerance = format.startsWith('rgb5') ? 1 : 0;
        pixelsByPillow(files).forEach((pixels, index) =>
          assert.ok(largestDifference(pixels, cases[index][0].pixels) <= tolerance, `case ${index}`),
        );
      });
    });
  });
}
