import assert from 'node:assert/strict';
import { decodeForeign } from '../../../../src/bmp/decode/foreign/decode';
import { ascii, fromHex, join, seeded } from '../../../support/build';
import { decodeWithPillow, describeWithPillow, runPython } from '../../../support/pillow';
import { largestDifference } from '../../../support/pillowBatch';

const WRITE = `
import json, sys
from PIL import Image
ramp = Image.linear_gradient('L').resize((67, 45))
bands = [ramp, ramp.rotate(180), Image.linear_gradient('L').rotate(90).resize((67, 45)), ramp.point(lambda v: v // 3)]
mode = sys.argv[1]
Image.merge(mode, bands[:Image.getmodebands(mode)]).save(sys.stdout.buffer, 'JPEG', quality=95, **json.loads(sys.argv[2]))
`;
const jpegOf = (mode, options = {}) =>
  new Uint8Array(runPython(WRITE, undefined, mode, JSON.stringify(options)));

const word = (value) => [value >> 8, value & 255];
const segment = (marker, data) => [0xff, marker, ...word(data.length + 2), ...data];
const frame = (width, height, marker = 0xc0, precision = 8) =>
  segment(marker, [precision, ...word(height), ...word(width), 1, 1, 0x11, 0]);
const SCAN = segment(0xda, [1, 1, 0, 0, 63, 0]);
const outline = (...parts) => join(fromHex('FF D8'), ...parts, fromHex('FF D9'));

describe('reading a JPEG', () => {
  const REFUSED = {
    'a size beyond the limit': [outline(frame(65000, 65000), SCAN), /65000 × 65000.*limit/],
    'a size that its data cannot hold': [outline(frame(9000, 9000), SCAN), /claims 9000 × 9000/],
    'a second frame': [outline(frame(8, 8), frame(9000, 9000), SCAN), /more than one frame/],
    'endless scans': [outline(frame(8, 8, 0xc2), ...Array(500).fill(SCAN)), /500 scans/],
    'arithmetic coding': [outline(frame(8, 8, 0xc9), SCAN), /arithmetic/],
    '12-bit samples': [outline(frame(8, 8, 0xc1, 12), SCAN), /12 bits/],
    'a file with no tables': [outline(frame(8, 8), SCAN, [1, 2, 3]), /cannot be decoded/],
    'a file with no frame': [outline(SCAN), /ends before any picture/],
    'a file with no end': [outline(frame(8, 8), SCAN).subarray(0, -2), /cut short/],
  };
  for (const [name, [file, message]] of Object.entries(REFUSED)) {
    it(`refuses ${name}`, () => assert.rejects(decodeForeign(file), { name: 'Refusal', message }));
  }

  describeWithPillow('that another program wrote', () => {
    const assertAgrees = async (file, tolerance) => {
      const difference = largestDifference((await decodeForeign(file)).pixels, decodeWithPillow(file).pixels);
      assert.ok(difference <= tolerance, `differs by ${difference}`);
    };

    for (const mode of ['L', 'RGB', 'CMYK']) {
      for (const progressive of [false, true]) {
        it(`reads ${progressive ? 'progressive' : 'baseline'} ${mode}`, () =>
          assertAgrees(jpegOf(mode, { progressive, subsampling: 0 }), 4));
      }
    }

    it('reads subsampled colour', () => assertAgrees(jpegOf('RGB', { subsampling: 2 }), 2));

    it('reads channels that are marked as R, G and B', () => {
      const afterJfif = jpegOf('RGB', { subsampling: 0 }).subarray(20);
      const adobe = segment(0xee, [...ascii('Adobe'), 0, 100, 0, 0, 0, 0, 0]);
      return assertAgrees(join(fromHex('FF D8'), adobe, afterJfif), 2);
    });

    it('keeps the density', async () => {
      assert.deepEqual((await decodeForeign(jpegOf('L', { dpi: [300, 72] }))).pixelsPerMetre, {
        x: 11811,
        y: 2835,
      });
      assert.equal((await decodeForeign(jpegOf('L'))).pixelsPerMetre, undefined);
    });

    it('gives a whole picture or a refusal when bytes are changed', async () => {
      const random = seeded(3);
      const original = jpegOf('RGB', { progressive: true });
      for (let round = 0; round < 200; round++) {
        const file = original.slice();
        file[random(file.length)] = random(256);
        await decodeForeign(file).then(
          ({ width, height, pixels }) => assert.equal(pixels.length, width * height),
          (error) => assert.equal(error.name, 'Refusal'),
        );
      }
    });
  });
});
