// Read from adafruit_imageload/bmp in adafruit/Adafruit_CircuitPython_ImageLoad at 3bc5c15.
import * as l10n from '@vscode/l10n';
import { COMPRESSION, defaultMasks, isIndexed, MASKS_555, MASKS_565, MASKS_888 } from '../../format';
import type { Dib } from '../../format';
import type { LoaderSpec } from '../loader';
import { assumesLayout, ignoresAlpha, maskLayouts, storedMasks, withoutAlpha } from '../rules/channels';
import { hasBitfields, isTrueColour, isUncompressed, when } from '../rules/conditions';
import { bottomUp, compressions, depths, headerOf40OrMore } from '../rules/header';
import { paletteBeforePixels, paletteWithin } from '../rules/palette';
import { skipsAfterRow } from '../rules/placement';

const { rgb, rle8, rle4, bitfields } = COMPRESSION;

const readsMasks = (dib: Dib): boolean => isTrueColour(dib) && hasBitfields(dib) && dib.header.size >= 56;

export const ADAFRUIT_IMAGELOAD: LoaderSpec = {
  id: 'adafruit-imageload',
  aliases: ['imageload'],
  name: 'adafruit_imageload',
  versions: ['1.24.7'],
  evidence: 'tested',
  assumes: l10n.t('The board is taken to have bitmaptools and long integers.'),
  otherFormats: ['PNG', 'JPEG', 'GIF', 'Netpbm'],
  requirements: [
    headerOf40OrMore,
    depths(1, 2, 4, 8, 16, 24, 32),
    compressions(rgb, rle8, rle4, bitfields),
    when(isIndexed, compressions(rgb, rle8, rle4)),
    // A palette sends the file down the path for indexed pixels.
    when(
      isTrueColour,
      paletteWithin(() => 0),
    ),
    when(
      readsMasks,
      maskLayouts({ 16: [MASKS_565, MASKS_555], 24: [MASKS_888], 32: [MASKS_888] }, (dib) =>
        withoutAlpha(storedMasks(dib)),
      ),
    ),
  ],
  misreadings: [
    when(
      isIndexed,
      paletteBeforePixels(({ palette }) => palette.declared),
    ),
    when((dib) => isIndexed(dib) && isUncompressed(dib) && dib.height > 1, bottomUp),
    when(
      isTrueColour,
      skipsAfterRow(() => 0),
    ),
    assumesLayout((dib) => (readsMasks(dib) ? undefined : defaultMasks(dib.bitCount))),
    ignoresAlpha,
  ],
};
