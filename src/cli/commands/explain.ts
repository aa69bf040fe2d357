import { InvalidArgumentError } from 'commander';
import type { Command } from 'commander';
import { binary, byteCount, endOf, grouped, hex, readOffset, Task } from '../../bmp/base';
import { Bitmap } from '../../bmp/inspect';
import type { ByteExplanation } from '../../bmp/inspect';
import { examples, JSON_OPTION } from '../help';
import { withInput } from '../input';
import { columns, print, printJson, styled, warn } from '../output';
import type { Line } from '../output';
import { findOneFile } from '../search';

function offsetArgument(text: string): number {
  const { offset } = readOffset(text, 'decimal') ?? {};
  if (offset === undefined) throw new InvalidArgumentError('Write a whole number, such as 54, 0x36 or 36h.');
  const asInDump = readOffset(text, 'hex')?.offset ?? offset;
  if (asInDump !== offset) {
    warn(`${text} is read as decimal. If it comes from a hex dump, write ${hex(asInDump)}.`);
  }
  return offset;
}

const explanationLines = ({ title, offset, value, range, lines }: ByteExplanation): Line[] => [
  styled('bold', title),
  ...columns([
    [styled('dim', 'Offset'), `${hex(offset)} = ${grouped(offset)}`],
    [styled('dim', 'Value'), `${hex(value)} = ${value} = 0b${binary(value, 8)}`],
    [
      styled('dim', 'Part of'),
      `${hex(range.offset)} to ${hex(endOf(range) - 1)}, ${byteCount(range.length)}`,
    ],
  ]),
  '',
  ...lines,
];

async function explain(file: string, offset: number, { json }: { json?: boolean }): Promise<void> {
  const explanation = await withInput(await findOneFile(file), async (source) =>
    (await Bitmap.open(source)).explain(offset, new Task()),
  );
  if (json) printJson(explanation);
  else print(explanationLines(explanation));
}

export function addExplain(program: Command): void {
  program
    .command('explain')
    .description('say what one byte is')
    .argument('<file>', 'a bitmap; - is standard input')
    .argument('<offset>', 'from the start of the file, such as 54, 0x36, 36h or 3A', offsetArgument)
    .option(...JSON_OPTION)
    .addHelpText('after', examples('explain logo.bmp 10', 'explain logo.bmp 0x436 --json'))
    .action(explain);
}
