import * as l10n from '@vscode/l10n';
import type { Command } from 'commander';
import { binary, byteCount, endOf, grouped, hex, Task } from '../../bmp/base';
import { Bitmap } from '../../bmp/inspect';
import type { ByteExplanation } from '../../bmp/inspect';
import { examples, JSON_OPTION } from '../help';
import { withInput } from '../input';
import { offsetValue } from '../optionValues';
import { columns, print, printJson, styled } from '../output';
import type { Line } from '../output';
import { warnOfUnusedProfile } from '../profile';
import { findOneFile } from '../search';

const explanationLines = ({ title, offset, value, range, lines }: ByteExplanation): Line[] => [
  styled('bold', title),
  ...columns([
    [styled('dim', l10n.t('Offset')), `${hex(offset)} = ${grouped(offset)}`],
    [styled('dim', l10n.t('Value')), `${hex(value)} = ${value} = 0b${binary(value, 8)}`],
    [
      styled('dim', l10n.t('Part of')),
      l10n.t('{0} to {1}, {2}', hex(range.offset), hex(endOf(range) - 1), byteCount(range.length)),
    ],
  ]),
  '',
  ...lines,
];

async function explain(file: string, offset: number, { json }: { json?: boolean }): Promise<void> {
  const path = await findOneFile(file);
  const explanation = await withInput(path, async (source) => {
    const bitmap = await Bitmap.open(source);
    const explained = await bitmap.explain(offset, new Task());
    if (explained.region === 'pixels') await warnOfUnusedProfile(path, bitmap);
    return explained;
  });
  if (json) printJson(explanation);
  else print(explanationLines(explanation));
}

export function addExplain(program: Command): void {
  program
    .command('explain')
    .description('say what one byte is')
    .argument('<file>', 'a bitmap; - is standard input')
    .argument('<offset>', 'from the start of the file, such as 54, 0x36, 36h or 3A', offsetValue)
    .option(...JSON_OPTION)
    .addHelpText('after', examples('explain logo.bmp 10', 'explain logo.bmp 0x436 --json'))
    .action(explain);
}
