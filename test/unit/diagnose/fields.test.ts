// Mistakes in single fields and structures.
import assert from 'node:assert/strict';
import { encode } from 'fast-png';
import { buildBmp, join, packRows, u32 } from '../../support/build';
import { decode } from '../../support/core';
import { linearProfile } from '../../support/icc';
import { assertSamePicture, codesOf, diagnoseSoundly, pictureOfReading } from './support';
import { pictureOf, write } from './writer';

const size = { width: 4, height: 4 };
const rows = (bits) => ({
  ...size,
  bits,
  data: packRows(4, 4, bits, (x, row) => (0x1234567 * (x + 4 * row + 1)) % 2 ** Math.min(bits, 24)),
});
const masked = (masks) => buildBmp({ ...rows(16), compression: 3, masks });
const png = encode({ ...size, data: new Uint8Array(64).fill(200) });
const embedded = (spec) => buildBmp({ ...size, bits: 0, compression: 5, data: png, ...spec });
const profiled = (spec?) =>
  buildBmp({ ...rows(24), headerSize: 124, colourSpace: 'DEBM', profile: linearProfile(), ...spec });
const rle = (data) => buildBmp({ ...size, bits: 8, compression: 1, palette: [1, 2], data });

function patched(bytes, offset, value) {
  bytes.set(u32(value), offset);
  return bytes;
}

const PROFILE_OFFSET = 14 + 112;
const photo = write(pictureOf({ width: 20, height: 20, bits: 24 }));

describe('mistakes in fields', () => {
  for (const [code, bytes, offset] of [
    ['reserved-not-zero', patched(buildBmp(rows(24)), 6, 1), 6],
    ['width-negative', buildBmp({ ...rows(24), width: -4 }), 18],
    ['image-size-wrong', buildBmp({ ...rows(24), imageSize: 16 }), 34],
    ['resolution-implausible', buildBmp({ ...rows(24), resolution: [-1, 2835] }), 38],
    ['important-colours-wrong', patched(buildBmp(rows(24)), 50, 9), 50],
    ['palette-blank', buildBmp({ ...rows(4), palette: Array(16).fill(0) }), 54],
    ['mask-empty', masked([0, 0, 0]), 54],
    ['mask-empty', masked([0xff00, 0xff, 0]), 62],
    ['mask-beyond-pixel', masked([0xff0000, 0xff00, 0xff]), 54],
    ['masks-overlap', masked([0xf800, 0x0fe0, 0x1f]), 58],
    ['mask-has-holes', masked([0xa000, 0x0f00, 0xf]), 54],
    [
      'fourth-byte-ambiguous',
      buildBmp({ ...size, bits: 32, data: packRows(4, 4, 32, (x) => x * 2 ** 24) }),
      61,
    ],
    ['colour-space-unknown', buildBmp({ ...rows(24), headerSize: 108, colourSpace: 'sRGB' }), 70],
    ['profile-invalid', profiled({ profile: new Uint8Array(200) }), PROFILE_OFFSET],
    ['profile-offset-wrong', patched(profiled(), PROFILE_OFFSET, 14 + 124 + 48), PROFILE_OFFSET],
    [
      'regions-overlap',
      patched(buildBmp({ ...rows(24), headerSize: 124, colourSpace: 'KNIL' }), PROFILE_OFFSET + 4, 9),
      PROFILE_OFFSET,
    ],
    ['embedded-size-mismatch', embedded({ width: 9 }), 18],
    ['embedded-undecodable', embedded({ data: png.subarray(0, 40) }), 54],
    ['rle-outside-picture', rle([4, 1, 0, 0, 0, 2, 0, 9, 4, 1, 0, 1]), 66],
    ['index-out-of-range', rle([4, 1, 0, 0, 4, 7, 0, 1]), 67],
    [
      'huffman-code-invalid',
      buildBmp({
        width: 4,
        height: 1,
        bits: 1,
        headerSize: 64,
        compression: 3,
        palette: [1, 2],
        data: [0x70, 0x08, 0x00, 0x80],
      }),
    ],
    ['zeros-became-spaces', photo.map((byte) => byte || 0x20), 4],
    ['cmyk-unsupported', buildBmp({ ...rows(32), compression: 11 }), 30],
    ['not-a-bitmap', join(Buffer.from('Not found')), 0],
  ]) {
    it(code, async () => {
      const diagnosis = await diagnoseSoundly(bytes);
      assert.deepEqual(codesOf(diagnosis), [code]);
      if (offset !== undefined) assert.equal(diagnosis.findings[0].offset, offset);
      for (const reading of diagnosis.readings.filter(({ altersPicture }) => !altersPicture)) {
        assertSamePicture(await pictureOfReading(reading), await decode(bytes));
      }
    });
  }

  it('keeps a profile through a repair', async () => {
    const { readings } = await diagnoseSoundly(profiled({ trailing: [1, 2, 3], planes: 0 }));
    assertSamePicture(await pictureOfReading(readings[0]), await decode(profiled()));
  });

  it('leaves sound 16-bit pixels alone under big-endian headers', async () => {
    const words = {
      'a red gradient': (x) => x << 11,
      'flat colours': (x, y) => [0xf841, 0x0fc1, 0x085f][((x >> 3) + y) % 3],
      'steep steps': (x, y) =>
        (((x * 37) & 0xf8) << 8) | (((y * 53) & 0xfc) << 3) | (((x * y * 7) & 255) >> 3),
    };
    for (const [title, wordAt] of Object.entries(words)) {
      const picture = pictureOf({ width: 30, height: 20, bits: 16 });
      const values = picture.values.map((row, y) => row.map((_, x) => wordAt(x, y)));
      const diagnosis = await diagnoseSoundly(write({ ...picture, values }, { bigEndian: true }));
      assert.deepEqual(codesOf(diagnosis), ['fields-big-endian'], title);
    }
  });

  it('restores 16-bit pixels that are stored high byte first', async () => {
    const picture = pictureOf({ width: 30, height: 20, bits: 16 });
    const swap = (word) => ((word & 255) << 8) | (word >> 8);
    const swapped = { ...picture, values: picture.values.map((row) => row.map(swap)) };
    for (const [bytes, codes] of [
      [write(swapped, { bigEndian: true }), ['fields-big-endian', 'pixels-big-endian']],
      [write({ ...swapped, masks: picture.masks.map(swap) }), ['mask-has-holes']],
    ]) {
      const diagnosis = await diagnoseSoundly(bytes);
      assert.deepEqual(codesOf(diagnosis), codes);
      assertSamePicture(await pictureOfReading(diagnosis.readings[0]), await decode(write(picture)));
    }
  });
});
