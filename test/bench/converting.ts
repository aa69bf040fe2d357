// Whole runs of the command line's convert, beside Pillow doing the same.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { python } from '../support/pillow';
import { interleavedMedians, milliseconds } from './measure';
import type { Row } from './measure';
import { writePhotoBmp } from './photo';
import { CLI, megabytesIn, peakOfNode, run, STATUS } from './wholeRun';

const ROUNDS = 9;
const LARGEST_SIDE = 16_384;
const STREAMED_MB = 256;

const WITH_PILLOW = `
import sys
from PIL import Image
Image.MAX_IMAGE_PIXELS = None
Image.open(sys.argv[1]).save(sys.argv[2])
if len(sys.argv) > 3: print(open(sys.argv[3]).read())
`;

function runners(cwd: string) {
  const convert = [CLI, 'convert', '--force'];
  return {
    ours: (...rest: string[]) => run(cwd, process.execPath, ...convert, ...rest),
    pillow: (...rest: string[]) => run(cwd, python, '-c', WITH_PILLOW, ...rest),
    ourPeak: (...rest: string[]) => peakOfNode(cwd, ...convert, ...rest),
  };
}

async function speedRow(folder: string): Promise<Row> {
  const { ours, pillow } = runners(folder);
  await writePhotoBmp(join(folder, 'photo.bmp'), 3840, 2160);
  pillow('photo.bmp', 'photo.png');
  const [ourTime, peerTime] = await interleavedMedians(
    [() => ours('photo.png', 'ours.bmp'), () => pillow('photo.png', 'peer.bmp')],
    ROUNDS,
  );
  return {
    measure: 'Convert a 3840 × 2160 PNG photograph to BMP, whole process',
    ours: `${milliseconds(ourTime)} (${(ourTime / peerTime).toFixed(1)} ×)`,
    peer: `Pillow ${milliseconds(peerTime)}`,
    target: 'at most 2.5 ×',
    holds: ourTime <= 2.5 * peerTime,
  };
}

async function memoryRows(folder: string): Promise<Row[]> {
  const { ourPeak, pillow } = runners(folder);
  await writePhotoBmp(join(folder, 'large.bmp'), LARGEST_SIDE, LARGEST_SIDE);
  const peerPeak = megabytesIn(pillow('large.bmp', 'out.bmp', STATUS));
  const outputs = [
    ['24-bit BMP', 'out.bmp'],
    ['8-bit BMP', 'out.bmp', '--format', 'indexed8'],
    ['RGB565 bytes', 'out.bin'],
    ['PNG', 'out.png'],
  ];
  return outputs.map(([name, output, ...options]) => {
    const peak = ourPeak('large.bmp', output, ...options);
    rmSync(join(folder, output));
    return {
      measure: `Peak memory, a 16,384 × 16,384 BMP to ${name}`,
      ours: `${peak} MB`,
      peer: `Pillow ${peerPeak} MB, to 24-bit BMP`,
      target: `under ${STREAMED_MB} MB`,
      holds: peak < STREAMED_MB,
    };
  });
}

export async function benchConverting(): Promise<Row[]> {
  if (!python) throw new Error('The converting benchmark needs Python with Pillow.');
  const folder = mkdtempSync(join(tmpdir(), 'bmp-bench-'));
  try {
    return [await speedRow(folder), ...(await memoryRows(folder))];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
