// npm run bench [-- PART...] prints a Markdown table. The parts are named below; by default all run.
import { cpus, totalmem } from 'node:os';
import { Workbench } from '../e2e/workbench';
import { benchChecking } from './checking';
import { benchConverting } from './converting';
import { benchDecode } from './decode';
import { benchLeaks, benchStalls } from './host';
import { benchInteraction } from './interaction';
import type { Row } from './measure';
import { benchFirstFile, benchOpening } from './opening';
import { benchRaw } from './raw';
import { Stopwatch, STOPWATCH_SETTINGS } from './stopwatch';

const IN_EDITOR = {
  first: benchFirstFile,
  opening: benchOpening,
  interaction: benchInteraction,
  stalls: benchStalls,
  leaks: benchLeaks,
  raw: benchRaw,
};

const wanted = process.argv.slice(2);
const isWanted = (part) => wanted.length === 0 || wanted.includes(part);

function print(rows: Row[]) {
  for (const { measure, ours, peer, target, holds } of rows) {
    console.log(`| ${[measure, ours, peer, target, holds ? 'yes' : '**no**'].join(' | ')} |`);
    if (!holds) process.exitCode = 1;
  }
}

async function main() {
  console.log(
    `${cpus().length} cores of ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}\n`,
  );
  console.log('| Measure | BMP Inspector | Peer | Target | Holds |\n| --- | --- | --- | --- | --- |');
  if (isWanted('decode')) print(await benchDecode());
  if (isWanted('checking')) print(await benchChecking());
  if (isWanted('converting')) print(await benchConverting());

  for (const [part, bench] of Object.entries(IN_EDITOR)) {
    if (!isWanted(part)) continue;
    const workbench = await Workbench.start({ settings: STOPWATCH_SETTINGS });
    try {
      print(await bench(await Stopwatch.on(workbench)));
    } finally {
      await workbench.stop();
    }
  }
}

void main();
