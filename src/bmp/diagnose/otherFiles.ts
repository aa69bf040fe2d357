// Files that are no lone bitmap: other formats, OS/2's containers, and those with no picture at all.
import { byteCount, bytesSource, dimensions, grouped, Refusal, runJob } from '../base';
import type { ByteSource, Task } from '../base';
import { readForeign } from '../decode';
import { compressionOf, cutShort, infoField } from '../format';
import type { Dib, Obstacle, ObstacleCode, ParsedFile } from '../format';
import { Bitmap } from '../inspect';
import { BMP_FORMATS, ENCODE_BMP, isOpaque } from '../write';
import { NO_PIXELS } from './checks/truncation';
import { obstacleFinding } from './detailedFinding';
import type { DetailedFinding } from './detailedFinding';
import { Draft } from './repair/draft';
import { rasterise } from './repair/rasterise';
import type { Reading } from './repair/reading';

const MOST_OBSTACLES = 16;

const UNREPAIRABLE: Readonly<Partial<Record<ObstacleCode, string>>> = {
  'empty-file': 'The file is empty, so there is nothing to repair.',
  'file-too-large': 'No bitmap can hold more than 4 GiB.',
  'git-lfs-pointer': 'The picture is not in this file. Fetch it from Git LFS.',
  'other-format': 'Only PNG and JPEG files can be converted. Open this one with a program for its format.',
  'not-a-bitmap': 'No bitmap header can be found in the file.',
  'windows-1-bitmap': 'Windows 1.x bitmaps have no agreed decoding.',
  'cmyk-unsupported': 'CMYK bitmaps have no agreed decoding.',
  truncated: NO_PIXELS,
};

export interface ExamResult {
  readonly findings: readonly DetailedFinding[];
  readonly readings: readonly Reading[];
}

const hopeless = (obstacle: Obstacle, reason?: string): DetailedFinding =>
  obstacleFinding(
    obstacle,
    reason ??
      UNREPAIRABLE[obstacle.code] ??
      'No reading of the headers fits the data, so the picture cannot be recovered.',
  );

async function convertForeign(source: ByteSource, file: ParsedFile, task: Task): Promise<ExamResult> {
  const [obstacle] = file.obstacles;
  try {
    const raster = await readForeign(source, { offset: 0, length: source.length }, task);
    const format = (await isOpaque(raster, task)) ? 'rgb24' : 'rgba32';
    const change = `Converted the ${file.foreignFormat ?? ''} to a ${BMP_FORMATS[format].bitCount}-bit bitmap of ${dimensions(raster)} pixels.`;
    const bytes = await runJob(ENCODE_BMP, [raster, { format }], task);
    const reading = {
      label: 'Converted to BMP',
      source: bytesSource(bytes),
      changes: [change],
      losses: [],
      altersPicture: true,
    };
    return { findings: [obstacleFinding(obstacle)], readings: [reading] };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { findings: [hopeless(obstacle, error.message)], readings: [] };
  }
}

/** The decoder tries any compression with any depth up to 8. */
function depthMismatch(dib: Dib): Obstacle[] {
  const compression = compressionOf(dib.version, dib.header.compression);
  if (dib.obstacle || !compression || compression.depths.includes(dib.bitCount)) return [];
  const { name, offset, length } = infoField(dib, 'compression');
  const message = `${name} is ${compression.name}, which cannot hold ${dib.bitCount}-bit pixels. Write the compression and the depth that the data has.`;
  return [{ code: 'compression-depth-mismatch', offset, length, message }];
}

function obstaclesOf({ obstacles, pictures, dibs, length }: ParsedFile): Obstacle[] {
  const cut = dibs.find(
    (dib) => !dib.obstacle && dib.encoding === 'plain' && dib.pixelLength < dib.stride * dib.height,
  );
  const all = [
    ...obstacles,
    ...pictures.flatMap(({ obstacle }) => obstacle ?? []),
    ...dibs.flatMap(depthMismatch),
  ];
  if (cut) {
    const message = `The pixels at ${grouped(cut.pixelOffset)} take ${byteCount(cut.stride * cut.height)}, and the file ends after ${grouped(cut.pixelLength)} of them. The writer or the transfer stopped early.`;
    all.push(cutShort(length, message));
  }
  const isFirst = (each: Obstacle, index: number): boolean =>
    all.findIndex(({ code, offset }) => code === each.code && offset === each.offset) === index;
  return all.filter(isFirst).slice(0, MOST_OBSTACLES);
}

/** The first picture of a damaged container that can still be shown, as a bitmap of its own. */
async function salvage(source: ByteSource, file: ParsedFile): Promise<Reading | undefined> {
  const index = file.pictures.findIndex(
    ({ obstacle, part, dib }) =>
      !obstacle && !part.endsWith('mask') && dib.encoding !== 'jpeg' && dib.encoding !== 'png',
  );
  if (index < 0) return undefined;
  const picture = await (await Bitmap.open(source)).picture(index);
  const draft = new Draft(source, picture.entry.dib);
  draft.reserved = { reserved1: 0, reserved2: 0 };
  draft.set({ planes: 1, xPixelsPerMetre: 0, yPixelsPerMetre: 0 });
  rasterise(draft, picture, 'rgba');
  return {
    label: 'First readable image',
    source: draft.assemble().source,
    changes: [`Wrote “${picture.entry.label}” as a 32-bit bitmap of its own.`],
    losses: ['Other images and any hotspot are left out. Pixels that the file lacks are lost for good.'],
    altersPicture: index > 0,
  };
}

export async function examineOtherFile(
  source: ByteSource,
  file: ParsedFile,
  task: Task,
  scansPixels: boolean,
): Promise<ExamResult> {
  if (file.foreignFormat === 'PNG' || file.foreignFormat === 'JPEG') {
    return scansPixels
      ? convertForeign(source, file, task)
      : { findings: [obstacleFinding(file.obstacles[0])], readings: [] };
  }
  const obstacles = obstaclesOf(file);
  const reading =
    obstacles.length > 0 && file.container.startsWith('os2') ? await salvage(source, file) : undefined;
  if (reading)
    return { findings: obstacles.map((obstacle) => obstacleFinding(obstacle)), readings: [reading] };
  return { findings: obstacles.map((obstacle) => hopeless(obstacle)), readings: [] };
}
