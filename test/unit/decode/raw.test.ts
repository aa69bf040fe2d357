import assert from 'node:assert/strict';
import { bytesOf, bytesSource, rangeHolds, rectHolds } from '../../../src/bmp/base';
import { renderTile } from '../../../src/bmp/decode';
import {
  fitOf,
  frameBytesOf,
  PIXEL_FORMAT_NAMES,
  pixelFormatCalled,
  rawPaletteBytes,
  tightStride,
} from '../../../src/bmp/format';
import { Bitmap, compareBitmaps, pixelsOfRange } from '../../../src/bmp/inspect';
import { buildBmp, fromHex, packRows, seeded } from '../../support/build';
import { decode, open, task } from '../../support/core';
import { convertWithFfmpeg, describeWithFfmpeg, FFMPEG_FORMATS } from '../../support/ffmpeg';
import { BROKEN_WORDS, checkByteMap, partOf } from '../../support/invariants';
import { BLACK, rgba, WHITE } from '../../support/rasters';

function noise(length, seed = 1) {
  const random = seeded(seed);
  return Uint8Array.from({ length }, () => random(256));
}

const openRaw = (bytes, layout) =>
  Bitmap.openRaw(bytesSource(Uint8Array.from(bytes)), { offset: 0, ...layout });
const decodeRaw = async (bytes, layout) => (await (await openRaw(bytes, layout)).picture()).raster(task);
const colours = async (hex, format, width, height, more = {}) => [
  ...(await decodeRaw(fromHex(hex), { format, width, height, ...more })).pixels,
];
const grey = (level) => rgba(level, level, level);

describeWithFfmpeg('Raw pixels, against ffmpeg', () => {
  // ffmpeg widens a channel by repeating or shifting its bits, where we take the nearest level.
  const toleranceOf = (name) => {
    if (name === 'rgb8') return 3;
    if (name === 'rgb444le') return 15;
    return /^(rgb|bgr)5/.test(name) ? 7 : /^(gray16|yu|uy|nv)/.test(name) ? 1 : 0;
  };

  for (const [format, name] of Object.entries(FFMPEG_FORMATS)) {
    it(`reads ${format} as it reads ${name}`, async () => {
      const size = { width: 38, height: 10 };
      // A picture of noise keeps YUV within the range where both clip alike.
      const bytes = convertWithFfmpeg(
        noise(4 * 38 * 10).map((byte) => 64 + (byte >> 1)),
        size,
        'rgba',
        name,
      );
      assert.equal(frameBytesOf({ format, ...size, offset: 0 }), bytes.length);
      const expected = convertWithFfmpeg(bytes, size, name, name.includes('0') ? 'rgb24' : 'rgba');
      const ours = bytesOf((await decodeRaw(bytes, { format, ...size })).pixels).filter(
        (_, at) => at % 4 < expected.length / (38 * 10),
      );
      const worst = Math.max(...Array.from(expected, (level, at) => Math.abs(level - ours[at])));
      assert.ok(worst <= toleranceOf(name), `differs by ${worst}`);
    });
  }

  it('gives odd sizes of YUV the same length', () => {
    for (const format of ['yuyv', 'nv12', 'i420']) {
      const size = { width: 7, height: 5 };
      const bytes = convertWithFfmpeg(noise(7 * 5 * 4), size, 'rgba', FFMPEG_FORMATS[format]);
      assert.equal(frameBytesOf({ format, ...size, offset: 0 }), bytes.length);
    }
  });
});

