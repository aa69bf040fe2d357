import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { bytesSource, Cancelled, Refusal, Task } from '../../../src/bmp/base';
import { Bitmap } from '../../../src/bmp/inspect';
import { findLoader, LOADERS } from '../../../src/bmp/loaders/known';
import { judgeLoader, judgeLoaders, loaderFindings } from '../../../src/bmp/loaders/verdicts';
import { buildBmp, fromHex } from '../../support/build';
import { open, task } from '../../support/core';
import { ARGB, brokenCases, damagedPictures, noise, RGB565, RGB888, specimenCases } from './cases';

const judge = async (id, spec, fileName?) =>
  judgeLoader(findLoader(id), await open(noise(spec)), task, fileName);

const rgb565 = { bits: 16, compression: 3, masks: RGB565 };
const rgb555 = { bits: 16, valueAt: (x, y) => 0x1234 + 0x421 * (x + y) };
const bgra = { bits: 32, compression: 3, masks: ARGB, headerSize: 108 };
const zeroFourthByte = { bits: 32, valueAt: (x) => x };
const screen = { width: 800, height: 480, bits: 1, palette: [0, 0xffffff] };
const rle8 = (data) => ({ bits: 8, compression: 1, width: 3, height: 2, data: fromHex(data) });
const wholeRle = rle8('0301 0000 0302 0000 0001');
const rleWithDelta = rle8('0101 0002 0100 0101 0000 0302 0000 0001');
const rleWithoutEnd = rle8('0301 0000 0302 0000');

