// Read from Adafruit_ImageReader.cpp in adafruit/Adafruit_ImageReader at 9a10ce9.
import { COMPRESSION } from '../../format';
import type { LoaderSpec } from '../loader';
import { hasDepth, when } from '../rules/conditions';
import { compressions, depths, headerOf40OrMore, onePlane } from '../rules/header';
import { paletteAt } from '../rules/palette';

export const ADAFRUIT_IMAGEREADER: LoaderSpec = {
  id: 'adafruit-imagereader',
  aliases: ['imagereader'],
  name: 'Adafruit_ImageReader',
  versions: ['2.11.0'],
  evidence: 'source',
  assumes: 'The rules are those for TFT displays; the reader for e-paper has its own.',
  requirements: [headerOf40OrMore, onePlane, depths(1, 24), compressions(COMPRESSION.rgb)],
  misreadings: [
    when(
      hasDepth(1),
      paletteAt(() => 54, 'size'),
    ),
  ],
};
