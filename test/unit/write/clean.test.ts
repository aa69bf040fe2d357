import assert from 'node:assert/strict';
import fc from 'fast-check';
import { bytesSource } from '../../../src/bmp/base';
import { diagnose } from '../../../src/bmp/diagnose';
import { bmpWriter, encodeBmp } from '../../../src/bmp/write/bmp/encodeBmp';
import { BMP_FORMATS } from '../../../src/bmp/write/bmp/formats';
import { loadArtwork } from '../../../src/bmp/write/artwork/load';
import { decode, open, task } from '../../support/core';
import { corpusBytes, corpusFiles, describeWithCorpus } from '../../support/corpus';
import { anyColours, BLACK, opaqueColours, rasters, SEEDED } from '../../support/rasters';
import { convert } from './convert';
import { loadRaster } from './convert';

const assertClean = async (file) => assert.deepEqual((await diagnose(bytesSource(file), task)).findings, []);

describe('what is written passes the check with no finding', () => {
  const pictures = fc.oneof(
    rasters(opaqueColours, 16),
    rasters(anyColours, 16),
    rasters(fc.constantFrom(0, BLACK), 2),
  );
  const perMetre = fc.constantFrom(-1, 0, 39, 2835, 45_000, 787_400, 2 ** 31);
  const resolutions = fc.record({ x: perMetre, y: perMetre });
  const options = fc.record({
    rowOrder: fc.constantFrom('bottom-up', 'top-down'),
    dpi: fc.constantFrom(undefined, 1, 300, 20_000),
    dither: fc.boolean(),
  });

  for (const format of Object.keys(BMP_FORMATS)) {
    it(`as ${format}`, () =>
      fc.assert(
        fc.asyncProperty(pictures, resolutions, options, async (picture, pixelsPerMetre, given) => {
          const raster = { ...picture, pixelsPerMetre };
          const rowOrder = format.startsWith('rle') ? 'bottom-up' : given.rowOrder;
          await assertClean(await encodeBmp(raster, { ...given, format, rowOrder }));
        }),
        SEEDED,
      ));
  }

  describeWithCorpus("from other projects' files", () => {
    it('in the nearest format, with every pixel kept', async () => {
      for (const name of corpusFiles().filter((file) => !file.startsWith('bmpsuite/b/'))) {
        const bitmap = await open(corpusBytes(name));
        const raster = await loadRaster(bitmap.source);
        const written = await convert(await loadArtwork(bitmap, task), bmpWriter({}));
        await assertClean(written);
        assert.deepEqual((await decode(written)).pixels, raster.pixels, name);
      }
    });
  });
});
