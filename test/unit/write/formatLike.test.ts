import assert from 'node:assert/strict';
import { artworkOfRaster, encodeBmp, loadArtwork } from '../../../src/bmp/write';
import { formatLike } from '../../../src/bmp/write/bmp/formatLike';
import { open, task } from '../../support/core';
import { BLACK, gradient, rasterOf, rgba, WHITE } from '../../support/rasters';

describe('the format nearest the source', () => {
  async function likeOneIn(format, rowOrder = 'bottom-up') {
    const bitmap = await open(await encodeBmp(gradient(4, 4), { format }));
    return formatLike(await loadArtwork(bitmap, task), rowOrder, task);
  }

  it("is a BMP's own", async () => {
    for (const format of ['mono', 'indexed4', 'indexed8', 'rle4', 'rle8', 'rgb555', 'rgb565', 'rgb24']) {
      assert.equal(await likeOneIn(format), format);
    }
  });

  it('is uncompressed where the rows are to be top-down', async () => {
    assert.equal(await likeOneIn('rle4', 'top-down'), 'indexed4');
  });

  it('holds the alpha, the palette or the greys of a PNG or JPEG', async () => {
    const like = (raster) => formatLike(artworkOfRaster(raster), 'bottom-up', task);
    const grey = rasterOf(2, 1, (x) => (x ? WHITE : BLACK));
    assert.equal(await like(rasterOf(1, 1, () => rgba(1, 2, 3, 4))), 'rgba32');
    assert.equal(await like({ ...grey, palette: grey.pixels }), 'mono');
    assert.equal(await like(grey), 'grey8');
    assert.equal(await like(gradient(4, 4)), 'rgb24');
  });
});
