// Read from RaspberryPi_JetsonNano/c/lib/GUI/GUI_BMPfile.c in waveshareteam/e-Paper at 86aa993.
import * as l10n from '@vscode/l10n';
import { colourText, greyColour, greyOf } from '../../base';
import { paletteColours } from '../../format';
import type { LoaderSpec, Rule } from '../loader';
import { crashing } from '../rules/conditions';
import { bottomUp, depths, headerOf40OrMore, uncompressed } from '../rules/header';
import { coloursAt, misplacedPalette, USUAL_PALETTE_OFFSET } from '../rules/palette';
import { atPalette } from '../rules/reasons';

/** It shows index 0 as white only where it reads pure white for it. The lighter colour should be white. */
const rightPolarity: Rule = async (file, { name }) => {
  const { dib } = file;
  const colours = paletteColours(dib.palette);
  const used = await file.usedIndices();
  const [first, second] = used.map((index) => greyOf(colours[index]));
  const zeroIsLight = used.length === 2 ? first > second : first >= 128 === (used[0] === 0);
  const [taken] = await coloursAt(file, USUAL_PALETTE_OFFSET);
  if (zeroIsLight === (taken === greyColour(255))) return undefined;
  if (taken !== colours[0]) return misplacedPalette(dib, name);
  return atPalette(
    dib,
    l10n.t(
      'Entry 0 is {0}. {1} shows it as white only where it is pure white, and entry 1 as the opposite. Write black and white.',
      colourText(taken),
      name,
    ),
  );
};

export const WAVESHARE: LoaderSpec = {
  id: 'waveshare',
  aliases: ['GUI_ReadBmp'],
  name: 'Waveshare e-Paper',
  versions: ['86aa993'],
  evidence: 'tested',
  assumes: l10n.t(
    'The rules are those of GUI_ReadBmp. The functions for grey and colour panels have their own.',
  ),
  isBlackAndWhite: true,
  // It sizes an array on the stack by the height, without its sign.
  requirements: [crashing(headerOf40OrMore), depths(1), crashing(bottomUp)],
  misreadings: [uncompressed, rightPolarity],
};
