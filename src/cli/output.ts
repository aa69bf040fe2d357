// Everything that is printed passes through here, so that no text from a file can act on a terminal.
import { isatty } from 'node:tty';
import { createColors } from 'picocolors';
import { hexDigits, printable } from '../bmp/base';
import { reportStatus, STATUS } from './status';

export const PROGRAM = 'bmp-inspector';

export type Style = 'bold' | 'dim' | 'red' | 'yellow' | 'green' | 'cyan';
export type Span = string | { readonly text: string; readonly style: Style };
export type Line = Span | readonly Span[];

const colours = createColors(
  isatty(process.stdout.fd) && !process.env.NO_COLOR && process.env.TERM !== 'dumb',
);

export const styled = (style: Style, text: string): Span => ({ text, style });

const textOf = (span: Span): string => printable(typeof span === 'string' ? span : span.text);

const render = (span: Span): string =>
  typeof span === 'string' ? textOf(span) : colours[span.style](textOf(span));

export function print(lines: readonly Line[]): void {
  process.stdout.write(lines.map((line) => `${[line].flat().map(render).join('').trimEnd()}\n`).join(''));
}

/** Indented rows whose cells line up. The columns that `numeric` lists are set to the right. */
export function columns(rows: readonly (readonly Span[])[], numeric: readonly number[] = []): Line[] {
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach((cell, column) => (widths[column] = Math.max(widths.at(column) ?? 0, textOf(cell).length)));
  }
  return rows.map((row) =>
    row.flatMap((cell, column) => {
      const gap = ' '.repeat(widths[column] - textOf(cell).length);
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

export function warn(message: string): void {
  process.stderr.write(`${PROGRAM}: ${printable(message)}\n`);
}

/** A reader that has had enough, as `head` does, is no failure and leaves the exit status as it is. */
export function watchOutputs(): void {
  process.stderr.on('error', () => undefined);
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE' || error.code === 'ERR_STREAM_DESTROYED') return;
    warn(`The output cannot be written. ${error.message}`);
    reportStatus(STATUS.couldNotRun);
  });
}
