// One file for each common mistake, with the picture that its writer meant.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { decode } from '../../support/core';
import { decodeWithPillow, describeWithPillow } from '../../support/pillow';
import {
  assertSamePicture,
  bytesOfReading,
  codesOf,
  diagnoseBytes,
  diagnoseSoundly,
  isSamePicture,
  pictureOfReading,
} from './support';

const read = (name) => new Uint8Array(readFileSync(`test/unit/diagnose/mistakes/${name}`));
const mistakes = JSON.parse(Buffer.from(read('index.json')).toString());

describe('common mistakes', () => {
  for (const { file, code } of mistakes) {
    it(`${file} has ${code} and nothing else`, async () => {
      const bytes = read(file);
      const diagnosis = await diagnoseSoundly(bytes);
      assert.deepEqual(codesOf(diagnosis), [code]);
      const written = await decode(bytes).catch(() => undefined);
      for (const reading of diagnosis.readings) {
        assert.equal(
          reading.altersPicture,
          !written || !isSamePicture(written, await pictureOfReading(reading)),
        );
      }
    });
  }

  it('gives the evidence in numbers', async () => {
    const { findings } = await diagnoseBytes(read('no-row-padding.bmp'));
    assert.match(findings[0].message, /^Rows are 183 bytes long and must be 184\./);
  });

  it('says what is lost', async () => {
    assert.match((await diagnoseBytes(read('cut-short.bmp'))).readings[0].losses[0], /14 of 40 rows.*lost/);
    assert.match((await diagnoseBytes(read('utf8-lossy.bmp'))).unrepairable, /lost for good/);
  });

  describeWithPillow('repaired, as Pillow sees them', () => {
    for (const { file, meant } of mistakes.filter((mistake) => mistake.meant)) {
      it(file, async () => {
        const [reading] = (await diagnoseBytes(read(file))).readings;
        const reference = decodeWithPillow(read(meant));
        assertSamePicture(await pictureOfReading(reading), reference);
        // Pillow rounds 5-bit and 6-bit channels down.
        const [theirs, wanted] = [decodeWithPillow(await bytesOfReading(reading)), reference].map(
          ({ pixels }) => new Uint8Array(pixels.buffer),
        );
        assert.ok(
          theirs.length === wanted.length && theirs.every((level, at) => Math.abs(level - wanted[at]) <= 1),
        );
      });
    }
  });
});
