// Each kind of mistake at many sizes, depths, header versions and row orders, alone and with others.
import assert from 'node:assert/strict';
import { seeded, strideFor } from '../../support/build';
import { decode } from '../../support/core';
import { COMBINATIONS, KINDS, samplesOf } from './kinds';
import { assertSamePicture, codesOf, diagnoseBytes, diagnoseSoundly, pictureOfReading } from './support';
import { pictureOf, SCENES, write } from './writer';

const ALL_SCENES = Object.keys(SCENES);
const isSmall = ({ width, height }) => width * height < 2500;
/** In a smaller picture, several mistakes together can add up by chance. */
const isTelling = (spec) => isSmall(spec) && spec.width >= 10 && spec.height >= 10;

async function assertRecovers({ bytes, picture, codes, title }) {
  const diagnosis = await diagnoseSoundly(bytes, title);
  assert.deepEqual(codesOf(diagnosis), codes, title);
  if (codes.length > 0)
    assertSamePicture(await pictureOfReading(diagnosis.readings[0]), await decode(write(picture)), title);
}

describe('kinds of mistake', () => {
  for (const name of Object.keys(KINDS)) {
    it(name, async () => {
      for (const sample of samplesOf([name], 12, ['photo', 'blocks'], name.length, isSmall))
        await assertRecovers(sample);
    });
  }

  for (const names of COMBINATIONS) {
    it(names, async () => {
      for (const sample of samplesOf(names.split(' '), 6, ['photo'], names.length, isTelling))
        await assertRecovers(sample);
    });
  }

  it('finds nothing in sound files', async () => {
    for (const sample of samplesOf([], 150, ALL_SCENES, 1, isSmall)) await assertRecovers(sample);
  });

  it('takes trailing bytes for no more than that', async () => {
    const random = seeded(2);
    for (const { picture, title } of samplesOf([], 100, ALL_SCENES, 2, isSmall)) {
      const trailing = Array.from({ length: 1 + random(300) }, () => random(256));
      await assertRecovers({
        bytes: write(picture, { trailing }),
        picture,
        codes: ['trailing-bytes'],
        title,
      });
    }
  });

  it('tells a file that lacks as many bytes as its padding takes from one without padding', async () => {
    for (const { picture, title } of samplesOf(['noPadding'], 40, ['photo', 'noise'], 3, isTelling)) {
      const { length } = write(picture, { noPadding: true });
      assert.deepEqual(
        codesOf(await diagnoseSoundly(write(picture).subarray(0, length))),
        ['truncated'],
        title,
      );
      const unpadded = write(picture, { noPadding: true, sizes: 'formula' });
      assert.deepEqual(codesOf(await diagnoseBytes(unpadded)), ['row-padding-missing'], title);
    }
  });

  it('offers both readings where a blank picture cannot tell them apart', async () => {
    const blank = {
      ...pictureOf({ width: 5, height: 8, bits: 24 }),
      values: Array(8).fill(Array(5).fill(0)),
    };
    const { findings, readings } = await diagnoseSoundly(write(blank, { noPadding: true, sizes: 'formula' }));
    assert.deepEqual(
      readings.map(({ label }) => label),
      ['Rows padded', 'Lost part filled'],
    );
    assert.match(findings[0].message, /second reading/);
  });

  it('keeps every pixel that a cut file has, at full size', async () => {
    for (const mistakes of [{}, { rle: true }]) {
      const bytes = write(pictureOf({ width: 13, height: 6, bits: 4 }), mistakes);
      for (let length = 2; length < bytes.length; length++) {
        const diagnosis = await diagnoseSoundly(bytes.subarray(0, length), `${length} bytes`);
        const accepted = ['truncated', 'rle-end-missing'];
        assert.ok(
          diagnosis.findings.length === 1 && accepted.includes(diagnosis.findings[0].code),
          `${length}: ${codesOf(diagnosis)}`,
        );
        if (diagnosis.unrepairable) continue;
        const [held, repaired] = [
          await decode(bytes.subarray(0, length)),
          await pictureOfReading(diagnosis.readings[0]),
        ];
        assert.equal(repaired.pixels.length, 13 * 6);
        assert.ok(held.pixels.every((colour, at) => colour === 0 || colour === repaired.pixels[at]));
      }
    }
  });

  const photo = pictureOf({ width: 61, height: 40, bits: 24 });
  const wide = pictureOf({ width: 300, height: 8, bits: 8 });
  const unusedEnd = Array((strideFor(61, 24) - 183) * 40).fill(0);
  for (const [title, picture, mistakes, codes] of [
    [
      'a width of 10 in text mode',
      pictureOf({ width: 10, height: 10, bits: 24 }),
      { textMode: true },
      'text-mode-newlines',
    ],
    ['UTF-16', photo, { utf16: true }, 'leading-bytes utf16-reencoded'],
    [
      'a padded buffer filled without padding',
      photo,
      { noPadding: true, sizes: 'formula', trailing: unusedEnd },
      'row-padding-missing',
    ],
    ["a frame buffer's pitch", photo, { stride: 256 }, 'row-stride-wrong'],
    ['width and height exchanged', photo, { sides: [40, 61] }, 'dimensions-swapped'],
    ['a height of 0', photo, { sides: [61, 0] }, 'dimensions-invalid'],
    ['a width cut to its low byte', wide, { sides: [44, 8] }, 'dimensions-wrong'],
    ['8 bits for each channel', photo, { bitCount: 8 }, 'bit-count-wrong'],
    ['an offset copied from an 8-bit file', photo, { offset: 1078 }, 'pixel-offset-wrong'],
    ['biClrUsed of 2^24', photo, { coloursUsed: 2 ** 24 }, 'palette-count-wrong'],
    ['biClrUsed short of the palette', wide, { coloursUsed: 16 }, 'palette-count-wrong'],
    ['a compression that was never set', photo, { compression: 0xcccccccc }, 'compression-unknown'],
    ['RLE8 declared at 24 bits', photo, { compression: 1 }, 'compression-depth-mismatch'],
  ]) {
    it(title, () =>
      assertRecovers({ bytes: write(picture, mistakes), picture, codes: codes.split(' '), title }),
    );
  }

  it('finds a padded file header of which 14 bytes were written', async () => {
    const sound = write(photo);
    const bytes = Uint8Array.of(
      ...sound.subarray(0, 2),
      0,
      0,
      ...sound.subarray(2, 12),
      ...sound.subarray(14),
    );
    await assertRecovers({ bytes, picture: photo, codes: ['file-header-unpacked'], title: '' });
  });

  it('points into the file as it is, through each layer of damage', async () => {
    const bytes = write(pictureOf({ width: 10, height: 200, bits: 24 }), {
      byteOrderMark: true,
      utf8: true,
      textMode: true,
      aligned: true,
      planes: 7,
    });
    const { offset, length } = (await diagnoseBytes(bytes)).findings.find(
      ({ code }) => code === 'planes-invalid',
    );
    assert.deepEqual([...bytes.subarray(offset, offset + length)], [7, 0]);
  });
});