/** For each loader: a file, then its outcome and the field to blame, unless it loads. */
const EXPECTED = {
  'adafruit-imagereader': [
    [{ bits: 1, height: -6 }],
    [{ headerSize: 124, gap: 6 }],
    [{ bits: 8 }, 'refused', 'biBitCount'],
    [{ planes: 0 }, 'refused', 'biPlanes'],
    [{ bits: 1, width: 201 }, 'refused', 'biWidth'],
    [{ width: 199, height: -6 }, 'shown-wrongly', 'biHeight'],
    [{ headerSize: 12 }, 'refused', 'bcSize'],
    [{ bits: 1, headerSize: 124 }, 'shown-wrongly', 'bV5Size'],
  ],
  'ondiskbitmap@9.2.4': [
    [rgb565],
    [{ bits: 8, headerSize: 56 }],
    [{ bits: 1 }, 'refused', 'File length'],
    [{ headerSize: 56 }, 'refused', 'biSize'],
  ],
  'ondiskbitmap@10': [
    [{ bits: 1 }],
    [{ ...rgb565, headerSize: 108 }],
    [{ bits: 8, headerSize: 56 }, 'refused', 'biSize'],
    [wholeRle, 'refused', 'biCompression'],
    [rgb565, 'shown-wrongly', 'biSize'],
    [{ bits: 16, headerSize: 108 }, 'shown-wrongly', 'bV4RedMask'],
    [{ bits: 4, entries: 1 }, 'shown-wrongly', 'biClrUsed'],
    [{ height: -6 }, 'shown-wrongly', 'biHeight'],
    [bgra, 'shown-wrongly', 'bV4AlphaMask'],
  ],
  'adafruit-imageload': [
    [{ ...rgb565, headerSize: 56, height: -6 }],
    [rleWithDelta],
    [{ palette: [1, 2] }, 'refused', 'biClrUsed'],
    [{ ...rgb565, headerSize: 56, masks: [0xf00, 0xf0, 0xf] }, 'refused', 'biRedMask'],
    [rgb565, 'shown-wrongly', 'biRedMask'],
    [{ width: 13 }, 'shown-wrongly', 'biWidth'],
    [{ bits: 8, gap: 4 }, 'shown-wrongly', 'bfOffBits'],
    [{ bits: 8, height: -6 }, 'shown-wrongly', 'biHeight'],
  ],
  lvgl: [
    [rgb565],
    [bgra],
    [{ bits: 8 }, 'refused', 'biBitCount'],
    [rgb555, 'shown-wrongly', 'biBitCount'],
    [zeroFourthByte, 'shown-wrongly', 'biBitCount'],
    [{ height: -6 }, 'shown-wrongly', 'biHeight'],
  ],
  'u-boot': [
    [{ width: 14 }],
    [{ width: 13, height: 1 }],
    [{ width: 13, bits: 8 }],
    [wholeRle],
    [{ bits: 4 }, 'refused', 'biBitCount'],
    [{ width: 13 }, 'shown-wrongly', 'biWidth'],
    [{ ...rgb565, width: 14 }, 'shown-wrongly', 'biWidth'],
    [rleWithoutEnd, 'shown-wrongly', 'Pixel data'],
  ],
  tinybmp: [
    [{ ...rgb565, headerSize: 56 }],
    [wholeRle],
    [bgra, 'refused', 'bV4RedMask'],
    [{ headerSize: 52 }, 'refused', 'biSize'],
    [{ ...wholeRle, imageSize: 99 }, 'refused', 'File length'],
    [rgb565, 'shown-wrongly', 'biRedMask'],
    [{ ...rgb565, headerSize: 56, imageSize: 0 }, 'shown-wrongly', 'biSizeImage'],
    [rleWithDelta, 'shown-wrongly', 'Pixel data'],
  ],
  edk2: [
    [{ bits: 32, gap: 2 }],
    [{ headerSize: 108 }, 'refused', 'bV4Size'],
    [{ trailing: [0, 0] }, 'refused', 'File length'],
    [{ fileSize: 0 }, 'refused', 'bfSize'],
    [{ bits: 8, entries: 20 }, 'refused', 'bfOffBits'],
    [{ height: -6 }, 'refused', 'biHeight'],
  ],
  sdl: [
    [zeroFourthByte],
    [{ bits: 2, headerSize: 12 }],
    [rleWithDelta],
    [rle8('0401 0000 0402 0000 0001')],
    [{ ...rgb565, masks: [0xf00, 0xf0, 0xf] }, 'refused', 'biRedMask'],
    [{ bits: 8, palette: [1, 2] }, 'refused', 'biClrUsed'],
    [rleWithoutEnd, 'refused', 'Pixel data'],
    [{ bits: 32 }, 'shown-wrongly', 'biBitCount'],
    [{ ...wholeRle, bits: 4, compression: 2 }, 'shown-wrongly', 'Pixel data'],
  ],
  go: [
    [bgra],
    [{ bits: 2, entries: 3, height: -6 }],
    [{ bits: 16 }, 'refused', 'biBitCount'],
    [{ ...bgra, masks: RGB888 }, 'refused', 'bV4RedMask'],
    [{ gap: 2 }, 'refused', 'bfOffBits'],
    [{ bits: 4, palette: [1, 2] }, 'refused', 'biClrUsed'],
    [{ ...zeroFourthByte, headerSize: 124 }, 'shown-wrongly', 'bV5BitCount'],
  ],
  'go@0.29': [[{ bits: 8 }], [{ bits: 4 }, 'refused', 'biBitCount']],
  'lvgl@8': [
    [rgb565],
    [{}, 'refused', 'biBitCount'],
    [{ ...rgb565, width: 2050 }, 'shown-wrongly', 'biWidth'],
  ],
  'tft-espi': [
    [{ width: 13 }],
    [{ bits: 32 }, 'refused', 'biBitCount'],
    [{ height: -6 }, 'shown-wrongly', 'biHeight'],
  ],
  lovyangfx: [
    [wholeRle],
    [rgb555, 'shown-wrongly', 'biBitCount'],
    [rleWithDelta, 'shown-wrongly', 'Pixel data'],
  ],
  gxepd2: [
    [rgb555],
    [wholeRle, 'refused', 'biCompression'],
    [{ bits: 8, entries: 20 }, 'shown-wrongly', 'bfOffBits'],
  ],
  waveshare: [
    [{ bits: 1, palette: [0xffffff, 0] }],
    [{ bits: 1, height: -6 }, 'refused', 'biHeight'],
    [{ bits: 1, palette: [0xfffffe, 0] }, 'shown-wrongly', 'Palette'],
    [{ bits: 1, palette: [0xffffff, 0], headerSize: 124 }, 'shown-wrongly', 'bV5Size'],
  ],
  trmnl: [
    [screen],
    [{ ...screen, height: 400 }, 'refused', 'biHeight'],
    [{ ...screen, trailing: [0, 0] }, 'refused', 'File length'],
    [{ ...screen, palette: [0, 0xffffffff] }, 'refused', 'Palette'],
    [{ ...screen, palette: [0xffffff, 0] }, 'shown-wrongly', 'Palette'],
  ],
  opencv: [[rgb565], [{ ...rgb565, headerSize: 124 }, 'refused', 'bV5Size']],
};

