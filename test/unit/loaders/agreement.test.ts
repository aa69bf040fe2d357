// The rules for stb_image, Pillow and OpenCV must predict what the real ones do.
import assert from 'node:assert/strict';
import { countIndexUse } from '../../../src/bmp/inspect';
import { Judge } from '../../../src/bmp/loaders/judge';
import { judgeLoader } from '../../../src/bmp/loaders/verdicts';
import { decode, open, task } from '../../support/core';
import { corpusBytes, corpusFiles, describeWithCorpus } from '../../support/corpus';
import { brokenCases, damagedPictures, matrixCases, specimenCases } from './cases';
import { describeRealLoaders, looksAlike } from './realLoaders';

/** The picture that a file holds, or undefined where some pixel has no right colour. */
async function rightPicture(bytes) {
  let bitmap = await open(bytes);
  let [dib] = bitmap.file.dibs;
  if (dib?.bitCount <= 8 && dib.pixelOffset === dib.palette.offset) {
    bitmap = await open(bytes, { pixelOffset: dib.expectedPixelOffset });
    [dib] = bitmap.file.dibs;
  }
  if (bitmap.obstacle() || dib.pixelOffset < dib.palette.offset) return undefined;
  const picture = await bitmap.picture();
  const indexUse = dib.bitCount <= 8 ? await countIndexUse(picture, task) : [];
  if (indexUse.slice(dib.palette.count).some(Boolean) || (await picture.missing(task)).length > 0)
    return undefined;
  return { ...(await picture.raster(task, { profile: false })), skips: dib.encoding !== 'plain' };
}

async function realOutcome(bytes, shown) {
  if (!shown) return 'refused';
  if ((await open(bytes)).file.container === 'foreign') return 'loads';
  const right = await rightPicture(bytes);
  const matches =
    right?.width === shown.width &&
    right.height === shown.height &&
    right.pixels.every(
      (colour, at) => (right.skips && colour === 0) || looksAlike(colour, shown.pixels[at], shown.tolerance),
    );
  return matches ? 'loads' : 'shown-wrongly';
}

describeRealLoaders('predicted outcomes', (loader, load) => {
  function itAgreesOn(title, cases) {
    it(`equal the real ones for ${cases.length} ${title}`, async () => {
      const pictures = load(cases.map(([, bytes]) => bytes));
      const disagreements = [];
      for (const [index, [name, bytes]] of cases.entries()) {
        const { outcome, reasons } = await new Judge(await open(bytes), task).verdictOf(loader);
        const real = await realOutcome(bytes, pictures[index]);
        if (outcome !== real)
          disagreements.push(`${name}: ${real}, not ${outcome}. ${reasons[0]?.message ?? ''}`);
      }
      assert.equal(disagreements.length, 0, `${disagreements.length} disagree:\n${disagreements.join('\n')}`);
    });
  }

  itAgreesOn('combinations of headers, depths, masks, gaps and palettes', matrixCases());
  itAgreesOn('random files of every kind', specimenCases(24));
  itAgreesOn('broken files', brokenCases());
  it('go by the picture that was meant, where damage leaves a sound header', async () => {
    for (const { name, bytes, meant } of damagedPictures()) {
      const [shown] = load([bytes]);
      const isRight =
        shown &&
        (await decode(meant)).pixels.every((colour, at) =>
          looksAlike(colour, shown.pixels[at], shown.tolerance),
        );
      const real = isRight ? 'loads' : shown ? 'shown-wrongly' : 'refused';
      assert.equal((await judgeLoader(loader, await open(bytes), task)).outcome, real, name);
    }
  });
  describeWithCorpus('on the corpus', () => {
    itAgreesOn(
      'files',
      corpusFiles().map((name) => [name, corpusBytes(name)]),
    );
  });
});