describe('Raw pixels', () => {
  it('scales narrow channels to the nearest level', async () => {
    assert.deepEqual(await colours('C3 18', 'rgb565-le', 1, 1), [rgba(25, 24, 25)]);
    assert.deepEqual(await colours('49', 'rgb332', 1, 1), [rgba(73, 73, 85)]);
    assert.deepEqual(await colours('05', 'rgb111', 1, 1), [rgba(255, 0, 255)]);
  });

  it('reads packed grey from either end of a byte', async () => {
    assert.deepEqual(await colours('1F', 'grey4', 2, 1), [17, 255].map(grey));
    assert.deepEqual(await colours('1F', 'grey4-lsb', 2, 1), [255, 17].map(grey));
    assert.deepEqual(await colours('1B', 'grey2', 4, 1), [0, 85, 170, 255].map(grey));
    assert.deepEqual(await colours('1B', 'grey2-lsb', 4, 1), [255, 170, 85, 0].map(grey));
  });

  it('shows a set bit as white, in rows and in pages', async () => {
    assert.deepEqual(await colours('01 02', 'mono-rows-lsb', 2, 2), [WHITE, BLACK, BLACK, WHITE]);
    assert.deepEqual(await colours('03 02', 'mono-pages-lsb', 2, 2), [WHITE, BLACK, WHITE, WHITE]);
    assert.deepEqual(await colours('C0 40', 'mono-pages-msb', 2, 2), [WHITE, BLACK, WHITE, WHITE]);
    assert.deepEqual(await colours('B0', 'mono-unpadded-msb', 2, 2), [WHITE, BLACK, WHITE, WHITE]);
  });

  it("reads LVGL's alpha and palettes", async () => {
    const expected = [rgba(255, 0, 0, 128), rgba(0, 0, 255, 64)];
    assert.deepEqual(await colours('00 F8 80 1F 00 40', 'rgb565-le-alpha', 2, 1), expected);
    assert.deepEqual(await colours('F8 00 80 00 1F 40', 'rgb565-be-alpha', 2, 1), expected);
    assert.deepEqual(await colours('00 F8 1F 00 80 40', 'rgb565-le-alpha-plane', 2, 1), expected);
    assert.deepEqual(await colours('00 00 FF 80 FF 00 00 40 40', 'indexed1', 2, 1, { offset: 8 }), expected);
  });

  it('follows the stride, offset, flip, transposition and frame', async () => {
    const hex = 'EE 01 02 EE 03 04 EE 05 06 EE 07 08 EE';
    const levels = async (more) =>
      (await colours(hex, 'grey8', 2, 2, { offset: 1, stride: 3, ...more })).map((colour) => colour & 255);
    assert.deepEqual(await levels({}), [1, 2, 3, 4]);
    assert.deepEqual(await levels({ flip: true }), [3, 4, 1, 2]);
    assert.deepEqual(await levels({ transpose: true }), [1, 3, 2, 4]);
    assert.deepEqual(await levels({ frame: 1 }), [5, 6, 7, 8]);
  });

  it('says by how many bytes a layout does not fit, and shows what there is', async () => {
    const layout = { format: 'grey8', width: 2, height: 2, offset: 0 } as const;
    assert.deepEqual(fitOf(layout, 3), { frameBytes: 4, frames: 1, missingBytes: 1, spareBytes: 0 });
    assert.deepEqual(fitOf(layout, 11), { frameBytes: 4, frames: 2, missingBytes: 0, spareBytes: 3 });
    assert.deepEqual(await colours('01 02 03', 'grey8', 2, 2), [grey(1), grey(2), grey(3), 0]);
    const obstacle = async (more) => (await openRaw([1, 2, 3], { ...layout, ...more })).obstacle().message;
    assert.match(await obstacle({ stride: 1 }), /1 byte too short/);
    assert.match(await obstacle({ offset: 3 }), /ends after 3 bytes/);
    assert.match(await obstacle({ width: 1e6, height: 1e6 }), /far more than 3 bytes/);
  });

  it('knows the names that other programs use', () => {
    const names = ['RGB565', 'gray16be', 'yuv420p', 'BGRA', 'rgb565_be', 'constructor'];
    const formats = ['rgb565-le', 'grey16-be', 'i420', 'bgra8888', 'rgb565-be', undefined];
    assert.deepEqual(names.map(pixelFormatCalled), formats);
  });

  it('does not call the same bytes in two layouts identical', async () => {
    const layout = { format: 'rgb888', width: 1, height: 1 };
    const [a, b] = [
      await openRaw([1, 2, 3], layout),
      await openRaw([1, 2, 3], { ...layout, format: 'bgr888' }),
    ];
    assert.equal((await compareBitmaps(a, b, task)).verdict, 'pixels-differ');
  });

  for (const format of PIXEL_FORMAT_NAMES) {
    it(`links the bytes and pixels of ${format}, whole or cut short`, async () => {
      const random = seeded(format.length);
      for (let round = 0; round < 6; round++) {
        const [width, height] = [1 + random(19), 1 + random(19)];
        const layout = {
          format,
          width,
          height,
          stride: tightStride(format, width) + 2 * random(3),
          offset: rawPaletteBytes(format) + random(5),
          flip: random(2) === 0,
          transpose: random(3) === 0,
        };
        const frameBytes = frameBytesOf(layout);
        const held = round % 2 === 0 ? frameBytes : 1 + random(frameBytes);
        await checkLinks(await openRaw(noise(layout.offset + held, round), layout), random);
      }
    });
  }
});

