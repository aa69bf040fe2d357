// Read from GxEPD2_SD_Example.ino and GxEPD2_WiFi_Example.ino in ZinggJM/GxEPD2 at 1.6.9.
import * as l10n from '@vscode/l10n';
import { blueOf, greenOf, grouped, redOf } from '../../base';
import { COMPRESSION, isIndexed, MASKS_555, MASKS_565, MASKS_888, sameMasks } from '../../format';
import type { ChannelMasks, Dib } from '../../format';
import type { LoaderSpec, Rule } from '../loader';
import { assumesLayout, ignoresAlpha, withoutAlpha } from '../rules/channels';
import { hasBitfields, when } from '../rules/conditions';
import { compressions, depths, headerOf40OrMore, onePlane, uncompressed } from '../rules/header';
import { paletteBeforePixels } from '../rules/palette';
import { wholeRows } from '../rules/placement';
import { atInfoField } from '../rules/reasons';

/** 1 for white, and 0 for black. */
const toneOf = (colour: number): number => Number(redOf(colour) + greenOf(colour) + blueOf(colour) > 3 * 128);

const LONGEST_ROW = 1448;

/** Red and blue count alike towards the tone, so they may change places. */
function assumedLayout(dib: Dib): ChannelMasks | undefined {
  const sixteenBits = hasBitfields(dib) ? MASKS_565 : MASKS_555;
  const taken = dib.bitCount === 16 ? sixteenBits : MASKS_888;
  const swapped = { ...taken, red: taken.blue, blue: taken.red };
  return dib.masks && sameMasks(withoutAlpha(dib.masks), swapped) ? undefined : taken;
}

const fitsRowBuffer: Rule = ({ dib }, { name }) =>
  dib.width <= LONGEST_ROW
    ? undefined
    : atInfoField(
        dib,
        'width',
        l10n.t('{0} draws at most {1} pixels of a row. Write a smaller picture.', name, grouped(LONGEST_ROW)),
      );

export const GX_EPD2: LoaderSpec = {
  id: 'gxepd2',
  aliases: ['gxepd'],
  name: 'GxEPD2',
  versions: ['1.6.9'],
  evidence: 'tested',
  assumes: l10n.t('The rules are those of the SD and WiFi examples, drawing in black and white.'),
  requirements: [headerOf40OrMore, onePlane, compressions(COMPRESSION.rgb, COMPRESSION.bitfields)],
  misreadings: [
    depths(1, 2, 4, 8, 16, 24, 32),
    uncompressed,
    when(
      isIndexed,
      paletteBeforePixels(({ bitCount }) => 2 ** bitCount, toneOf),
    ),
    assumesLayout(assumedLayout),
    fitsRowBuffer,
    wholeRows,
    ignoresAlpha,
  ],
};
