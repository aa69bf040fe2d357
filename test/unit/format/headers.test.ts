import assert from 'node:assert/strict';
import { containerName, paletteNote, pixelAspect } from '../../../src/bmp/inspect';
import { ascii, buildBmp, fromHex, infoBlock, join, packRows, u16, u32 } from '../../support/build';
import { decode, open, rgbaAt } from '../../support/core';
import { fieldOf, greys, indexRows, wordsAt } from '../../support/inspect';

const ONE_PIXEL = { width: 1, height: 1, bits: 24, data: [1, 2, 3, 0] };
const regionsOf = ({ file }) => file.regions.map(({ kind, length }) => `${kind} ${length}`);

describe('info headers', () => {
  for (const [headerSize, version, lastField] of [
    [12, 'core', 'bcBitCount'],
    [16, 'os2', 'cBitCount'],
    [24, 'os2', 'cbImage'],
    [40, 'info', 'biClrImportant'],
    [52, 'v2', 'biBlueMask'],
    [56, 'v3', 'biAlphaMask'],
    [64, 'os2', 'ulIdentifier'],
    [108, 'v4', 'bV4GammaBlue'],
    [124, 'v5', 'bV5Reserved'],
  ]) {
    it(`${headerSize} bytes are ${version}, and end with ${lastField}`, async () => {
      const bitmap = await open(buildBmp({ ...ONE_PIXEL, headerSize }));
      const { name, offset, length } = bitmap.file.structures[1].fields().at(-1);
      assert.deepEqual(
        [bitmap.file.dibs[0].version, name, offset + length],
        [version, lastField, 14 + headerSize],
      );
    });

    it(`${headerSize} bytes hold every indexed depth in each row order that they allow`, async () => {
      for (const bits of [1, 2, 4, 8]) {
        const data = packRows(3, 2, bits, (x, row) => Number(x === row));
        const spec = { headerSize, width: 3, bits, palette: greys(2 ** bits), data };
        assert.deepEqual(await indexRows(buildBmp({ ...spec, height: 2 })), ['010', '100']);
        if (headerSize > 12)
          assert.deepEqual(await indexRows(buildBmp({ ...spec, height: -2 })), ['100', '010']);
      }
    });
  }

  it("have each field at Microsoft's offset", async () => {
    const bitmap = await open(buildBmp({ ...ONE_PIXEL, headerSize: 124 }));
    const offsets = {
      bfSize: 2,
      bfOffBits: 10,
      bV5Width: 0x12,
      bV5Height: 0x16,
      bV5BitCount: 0x1c,
      bV5Compression: 0x1e,
      bV5ClrUsed: 0x2e,
      bV5RedMask: 0x36,
      bV5CSType: 0x46,
      bV5GammaRed: 0x6e,
      bV5ProfileData: 0x7e,
    };
    for (const [name, offset] of Object.entries(offsets))
      assert.equal(fieldOf(bitmap, name).offset, offset, name);
  });

  it('of 40 bytes are OS/2 where bfSize or the compression says so', async () => {
    const versionOf = async (more) => (await open(buildBmp({ ...ONE_PIXEL, ...more }))).file.dibs[0].version;
    assert.equal(await versionOf({ fileSize: 54 }), 'os2');
    assert.equal(await versionOf({ compression: 4 }), 'os2');
    assert.equal(await versionOf({ compression: 3, bits: 1 }), 'os2');
    assert.equal(await versionOf({ compression: 4, data: fromHex('FFD8FFE0') }), 'info');
  });

  it('give endpoints in 2.30 and gammas in 16.16 fixed point', async () => {
    const bytes = buildBmp({ ...ONE_PIXEL, headerSize: 108, colourSpace: '\0\0\0\0' });
    bytes.set(u32(2 ** 29), 0x4a);
    bytes.set(u32(0x23333), 0x6e);
    const bitmap = await open(bytes);
    assert.match(fieldOf(bitmap, 'bV4Endpoints.ciexyzRed.ciexyzX').meaning, /0\.5000/);
    assert.match(fieldOf(bitmap, 'bV4GammaRed').meaning, /2\.20/);
  });

  it('give the shape of a pixel', async () => {
    const aspectOf = async (resolution) =>
      pixelAspect((await open(buildBmp({ ...ONE_PIXEL, resolution }))).file.dibs[0]);
    assert.equal(await aspectOf([2000, 1000]), 0.5);
    for (const square of [
      [2835, 2835],
      [0, 0],
      [2835, 0],
    ])
      assert.equal(await aspectOf(square), undefined);
  });
});

