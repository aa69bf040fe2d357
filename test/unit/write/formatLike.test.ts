import assert from 'node:assert/strict';
import { encodeBmp } from '../../../src/bmp/write/bmp/encodeBmp';
import { formatLike } from '../../../src/bmp/write/bmp/formatLike';
import { loadRaster } from '../../../src/bmp/write/loadRaster';
import { open, task } from '../../support/core';
import { BLACK, gradient, rasterOf, rgba, WHITE } from '../../support/rasters';

describe('the format nearest the source', () => {
  async function likeOneIn(format, rowOrder?) {
    const { source, file } = await open(await encodeBmp(gradient(4, 4), { format }));
    return formatLike(await loadRaster(source, task), file.dibs[0], rowOrder);
  }

  it("is a BMP's own", async () => {
    for (const format of ['mono', 'indexed4', 'indexed8', 'rle4', 'rle8', 'rgb555', 'rgb565', 'rgb24']) {
      assert.equal(await likeOneIn(format), format);
    }
  });

  it('is uncompressed where the rows are to be top-down', async () => {
    assert.equal(await likeOneIn('rle4', 'top-down'), 'indexed4');
  });

  it('holds the alpha, the palette or the greys of a PNG or JPEG', () => {
    const grey = rasterOf(2, 1, (x) => (x ? WHITE : BLACK));
    assert.equal(formatLike(rasterOf(1, 1, () => rgba(1, 2, 3, 4))), 'rgba32');
    assert.equal(formatLike({ ...grey, palette: grey.pixels }), 'mono');
    assert.equal(formatLike(grey), 'grey8');
    assert.equal(formatLike(gradient(4, 4)), 'rgb24');
  });
});
