import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { bytesSource, Cancelled, Task } from '../../../../src/bmp/base';
import { diagnose, guessBitmap, repairWithOverrides } from '../../../../src/bmp/diagnose';
import { mistakeOf } from '../../../../src/bmp/diagnose/guess/bitmap/mistakes';
import { Bitmap } from '../../../../src/bmp/inspect';
import { BITMAP_MISTAKES } from '../../../accuracy/guessing/mistakes';
import { pictureOfGuess, pictureOfPng, rankAmong, shows } from '../../../accuracy/guessing/ranks';
import { seeded } from '../../../support/build';
import { decode, open, task } from '../../../support/core';
import { corpusPath, describeWithCorpus } from '../../../support/corpus';
import { assertSamePicture, isSamePicture } from '../support';
import { pictureOf, write } from '../writer';
import { landscape } from './landscape';

const guessesFor = (bytes, count?) => guessBitmap(bytesSource(bytes), task, { count });

describe('guesses for a bitmap', () => {
  for (const [name, make] of Object.entries(BITMAP_MISTAKES)) {
    it(`offers the picture that was meant: ${name}`, async () => {
      const { bytes, meant } = make(landscape(48, 32), seeded(3));
      const picture = await decode(meant);
      const rank = await rankAmong(await guessesFor(bytes), async (guess) =>
        shows(picture, await pictureOfGuess(bytes, guess)),
      );
      assert.ok(rank <= 8);
    });
  }

  for (const [bits, rle] of [[1], [4], [8], [8, true], [16], [24], [32]]) {
    it(`gives distinct pictures, and saves each as a sound file: ${bits} bits${rle ? ', RLE' : ''}`, async () => {
      const bytes = write(pictureOf({ width: 21, height: 14, bits }), { rle });
      const pictures = [await decode(bytes)];
      for (const guess of await guessesFor(bytes, 20)) {
        const picture = await pictureOfGuess(bytes, guess);
        assert.ok(!pictures.some((other) => isSamePicture(other, picture)), guess.label);
        pictures.push(picture);
        assert.ok(guess.label && guess.cause && guess.advice && guess.options.length > 0);
        const { source } = await repairWithOverrides(guess.source, guess.overrides, task);
        assertSamePicture(
          await (await (await Bitmap.open(source)).picture()).raster(task),
          picture,
          guess.label,
        );
        assert.deepEqual(
          (await diagnose(source, task)).findings.filter(({ severity }) => severity === 'error'),
          [],
        );
      }
      assert.ok(pictures.length > 16);
    });
  }

  it('keeps its first guesses when asked for more', async () => {
    const bytes = write(pictureOf({ width: 20, height: 12, bits: 24 }));
    const labels = async (count) => (await guessesFor(bytes, count)).map(({ label }) => label);
    assert.deepEqual((await labels(24)).slice(0, 8), await labels(8));
  });

  it('puts what the arithmetic proves first', async () => {
    const picture = pictureOf({ width: 21, height: 14, bits: 24 });
    const bytes = write(picture, { noPadding: true });
    const [first] = await guessesFor(bytes);
    assert.deepEqual(first.options, ['--reading', '1']);
    assertSamePicture(await pictureOfGuess(bytes, first), await decode(write(picture)));
  });

  it('names a turn as the eye sees it', async () => {
    const bytes = write(pictureOf({ width: 5, height: 3, bits: 24 }));
    const [dib] = (await open(bytes)).file.dibs;
    const overrides = { transpose: true, flipRows: true };
    // A turn to the right brings the top left corner to the top right.
    assert.equal((await decode(bytes, overrides)).pixels[2], (await decode(bytes)).pixels[0]);
    assert.equal(mistakeOf(dib, overrides).label, 'Turned right');
    assert.equal(mistakeOf(dib, {}), undefined);
  });

  it('can be cancelled', async () => {
    const cancelled = new Task();
    const pending = guessBitmap(
      bytesSource(write(pictureOf({ width: 20, height: 12, bits: 24 }))),
      cancelled,
    );
    cancelled.cancel();
    await assert.rejects(pending, Cancelled);
  });
});

describeWithCorpus('guesses for the reported files', () => {
  const bytesOf = (name) => new Uint8Array(readFileSync(corpusPath(`../reported/${name}`)));
  for (const { file, meant } of JSON.parse(readFileSync(corpusPath('../reported/index.json'), 'utf8')).filter(
    ({ need }) => need === 'offer',
  )) {
    it(`offers what ${file} was meant to show`, async () => {
      const { width, height, pixels } = await pictureOfPng(bytesSource(bytesOf(meant)));
      const rank = await rankAmong(await guessesFor(bytesOf(file)), async (guess) => {
        const shown = await pictureOfGuess(bytesOf(file), guess);
        return (
          shown.width === width &&
          shown.height === height &&
          pixels.every((colour, at) => colour >>> 24 === 0 || colour === shown.pixels[at])
        );
      });
      assert.ok(rank <= 3, `It is guess ${rank}.`);
    });
  }
});