describe('palettes', () => {
  const indexed = (more) => buildBmp({ width: 2, height: 1, bits: 8, data: [1, 9, 0, 0], ...more });

  it('are B, G, R and a byte that is not alpha; an index beyond them is opaque black', async () => {
    const raster = await decode(indexed({ palette: [0, 0x40102030] }));
    assert.deepEqual(
      [rgbaAt(raster, 0, 0), rgbaAt(raster, 1, 0)],
      [
        [0x10, 0x20, 0x30, 255],
        [0, 0, 0, 255],
      ],
    );
  });

  it('have 3-byte entries after a 12-byte header, and may stop short', async () => {
    const bytes = indexed({ headerSize: 12, palette: [0, 0x102030] });
    assert.deepEqual(regionsOf(await open(bytes)), [
      'file-header 14',
      'info-header 12',
      'palette 6',
      'pixels 4',
    ]);
    assert.deepEqual(rgbaAt(await decode(bytes), 0, 0), [0x10, 0x20, 0x30, 255]);
  });

  it('give way to greys where there is none', async () => {
    assert.deepEqual(rgbaAt(await decode(indexed({})), 1, 0), [9, 9, 9, 255]);
  });

  it('are only a hint in a true-colour file', async () => {
    const bytes = buildBmp({ ...ONE_PIXEL, palette: greys(300) });
    assert.deepEqual(rgbaAt(await decode(bytes), 0, 0), [3, 2, 1, 255]);
    assert.match(paletteNote((await open(bytes)).file.dibs[0]), /only a hint/);
    assert.match(paletteNote((await open(buildBmp(ONE_PIXEL))).file.dibs[0]), /No palette is needed/);
  });
});

describe('packed DIBs', () => {
  const masks = [0xf800, 0x07e0, 0x001f];
  const spec = { width: 1, height: 1, bits: 16, compression: 3, masks, data: fromHex('00F8 0000') };
  for (const [title, headerSize, repeated] of [
    ['masks after the header', 40, []],
    ['masks in a V5 header', 124, []],
    ['masks in a V5 header and again after it', 124, masks.flatMap(u32)],
  ]) {
    it(`with ${title}`, async () => {
      const bytes = join(infoBlock({ ...spec, headerSize }), repeated, spec.data);
      assert.equal(containerName((await open(bytes)).file), 'Packed DIB');
      assert.deepEqual(rgbaAt(await decode(bytes), 0, 0), [255, 0, 0, 255]);
    });
  }
});

describe('a file with no picture', () => {
  const windows1 = join([0, 16, 2, 2].flatMap(u16), [1, 1], [1, 2, 3, 4]);
  for (const [code, message, bytes] of [
    ['empty-file', /empty/, []],
    ['not-a-bitmap', /starts with 68 69/, ascii('hi there')],
    ['git-lfs-pointer', /git lfs pull/, ascii('version https://git-lfs.github.com/spec/v1\n')],
    ['other-format', /PNG, not BMP/, fromHex('89504E470D0A1A0A')],
    ['other-format', /JPEG, not BMP/, fromHex('FFD8FFE0')],
    ['other-format', /GIF, not BMP/, ascii('GIF89a')],
    ['other-format', /gzip, not BMP/, fromHex('1F8B0800')],
    ['other-format', /Windows icon, not BMP/, fromHex('0000 0100 0100 1010 0000 0100 2000')],
    ['windows-1-bitmap', /Windows 1\.x bitmap of 16 × 2/, windows1],
    ['truncated', /inside the info header/, buildBmp(ONE_PIXEL).subarray(0, 30)],
    ['header-size-invalid', /biSize is 7/, buildBmp(ONE_PIXEL).with(14, 7)],
    ['dimensions-invalid', /biWidth is 0/, buildBmp({ ...ONE_PIXEL, width: 0 })],
    ['bit-count-invalid', /biBitCount is 3/, buildBmp({ ...ONE_PIXEL, bits: 3 })],
    ['compression-unknown', /biCompression is 9/, buildBmp({ ...ONE_PIXEL, compression: 9 })],
    ['compression-depth-mismatch', /BI_RLE8.*24-bit/, buildBmp({ ...ONE_PIXEL, compression: 1 })],
    ['cmyk-unsupported', /BI_CMYK\b/, buildBmp({ ...ONE_PIXEL, bits: 32, compression: 11 })],
    ['cmyk-unsupported', /BI_CMYKRLE4/, buildBmp({ ...ONE_PIXEL, bits: 4, compression: 13 })],
    ['pixel-offset-wrong', /9,000/, buildBmp({ ...ONE_PIXEL, pixelOffset: 9000 })],
  ]) {
    it(`says why: ${message.source}`, async () => {
      const bitmap = await open(Uint8Array.from(bytes));
      assert.equal(bitmap.obstacle().code, code);
      await assert.rejects(bitmap.picture(), { name: 'Refusal', message });
    });
  }

  it('still shows its fields and bytes', async () => {
    const old = await open(windows1);
    assert.equal(fieldOf(old, 'bmWidth').value, 16);
    assert.match(await wordsAt(old, 11), /Windows 1\.x/);
    const cmyk = await open(buildBmp({ ...ONE_PIXEL, bits: 32, compression: 11 }));
    assert.match(fieldOf(cmyk, 'biCompression').meaning, /CMYK/);
    assert.match(await wordsAt(cmyk, 54), /cannot be decoded\n.*CMYK/);
  });
});
