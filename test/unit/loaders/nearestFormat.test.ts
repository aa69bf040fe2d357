import assert from 'node:assert/strict';
import { Refusal } from '../../../src/bmp/base';
import { findLoader, LOADERS } from '../../../src/bmp/loaders/known';
import { encodeForLoader, loaderWriter } from '../../../src/bmp/loaders/nearestFormat';
import { sizeWithin } from '../../../src/bmp/loaders/rules/header';
import { judgeLoader } from '../../../src/bmp/loaders/verdicts';
import { artworkOfRaster, joinPieces, onWhite } from '../../../src/bmp/write';
import { seeded } from '../../support/build';
import { decode, open, task } from '../../support/core';
import { noise, RGB565 } from './cases';
import { describeRealLoaders, looksAlike } from './realLoaders';

const OPAQUE = 0xff000000;

const COLOURINGS = {
  black: () => OPAQUE,
  'black and white': (random) => OPAQUE + 0xffffff * random(2),
  'dark greys': (random) => OPAQUE + 0x10101 * random(16),
  '200 colours': (random) => OPAQUE + 0x1234 * random(200),
  photo: (random) => OPAQUE + random(2 ** 24),
  translucent: (random) => random(2 ** 32),
  'clear above': (random, share) => (share < 0.9 ? 0 : OPAQUE + random(2 ** 24)),
};

function picture(colouring, width = 40, height = 30) {
  const random = seeded(width);
  const pixels = new Uint32Array(width * height);
  return {
    width,
    height,
    pixels: pixels.map((_, at) => COLOURINGS[colouring](random, (at + 1) / pixels.length)),
  };
}

const SIZES = [
  [1, 1],
  [3, 2],
  [13, 40],
  [14, 40],
  [64, 90],
];
const PICTURES = Object.keys(COLOURINGS).flatMap((colouring) =>
  SIZES.map((size) => picture(colouring, ...size)),
);

const encode = (raster, id, options = {}) => encodeForLoader(raster, findLoader(id), options, task);
const formatFor = async (...given) => (await encode(...given)).format;
const refusal = (pattern) => (error) => error instanceof Refusal && pattern.test(error.message);

