// Damaged source code, and what must hold of whatever the array parser makes of it.
import assert from 'node:assert/strict';
import { bytesSource, LIMITS, Refusal } from '../../src/bmp/base';
import { guessArray } from '../../src/bmp/diagnose';
import { arrayAt, arraysIn, listSource, readArray } from '../../src/bmp/format';
import { Bitmap } from '../../src/bmp/inspect';
import { task } from '../support/core';
import { SPELLINGS } from '../unit/format/spellings';

const SEEDS = Object.values(SPELLINGS);
const MOST_GUESSED_BYTES = 2 ** 16;

const PIECES = [
  ...'{}[](),;:=#"\'\\\n\r\0 *-+~<>/%@.&|!\u00a0\u2028\ufeff宽\ud800',
  '/*',
  '*/',
  '//',
  '"""',
  '\\x',
  '\\\n',
  '0x',
  '0b',
  '1e9',
  '99999',
  '4294967296',
  '0xffffffffffffffff',
  '[999]',
  '[-1]',
  '..',
  '\n#if 0\n',
  '\n#if X\n',
  '\n#else\n',
  '\n#endif\n',
  '\n#define a_width ',
  '\n#define a_height 3\n',
  '\n#define X X X\n',
  '// 0x0 65535x65535 rgb565\n',
  'img d = { .w = 3, .h = 2, .stride = 2, .data = a };',
  'draw(a, 2, 3)',
  '__proto__',
  'constructor',
  'WIDTH=0;',
  'DEPTH=70000;',
  'radix=1;',
  '0x42,0x4d,0,0,0,0,0,0,0,0,54,0,0,0,40,0,0,0,1,0,0,0,1,0,0,0,1,0,',
];

export function mutatedText(random, longestRun = 40) {
  const [seed, fileName = 'a.c'] = SEEDS[random(SEEDS.length)];
  let text = seed;
  for (let edits = 1 + random(6); edits > 0; edits--) {
    const at = random(text.length + 1);
    const [other] = SEEDS[random(SEEDS.length)];
    const piece = random(3)
      ? PIECES[random(PIECES.length)]
      : other.slice(random(other.length)).slice(0, random(60));
    text =
      text.slice(0, at) +
      piece.repeat(random(5) ? random(2) : random(longestRun)) +
      text.slice(at + random(2) * random(8));
  }
  return { text, fileName: random(8) ? fileName : ['a.c', 'a.py', 'a.mif', 'a.coe', 'a.mem'][random(5)] };
}

async function checkArray(listing, declaration, guesses) {
  const array = await readArray(listing, declaration, task);
  const { bytes, elementBytes, branches } = array;
  assert.ok(bytes.length % elementBytes === 0 && bytes.length <= LIMITS.sourceElements * elementBytes);
  for (const { offset, length } of branches) assert.ok(length > 0 && offset + length <= bytes.length);
  for (let offset = 0; offset < Math.min(bytes.length, 200); offset++) {
    const { start, end } = array.spanOf(offset) ?? { start: declaration.start, end: declaration.end };
    assert.ok(
      declaration.start <= start && start < end && end <= listing.text.length,
      'An element lies in the text.',
    );
  }
  if (!guesses || bytes.length > MOST_GUESSED_BYTES) return;
  for (const { layout } of await guessArray(array, task))
    if (layout) assert.equal((await Bitmap.openRaw(bytesSource(bytes), layout)).obstacle(), undefined);
}

/** Rejects only on a fault: a refusal is an answer. */
export async function checkText({ text, fileName }, { guesses }) {
  try {
    const listing = await listSource(text, fileName, task);
    arrayAt(listing, text.length >> 1);
    for (const declaration of arraysIn(listing).slice(0, 3)) await checkArray(listing, declaration, guesses);
  } catch (error) {
    if (!(error instanceof Refusal))
      throw new Error(`${fileName}: ${JSON.stringify(text.slice(0, 600))}`, { cause: error });
  }
}
