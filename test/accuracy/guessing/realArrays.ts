// Other people's arrays, as arrays.tsv lists them. A folder outside the project holds each as REPO/PATH.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { bytesSource } from '../../../src/bmp/base';
import { guessArray } from '../../../src/bmp/diagnose';
import { arrayNamed, listSource, readArray, readSourceText } from '../../../src/bmp/format';
import { task } from '../../support/core';
import { corpusPath } from '../../support/corpus';
import { pictureOfGuess, rankAmong } from './ranks';
import { halfOf } from './scenes';

/** The list's names for formats, where ours differ. */
const FORMAT_NAMES = {
  'mono-rows-msb-unpadded': 'mono-unpadded-msb',
  'rgb565-le-alpha-interleaved': 'rgb565-le-alpha',
  'indexed1-bgra-palette': 'indexed1',
  'grey4-low-nibble-first': 'grey4-lsb',
  'rgb111-per-word': 'rgb111',
  'index4-per-word': 'grey4-bytes',
};

function digestOf({ pixels }) {
  const rgb = new Uint8Array(pixels.buffer).filter((_, at) => at % 4 !== 3);
  return createHash('sha256').update(rgb).digest('hex').slice(0, 24);
}

/** By its digest where the list has one, and otherwise by its size and format. */
async function isListed(row, bytes, guess) {
  const picture = await pictureOfGuess(bytes, guess);
  if (picture.width !== Number(row.width) || picture.height !== Number(row.height)) return false;
  if (row.rgb_sha256 !== '-') return digestOf(picture) === row.rgb_sha256;
  return guess.layout ? guess.layout.format === (FORMAT_NAMES[row.format] ?? row.format) : true;
}

export async function* arrayTrials(folder, half, list = corpusPath('../arrays.tsv')) {
  const [columns, ...lines] = readFileSync(list, 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split('\t'));
  for (const cells of lines) {
    const row = Object.fromEntries(columns.map((column, at) => [column, cells[at]]));
    const path = join(folder, row.repo, row.path);
    if (halfOf(row.repo) !== half || !existsSync(path)) continue;
    const listing = await listSource(await readSourceText(bytesSource(readFileSync(path)), task), path, task);
    const array = await readArray(listing, arrayNamed(listing, row.array), task);
    const guesses = await guessArray(array, task);
    const rank = await rankAmong(guesses, (guess) => isListed(row, array.bytes, guess));
    yield { title: `${row.path} ${row.array}: ${row.width}x${row.height} ${row.format}`, guesses, rank };
  }
}
