// What holds for any bytes at all. The property tests and the fuzzer share these checks.
import assert from 'node:assert/strict';
import { rangeHolds, rectHolds, Refusal, wholeOf } from '../../src/bmp/base';
import { task } from './core';

/** What shows that a sentence was built from a missing value, or from raw bytes. */
export const BROKEN_WORDS = /undefined|NaN|Infinity|\p{Cc}/u;

/** Gives undefined for a Refusal, which is a result. Any other error is a bug. */
export const unlessRefused = (work) =>
  work.catch((error) => {
    if (!(error instanceof Refusal)) throw error;
  });

export function checkByteMap({ regions, length }) {
  let next = 0;
  for (const region of regions) {
    assert.ok(region.offset === next && region.length > 0, 'regions follow one another');
    next += region.length;
  }
  assert.equal(next, length, 'regions end where the file ends');
}

/** The byte has words, a range in the file that holds it, and only pixels that the picture has. */
export async function checkExplanation(bitmap, offset, inView = 0) {
  const meaning = await bitmap.explain(offset, task, inView);
  const { title, lines, range, pixels = [], picture } = meaning;
  const words = [title, ...lines];
  assert.ok(lines.length > 0 && words.every((line) => line?.length > 0), 'every byte has words');
  assert.doesNotMatch(words.join(' '), BROKEN_WORDS);
  assert.ok(rangeHolds(range, offset), 'the range holds the byte');
  assert.ok(
    range.offset >= 0 && range.offset + range.length <= bitmap.file.length,
    'the range is in the file',
  );
  for (const { x, y, width, height } of pixels) {
    const whole = wholeOf(bitmap.file.pictures[picture]);
    const corner = { x: x + width - 1, y: y + height - 1 };
    assert.ok(rectHolds(whole, { x, y }) && rectHolds(whole, corner), 'the pixels are in the picture');
  }
  return meaning;
}

/** An area of a raster, top row first. */
export const partOf = ({ pixels, width }, area) =>
  new Uint32Array(area.width * area.height).map(
    (_, at) => pixels[(area.y + Math.floor(at / area.width)) * width + area.x + (at % area.width)],
  );

export function assertSamePixels(actual: Uint32Array, expected: Uint32Array) {
  assert.equal(actual.length, expected.length);
  const at = actual.findIndex((colour, place) => colour !== expected[place]);
  if (at >= 0) assert.fail(`pixel ${at} is ${actual[at].toString(16)}, not ${expected[at].toString(16)}`);
}
