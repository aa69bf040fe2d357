import * as l10n from '@vscode/l10n';
import type { Command } from 'commander';
import { Refusal, Task } from '../../bmp/base';
import { GALLERY_SIZE, guessFile } from '../../bmp/diagnose';
import type { Guess } from '../../bmp/diagnose';
import { examples, JSON_OPTION } from '../help';
import { fileNameOf, withInput } from '../input';
import { wholeNumber } from '../optionValues';
import { columns, print, printJson, PROGRAM, styled } from '../output';
import type { Line } from '../output';
import { findOneFile } from '../search';

const MOST_GUESSES = 64;

interface GuessOptions {
  readonly array?: string;
  readonly count?: number;
  readonly json?: boolean;
}

/** Double quotes are the ones that cmd, PowerShell and a POSIX shell all take. */
const asTyped = (word: string): string => (/^[\w./:-]+$/.test(word) ? word : `"${word}"`);

function guessLines(file: string, guesses: readonly Guess[]): Line[] {
  const command = [PROGRAM, 'convert', file, 'guess.png', ...guesses[0].options].map(asTyped).join(' ');
  const rows = guesses.map(({ label, options }, rank) => [
    styled('dim', String(rank + 1)),
    label,
    styled('cyan', options.join(' ')),
  ]);
  return [...columns(rows, [0]), '', l10n.t('To see the likeliest: {0}', command)];
}

async function guess(given: string, { array, count, json }: GuessOptions): Promise<void> {
  const file = await findOneFile(given);
  const guesses = await withInput(file, async (source) => {
    const found = await guessFile(source, fileNameOf(file) ?? '', new Task(), { array, count });
    if (found.length === 0) throw new Refusal(l10n.t('No way of reading these bytes gives a picture.'));
    return found;
  });
  if (json) printJson(guesses.map(({ label, options }) => ({ label, options })));
  else print(guessLines(file, guesses));
}

export function addGuess(program: Command): void {
  program
    .command('guess')
    .description('list the likeliest ways to read raw pixels, an array, or a BMP that looks wrong')
    .argument('<file>', 'a dump, source code or a bitmap; - is standard input')
    .option('--array <name>', 'the array to read from source code; by default the largest')
    .option('--count <number>', `how many to list; by default ${GALLERY_SIZE}`, wholeNumber(1, MOST_GUESSES))
    .option(...JSON_OPTION)
    .addHelpText('after', examples('guess frame.bin', 'guess icons.h --array wifi', 'guess out.bmp --json'))
    .action(guess);
}
