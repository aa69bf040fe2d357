// The kinds of BMP that we write. The editor's list, the command line and the encoder all read this table.
import * as l10n from '@vscode/l10n';
import { COMPRESSION, MASKS_555, MASKS_565, MASKS_888, MASKS_8888 } from '../../format';
import type { ChannelMasks } from '../../format';

export interface BmpFormat {
  readonly description: string;
  readonly bitCount: number;
  readonly compression: number;
  /** For pixels that hold their own colour. */
  readonly masks?: ChannelMasks;
  /** Each index is its pixel's grey level. */
  readonly isGrey?: boolean;
}

const { rgb, rle4, rle8, bitfields } = COMPRESSION;

const FORMATS = {
  mono: { description: l10n.t('1 bit: two colours, or black and white'), bitCount: 1, compression: rgb },
  indexed4: { description: l10n.t('4 bits: a palette of 16 colours'), bitCount: 4, compression: rgb },
  indexed8: { description: l10n.t('8 bits: a palette of 256 colours'), bitCount: 8, compression: rgb },
  grey8: { description: l10n.t('8 bits: 256 greys'), bitCount: 8, compression: rgb, isGrey: true },
  rle4: { description: l10n.t('4 bits: 16 colours, compressed as runs'), bitCount: 4, compression: rle4 },
  rle8: { description: l10n.t('8 bits: 256 colours, compressed as runs'), bitCount: 8, compression: rle8 },
  rgb555: {
    description: l10n.t('16 bits: 5 for each channel'),
    bitCount: 16,
    compression: rgb,
    masks: MASKS_555,
  },
  rgb565: {
    description: l10n.t('16 bits: 6 for green, with masks'),
    bitCount: 16,
    compression: bitfields,
    masks: MASKS_565,
  },
  rgb24: {
    description: l10n.t('24 bits: full colour, read almost everywhere'),
    bitCount: 24,
    compression: rgb,
    masks: MASKS_888,
  },
  rgba32: {
    description: l10n.t('32 bits: full colour with alpha'),
    bitCount: 32,
    compression: bitfields,
    masks: MASKS_8888,
  },
} satisfies Record<string, BmpFormat>;

export type BmpFormatName = keyof typeof FORMATS;

export const BMP_FORMATS: Readonly<Record<BmpFormatName, BmpFormat>> = FORMATS;

export const isRunLength = ({ compression }: BmpFormat): boolean =>
  compression === rle4 || compression === rle8;

export const holdsAlpha = ({ masks }: BmpFormat): boolean => (masks?.alpha ?? 0) !== 0;
