import * as l10n from '@vscode/l10n';
import type { Command } from 'commander';
import { amountOf, dimensions, hex, Task } from '../../bmp/base';
import { Bitmap, compareBitmaps } from '../../bmp/inspect';
import type { ComparedPixel, Comparison } from '../../bmp/inspect';
import { examples, JSON_OPTION } from '../help';
import { inputName, withInput } from '../input';
import { wholeNumber } from '../optionValues';
import { print, printJson, section, styled } from '../output';
import type { Line, Span } from '../output';
import { warnOfUnusedProfile } from '../profile';
import { findOneFile } from '../search';
import { reportStatus, STATUS } from '../status';
import type { ExitStatus } from '../status';

const LISTED_ENTRIES = 16;

interface DiffOptions {
  readonly json?: boolean;
  readonly pixels?: boolean;
  readonly tolerance?: number;
}

interface Side {
  readonly path: string;
  readonly bitmap: Bitmap;
}

/** The comparison stops at the first picture that differs, so it says nothing of those after it. */
const isWithin = (tolerance: number, { largestDifference }: Comparison, sides: readonly Side[]): boolean =>
  largestDifference !== undefined &&
  largestDifference.amount <= tolerance &&
  sides.every(({ bitmap }) => bitmap.file.pictures.length <= 1);

function statusOf(
  comparison: Comparison,
  sides: readonly Side[],
  { pixels, tolerance }: DiffOptions,
): ExitStatus {
  const { verdict } = comparison;
  if (verdict === 'unreadable') return STATUS.couldNotRun;
  const isFine =
    verdict === 'identical' ||
    (verdict === 'same-pixels' && (pixels === true || tolerance !== undefined)) ||
    isWithin(tolerance ?? 0, comparison, sides);
  return isFine ? STATUS.fine : STATUS.filesDiffer;
}

const orNone = (value: string | null): Span => value ?? styled('dim', l10n.t('none'));

function sideText({ colour, offset }: ComparedPixel, { bitmap }: Side): string {
  if (bitmap.file.foreignFormat) return colour;
  return offset === null ? l10n.t('{0}, not stored', colour) : l10n.t('{0} at {1}', colour, hex(offset));
}

function comparisonLines(sides: readonly Side[], comparison: Comparison): Line[] {
  const { message, largestDifference: pixel, bounds, fields, palette } = comparison;
  const table = (title: string, rows: Span[][]): Line[] =>
    rows.length > 0
      ? section(title, [['', ...sides.map(({ path }) => styled('dim', inputName(path)))], ...rows])
      : [];
  const unlisted = palette.length - LISTED_ENTRIES;
  return [
    styled('bold', message),
    ...(bounds
      ? [
          l10n.t(
            'The differences lie in the {0} area that starts at ({1}, {2}).',
            dimensions(bounds),
            bounds.x,
            bounds.y,
          ),
        ]
      : []),
    ...table(
      l10n.t('Largest difference'),
      pixel ? [[`(${pixel.x}, ${pixel.y})`, sideText(pixel.a, sides[0]), sideText(pixel.b, sides[1])]] : [],
    ),
    ...table(
      l10n.t('Fields that differ'),
      fields.map(({ name, a, b }) => [styled('cyan', name), orNone(a), orNone(b)]),
    ),
    ...table(
      l10n.t('Palette entries that differ'),
      palette.slice(0, LISTED_ENTRIES).map(({ index, a, b }) => [String(index), orNone(a), orNone(b)]),
    ),
    ...(unlisted > 0 ? [['  ', l10n.t('--json also lists the other {0}.', amountOf.entries(unlisted))]] : []),
  ];
}

function adviceOn({ verdict }: Comparison, sides: readonly Side[], { tolerance }: DiffOptions): Line[] {
  const formats = sides.map(({ bitmap }) => bitmap.file.foreignFormat);
  if (verdict === 'same-pixels' && formats.some(Boolean))
    return [l10n.t('Add --pixels to count this as a match.')];
  return verdict === 'pixels-differ' && formats.includes('JPEG') && tolerance === undefined
    ? ['', l10n.t('JPEG decoders do not agree to the last level. --tolerance allows for that.')]
    : [];
}

async function openSide(argument: string): Promise<Side> {
  const path = await findOneFile(argument);
  return { path, bitmap: await withInput(path, (source) => Bitmap.open(source)) };
}

async function diff(a: string, b: string, options: DiffOptions): Promise<void> {
  const sides = [await openSide(a), await openSide(b)];
  const comparison = await compareBitmaps(sides[0].bitmap, sides[1].bitmap, new Task());
  const status = statusOf(comparison, sides, options);
  if (comparison.verdict !== 'identical' && comparison.verdict !== 'unreadable') {
    for (const { path, bitmap } of sides) await warnOfUnusedProfile(path, bitmap);
  }
  if (options.json) printJson(comparison);
  else {
    print(comparisonLines(sides, comparison));
    if (status !== STATUS.fine) print(adviceOn(comparison, sides, options));
    else if (comparison.verdict === 'pixels-differ')
      print(['', l10n.t('Every difference is within the tolerance.')]);
  }
  reportStatus(status);
}

export function addDiff(program: Command): void {
  program
    .command('diff')
    .description('compare two files by bytes, pixels, fields and palette')
    .argument('<a>', 'a BMP, PNG or JPEG; - is standard input')
    .argument('<b>', 'another')
    .option(...JSON_OPTION)
    .option('--pixels', 'exit with 0 also where the same pixels are stored differently')
    .option(
      '--tolerance <levels>',
      'as --pixels, and also where no channel differs by more than this',
      wholeNumber(0, 255),
    )
    .addHelpText(
      'after',
      examples(
        'diff mine.bmp reference.bmp',
        'diff mine.bmp reference.png --pixels --json',
        'diff mine.bmp photo.jpg --tolerance 3',
      ),
    )
    .action(diff);
}
