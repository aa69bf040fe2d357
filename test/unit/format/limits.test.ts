import assert from 'node:assert/strict';
import { renderTile } from '../../../src/bmp/decode';
import { shownPalette } from '../../../src/bmp/format';
import { Bitmap } from '../../../src/bmp/inspect';
import { buildBmp, u32 } from '../../support/build';
import { open, task } from '../../support/core';
import { linearProfile } from '../../support/icc';
import { greys, locate, rleBmp, sparseSource } from '../../support/inspect';
import { checkByteMap } from '../../support/invariants';
import { buildOs2 } from '../../support/os2';

const MIB = 2 ** 20;
const ONE_PIXEL = { width: 1, height: 1, bits: 24, data: [1, 2, 3, 0] };

describe('limits', () => {
  it('open a file of almost 4 GiB by its headers, and reach its last byte', async () => {
    const [width, height] = [32_768, 43_690];
    const source = sparseSource(buildBmp({ width, height, bits: 24 }), 54 + 3 * width * height);
    const bitmap = await Bitmap.open(source);
    const picture = await bitmap.picture();
    const last = await bitmap.explain(source.length - 1, task);
    assert.deepEqual(last.pixels, [{ x: width - 1, y: 0, width: 1, height: 1 }]);
    assert.equal((await locate(bitmap, width - 1, 0)).range.offset, source.length - 3);
    assert.ok(source.bytesRead < 8192);

    const spec = { area: { x: 0, y: 0, width: 8, height: 8 }, stepX: 4096, stepY: 4096, quality: 'sampled' };
    await renderTile(picture.colours(), spec, task);
    assert.ok(source.bytesRead < MIB);
    await assert.rejects(picture.raster(task), { name: 'Refusal', message: /268,435,456 pixels/ });
  });

  it('refuse a file beyond 4 GiB', async () => {
    const bitmap = await Bitmap.open(sparseSource(buildBmp(ONE_PIXEL), 2 ** 32 + 1));
    assert.equal(bitmap.obstacle().code, 'file-too-large');
  });

  it('refuse a size that the data cannot back', async () => {
    for (const bytes of [
      buildBmp({ ...ONE_PIXEL, width: 2 ** 31 - 1, height: -(2 ** 31) }),
      rleBmp(8, 10_000, 10_000, '0001'),
      buildBmp({ ...ONE_PIXEL, width: 10_000, height: 10_000, bits: 0, compression: 5 }),
      buildBmp({ width: 12_000, height: 12_000, bits: 0, compression: 5, data: new Uint8Array(MIB) }),
    ]) {
      assert.equal((await open(bytes)).obstacle().code, 'dimensions-too-large');
    }
  });

  it('read no more palette than there is room for, and list 1,024 entries', async () => {
    const claimed = await open(buildBmp({ ...ONE_PIXEL, palette: greys(2), coloursUsed: 2 ** 32 - 1 }));
    assert.equal(claimed.file.dibs[0].palette.count, 2);
    const long = await open(buildBmp({ ...ONE_PIXEL, palette: greys(2000) }));
    assert.equal(shownPalette(long.file.dibs[0]).length, 1024);
    assert.equal((await long.explain(54 + 4 * 1999, task)).paletteIndex, 1999);
  });

  it('read 256 entries of an array', async () => {
    const { file } = await open(
      buildOs2(Array(260).fill([{ ...ONE_PIXEL, signature: 'BM', headerSize: 12 }])),
    );
    assert.equal(file.pictures.length, 256);
    assert.match(file.obstacles[0].message, /first 256/);
    checkByteMap(file);
  });

  it('pass over a profile beyond 32 MiB, and list 256 tags', async () => {
    const profile = linearProfile().fill(255, 128, 132);
    const start = buildBmp({ ...ONE_PIXEL, headerSize: 124, colourSpace: 'DEBM', profile });
    start.set(u32(33 * MIB), 14 + 116);
    const { fault, tags } = (await Bitmap.open(sparseSource(start, 34 * MIB))).file.dibs[0].profile;
    assert.match(fault, /limit is 32\.0 MiB/);
    assert.equal(tags.length, 256);
  });

  it('refuse a byte outside the file and a pixel outside the picture', async () => {
    const bitmap = await open(buildBmp(ONE_PIXEL));
    for (const offset of [-1, 0.5, NaN, 58])
      await assert.rejects(bitmap.explain(offset, task), { name: 'Refusal' });
    for (const x of [-1, 0.5, 1]) await assert.rejects(locate(bitmap, x, 0), { name: 'Refusal' });
  });
});
