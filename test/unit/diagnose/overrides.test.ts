import assert from 'node:assert/strict';
import { bytesSource, Refusal } from '../../../src/bmp/base';
import { repairWithOverrides } from '../../../src/bmp/diagnose/repairWithOverrides';
import { seeded } from '../../support/build';
import { decode, open, task } from '../../support/core';
import { specimen, VIEWABLE_KINDS } from '../../support/specimens';
import { assertSamePicture, bytesOfReading, codesOf, diagnoseBytes } from './support';
import { pictureOf, write } from './writer';

const saved = async (bytes, overrides) =>
  bytesOfReading(await repairWithOverrides(bytesSource(bytes), overrides, task));

function overridesFrom(random) {
  const choices = [
    { flipRows: true },
    { swapRedBlue: true },
    { swapBytes: true },
    { layout16: random(2) ? '555' : '565' },
    { alpha: random(2) ? 'ignore' : 'fourth-byte' },
    { width: 1 + random(20) },
    { height: 1 + random(10) },
    { stride: 1 + random(70) },
    { bitCount: [1, 2, 4, 8, 16, 24, 32, 64][random(8)] },
    { pixelOffset: 54 + random(100) },
  ];
  return Object.assign({}, ...Array.from({ length: 1 + random(3) }, () => choices[random(choices.length)]));
}

describe('saving a view', () => {
  for (const kind of VIEWABLE_KINDS) {
    it(`gives a valid bitmap of what is shown: ${kind}`, async () => {
      const random = seeded(kind.length);
      for (let seed = 0; seed < 12; seed++) {
        const { bytes } = specimen(kind, seed, { width: 1 + random(20), height: 1 + random(10) });
        const overrides = overridesFrom(random);
        const title = JSON.stringify({ seed, overrides });
        const shown = await decode(bytes, overrides).catch(() => undefined);
        if (shown?.pixels.every((colour) => colour >>> 24 === 0)) continue;
        if (!shown || (await open(bytes)).file.pictures[0].part !== 'bitmap') {
          await assert.rejects(saved(bytes, overrides), Refusal, title);
          continue;
        }
        const copy = await saved(bytes, overrides);
        assertSamePicture(await decode(copy), shown, title);
        const diagnosis = await diagnoseBytes(copy);
        assert.ok(
          diagnosis.findings.every(({ severity }) => severity !== 'error'),
          `${codesOf(diagnosis)} ${title}`,
        );
      }
    });
  }

  it('changes only the headers where that is enough', async () => {
    for (const [bits, overrides] of [
      [24, { flipRows: true }],
      [32, { swapRedBlue: true }],
      [32, { alpha: 'fourth-byte', flipRows: true }],
      [16, { layout16: '555' }],
      [8, { swapRedBlue: true }],
      [24, { width: 4, height: 16 }],
    ]) {
      const bytes = write(pictureOf({ width: 8, height: 8, bits }));
      const pixelBytes = 8 * bits;
      assert.deepEqual((await saved(bytes, overrides)).subarray(-pixelBytes), bytes.subarray(-pixelBytes));
    }
  });
});
