import * as l10n from '@vscode/l10n';
import type { Encoding, HeaderVersion } from '../model';

export const COMPRESSION = {
  rgb: 0,
  rle8: 1,
  rle4: 2,
  bitfields: 3,
  jpeg: 4,
  png: 5,
  alphaBitfields: 6,
} as const;

export interface Compression {
  readonly name: string;
  readonly meaning: string;
  readonly encoding: Encoding;
  /** The depths that the format allows it with. */
  readonly depths: readonly number[];
}

type CompressionTable = Readonly<Partial<Record<number, Compression>>>;

const WINDOWS: CompressionTable = {
  0: {
    name: 'BI_RGB',
    meaning: l10n.t('not compressed'),
    encoding: 'plain',
    depths: [1, 2, 4, 8, 16, 24, 32, 64],
  },
  1: { name: 'BI_RLE8', meaning: l10n.t('runs of 8-bit indices'), encoding: 'rle8', depths: [8] },
  2: { name: 'BI_RLE4', meaning: l10n.t('runs of 4-bit indices'), encoding: 'rle4', depths: [4] },
  3: {
    name: 'BI_BITFIELDS',
    meaning: l10n.t('not compressed, with masks'),
    encoding: 'plain',
    depths: [16, 32],
  },
  4: { name: 'BI_JPEG', meaning: l10n.t('an embedded JPEG file'), encoding: 'jpeg', depths: [0] },
  5: { name: 'BI_PNG', meaning: l10n.t('an embedded PNG file'), encoding: 'png', depths: [0] },
  6: {
    name: 'BI_ALPHABITFIELDS',
    meaning: l10n.t('not compressed, with four masks'),
    encoding: 'plain',
    depths: [16, 32],
  },
  11: {
    name: 'BI_CMYK',
    meaning: l10n.t('CMYK, not compressed'),
    encoding: 'cmyk',
    depths: [1, 4, 8, 16, 24, 32],
  },
  12: { name: 'BI_CMYKRLE8', meaning: l10n.t('CMYK, runs of 8-bit indices'), encoding: 'cmyk', depths: [8] },
  13: { name: 'BI_CMYKRLE4', meaning: l10n.t('CMYK, runs of 4-bit indices'), encoding: 'cmyk', depths: [4] },
};

const OS2: CompressionTable = {
  0: WINDOWS[0],
  1: WINDOWS[1],
  2: WINDOWS[2],
  3: { name: 'BCA_HUFFMAN1D', meaning: l10n.t('fax coding, ITU-T T.4'), encoding: 'huffman', depths: [1] },
  4: { name: 'BCA_RLE24', meaning: l10n.t('runs of 24-bit colours'), encoding: 'rle24', depths: [24] },
};

export const compressionOf = (version: HeaderVersion, value: number): Compression | undefined =>
  (version === 'os2' ? OS2 : WINDOWS)[value];

export const declaresMasks = (version: HeaderVersion, value: number): boolean =>
  version !== 'os2' && (value === COMPRESSION.bitfields || value === COMPRESSION.alphaBitfields);
