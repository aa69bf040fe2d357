// npm run accuracy:guessing [-- [--tuning] [--misses] [--pictures FOLDER] [--arrays FOLDER [--list TSV]] [dumps|bitmaps|KIND...]]
// prints Markdown tables. It needs BMP_CORPUS.
import { parseArgs } from 'node:util';
import { bytesSource } from '../../../src/bmp/base';
import { guessBitmap, guessRaw } from '../../../src/bmp/diagnose';
import { seeded } from '../../support/build';
import { decode, open, task } from '../../support/core';
import { DUMPS } from './dumps';
import { BITMAP_MISTAKES } from './mistakes';
import { pictureOfGuess, pictureOfLayout, rankAmong, shows } from './ranks';
import { arrayTrials } from './realArrays';
import { scenesOf } from './scenes';

const TARGETS = { dumps: { eight: 0.85 }, bitmaps: { eight: 0.85 }, arrays: { eight: 0.9, first: 0.7 } };

const { values: flags, positionals } = parseArgs({
  options: {
    tuning: { type: 'boolean' },
    misses: { type: 'boolean' },
    pictures: { type: 'string' },
    arrays: { type: 'string' },
    list: { type: 'string' },
    most: { type: 'string', default: '100' },
  },
  allowPositionals: true,
});
const half = flags.tuning ? 'tuning' : 'held-out';

const isBlank = ({ pixels }) => pixels.every((colour) => colour === pixels[0]);

/** Each kind starts at another picture, so that a short run still meets them all. */
function* picturesFor(kind, scenes) {
  const first = seeded([...kind].reduce((sum, letter) => 31 * sum + letter.charCodeAt(0), 0) | 0)(
    scenes.length,
  );
  for (let at = 0; at < scenes.length; at++) yield scenes[(first + at) % scenes.length];
}

async function* dumpTrials(kind, scenes) {
  for (const scene of picturesFor(kind, scenes)) {
    const { bytes, layout } = DUMPS[kind](scene);
    const meant = await pictureOfLayout(bytes, layout);
    if (isBlank(meant)) continue;
    const guesses = await guessRaw(bytesSource(bytes), task);
    const rank = await rankAmong(guesses, async (guess) => shows(meant, await pictureOfGuess(bytes, guess)));
    yield { title: `${scene.name} ${layout.width}x${layout.height} ${layout.format}`, guesses, rank };
  }
}

async function* bitmapTrials(kind, scenes) {
  const random = seeded(scenes.length);
  for (const scene of picturesFor(kind, scenes)) {
    const made = BITMAP_MISTAKES[kind](scene, random);
    if (!made.bytes) continue;
    const meant = await decode(made.meant);
    const isHarmless = !(await open(made.bytes)).obstacle() && shows(meant, await decode(made.bytes));
    if (isBlank(meant) || isHarmless) continue;
    const guesses = await guessBitmap(bytesSource(made.bytes), task);
    const rank = await rankAmong(guesses, async (guess) =>
      shows(meant, await pictureOfGuess(made.bytes, guess)),
    );
    yield { title: `${scene.name} ${scene.width}x${scene.height}x${made.bytes[28]}`, guesses, rank };
  }
}

const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`);
const shareWithin = (ranks, most) => ranks.filter((rank) => rank <= most).length / ranks.length;
const printScores = (name, ranks) =>
  printRow(name, ranks.length, ...[1, 8].map((most) => `${(100 * shareWithin(ranks, most)).toFixed(1)}%`));

async function score(group, kinds, trialsOf) {
  const chosen = kinds.filter(
    (kind) => positionals.length === 0 || positionals.includes(group) || positionals.includes(kind),
  );
  if (chosen.length === 0) return;
  printRow(`Kind of ${group}`, 'Trials', 'First', 'Among eight');
  printRow(...Array(4).fill('---'));
  const all = [];
  for (const kind of chosen) {
    const ranks = [];
    for await (const { title, guesses, rank } of trialsOf(kind)) {
      if (flags.misses && rank > (TARGETS[group].first ? 1 : 8))
        console.error(
          `${kind}: ${title}: ${rank}: ${guesses.map(({ options }) => options.join(' ').replace(/--(raw|size|array \S+) /g, '')).join(', ')}`,
        );
      if (ranks.push(rank) === Number(flags.most) && group !== 'arrays') break;
    }
    printScores(kind, ranks);
    all.push(...ranks);
  }
  if (chosen.length > 1) printScores('All', all);
  console.log();
  const { eight, first = 0 } = TARGETS[group];
  if (shareWithin(all, 8) < eight || shareWithin(all, 1) < first) process.exitCode = 1;
}

async function main() {
  if (flags.arrays) return score('arrays', ['arrays'], () => arrayTrials(flags.arrays, half, flags.list));
  const scenes = await scenesOf(half, flags.pictures);
  console.log(`${scenes.length} pictures of the ${half} half\n`);
  await score('dumps', Object.keys(DUMPS), (kind) => dumpTrials(kind, scenes));
  await score('bitmaps', Object.keys(BITMAP_MISTAKES), (kind) => bitmapTrials(kind, scenes));
}

void main();
