import type { Command } from 'commander';
import { counted, dimensions, hex, Task } from '../../bmp/base';
import { compareBitmaps } from '../../bmp/inspect';
import type { ComparedPixel, Comparison, ComparisonVerdict } from '../../bmp/inspect';
import { openBitmap } from '../files';
import { examples, JSON_OPTION } from '../help';
import { print, printJson, section, styled } from '../output';
import type { Line, Span } from '../output';
import { reportStatus, STATUS } from '../status';
import type { ExitStatus } from '../status';

const LISTED_ENTRIES = 16;

function statusOf(verdict: ComparisonVerdict, onlyPixelsCount?: boolean): ExitStatus {
  if (verdict === 'unreadable') return STATUS.couldNotRun;
  return verdict === 'identical' || (verdict === 'same-pixels' && onlyPixelsCount)
    ? STATUS.fine
    : STATUS.filesDiffer;
}

const orNone = (value: string | null): Span => value ?? styled('dim', 'none');

const sideText = ({ colour, offset }: ComparedPixel): string =>
  offset === null ? `${colour}, not stored` : `${colour} at ${hex(offset)}`;

function comparisonLines(names: string[], comparison: Comparison): Line[] {
  const { message, largestDifference: pixel, bounds, fields, palette } = comparison;
  const table = (title: string, rows: Span[][]): Line[] =>
    rows.length > 0 ? section(title, [['', ...names.map((name) => styled('dim', name))], ...rows]) : [];
  const unlisted = palette.length - LISTED_ENTRIES;
  return [
    styled('bold', message),
    ...(bounds
      ? [`The differences lie in the ${dimensions(bounds)} area that starts at (${bounds.x}, ${bounds.y}).`]
      : []),
    ...table(
      'Largest difference',
      pixel ? [[`(${pixel.x}, ${pixel.y})`, sideText(pixel.a), sideText(pixel.b)]] : [],
    ),
    ...table(
      'Fields that differ',
      fields.map(({ name, a, b }) => [styled('cyan', name), orNone(a), orNone(b)]),
    ),
    ...table(
      'Palette entries that differ',
      palette.slice(0, LISTED_ENTRIES).map(({ index, a, b }) => [String(index), orNone(a), orNone(b)]),
    ),
    ...(unlisted > 0 ? [`  --json also lists the other ${counted(unlisted, 'entry', 'entries')}.`] : []),
  ];
}

async function diff(
  a: string,
  b: string,
  { json, pixels }: { json?: boolean; pixels?: boolean },
): Promise<void> {
  const comparison = await compareBitmaps(await openBitmap(a), await openBitmap(b), new Task());
  if (json) printJson(comparison);
  else print(comparisonLines([a, b], comparison));
  reportStatus(statusOf(comparison.verdict, pixels));
}

export function addDiff(program: Command): void {
  program
    .command('diff')
    .description('compare two files by bytes, pixels, fields and palette')
    .argument('<a>', 'a bitmap')
    .argument('<b>', 'another bitmap')
    .option(...JSON_OPTION)
    .option('--pixels', 'exit with 0 also where the same pixels are stored differently')
    .addHelpText(
      'after',
      examples('diff mine.bmp reference.bmp', 'diff mine.bmp reference.bmp --pixels --json'),
    )
    .action(diff);
}
