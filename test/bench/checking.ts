// Whole runs of check over thousands of sound files, beside the first release doing the same.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { interleavedMedians, median, milliseconds } from './measure';
import type { Row } from './measure';
import { PHOTO_KINDS, photoBmp } from './photo';
import { CLI, peakOfNode, run } from './wholeRun';

const FIRST_RELEASE = '75abe5a';
const ROUNDS = 3;
const FILES = 3000;
const SIZES = [
  [63, 48],
  [641, 480],
];

/** Gives the path of its command line. */
function buildFirstRelease(folder: string): string {
  mkdirSync(folder);
  run('.', 'git', 'archive', '--output', join(folder, 'source.tar'), FIRST_RELEASE);
  run(folder, 'tar', '-xf', 'source.tar');
  run(folder, 'npm', 'ci', '--ignore-scripts', '--loglevel=error');
  run(folder, process.execPath, 'scripts/build.mjs', 'cli');
  return join(folder, 'dist/cli.js');
}

async function rowsFor(folder: string, peer: string, width: number, height: number): Promise<Row[]> {
  const photos = PHOTO_KINDS.map((kind) => photoBmp({ width, height, kind }));
  const names = Array.from({ length: FILES }, (_, index) => `${index}.bmp`);
  names.forEach((name, index) => writeFileSync(join(folder, name), photos[index % photos.length]));

  const peaks: number[][] = [[], []];
  const [ourTime, peerTime] = await interleavedMedians(
    [CLI, peer].map((cli, index) => () => peaks[index].push(peakOfNode(folder, cli, 'check', ...names))),
    ROUNDS,
  );
  const [ourPeak, peerPeak] = peaks.map(median);
  const work = `${FILES} files of ${width} × ${height}`;
  return [
    {
      measure: `Check ${work}, whole process`,
      ours: milliseconds(ourTime),
      peer: `First release ${milliseconds(peerTime)}`,
      target: 'no slower',
      holds: ourTime <= peerTime,
    },
    {
      measure: `Peak memory, checking ${work}`,
      ours: `${ourPeak} MB`,
      peer: `First release ${peerPeak} MB`,
      target: 'no more',
      holds: ourPeak <= peerPeak,
    },
  ];
}

export async function benchChecking(): Promise<Row[]> {
  const folder = mkdtempSync(join(tmpdir(), 'bmp-bench-'));
  try {
    const peer = buildFirstRelease(join(folder, 'release'));
    const rows: Row[] = [];
    for (const [width, height] of SIZES) rows.push(...(await rowsFor(folder, peer, width, height)));
    return rows;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
