// A short run of `npm run accuracy`, on the half that may be tuned on.
import assert from 'node:assert/strict';
import { KINDS, SOUND_KINDS } from '../../accuracy/kinds';
import { realPictures } from '../../accuracy/pictures';
import { falseAlarmOf, filesOf, outcomeOf } from '../../accuracy/trials';
import { describeWithCorpus } from '../../support/corpus';

describeWithCorpus('on real pictures', () => {
  let pictures;
  before(() => (pictures = realPictures('tuning')));

  for (const [name, kind] of Object.entries(KINDS)) {
    it(`the mistake ${name} is repaired or named in at least 6 of 8`, async () => {
      const misses = [];
      const files = [...filesOf(kind, pictures, 8)];
      for (const file of files)
        if ((await outcomeOf(kind, file)).outcome === 'missed') misses.push(file.title);
      assert.ok(files.length === 8 && misses.length <= 2, misses.join('; '));
    });
  }

  for (const [name, kind] of Object.entries(SOUND_KINDS)) {
    it(`the habit ${name} raises no false alarm`, async () => {
      for (const file of filesOf(kind, pictures, 40))
        assert.equal(await falseAlarmOf(file), undefined, file.title);
    });
  }
});
