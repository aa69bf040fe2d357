import * as l10n from '@vscode/l10n';
import { rowBytesOf, strideOf } from '../../format';

const alignUp = (value: number, unit: number): number => Math.ceil(value / unit) * unit;

/** The strides that writers arrive at by mistake, with the reason. The commonest is first. */
export function mistakenStrides(width: number, bitCount: number): { stride: number; cause: string }[] {
  const used = rowBytesOf(width, bitCount);
  const mistakes: [number, string][] = [
    [
      used + 4 - (used % 4),
      l10n.t('The padding was worked out as 4 - n % 4, which gives 4 where it must give 0.'),
    ],
    [
      used + (used % 4),
      l10n.t('The padding was worked out as n % 4, which is the remainder and not what is lacking.'),
    ],
    [
      used + ((4 - (width % 4)) % 4),
      l10n.t('The padding was worked out from the width in pixels, not in bytes.'),
    ],
    [used + 4 - (width % 4), l10n.t('The padding was worked out from the width in pixels, not in bytes.')],
    [used + (width % 4), l10n.t('The padding was worked out as width % 4, which holds only at 24 bits.')],
    [alignUp(used, 2), l10n.t('Rows were padded to 2 bytes, as those of device-dependent bitmaps are.')],
    [rowBytesOf(alignUp(width, 4), bitCount), l10n.t('Rows were padded to 4 pixels, not to 4 bytes.')],
    [
      used + (strideOf(width, bitCount) - used) * Math.ceil(bitCount / 8),
      l10n.t('A whole pixel was written for each byte of padding.'),
    ],
    [alignUp(Math.floor((width * bitCount) / 8), 4), l10n.t('The division of bits by 8 rounded down.')],
    [Math.floor((width * bitCount) / 8), l10n.t('The division of bits by 8 rounded down.')],
    ...[8, 16, 32, 64, 128, 256].map((unit): [number, string] => [
      alignUp(used, unit),
      l10n.t('Rows keep the pitch of a frame buffer that aligns them to {0} bytes.', unit),
    ]),
  ];
  return mistakes.map(([stride, cause]) => ({ stride, cause }));
}
