import assert from 'node:assert/strict';
import { bytesOf, bytesSource } from '../../../src/bmp/base';
import { PIXEL_FORMAT_NAMES, PIXEL_FORMATS } from '../../../src/bmp/format';
import { Bitmap } from '../../../src/bmp/inspect';
import { displayWriter, joinPieces } from '../../../src/bmp/write';
import { task } from '../../support/core';
import { convertWithFfmpeg, describeWithFfmpeg, FFMPEG_FORMATS } from '../../support/ffmpeg';
import { BLACK, rasterOf, rgba, WHITE } from '../../support/rasters';
import { convert, converted } from './convert';

const writerOf = (format) => displayWriter({ format, as: 'binary', name: '' });

/** Blocks of 2 × 2, in the colours that a format is sure to hold. */
function blocks(format, width, height) {
  const { kind, bits } = PIXEL_FORMATS[format];
  const colours =
    kind === 'grey' || bits === 1 ? [BLACK, WHITE] : [BLACK, WHITE, rgba(255, 0, 0), rgba(0, 255, 255)];
  return rasterOf(width, height, (x, y) => colours[(((x >> 1) ** 2 + (y >> 1)) % 7) % colours.length]);
}

/** ffmpeg scales these channels by shifting or multiplying, so its white falls short. */
const SHORTFALLS = { rgb332: 3, 'rgb444-le': 15 };

function assertNear(actual, expected, format, shortfall = 0) {
  const most = PIXEL_FORMATS[format].kind === 'yuv' ? 2 : shortfall;
  assert.equal(actual.length, expected.length, format);
  assert.ok(
    actual.every((level, at) => Math.abs(level - expected[at]) <= most),
    format,
  );
}

describe('every format of the table', () => {
  it('is exported as it is read, at an odd size of several bands', async () => {
    for (const format of PIXEL_FORMAT_NAMES) {
      const raster = blocks(format, 301, 235);
      const { pieces, layout, dataBytes } = await converted(raster, writerOf(format));
      const bytes = await joinPieces(pieces);
      assert.equal(bytes.length, dataBytes, format);
      const picture = await (await Bitmap.openRaw(bytesSource(bytes), layout)).picture();
      assertNear(bytesOf((await picture.raster(task)).pixels), bytesOf(raster.pixels), format);
    }
  });

  describeWithFfmpeg('that ffmpeg has', () => {
    it('is exported as ffmpeg reads it', async () => {
      for (const [format, theirs] of Object.entries(FFMPEG_FORMATS)) {
        const raster = blocks(format, 32, 10);
        const read = convertWithFfmpeg(await convert(raster, writerOf(format)), raster, theirs, 'rgb24');
        assertNear(
          read,
          bytesOf(raster.pixels).filter((_, at) => at % 4 < 3),
          format,
          SHORTFALLS[format],
        );
      }
    });
  });
});
