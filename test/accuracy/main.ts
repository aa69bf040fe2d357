// npm run accuracy [-- [--tuning] [--misses] [KIND...]] prints Markdown tables. It needs BMP_CORPUS.
import { parseArgs } from 'node:util';
import { KINDS, SOUND_KINDS } from './kinds';
import { realPictures } from './pictures';
import { falseAlarmOf, filesOf, outcomeOf } from './trials';

const FILES_OF_A_KIND = 160;
const SOUND_FILES_OF_A_KIND = 480;
const TARGET = { overall: 0.95, eachKind: 0.85 };

const { values: flags, positionals } = parseArgs({
  options: { tuning: { type: 'boolean' }, misses: { type: 'boolean' } },
  allowPositionals: true,
});
const chosen = (kinds) =>
  Object.entries(kinds).filter(([name]) => positionals.length === 0 || positionals.includes(name));
const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`);
const percent = (share) => `${(100 * share).toFixed(1)}%`;

function tallied(answers) {
  const counts = new Map();
  for (const answer of answers) counts.set(answer, (counts.get(answer) ?? 0) + 1);
  return [...counts]
    .sort(([, a], [, b]) => b - a)
    .map(([answer, count]) => `${count} ${answer}`)
    .join(', ');
}

async function scoreMistakes(pictures) {
  printRow('Kind', 'Files', 'Repaired', 'Only named', 'Right', 'Misses were taken for');
  printRow(...Array(6).fill('---'));
  let [total, totalRight] = [0, 0];
  for (const [name, kind] of chosen(KINDS)) {
    const counts = { repaired: 0, named: 0, missed: 0 };
    const misses = [];
    for (const file of filesOf(kind, pictures, FILES_OF_A_KIND)) {
      const { outcome, isNamed, said } = await outcomeOf(kind, file);
      counts[outcome]++;
      if (outcome === 'missed') misses.push(said.split(' ')[0]);
      const isFlawless = isNamed && (kind.isLossy || outcome === 'repaired');
      if (flags.misses && !isFlawless) console.error(`${name}: ${file.title}: ${outcome}: ${said}`);
    }
    const right = counts.repaired + counts.named;
    const files = right + counts.missed;
    printRow(name, files, counts.repaired, counts.named, percent(right / files), tallied(misses));
    if (right / files < TARGET.eachKind) process.exitCode = 1;
    total += files;
    totalRight += right;
  }
  printRow('All', total, '', '', percent(totalRight / total), '');
  if (totalRight / total < TARGET.overall) process.exitCode = 1;
}

async function scoreSoundFiles(pictures) {
  printRow('Sound kind', 'Files', 'Errors or changed pixels');
  printRow(...Array(3).fill('---'));
  for (const [name, kind] of chosen(SOUND_KINDS)) {
    const alarms = [];
    let files = 0;
    for (const file of filesOf(kind, pictures, SOUND_FILES_OF_A_KIND)) {
      files++;
      const alarm = await falseAlarmOf(file);
      if (alarm) alarms.push(alarm);
      if (alarm && flags.misses) console.error(`${name}: ${file.title}: ${alarm}`);
    }
    printRow(name, files, tallied(alarms) || 0);
    if (alarms.length > 0) process.exitCode = 1;
  }
}

async function main() {
  const half = flags.tuning ? 'tuning' : 'held-out';
  const pictures = realPictures(half);
  console.log(`${pictures.length} pictures of the ${half} half\n`);
  await scoreMistakes(pictures);
  console.log();
  await scoreSoundFiles(pictures);
}

void main();
