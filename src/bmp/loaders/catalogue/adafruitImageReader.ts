// Read from Adafruit_ImageReader.cpp in adafruit/Adafruit_ImageReader at 9a10ce9.
import * as l10n from '@vscode/l10n';
import { grouped } from '../../base';
import { COMPRESSION } from '../../format';
import type { LoaderSpec, Rule } from '../loader';
import { crashing, hasDepth, when } from '../rules/conditions';
import { compressions, depths, headerOf40OrMore, onePlane } from '../rules/header';
import { paletteAfter40Bytes } from '../rules/palette';
import { paddingOf } from '../rules/placement';
import { atInfoField } from '../rules/reasons';

const BUFFER_PIXELS = 200;

/** It empties its pixel buffer when it has used up its bytes, which takes 24 times as many 1-bit pixels. */
const rowFitsBuffer: Rule = ({ dib }, { name }) =>
  dib.width <= BUFFER_PIXELS
    ? undefined
    : atInfoField(
        dib,
        'width',
        l10n.t(
          '{0} overruns its buffer on a 1-bit row of more than {1} pixels. Write 24-bit pixels.',
          name,
          BUFFER_PIXELS,
        ),
      );

/** Only a seek drops a row's padding, and it does not seek where its last read ended at the next row. */
const seeksEachRow: Rule = ({ dib }, { name }) =>
  dib.rowOrder === 'bottom-up' ||
  dib.height === 1 ||
  paddingOf(dib) === 0 ||
  dib.stride % (3 * BUFFER_PIXELS) !== 0
    ? undefined
    : atInfoField(
        dib,
        'height',
        l10n.t(
          'In a top-down picture that is {0} pixels wide, {1} takes the padding for a pixel. Store the bottom row first.',
          grouped(dib.width),
          name,
        ),
      );

export const ADAFRUIT_IMAGEREADER: LoaderSpec = {
  id: 'adafruit-imagereader',
  aliases: ['imagereader'],
  name: 'Adafruit_ImageReader',
  versions: ['2.11.0'],
  evidence: 'tested',
  assumes: l10n.t(
    'The rules are those of drawBMP on a TFT display, with a buffer of 200 pixels. On AVR it holds 24.',
  ),
  requirements: [
    headerOf40OrMore,
    onePlane,
    depths(1, 24),
    compressions(COMPRESSION.rgb),
    when(hasDepth(1), crashing(rowFitsBuffer)),
  ],
  misreadings: [when(hasDepth(1), paletteAfter40Bytes), when(hasDepth(24), seeksEachRow)],
};
