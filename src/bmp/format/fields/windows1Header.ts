import * as l10n from '@vscode/l10n';
import { BYTE, fieldTable, WORD } from './field';

export const WINDOWS_1_HEADER = fieldTable([
  {
    key: 'signature',
    name: 'bmType',
    type: WORD,
    meaning: () => l10n.t('0: a Windows 1.x device-dependent bitmap'),
  },
  { key: 'width', name: 'bmWidth', type: WORD, meaning: () => l10n.t('Width in pixels') },
  { key: 'height', name: 'bmHeight', type: WORD, meaning: () => l10n.t('Height in pixels') },
  { key: 'stride', name: 'bmWidthBytes', type: WORD, meaning: () => l10n.t('Bytes in each row') },
  { key: 'planes', name: 'bmPlanes', type: BYTE, meaning: () => l10n.t('Colour planes') },
  {
    key: 'bitCount',
    name: 'bmBitsPixel',
    type: BYTE,
    meaning: () => l10n.t('Bits for each pixel in each plane'),
  },
]);
