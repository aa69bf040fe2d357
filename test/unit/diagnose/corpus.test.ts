import assert from 'node:assert/strict';
import { decode } from '../../support/core';
import { corpusBytes, corpusFiles, describeWithCorpus } from '../../support/corpus';
import { assertSamePicture, codesOf, diagnoseSoundly, pictureOfReading } from './support';

/** BMP Suite's bad files: the mistake that each is named for, and the good file that it was made from. */
const BAD = {
  badbitcount: ['bit-count-invalid', 'pal1'],
  badbitssize: ['image-size-wrong', 'pal1'],
  baddens1: ['resolution-implausible', 'pal1'],
  baddens2: ['resolution-implausible', 'pal1'],
  badfilesize: ['file-size-wrong', 'pal1'],
  badheadersize: ['header-size-invalid', 'pal1'],
  badpalettesize: ['palette-count-wrong', 'pal8'],
  badplanes: ['planes-invalid', 'pal1'],
  badwidth: ['width-negative', 'pal1'],
  pal8badindex: ['index-out-of-range'],
  reallybig: ['dimensions-too-large', 'rgb24'],
  'rgb16-880': ['mask-empty'],
  rletopdown: ['rle-top-down', 'pal8'],
  shortfile: ['truncated'],
};

describeWithCorpus('diagnosis of the corpus', () => {
  for (const name of corpusFiles().filter((file) => !file.startsWith('bmpsuite/b/'))) {
    it(`raises no false alarm for ${name}`, async () => {
      const diagnosis = await diagnoseSoundly(corpusBytes(name));
      const allowed = name.startsWith('bmpsuite/g/') ? [] : ['warning', 'note'];
      assert.deepEqual(
        diagnosis.findings.filter(({ severity }) => !allowed.includes(severity)),
        [],
      );
      const reading = diagnosis.readings.at(0);
      if (reading) assertSamePicture(await pictureOfReading(reading), await decode(corpusBytes(name)));
    });
  }

  for (const [name, [code, original]] of Object.entries(BAD)) {
    it(`names the mistake of b/${name} and gives its picture`, async () => {
      const diagnosis = await diagnoseSoundly(corpusBytes(`bmpsuite/b/${name}.bmp`));
      assert.equal(diagnosis.findings[0].code, code, codesOf(diagnosis).join());
      const picture = await pictureOfReading(diagnosis.readings[0]);
      if (original) assertSamePicture(picture, await decode(corpusBytes(`bmpsuite/g/${original}.bmp`)));
    });
  }
});