async function checkLinks(bitmap, random) {
  checkByteMap(bitmap.file);
  const picture = await bitmap.picture();
  const raster = await picture.raster(task);
  const missing = await picture.missing(task);
  for (let probe = 0; probe < 8; probe++) {
    const point = { x: random(raster.width), y: random(raster.height) };
    const area = {
      ...point,
      width: 1 + random(raster.width - point.x),
      height: 1 + random(raster.height - point.y),
    };
    const tile = await renderTile(picture.colours(), { area, stepX: 1, stepY: 1, quality: 'sampled' }, task);
    assert.deepEqual([...tile], [...partOf(raster, area)]);

    const holdsPoint = (areas) => areas.some((other) => rectHolds(other, point));
    const { range, state, lines } = await picture.locate(point, task);
    assert.equal(holdsPoint(missing), state === 'missing');
    if (!range) continue;
    const meaning = await bitmap.explain(range.offset, task);
    assert.ok(holdsPoint(meaning.pixels) && rangeHolds(meaning.range, range.offset));
    assert.ok(holdsPoint(await pixelsOfRange(bitmap, range, 0, task)));
    assert.doesNotMatch([...lines, meaning.title, ...meaning.lines].join(), BROKEN_WORDS);
    const any = await bitmap.explain(random(bitmap.file.length), task);
    assert.doesNotMatch([any.title, ...any.lines].join(), BROKEN_WORDS);
  }
}

describe('Overrides that turn or recolour a bitmap', () => {
  const levels = [1, 2, 3, 4, 5, 6];
  const data = packRows(3, 2, 24, (x, row) => 0x010000 * levels[3 * row + x] + 0x2030);
  const file = buildBmp({ width: 3, height: -2, bits: 24, data });
  const reds = async (overrides) => [...(await decode(file, overrides)).pixels].map((colour) => colour & 255);

  it('mirrors and transposes', async () => {
    assert.deepEqual(await reds({ mirror: true }), [3, 2, 1, 6, 5, 4]);
    assert.deepEqual(await reds({ transpose: true }), [1, 4, 2, 5, 3, 6]);
    assert.deepEqual(await reds({ mirror: true, transpose: true }), [3, 6, 2, 5, 1, 4]);
    await checkLinks(await open(file, { mirror: true, transpose: true, flipRows: true }), seeded(1));
  });

  it('reorders and inverts channels', async () => {
    assert.equal((await decode(file, { byteOrder: 'GRB' })).pixels[0], rgba(0x20, 0x30, 1));
    assert.equal((await decode(file, { invert: true })).pixels[0], rgba(254, 0xdf, 0xcf));
  });

  it('inverts indices, and reads them from the low bits', async () => {
    const mono = buildBmp({ width: 2, height: 1, bits: 1, palette: [0, 0xff0000], data: [0x82, 0, 0, 0] });
    assert.deepEqual([...(await decode(mono, { invert: true })).pixels], [BLACK, rgba(255, 0, 0)]);
    assert.deepEqual([...(await decode(mono, { lowBitsFirst: true })).pixels], [BLACK, rgba(255, 0, 0)]);
  });
});
