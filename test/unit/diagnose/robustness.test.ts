// Any input, and any size.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { bytesSource, Cancelled, Task } from '../../../src/bmp/base';
import { CATALOGUE } from '../../../src/bmp/diagnose/codes';
import { diagnose } from '../../../src/bmp/diagnose/diagnose';
import { buildBmp, join, seeded } from '../../support/build';
import { task } from '../../support/core';
import { specimen, SPECIMEN_KINDS } from '../../support/specimens';
import { bytesOfReading, codesOf, diagnoseBytes, diagnoseSoundly } from './support';
import { pictureOf, write } from './writer';

const levelAt = (inRow, row) => 1 + ((inRow * 7 + (row >> 4)) % 250);

/** A 24-bit file that is computed as it is read, and counts the bytes asked of it. */
function hugeFile(width, height, stride) {
  const header = buildBmp({ width, height, bits: 24, fileSize: 54 + stride * height, imageSize: 0 });
  const byteAt = (at) => (at % stride < 3 * width ? levelAt(at % stride, Math.floor(at / stride)) : 0);
  return {
    length: 54 + stride * height,
    bytesRead: 0,
    async read(offset, wanted) {
      const length = Math.max(0, Math.min(wanted, this.length - offset));
      this.bytesRead += length;
      return Uint8Array.from({ length }, (_, at) => header[offset + at] ?? byteAt(offset + at - 54));
    },
  };
}

describe('diagnosis of any input', () => {
  it('gives a sound result for damaged files of every kind', async () => {
    const random = seeded(1);
    for (let round = 0; round < 600; round++) {
      const kind = SPECIMEN_KINDS[round % SPECIMEN_KINDS.length];
      let bytes = specimen(kind, round, { width: 1 + random(12), height: 1 + random(8) }).bytes.slice();
      for (let change = 0; change < 2; change++) bytes[random(70)] = [0, 1, 255, random(256)][random(4)];
      if (random(5) === 0) bytes = bytes.subarray(0, random(bytes.length));
      const { readings } = await diagnoseBytes(bytes);
      if (readings.every(({ source }) => source.length < 2 ** 16))
        await diagnoseSoundly(bytes, `${kind}, round ${round}`);
    }
  });

  it('reads next to nothing of a sound 3 GiB file', async () => {
    const file = hugeFile(32_767, 32_768, 98_304);
    assert.deepEqual(await diagnose(file, task), { findings: [], readings: [] });
    assert.ok(file.bytesRead < 2 ** 15);
  });

  it('repairs a 3 GiB file without reading it first', async () => {
    const file = hugeFile(32_767, 32_768, 98_301);
    const diagnosis = await diagnose(file, task);
    assert.deepEqual(codesOf(diagnosis), ['row-padding-missing']);
    assert.ok(file.bytesRead < 2 ** 21);
    const { source } = diagnosis.readings[0];
    assert.deepEqual([...(await source.read(source.length - 4, 9))], [levelAt(98_300, 32_767), 0, 0, 0]);
  });

  it('names text mode in a large file at a quick look, and repairs it at a full one', async () => {
    const random = seeded(3);
    const sound = buildBmp({
      width: 1024,
      height: 400,
      bits: 24,
      data: new Uint8Array(3072 * 400).map(() => random(256)),
    });
    const bytes = join(Buffer.from(Buffer.from(sound).toString('latin1').replaceAll('\n', '\r\n'), 'latin1'));
    const quick = await diagnoseBytes(bytes, { scanPixels: false });
    assert.deepEqual(
      [codesOf(quick), quick.readings, quick.unrepairable],
      [['text-mode-newlines'], [], undefined],
    );
    assert.ok(Buffer.from(sound).equals(await bytesOfReading((await diagnoseBytes(bytes)).readings[0])));
  });

  it('gives the same bytes however a repair is read', async () => {
    const random = seeded(4);
    const picture = pictureOf({ width: 37, height: 21, bits: 4 });
    for (const bytes of [
      write(picture, { noPadding: true, utf8: true, cut: 0.2 }),
      write(picture, { rle: true, rlePadding: true, cut: 0.3 }),
      write({ ...picture, topDown: true }, { rle: true }),
      write({ ...pictureOf({ width: 37, height: 21, bits: 16 }), masks: [0x00f8, 0xe007, 0x1f00] }),
      write({ ...pictureOf({ width: 37, height: 21, bits: 16 }), masks: [0xff00, 0x00ff, 0] }),
    ]) {
      const [reading] = (await diagnoseBytes(bytes)).readings;
      const whole = await bytesOfReading(reading);
      for (let round = 0; round < 100; round++) {
        const [offset, length] = [random(whole.length), random(150)];
        assert.deepEqual(
          [...(await reading.source.read(offset, length))],
          [...whole.subarray(offset, offset + length)],
        );
      }
    }
  });

  it('can be cancelled', async () => {
    const cancelling = new Task((fraction) => fraction > 0 && cancelling.cancel());
    const bytes = buildBmp({ width: 512, height: 512, bits: 32, data: new Uint8Array(2 ** 20) });
    await assert.rejects(diagnose(bytesSource(bytes), cancelling), Cancelled);
  });
});

describe('docs/findings.md', () => {
  it('lists each code with its severity', () => {
    const rows = readFileSync('docs/findings.md', 'utf8').matchAll(/^### ([\w-]+)\n\n\*\*(\w+)/gm);
    assert.deepEqual(
      Array.from(rows, ([, code, severity]) => `${code} ${severity.toLowerCase()}`).sort(),
      Object.entries(CATALOGUE)
        .map(([code, { severity }]) => `${code} ${severity}`)
        .sort(),
    );
  });
});
