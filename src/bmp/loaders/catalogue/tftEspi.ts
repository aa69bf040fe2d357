// Read from examples/Generic/TFT_SPIFFS_BMP/BMP_functions.ino in Bodmer/TFT_eSPI at 83d4d16.
import * as l10n from '@vscode/l10n';
import { COMPRESSION } from '../../format';
import type { LoaderSpec } from '../loader';
import { bottomUp, compressions, depths, headerOf40OrMore, onePlane } from '../rules/header';

export const TFT_ESPI: LoaderSpec = {
  id: 'tft-espi',
  aliases: ['drawBmp'],
  name: 'TFT_eSPI',
  versions: ['2.5.43'],
  evidence: 'tested',
  assumes: l10n.t('The rules are those of drawBmp in the TFT_SPIFFS_BMP example.'),
  requirements: [headerOf40OrMore, onePlane, depths(24), compressions(COMPRESSION.rgb)],
  misreadings: [bottomUp],
};
