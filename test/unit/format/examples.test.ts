// The worked examples, and the facts that tutorials often get wrong.
import assert from 'node:assert/strict';
import { derivedValues, formatName } from '../../../src/bmp/inspect';
import { buildBmp, fromHex, packRows } from '../../support/build';
import { decode, open, rgbaAt, task } from '../../support/core';
import { fieldOf, greys, indexRows, locate, rleBmp } from '../../support/inspect';

const derived = ({ file }) =>
  Object.fromEntries(derivedValues(file, file.dibs[0]).map(({ name, value }) => [name, value]));

const greyBmp = (width, height) =>
  buildBmp({ width, height, bits: 8, palette: greys(256), data: packRows(width, height, 8, (x) => x) });

describe('worked examples', () => {
  it('256 × 256 grey: 66,614 bytes, with the bottom-left pixel at 1078', async () => {
    const bitmap = await open(greyBmp(256, 256));
    assert.deepEqual(derived(bitmap), {
      Stride: 256,
      'Row padding': 0,
      'Pixel bytes': 65_536,
      'Expected offset': 1078,
      'Expected file size': 66_614,
    });
    assert.match(fieldOf(bitmap, 'bfOffBits').meaning, /14 \+ 40 \+ 1024/);
    assert.equal(fieldOf(bitmap, 'biXPelsPerMeter').meaning, '72 dpi');
    assert.deepEqual((await bitmap.explain(1078, task)).pixels, [{ x: 0, y: 255, width: 1, height: 1 }]);
  });

  it('65 wide: a stride of 68, with 3 bytes of padding', async () => {
    const bitmap = await open(greyBmp(65, 8));
    assert.deepEqual([derived(bitmap).Stride, derived(bitmap)['Row padding']], [68, 3]);
    assert.deepEqual((await bitmap.explain(1078 + 66, task)).range, { offset: 1078 + 65, length: 3 });
  });

  it('RGB565 with four masks: 02 F1 is 30, 8, 2, shown as 247, 32, 16', async () => {
    const masks = [0xf800, 0x07e0, 0x001f, 0];
    const bytes = buildBmp({
      width: 1,
      height: 1,
      bits: 16,
      compression: 3,
      masks,
      data: fromHex('02F1 0000'),
    });
    const bitmap = await open(bytes);
    const { channels, lines } = await locate(bitmap, 0, 0);
    assert.equal(formatName(bitmap.file.dibs[0]), '16-bit RGB565');
    assert.equal((await bitmap.explain(66, task)).field, 'biAlphaMask');
    assert.deepEqual(
      channels.map(({ value }) => value),
      [30, 8, 2],
    );
    assert.match(lines.join(' '), /0xF102.*247, 32, 16.*only shifts gets 240, 32, 16/);
    assert.deepEqual(rgbaAt(await decode(bytes), 0, 0), [247, 32, 16, 255]);
  });

  it('RLE8', async () => {
    const bytes = rleBmp(8, 20, 3, '0301 0502 0003 000102 00 0201 00020501 0203 0000 0902 0001');
    const stored = ['1112222201211.......', '..................33', '222222222...........'];
    assert.deepEqual(await indexRows(bytes), stored.toReversed());
  });

  it('RLE4', async () => {
    const bytes = rleBmp(4, 22, 3, '0311 0502 0005 012310 00 0222 00020501 0213 0000 0910 0001');
    const stored = ['111020200123122.......', '....................13', '101010101.............'];
    assert.deepEqual(await indexRows(bytes), stored.toReversed());
  });
});

describe('facts that tutorials get wrong', () => {
  it('the OS/2 2.x header has 64 bytes', async () => {
    const bitmap = await open(
      buildBmp({ width: 1, height: 1, bits: 24, headerSize: 64, data: [1, 2, 3, 0] }),
    );
    const { offset, length } = fieldOf(bitmap, 'ulIdentifier');
    assert.equal(bitmap.file.dibs[0].version, 'os2');
    assert.equal(offset + length, 14 + 64);
  });

  it('top-down rows may have bitfields', async () => {
    const format = { bits: 16, compression: 3, masks: [0xf800, 0x07e0, 0x001f] };
    const raster = await decode(
      buildBmp({ ...format, width: 1, height: -2, data: fromHex('00F80000 1F000000') }),
    );
    assert.deepEqual(
      [rgbaAt(raster, 0, 0), rgbaAt(raster, 0, 1)],
      [
        [255, 0, 0, 255],
        [0, 0, 255, 255],
      ],
    );
  });

  it('an RLE4 literal counts pixels, not bytes', async () => {
    assert.deepEqual(await indexRows(rleBmp(4, 6, 1, '0004 1234 0255 0001')), ['123455']);
  });

  it("a delta's dy goes up the picture", async () => {
    assert.deepEqual(await indexRows(rleBmp(8, 2, 3, '0101 00020002 0102 0001')), ['.2', '..', '1.']);
  });

  it('an aligned row has no padding', async () => {
    assert.deepEqual(await indexRows(greyBmp(4, 2)), ['0123', '0123']);
    assert.equal(derived(await open(greyBmp(4, 2)))['Row padding'], 0);
  });
});
