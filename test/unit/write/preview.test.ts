import assert from 'node:assert/strict';
import { readArea, wholeOf } from '../../../src/bmp/base';
import { artworkOfRaster, displayOffers, previewDisplay, writerOfChoices } from '../../../src/bmp/write';
import { task } from '../../support/core';
import { BLACK, rasterOf, rgba, WHITE } from '../../support/rasters';
import { convert } from './convert';

async function preview(raster, choices) {
  const all = { as: 'c', adjustments: {}, ...choices };
  const { summary, picture } = await previewDisplay(artworkOfRaster(raster), all, 'logo', task);
  return { ...summary, pixels: picture && [...(await readArea(picture.colours(), wholeOf(summary), task))] };
}

describe('the preview of an export', () => {
  it('shows black and white unchanged in every format, with the size of the file', async () => {
    const raster = rasterOf(13, 11, (x, y) => ((x * y + x) % 3 ? WHITE : BLACK));
    for (const { target, formats } of displayOffers()) {
      for (const { name: format } of formats) {
        if (target === 'lvgl9' && format === 'grey8') continue;
        const choices = { target, format, as: 'binary' };
        const { pixels, dataBytes } = await preview(raster, choices);
        assert.deepEqual(pixels, [...raster.pixels], `${target} ${format}`);
        assert.equal(dataBytes, (await convert(raster, writerOfChoices(choices, 'logo'))).length);
      }
    }
  });

  it('shows the colours that are left, and transparency only where the library has it', async () => {
    const raster = rasterOf(2, 1, (x) => (x === 0 ? rgba(100, 100, 100) : rgba(255, 0, 0, 0)));
    const rounded = rgba(99, 101, 99);
    assert.deepEqual((await preview(raster, { target: 'tft-espi' })).pixels, [rounded, WHITE]);
    assert.deepEqual((await preview(raster, { target: 'lvgl9' })).pixels, [rounded, rgba(255, 0, 0, 0)]);
    assert.deepEqual((await preview(raster, { target: 'u8g2' })).pixels, [BLACK, WHITE]);
  });

  it('gives the size alone for a picture that is larger than any display', async () => {
    const adjustments = { resize: { width: 4097, height: 4096 } };
    const dot = rasterOf(1, 1, () => BLACK);
    const { pixels, dataBytes } = await preview(dot, { as: 'binary', adjustments });
    assert.deepEqual([pixels, dataBytes], [undefined, 2 * 4097 * 4096]);
  });
});
