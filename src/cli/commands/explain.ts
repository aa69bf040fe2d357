import { InvalidArgumentError } from 'commander';
import type { Command } from 'commander';
import { binary, byteCount, endOf, grouped, hex, parseOffset, Task } from '../../bmp/base';
import type { ByteExplanation } from '../../bmp/inspect';
import { openBitmap, whileReading } from '../files';
import { examples, JSON_OPTION } from '../help';
import { columns, print, printJson, styled } from '../output';
import type { Line } from '../output';

function offsetArgument(text: string): number {
  const offset = parseOffset(text);
  if (offset === undefined || !Number.isSafeInteger(offset)) {
    throw new InvalidArgumentError('Write a whole number, such as 54 or 0x36.');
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
  const bitmap = await openBitmap(file);
  const explanation = await whileReading(file, () => bitmap.explain(offset, new Task()));
  if (json) printJson(explanation);
  else print(explanationLines(explanation));
}

export function addExplain(program: Command): void {
  program
    .command('explain')
    .description('say what one byte is')
    .argument('<file>', 'a bitmap')
    .argument('<offset>', 'from the start of the file, in decimal or with 0x', offsetArgument)
    .option(...JSON_OPTION)
    .addHelpText('after', examples('explain logo.bmp 10', 'explain logo.bmp 0x436 --json'))
    .action(explain);
}
