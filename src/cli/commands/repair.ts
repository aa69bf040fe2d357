import * as l10n from '@vscode/l10n';
import type { Command } from 'commander';
import { byteCount, Task } from '../../bmp/base';
import type { ByteSource } from '../../bmp/base';
import { diagnose } from '../../bmp/diagnose';
import type { Reading } from '../../bmp/diagnose';
import { Bitmap } from '../../bmp/inspect';
import { convertPicture, loadArtwork, pngWriter } from '../../bmp/write';
import type { Pieces } from '../../bmp/write';
import { outputName, requireFreeOutput, writeOutput } from '../destination';
import type { OutputDestination } from '../destination';
import { examples, FORCE_OPTION } from '../help';
import { inputName, withInput } from '../input';
import { wholeNumber } from '../optionValues';
import { section, styled, warnAbout } from '../output';
import type { Line } from '../output';
import { extensionFor } from '../outputKind';
import { warnOfUnusedProfile } from '../profile';
import { readingNumbered } from '../readings';
import { findOneFile } from '../search';
import { reportStatus, STATUS } from '../status';

const OTHER_PICTURE_NAME = /\.(jpe?g|gif|webp|tiff?|avif|tga|p[bgp]m)$/i;

function repairLines(output: string, length: number, chosen: Reading, readings: readonly Reading[]): Line[] {
  const others = readings.flatMap((other, index) =>
    other === chosen ? [] : [[`--reading ${index + 1}`, other.label]],
  );
  return [
    l10n.t('Wrote {0}: {1}. {2}.', output, byteCount(length), chosen.label),
    ...section(
      l10n.t('Changes'),
      chosen.changes.map((change) => [change]),
    ),
    ...section(
      l10n.t('Lost for good'),
      chosen.losses.map((loss) => [styled('yellow', loss)]),
    ),
    ...section(l10n.t('The evidence also allows another reading'), others),
  ];
}

async function pngOf(input: string, repaired: ByteSource): Promise<Pieces> {
  const task = new Task();
  const bitmap = await Bitmap.open(repaired);
  const { pieces } = await convertPicture(await loadArtwork(bitmap, task), {}, pngWriter(), task);
  await warnOfUnusedProfile(input, bitmap);
  if (bitmap.file.container === 'os2-array') {
    warnAbout(inputName(input), l10n.t('The PNG holds the first picture only.'));
  }
  return pieces;
}

async function repairSource(
  source: ByteSource,
  destination: OutputDestination,
  { number, asPng }: { number: number; asPng: boolean },
): Promise<void> {
  const [input, output] = [inputName(destination.input), outputName(destination.output)];
  const { findings, readings, unrepairable } = await diagnose(source, new Task());
  const error = findings.find(({ severity }) => severity === 'error');
  const obstacle = unrepairable ?? error?.message;
  if (readings.length === 0 && obstacle !== undefined) {
    warnAbout(input, l10n.t('The file cannot be repaired, so nothing was written.'), obstacle);
    reportStatus(STATUS.errorsFound);
    return;
  }
  const chosen = readingNumbered(readings, number);
  const repaired = chosen?.source ?? source;
  const unchanged = asPng
    ? l10n.t('{0} has nothing to repair. Wrote its picture to {1}.', input, output)
    : l10n.t('{0} has nothing to repair. Wrote {1} as an exact copy.', input, output);
  await writeOutput(destination, asPng ? await pngOf(destination.input, repaired) : repaired, (length) =>
    chosen ? repairLines(output, length, chosen, readings) : [unchanged],
  );
  if (!asPng && OTHER_PICTURE_NAME.test(output)) {
    warnAbout(
      output,
      l10n.t('The file is a BMP, whatever its name says. A repair is written as a BMP or a PNG.'),
    );
  }
}

async function repair(
  given: string,
  output: string,
  { reading = 1, to, force }: { reading?: number; to?: string; force?: boolean },
): Promise<void> {
  const asPng = extensionFor(output, to, ['.bmp', '.png']) === '.png';
  const destination = { input: await findOneFile(given), output, force };
  await requireFreeOutput(destination);
  await withInput(destination.input, (source) =>
    repairSource(source, destination, { number: reading, asPng }),
  );
}

export function addRepair(program: Command): void {
  program
    .command('repair')
    .description('write the picture that was meant as a valid BMP or a PNG, and list the changes')
    .argument('<in>', 'a broken bitmap, which is left as it is; - is standard input')
    .argument('<out>', 'the repaired copy: a PNG if its name ends in .png; - is standard output')
    .option(
      '--reading <number>',
      'which to write where the evidence allows several; 1 is the likeliest',
      wholeNumber(1),
    )
    .option('--to <extension>', 'what to write to standard output: bmp or png')
    .option(...FORCE_OPTION)
    .addHelpText(
      'after',
      examples(
        'repair out.bmp fixed.bmp',
        'repair out.bmp fixed.png',
        'repair out.bmp other.bmp --reading 2',
      ),
    )
    .action(repair);
}
