// Orders the formats that we write by how near each stays to a picture.
import type { Task } from '../base';
import {
  BMP_FORMATS,
  coloursWithin,
  everyBand,
  GREY_LEVELS,
  indicesFit,
  maskCoding,
  onWhite,
} from '../write';
import type { Artwork, BmpFormat, BmpFormatName } from '../write';
import type { Loader } from './loader';

/** RLE is left out: where loaders have it at all, they have it with limits or as a build option. */
const SMALLEST_FIRST: readonly BmpFormatName[] = [
  'mono',
  'indexed4',
  'indexed8',
  'rgb555',
  'rgb565',
  'rgb24',
  'rgba32',
];

/** Whether a format holds every colour that the picture shows on white. */
export async function keepsColours({ colours }: Artwork, format: BmpFormat, task: Task): Promise<boolean> {
  if (format.bitCount >= 24) return true;
  if (format.masks || format.isGrey) {
    const coding = format.masks ? maskCoding(format.masks) : GREY_LEVELS;
    const survives = (colour: number): boolean => coding.colourOf(coding.codeOf(colour)) === colour;
    return everyBand(colours, task, (pixels) => pixels.every((colour) => survives(onWhite(colour))));
  }
  return (await coloursWithin(colours, 2 ** format.bitCount, task)) !== undefined;
}

/** Formats that lose no colour, from the smallest; then the others, from the largest. */
export async function rankFormats(
  artwork: Artwork,
  loaders: readonly Loader[],
  task: Task,
): Promise<BmpFormatName[]> {
  const exact: BmpFormatName[] = [];
  for (const name of SMALLEST_FIRST) {
    const format = BMP_FORMATS[name];
    if (!(await keepsColours(artwork, format, task))) continue;
    // Programs refer to palette entries by number, so a smaller depth must not renumber them.
    if (await indicesFit(artwork, 2 ** format.bitCount, task)) exact.push(name);
  }
  const isBound = (name: BmpFormatName): number =>
    Number(loaders.some(({ deviceBoundDepths }) => deviceBoundDepths?.includes(BMP_FORMATS[name].bitCount)));
  return [
    ...exact.sort((a, b) => isBound(a) - isBound(b)),
    ...SMALLEST_FIRST.filter((name) => !exact.includes(name)).reverse(),
  ];
}