describe('loader rules', () => {
  for (const [id, cases] of Object.entries(EXPECTED)) {
    it(`of ${id} name the field responsible`, async () => {
      for (const [spec, ...expected] of cases) {
        const { outcome, reasons } = await judge(id, spec);
        const found = [outcome, ...reasons.map(({ field }) => field)];
        assert.deepEqual(found, expected.length > 0 ? expected : ['loads'], JSON.stringify(spec));
      }
    });
  }

  async function judgeCounting(spec) {
    const source = bytesSource(
      buildBmp({ ...spec, width: 1400, height: 2000, data: new Uint8Array(350_000 * spec.bits) }),
    );
    let bytesRead = 0;
    const read = (at, length) => ((bytesRead += length), source.read(at, length));
    const verdicts = await judgeLoaders(await Bitmap.open({ ...source, read }), task, 'plain.bmp');
    return {
      outcomes: verdicts.map(({ outcome }) => outcome),
      passes: Math.round(bytesRead / source.length),
    };
  }

  it('accept the plainest file unless they need another depth, without a scan of its pixels', async () => {
    const { outcomes, passes } = await judgeCounting({ bits: 24 });
    const others = LOADERS.filter((_, place) => outcomes[place] !== 'loads').map(({ id }) => id);
    assert.deepEqual([others, passes], [['lvgl@8', 'waveshare', 'trmnl'], 0]);
  });

  it('share one scan of the fourth bytes', async () => {
    assert.equal((await judgeCounting({ bits: 32 })).passes, 1);
  });

  it('can be cancelled', async () => {
    const cancelled = new Task();
    cancelled.cancel();
    await assert.rejects(judgeLoaders(await open(noise(zeroFourthByte)), cancelled), Cancelled);
  });

  it('take no notice of the way that the file is viewed', async () => {
    const flipped = await open(noise(), { flipRows: true, bitCount: 8 });
    assert.equal((await judgeLoader(findLoader('lvgl'), flipped, task)).outcome, 'loads');
  });

  it('see that RGB565 without masks suits the loaders that assume it', async () => {
    const { bytes } = damagedPictures().find(({ name }) => name === '565 without masks');
    const loading = (await judgeLoaders(await open(bytes), task)).filter(
      ({ outcome }) => outcome === 'loads',
    );
    assert.deepEqual(
      loading.map(({ id }) => id),
      ['lovyangfx', 'lvgl', 'lvgl@8', 'u-boot'],
    );
  });

  it('go by the name where the loader does', async () => {
    assert.equal((await judge('lvgl', {}, 'LOGO.BMP')).reasons[0].field, 'File name');
    assert.equal((await judge('sdl', {}, 'LOGO.BMP')).outcome, 'loads');
  });

  it('give the worst outcome of the versions, and name the version', async () => {
    const { outcome, version, reasons } = await judge('pillow', { headerSize: 56 });
    assert.deepEqual([outcome, version], ['refused', '9.4 and 12.3']);
    assert.match(reasons[0].message, /^biSize is 56\. Pillow 9\.4 reads/);
    assert.equal((await judge('pillow@12.3', { headerSize: 56 })).outcome, 'loads');
  });

  it('give sound plain data for any bytes', async () => {
    const files = [...brokenCases(), ...specimenCases(4)].map(([, bytes]) => bytes);
    const changes = fc.array(fc.tuple(fc.nat(70), fc.oneof(fc.nat(8), fc.nat(255))), { maxLength: 3 });
    const check = async (file, changed) => {
      const bytes = file.slice();
      for (const [offset, value] of changed) bytes[offset] = value;
      const verdicts = await judgeLoaders(await open(bytes), task);
      assert.deepEqual(JSON.parse(JSON.stringify(verdicts)), verdicts);
      for (const { outcome, reasons } of verdicts) {
        assert.equal(outcome === 'loads', reasons.length === 0);
        for (const { offset, length, message } of reasons) {
          assert.ok(offset >= 0 && offset + length <= bytes.length, message);
          assert.doesNotMatch(message, /undefined|NaN|Infinity/);
        }
      }
    };
    for (const file of files) await check(file, []);
    await fc.assert(fc.asyncProperty(fc.constantFrom(...files), changes, check), { numRuns: 600, seed: 1 });
  });
});