describe('encodeForLoader', () => {
  for (const loader of LOADERS.filter(({ id, isBlackAndWhite }) => !isBlackAndWhite && id !== 'lvgl@8')) {
    it(`writes files that pass the rules of ${loader.id}, and loses nothing unannounced`, async () => {
      for (const raster of PICTURES) {
        const { bytes, notes } = await encodeForLoader(raster, loader, {}, task);
        assert.deepEqual((await judgeLoader(loader, await open(bytes), task)).reasons, []);
        const isBlended = notes.some((note) => note.startsWith('Transparency is lost'));
        assert.deepEqual(
          (await decode(bytes)).pixels,
          isBlended ? raster.pixels.map(onWhite) : raster.pixels,
        );
      }
    });
  }

  it('loses colours for LVGL 8, which takes only the depth of the display, and says so', async () => {
    const { format, notes } = await encode(picture('photo'), 'lvgl@8');
    assert.equal(format, 'rgb565');
    assert.match(notes[0], /colours have changed/);
    await assert.rejects(
      encode(picture('photo', 2048, 2), 'lvgl@8'),
      refusal(/options\. biWidth is 2,048.*2,047/),
    );
  });

  it('gives e-paper black and then white, with the lighter of two colours as white', async () => {
    const [navy, grey] = [0x000080, 0x606060];
    const file = noise({ width: 800, height: 480, bits: 1, palette: [grey, navy], valueAt: (x) => x % 2 });
    const raster = await (await (await open(file)).picture()).raster(task, { indices: true });
    for (const id of ['waveshare', 'trmnl']) {
      const { bytes, notes } = await encode(raster, id);
      assert.equal(bytes.length, 48_062);
      assert.deepEqual([...bytes.subarray(54, 63)], [0, 0, 0, 0, 255, 255, 255, 0, 0b10101010]);
      assert.match(notes[0], /now black and white/);
    }
  });

  it('turns any picture to black and white for e-paper', async () => {
    for (const raster of PICTURES) {
      const { pixels } = await decode((await encode(raster, 'waveshare')).bytes);
      assert.ok(pixels.every((colour) => colour === OPAQUE || colour === 0xffffffff));
    }
    assert.doesNotMatch((await encode(picture('black and white'), 'waveshare')).notes.join(), /changed/);
    await assert.rejects(
      encode(picture('photo'), 'trmnl'),
      refusal(/40 × 30.*only 800 × 480\. Resize it\.$/),
    );
  });

  it('finds one format for several loaders, or says that there is none', async () => {
    const write = (...ids) =>
      loaderWriter(ids.map(findLoader)).write(artworkOfRaster(picture('dark greys')), task);
    assert.equal((await write('sdl', 'go@0.29')).format, 'indexed8');
    const { pieces } = await write('sdl', 'tft-espi');
    assert.equal((await joinPieces(pieces))[28], 24);
    await assert.rejects(write('lvgl@8', 'tft-espi'), refusal(/^LVGL 8 and TFT_eSPI would not show/));
  });

  it('picks the smallest format that loses nothing', async () => {
    const formats = [];
    for (const colouring of Object.keys(COLOURINGS)) formats.push(await formatFor(picture(colouring), 'stb'));
    assert.deepEqual(formats, ['mono', 'mono', 'indexed4', 'indexed8', 'rgb24', 'rgba32', 'rgba32']);
    assert.equal(await formatFor(picture('200 colours'), 'adafruit-imagereader'), 'rgb24');
  });

  it('keeps 16-bit colours in 16 bits where the loader has their layout', async () => {
    const raster = await decode(noise({ width: 40, height: 30, bits: 16, compression: 3, masks: RGB565 }));
    assert.equal(await formatFor(raster, 'lvgl'), 'rgb565');
    assert.equal(await formatFor(raster, 'tinybmp'), 'rgb24');
    assert.equal(await formatFor(raster, 'u-boot'), 'rgb24');
  });

  it('does not renumber palette entries to save bits', async () => {
    const bitmap = await open(noise({ bits: 8, valueAt: (x) => 100 * (x % 2) }));
    const raster = await (await bitmap.picture()).raster(task, { indices: true });
    assert.equal(await formatFor(raster, 'go'), 'indexed8');
  });

  it('avoids rows whose padding U-Boot gets wrong, and says what the device needs', async () => {
    assert.equal(await formatFor(picture('photo', 14), 'u-boot'), 'rgb24');
    const { format, notes } = await encode(picture('photo', 13), 'u-boot');
    assert.equal(format, 'rgba32');
    assert.match(notes.join(), /framebuffer of that depth/);
  });

  it('makes a tiny picture long enough for OnDiskBitmap', async () => {
    assert.equal(await formatFor(picture('black and white', 8, 8), 'ondiskbitmap'), 'indexed4');
    assert.equal(await formatFor(picture('black and white', 8, 8), 'ondiskbitmap@10'), 'mono');
  });

  it('follows options that the loader accepts, and says what they lose', async () => {
    const options = { format: 'indexed4', rowOrder: 'top-down', dpi: 300 };
    const { bytes, notes } = await encode(picture('translucent'), 'pillow', options);
    const [{ bitCount, header }] = (await open(bytes)).file.dibs;
    assert.deepEqual([bitCount, header.height, header.xPixelsPerMetre], [4, -30, 11811]);
    assert.match(notes.join(), /Transparency is lost.*colours have changed/);
  });

  it('refuses options that the loader does not accept', async () => {
    await assert.rejects(
      encode(picture('photo'), 'stb', { format: 'rle8' }),
      refusal(/as rle8.*biCompression is 1/),
    );
    await assert.rejects(
      encode(picture('photo', 13), 'u-boot', { format: 'rgb24' }),
      refusal(/multiple of 4/),
    );
    await assert.rejects(
      encode(picture('photo'), 'edk2', { rowOrder: 'top-down' }),
      refusal(/any format.*top down/),
    );
  });

  it('refuses a picture that is too large for the loader', async () => {
    const small = { ...findLoader('sdl'), requirements: [sizeWithin({ pixels: 5000 })] };
    await assert.rejects(
      encodeForLoader(picture('photo', 64, 90), small, {}, task),
      refusal(/limit of 5,000/),
    );
  });
});

describeRealLoaders('encodeForLoader', (loader, load) => {
  it('writes files that give the picture back', async () => {
    const sixteenBits = await decode(
      noise({ width: 41, height: 30, bits: 16, compression: 3, masks: RGB565 }),
    );
    const rasters = [...PICTURES, sixteenBits];
    for (const options of [{}, { rowOrder: 'top-down' }]) {
      const files = [];
      for (const raster of rasters) files.push((await encodeForLoader(raster, loader, options, task)).bytes);
      load(files).forEach((shown, index) => {
        const { width, height, pixels } = rasters[index];
        assert.deepEqual([shown?.width, shown?.height], [width, height]);
        assert.ok(
          pixels.every((colour, at) => looksAlike(colour, shown.pixels[at], shown.tolerance)),
          `picture ${index}`,
        );
      });
    }
  });
});
