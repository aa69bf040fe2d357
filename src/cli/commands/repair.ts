import { InvalidArgumentError } from 'commander';
import type { Command } from 'commander';
import { byteCount, counted, Refusal, Task } from '../../bmp/base';
import { diagnose } from '../../bmp/diagnose';
import type { Reading } from '../../bmp/diagnose';
import { openBitmap, requireFreeOutput, whileReading, writeOutput } from '../files';
import { examples, FORCE_OPTION } from '../help';
import { print, section, styled, warn } from '../output';
import type { Line } from '../output';
import { reportStatus, STATUS } from '../status';

function readingArgument(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Write a whole number from 1.');
  return Number(text);
}

function repairLines(output: string, chosen: Reading, readings: readonly Reading[]): Line[] {
  const others = readings.flatMap((other, index) =>
    other === chosen ? [] : [[`--reading ${index + 1}`, other.label]],
  );
  return [
    `Wrote ${output}: ${byteCount(chosen.source.length)}. ${chosen.label}.`,
    ...section(
      'Changes',
      chosen.changes.map((change) => [change]),
    ),
    ...section(
      'Lost for good',
      chosen.losses.map((loss) => [styled('yellow', loss)]),
    ),
    ...section('The evidence also allows another reading', others),
  ];
}

async function repair(
  input: string,
  output: string,
  options: { reading?: number; force?: boolean },
): Promise<void> {
  const { reading: number = 1, force } = options;
  const destination = { input, output, force };
  await requireFreeOutput(destination);
  const { source } = await openBitmap(input);
  const { findings, readings, unrepairable } = await whileReading(input, () => diagnose(source, new Task()));
  const error = findings.find(({ severity }) => severity === 'error');
  const obstacle = unrepairable ?? error?.message;
  if (readings.length === 0 && obstacle !== undefined) {
    warn(`${input}: The file cannot be repaired, so nothing was written. ${obstacle}`);
    reportStatus(STATUS.errorsFound);
    return;
  }
  const choices = Math.max(1, readings.length);
  if (number > choices)
    throw new Refusal(
      `${input}: There is no reading ${number}. The file has ${counted(choices, 'reading')}.`,
    );

  const chosen = readings.at(number - 1);
  await writeOutput(destination, chosen?.source ?? source);
  print(
    chosen
      ? repairLines(output, chosen, readings)
      : [`${input} has nothing to repair. Wrote ${output} as an exact copy.`],
  );
}

export function addRepair(program: Command): void {
  program
    .command('repair')
    .description('write a valid BMP of the picture that was meant, and list the changes')
    .argument('<in>', 'a broken bitmap, which is left as it is')
    .argument('<out>', 'the repaired copy')
    .option(
      '--reading <number>',
      'which to write where the evidence allows several; 1 is the likeliest',
      readingArgument,
    )
    .option(...FORCE_OPTION)
    .addHelpText('after', examples('repair out.bmp fixed.bmp', 'repair out.bmp other.bmp --reading 2'))
    .action(repair);
}
