import assert from 'node:assert/strict';
import { buildBmp, fromHex, u16, u32 } from '../../support/build';
import { decode, open, rgbaAt, task } from '../../support/core';
import { fieldOf, locate } from '../../support/inspect';

const BGRA = { headerSize: 124, bits: 32, compression: 3, masks: [0xff0000, 0xff00, 0xff, 0xff000000] };

const onePixel = (format, word) => buildBmp({ width: 1, height: 1, data: u32(word), ...format });
const colourOf = async (format, word) => rgbaAt(await decode(onePixel(format, word)), 0, 0);

describe('masks', () => {
  for (const [title, bits, masks, word, expected] of [
    ['default to 555', 16, undefined, 0xfc10, [255, 0, 132, 255]],
    ['default to 888', 32, undefined, 0x00102030, [16, 32, 48, 255]],
    ['come in any order', 32, [0xff, 0xff000000, 0xff00], 0x11223344, [0x44, 0x11, 0x33, 255]],
    ['scale by rounding', 16, [0x0007, 0x0018, 0x0020], 0b1_01_011, [109, 85, 255, 255]],
    ['may be wider than a byte', 32, [0x3ff00000, 0xffc00, 0x3ff], 0x200ffc02, [128, 255, 0, 255]],
    ['may take all 32 bits; an empty one gives 0', 32, [0xffffffff, 0, 0], 0xc0000000, [191, 0, 0, 255]],
  ]) {
    it(title, async () => {
      assert.deepEqual(await colourOf({ bits, masks, compression: masks ? 3 : 0 }, word), expected);
    });
  }

  it('start at 0x36, and add 12 or 16 bytes to a 40-byte header only', async () => {
    for (const [headerSize, compression, count, maskBytes] of [
      [40, 3, 3, 12],
      [40, 6, 4, 16],
      [56, 3, 4, 0],
    ]) {
      const masks = BGRA.masks.slice(0, count);
      const bitmap = await open(onePixel({ bits: 32, headerSize, compression, masks }, 0));
      assert.equal(fieldOf(bitmap, 'biRedMask').offset, 0x36);
      assert.equal(bitmap.file.dibs[0].maskBytes, maskBytes);
    }
  });
});

describe('alpha', () => {
  it('is not the fourth byte of a plain 32-bit file', async () => {
    assert.deepEqual(await colourOf({ bits: 32 }, 0x80102030), [16, 32, 48, 255]);
  });

  it("counts in a header's mask, or with BI_ALPHABITFIELDS", async () => {
    for (const more of [{}, { compression: 0 }, { headerSize: 40, compression: 6 }]) {
      assert.deepEqual(await colourOf({ ...BGRA, ...more }, 0x80102030), [16, 32, 48, 128]);
    }
  });

  it('does not count as a fourth mask of BI_BITFIELDS', async () => {
    assert.deepEqual(await colourOf({ ...BGRA, headerSize: 40 }, 0x80102030), [16, 32, 48, 255]);
  });

  it('is ignored where every value is 0', async () => {
    assert.deepEqual(await colourOf(BGRA, 0x00102030), [16, 32, 48, 255]);
    assert.match((await locate(await open(onePixel(BGRA, 0)), 0, 0)).lines.join(), /Every alpha value is 0/);
  });

  it('is found in a single pixel of a large file', async () => {
    const data = new Uint8Array(4 * 1000 * 1000);
    data[4 * 20_000 + 3] = 7;
    const picture = await (await open(buildBmp({ ...BGRA, width: 1000, height: -1000, data }))).picture();
    assert.equal(await picture.settle(task), true);
    assert.equal(await picture.settle(task), true, 'a split editor must hear of it too');
    const raster = await picture.raster(task);
    assert.deepEqual([rgbaAt(raster, 0, 20)[3], rgbaAt(raster, 1, 20)[3]], [7, 0]);
  });
});

describe('64-bit pixels', () => {
  const colour64 = async (data) =>
    rgbaAt(await decode(buildBmp({ width: 1, height: 1, bits: 64, data })), 0, 0);

  it('take the sRGB curve in colour only', async () => {
    assert.deepEqual(await colour64([8192, 4096, 0, 4096].flatMap(u16)), [0, 188, 255, 128]);
  });

  it('are signed, and clamped', async () => {
    assert.deepEqual(await colour64(fromHex('FFFF 0080 FF7F 0040')), [255, 0, 0, 255]);
  });
});
