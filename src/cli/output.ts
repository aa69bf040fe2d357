// Everything that is printed passes through here, so that no text from a file can act on a terminal.
import { isatty } from 'node:tty';
import * as l10n from '@vscode/l10n';
import { eastAsianWidth } from 'get-east-asian-width';
import { createColors } from 'picocolors';
import { hexDigits, printable, sentences } from '../bmp/base';
import { systemWords } from '../node/systemErrors';
import { wipeProgress } from './progress';
import { reportStatus, STATUS } from './status';

export const PROGRAM = 'bmp-inspector';

export type Style = 'bold' | 'dim' | 'red' | 'yellow' | 'green' | 'cyan';
export type Span = string | { readonly text: string; readonly style: Style };
export type Line = Span | readonly Span[];

const coloursFor = (fd: number): ReturnType<typeof createColors> =>
  createColors(isatty(fd) && !process.env.NO_COLOR && process.env.TERM !== 'dumb');

export const styled = (style: Style, text: string): Span => ({ text, style });

const textOf = (span: Span): string => printable(typeof span === 'string' ? span : span.text);

/** On a terminal a Chinese character takes two cells. */
function widthOf(span: Span): number {
  let width = 0;
  for (const character of textOf(span)) width += eastAsianWidth(character.codePointAt(0) ?? 0);
  return width;
}

function printTo(stream: typeof process.stdout | typeof process.stderr, lines: readonly Line[]): void {
  const colours = coloursFor(stream.fd);
  const render = (span: Span): string =>
    typeof span === 'string' ? textOf(span) : colours[span.style](textOf(span));
  wipeProgress();
  stream.write(lines.map((line) => `${[line].flat().map(render).join('').trimEnd()}\n`).join(''));
}

export const print = (lines: readonly Line[]): void => printTo(process.stdout, lines);

/** To standard error, which keeps it apart from a result that a program reads. */
export const printAside = (lines: readonly Line[]): void => printTo(process.stderr, lines);

/** Indented rows whose cells line up. The columns that `numeric` lists are set to the right. */
export function columns(rows: readonly (readonly Span[])[], numeric: readonly number[] = []): Line[] {
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach((cell, column) => (widths[column] = Math.max(widths.at(column) ?? 0, widthOf(cell))));
  }
  return rows.map((row) =>
    row.flatMap((cell, column) => {
      const gap = ' '.repeat(widths[column] - widthOf(cell));
      return numeric.includes(column) ? ['  ', gap, cell] : ['  ', cell, gap];
    }),
  );
}

/** Columns under a heading, or nothing where there are no rows. */
export const section = (
  title: string,
  rows: readonly (readonly Span[])[],
  numeric?: readonly number[],
): Line[] => (rows.length > 0 ? ['', styled('bold', title), ...columns(rows, numeric)] : []);

/** JSON.stringify leaves some controls as they are, such as those that turn text round. */
export function printJson(value: unknown): void {
  const json = JSON.stringify(value, undefined, 2).replace(/[^\n -~]/g, (character) =>
    printable(character) === character ? character : `\\u${hexDigits(character.charCodeAt(0), 4)}`,
  );
  process.stdout.write(`${json}\n`);
}

export const warn = (message: string): void => printAside([`${PROGRAM}: ${message}`]);

export const warnAbout = (name: string, ...parts: string[]): void => warn(`${name}: ${sentences(...parts)}`);

/** A reader that has had enough, as `head` does, is no failure and leaves the exit status as it is. */
export function watchOutputs(): void {
  // With standard error gone, there is nowhere left to report it.
  process.stderr.on('error', () => undefined);
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (['EPIPE', 'EOF', 'ERR_STREAM_DESTROYED'].includes(error.code ?? '')) return;
    warn(l10n.t('The output cannot be written: {0}.', systemWords(error) ?? error.message));
    reportStatus(STATUS.couldNotRun);
  });
}
