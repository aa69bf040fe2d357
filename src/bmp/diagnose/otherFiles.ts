// Files that are no lone bitmap: other formats, OS/2's containers, and those with no picture at all.
import * as l10n from '@vscode/l10n';
import { byteCount, bytesSource, dimensions, grouped, Refusal, runJob, sentences } from '../base';
import type { ByteSource, Task } from '../base';
import { readForeign } from '../decode';
import { compressionOf, cutShort, infoField, WORD } from '../format';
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
  'empty-file': l10n.t('The file is empty, so there is nothing to repair.'),
  'file-too-large': l10n.t('No bitmap can hold more than 4 GiB.'),
  'git-lfs-pointer': l10n.t('The picture is not in this file. Fetch it from Git LFS.'),
  'other-format': l10n.t(
    'Only PNG and JPEG files can be converted. Open this one with a program for its format.',
  ),
  'not-a-bitmap': l10n.t('No bitmap header can be found in the file.'),
  'windows-1-bitmap': l10n.t('Windows 1.x bitmaps have no agreed decoding.'),
  'cmyk-unsupported': l10n.t('CMYK bitmaps have no agreed decoding.'),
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
      l10n.t('No reading of the headers fits the data, so the picture cannot be recovered.'),
  );

async function convertForeign(source: ByteSource, file: ParsedFile, task: Task): Promise<ExamResult> {
  const [obstacle] = file.obstacles;
  try {
    const raster = await readForeign(source, { offset: 0, length: source.length }, task);
    const format = (await isOpaque(raster, task)) ? 'rgb24' : 'rgba32';
    const change = l10n.t(
      'Converted the {0} to a {1}-bit bitmap of {2} pixels.',
      file.foreignFormat ?? '',
      BMP_FORMATS[format].bitCount,
      dimensions(raster),
    );
    const bytes = await runJob(ENCODE_BMP, [raster, { format }], task);
    const reading = {
      label: l10n.t('Converted to BMP'),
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
  const message = l10n.t(
    '{0} is {1}, which cannot hold {2}-bit pixels. Write the compression and the depth that the data has.',
    name,
    compression.name,
    dib.bitCount,
  );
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
    const message = l10n.t(
      'The pixels at {0} take {1}, and the file ends after {2} of them. The writer or the transfer stopped early.',
      grouped(cut.pixelOffset),
      byteCount(cut.stride * cut.height),
      grouped(cut.pixelLength),
    );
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
    label: l10n.t('First readable image'),
    source: draft.assemble().source,
    changes: [l10n.t('Wrote “{0}” as a 32-bit bitmap of its own.', picture.entry.label)],
    losses: [
      l10n.t('Other images and any hotspot are left out. Pixels that the file lacks are lost for good.'),
    ],
    altersPicture: index > 0,
  };
}

/** The first 00 of a file header is in bfSize or straight after it. */
const LONGEST_STRING_BYTES = 6;

async function withStringAdvice(source: ByteSource, obstacle: Obstacle): Promise<Obstacle> {
  const isShort = source.length > WORD.size && source.length <= LONGEST_STRING_BYTES;
  if (obstacle.code !== 'truncated' || !isShort || (await source.read(0, source.length)).includes(0))
    return obstacle;
  const advice = l10n.t(
    'It stops where the first 00 byte belongs, as a string does: the length came from strlen, or the bytes went through fputs or %s. Write them with fwrite and their real length.',
  );
  return { ...obstacle, message: sentences(obstacle.message, advice) };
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
  const obstacles = await Promise.all(
    obstaclesOf(file).map((obstacle) => withStringAdvice(source, obstacle)),
  );
  const reading =
    obstacles.length > 0 && file.container.startsWith('os2') ? await salvage(source, file) : undefined;
  if (reading)
    return { findings: obstacles.map((obstacle) => obstacleFinding(obstacle)), readings: [reading] };
  return { findings: obstacles.map((obstacle) => hopeless(obstacle)), readings: [] };
}