describe('findLoader', () => {
  it('ignores case and punctuation, and knows aliases', () => {
    const names = ['STB', 'stb_image', 'Adafruit_ImageReader', 'uboot', 'displayio.OnDiskBitmap', 'PIL'];
    assert.deepEqual(
      names.map((name) => findLoader(name).id),
      ['stb-image', 'stb-image', 'adafruit-imagereader', 'u-boot', 'ondiskbitmap', 'pillow'],
    );
    for (const loader of LOADERS) assert.equal(findLoader(loader.id), loader);
  });

  it('knows versions that differ by ids of their own', () => {
    const names = [
      'sdl',
      'SDL2',
      'sdl@2.26',
      'sdl3@3.4',
      'golang@0.29',
      'lvgl',
      'lvgl@9',
      'lvgl8',
      'lvgl@8.4',
    ];
    assert.deepEqual(
      names.map((name) => findLoader(name).id),
      ['sdl', 'sdl@2', 'sdl@2', 'sdl@3.4', 'go@0.29', 'lvgl', 'lvgl', 'lvgl@8', 'lvgl@8'],
    );
  });

  it('knows every id that the setting offers, and the setting offers every loader', () => {
    const { properties } = JSON.parse(readFileSync('package.json', 'utf8')).contributes.configuration;
    const offered = properties['bmpInspector.loaders'].items.enum.map((id) => findLoader(id).id);
    assert.deepEqual(
      [...new Set(offered)],
      LOADERS.map(({ id }) => id),
    );
  });

  it('lists what it knows', () => {
    const refusal = (pattern) => (error) => error instanceof Refusal && pattern.test(error.message);
    assert.throws(() => findLoader('gdi'), refusal(/“gdi”.*adafruit-imagereader, .*pillow\.$/));
    assert.throws(() => findLoader('pillow@10'), refusal(/9\.4 and 12\.3/));
  });
});

describe('loaderFindings', () => {
  it('gives an error for each reason', async () => {
    assert.deepEqual(loaderFindings(await judge('lvgl', {})), []);
    assert.match(
      loaderFindings(await judge('lvgl', { bits: 8 }))[0].message,
      /^LVGL may crash on the file\./,
    );
    assert.deepEqual(loaderFindings(await judge('lvgl', { bits: 4 })), [
      {
        code: 'loader-refuses',
        severity: 'error',
        offset: 28,
        length: 2,
        message:
          'LVGL refuses the file. biBitCount is 4. LVGL reads pixels of 16, 24 or 32 bits. Write 24-bit pixels.',
      },
    ]);
    assert.equal(loaderFindings(await judge('lvgl', rgb555))[0].code, 'loader-shows-wrongly');
  });
});
