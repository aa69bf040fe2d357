// The options of `convert` that change the picture on its way out.
import * as l10n from '@vscode/l10n';
import { InvalidArgumentError } from 'commander';
import type { Command } from 'commander';
import { parseBackground, parseResize, parseThreshold, ROTATIONS } from '../../bmp/write';
import type { Rotation } from '../../bmp/write';
import { parsedBy } from '../optionValues';

function rotationValue(text: string): Rotation {
  const rotation = ROTATIONS.find((degrees) => [`${degrees}`, `${degrees - 360}`].includes(text));
  if (rotation === undefined) throw new InvalidArgumentError(l10n.t('Write 90, 180 or 270.'));
  return rotation;
}

export function addAdjustments(command: Command): void {
  command
    .optionsGroup('Changes to the picture, in the order that they apply:')
    .option(
      '--background <colour>',
      'blend transparency with black, white or a colour such as 1E90FF',
      parsedBy(parseBackground),
    )
    .option('--rotate <degrees>', '90, 180 or 270, clockwise', rotationValue)
    .option('--resize <WxH>', 'such as 128x64; 128x and x64 keep the proportions', parsedBy(parseResize))
    .option(
      '--threshold <level>',
      'grey levels from this one become white, and the others black',
      parsedBy(parseThreshold),
    )
    .option('--invert', 'the negative; swaps black and white');
}
