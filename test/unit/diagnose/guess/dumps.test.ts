import assert from 'node:assert/strict';
import { bytesSource, Cancelled, lazySource, repeated, Task } from '../../../../src/bmp/base';
import { guessFile, guessRaw } from '../../../../src/bmp/diagnose';
import { dumpOf, DUMPS } from '../../../accuracy/guessing/dumps';
import { pictureOfGuess, pictureOfLayout, rankAmong, shows } from '../../../accuracy/guessing/ranks';
import { join, seeded, u16 } from '../../../support/build';
import { task } from '../../../support/core';
import { isSamePicture } from '../support';
import { landscape } from './landscape';

const guessesFor = (bytes, hints?) => guessRaw(bytesSource(bytes), task, hints);
const firstOptions = async (bytes, hints?) => (await guessesFor(bytes, hints))[0].options.join(' ');

function noise(length) {
  const random = seeded(length);
  return Uint8Array.from({ length }, () => random(256));
}

describe('guesses for bytes with no header', () => {
  for (const [kind, make] of Object.entries(DUMPS)) {
    it(`offers the right picture of a nameless dump: ${kind}`, async () => {
      const { bytes, layout } = make(landscape(70, 56));
      const meant = await pictureOfLayout(bytes, layout);
      assert.ok(
        (await rankAmong(await guessesFor(bytes), async (guess) =>
          shows(meant, await pictureOfGuess(bytes, guess)),
        )) <= 8,
      );
    });
  }

  it('gives eight distinct pictures, and the same ones first when asked for more', async () => {
    const { bytes } = dumpOf(landscape(40, 30), 'bgra8888');
    const guesses = await guessesFor(bytes);
    const pictures = await Promise.all(guesses.map((guess) => pictureOfGuess(bytes, guess)));
    assert.equal(
      pictures.filter((picture, at) => !pictures.slice(0, at).some((other) => isSamePicture(other, picture)))
        .length,
      8,
    );
    assert.deepEqual((await guessesFor(bytes, { count: 24 })).slice(0, 8), guesses);
  });

  it('offers no crop of a picture that fills the data', async () => {
    const guesses = await guessesFor(dumpOf(landscape(320, 200), 'rgb565-be').bytes);
    assert.deepEqual(
      guesses.filter(({ layout }) => layout.width === 320 && layout.height < 200),
      [],
    );
  });

  it('believes a name, even of noise', async () => {
    assert.equal(
      await firstOptions(noise(50 * 36 * 1.5), { name: 'cam_50x36.nv21' }),
      '--raw nv21 --size 50x36',
    );
    assert.equal(
      await firstOptions(noise(30 * 22 * 2), { name: 'shot-30x22-rgb565be.bin' }),
      '--raw rgb565-be --size 30x22',
    );
  });

  it('does not believe a name that does not fit', async () => {
    assert.match(
      await firstOptions(dumpOf(landscape(70, 56), 'rgb888').bytes, { name: '640x480.bin' }),
      /888 --size 70x56$/,
    );
  });

  it('reads the header of an LVGL file', async () => {
    const bytes = join([0x19, 0x12], [0, 9, 7, 20, 0].flatMap(u16), noise(140));
    assert.equal(await firstOptions(bytes), '--raw rgb565-le --size 9x7 --stride 20 --offset 12');
  });

  it('keeps to what is known, even where that does not fit', async () => {
    const { bytes } = dumpOf(landscape(70, 56), 'rgb565-be');
    assert.equal(
      await firstOptions(bytes, { known: { width: 70, height: 56 } }),
      '--raw rgb565-be --size 70x56',
    );
    assert.equal(
      await firstOptions(bytes, { known: { format: 'bgr565-be' } }),
      '--raw bgr565-be --size 70x56',
    );
    assert.equal(
      await firstOptions(bytes, { known: { format: 'rgb565-be', height: 56 } }),
      '--raw rgb565-be --size 70x56',
    );
    const known = { format: 'grey8', width: 500, height: 400, offset: 3, flip: true };
    assert.equal(await firstOptions(bytes, { known }), '--raw grey8 --size 500x400 --offset 3 --flip');
  });

  it('finds frames, of a common size or not', async () => {
    for (const [width, height, format] of [
      [320, 240, 'rgb565-be'],
      [176, 144, 'nv12'],
      [190, 130, 'rgb888'],
    ]) {
      const { bytes } = dumpOf(landscape(width, height), format);
      const [{ layout, label }] = await guessesFor(join(bytes, bytes, bytes));
      assert.deepEqual([layout.width, layout.height], [width, height]);
      assert.match(label, /3\sframes/);
    }
  });

  it('reads a bounded part of a huge dump', async () => {
    const frames = repeated(dumpOf(landscape(320, 240), 'rgb565-le').bytes, 153_600 * 25_000);
    let read = 0;
    const counted = lazySource(frames.length, (offset, length) => {
      read += length;
      return frames.read(offset, length);
    });
    assert.equal((await guessRaw(counted, task))[0].options.join(' '), '--raw rgb565-le --size 320x240');
    assert.ok(read < 2 ** 25, `It read ${read} bytes.`);
  });

  it('has a picture for any length but 0', async () => {
    assert.deepEqual(await guessesFor(new Uint8Array(0)), []);
    await assert.rejects(guessFile(bytesSource(new Uint8Array(0)), 'a.bin', task), /empty/);
    for (const length of [1, 2, 3, 11, 13, 997]) assert.ok((await guessesFor(noise(length))).length > 0);
  });

  it('can be cancelled', async () => {
    const cancelled = new Task();
    const pending = guessRaw(bytesSource(noise(100_000)), cancelled);
    cancelled.cancel();
    await assert.rejects(pending, Cancelled);
  });
});
