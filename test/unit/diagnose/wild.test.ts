// Bitmaps that real projects shipped. Their labels are model-labelled, and their digests come from other decoders.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { decode } from '../../support/core';
import { corpusBytes, describeWithCorpus, wildFiles } from '../../support/corpus';
import { codesOf, diagnoseSoundly, isSamePicture, pictureOfReading } from './support';

const hasError = ({ findings }) => findings.some(({ severity }) => severity === 'error');
const labelled = (wanted) => wildFiles().filter(({ label }) => label === wanted);

describeWithCorpus('bitmaps from real projects', () => {
  it('get no error where they are sound, and a repair keeps their pixels', async () => {
    assert.ok(labelled('sound').length > 0);
    for (const { name } of labelled('sound')) {
      const diagnosis = await diagnoseSoundly(corpusBytes(name), name);
      assert.ok(!hasError(diagnosis), `${name}: ${codesOf(diagnosis)}`);
      const [reading] = diagnosis.readings;
      if (reading)
        assert.ok(isSamePicture(await pictureOfReading(reading), await decode(corpusBytes(name))), name);
    }
  }).timeout(120_000);

  it('get an error where they are broken', async () => {
    assert.ok(labelled('broken').length > 0);
    for (const { name } of labelled('broken'))
      assert.ok(hasError(await diagnoseSoundly(corpusBytes(name), name)), name);
  }).timeout(120_000);

  it('have the pixels that other decoders give', async () => {
    const agreed = wildFiles().filter(({ digest }) => digest !== '-');
    assert.ok(agreed.length > 0);
    for (const { name, digest } of agreed) {
      const { pixels } = await decode(corpusBytes(name));
      assert.equal(createHash('sha256').update(pixels).digest('hex').slice(0, 24), digest, name);
    }
  }).timeout(120_000);
});
