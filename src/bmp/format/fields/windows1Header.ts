import { BYTE, fieldTable, WORD } from './field';

export const WINDOWS_1_HEADER = fieldTable([
  { key: 'signature', name: 'bmType', type: WORD, meaning: () => '0: a Windows 1.x device-dependent bitmap' },
  { key: 'width', name: 'bmWidth', type: WORD, meaning: () => 'Width in pixels' },
  { key: 'height', name: 'bmHeight', type: WORD, meaning: () => 'Height in pixels' },
  { key: 'stride', name: 'bmWidthBytes', type: WORD, meaning: () => 'Bytes in each row' },
  { key: 'planes', name: 'bmPlanes', type: BYTE, meaning: () => 'Colour planes' },
  { key: 'bitCount', name: 'bmBitsPixel', type: BYTE, meaning: () => 'Bits for each pixel in each plane' },
]);
