// Tested against Image.open(path).convert('RGBA').
import * as l10n from '@vscode/l10n';
import { greyColour, grouped } from '../../base';
import {
  COMPRESSION,
  isIndexed,
  MASKS_555,
  MASKS_565,
  MASKS_888,
  MASKS_8888,
  paletteColours,
} from '../../format';
import type { ChannelMasks, Dib } from '../../format';
import type { LoaderSpec, Rule } from '../loader';
import {
  assumesLayout,
  FOURTH_BYTE,
  maskLayouts,
  masksOf,
  readsAlpha,
  storedMasks,
  withoutAlpha,
} from '../rules/channels';
import { hasBitfields, inVersion, isTrueColour, isUncompressed, when } from '../rules/conditions';
import { compressions, depths, headerSizes, sizeWithin } from '../rules/header';
import { paletteWithin } from '../rules/palette';
import { paddingOf, reaches, threeMasksEnd, uncompressedBytes, wholeHeader } from '../rules/placement';
import { atInfoField } from '../rules/reasons';
import { rleWithout } from '../rules/rle';
import { countPillowPixels } from '../scans/pillowRle';
import { isRle } from '../scans/rleTraits';

const { rgb, rle8, rle4, bitfields } = COMPRESSION;

const OLD_LAYOUTS = {
  16: [MASKS_565, MASKS_555],
  24: [MASKS_888],
  32: [
    MASKS_888,
    MASKS_8888,
    masksOf(0xff000000, 0xff0000, 0xff00),
    masksOf(0xff000000, 0xff0000, 0xff00, 0xff),
    masksOf(0xff, 0xff00, 0xff0000, FOURTH_BYTE),
    masksOf(0, 0, 0),
  ],
};
const LAYOUTS = {
  ...OLD_LAYOUTS,
  32: [...OLD_LAYOUTS[32], masksOf(0xff000000, 0xff00, 0xff), masksOf(0xff000000, 0xff00, 0xff, 0xff0000)],
};

const seenMasks = (dib: Dib): ChannelMasks =>
  dib.bitCount === 32 ? storedMasks(dib) : withoutAlpha(storedMasks(dib));

const coloursOf = ({ header, bitCount }: Dib): number => header.coloursUsed || 2 ** bitCount;

function pixelOffset(dib: Dib): number {
  const stored = dib.fileHeader?.values.pixelOffset ?? 0;
  const headerEnd = dib.headerOffset + dib.headerLength;
  if (isTrueColour(dib)) return stored || threeMasksEnd(dib);
  return stored === 0 || stored === headerEnd ? headerEnd + dib.palette.entrySize * coloursOf(dib) : stored;
}

/** It drops a palette of black and white, or of the greys 0, 1, 2…, and then assumes this depth. */
function assumedDepth(dib: Dib): 1 | 8 | undefined {
  const colours = paletteColours(dib.palette);
  if (!isIndexed(dib) || colours.length !== coloursOf(dib)) return undefined;
  const step = colours.length === 2 ? 255 : 1;
  if (colours.some((colour, index) => colour !== greyColour(index * step))) return undefined;
  return colours.length === 2 ? 1 : 8;
}

/** `harms` says whether the assumed depth does harm to this file. */
const keepsPalette =
  (harms: (depth: number, dib: Dib) => boolean): Rule =>
  ({ dib }, { name }) => {
    const depth = assumedDepth(dib);
    if (depth === undefined || !harms(depth, dib)) return undefined;
    const explanation = l10n.t(
      'Because of the greys in the palette, {0} takes the pixels for plain {1}-bit ones. Write uncompressed pixels of that depth, or add another colour to the palette.',
      name,
      depth,
    );
    return atInfoField(dib, 'bitCount', explanation);
  };

const enoughRlePixels =
  (deltaBytes: number): Rule =>
  async (file, loader) => {
    const { dib } = file;
    const pixels = dib.width > 0 ? await countPillowPixels(file, deltaBytes) : 0;
    if (pixels >= dib.width * dib.height) return undefined;
    const explanation = l10n.t(
      '{0} gets only {1} of the {2} pixels from the RLE data. Write uncompressed rows.',
      loader.name,
      grouped(pixels),
      grouped(dib.width * dib.height),
    );
    return atInfoField(dib, 'compression', explanation);
  };

export const PILLOW: LoaderSpec = {
  id: 'pillow',
  aliases: ['pil'],
  name: 'Pillow',
  versions: ['9.4', '12.3'],
  evidence: 'tested',
  otherFormats: [
    'PNG',
    'JPEG',
    'GIF',
    'WebP',
    'TIFF',
    'Photoshop',
    'Netpbm',
    'Windows icon',
    'Windows cursor',
  ],
  readsPackedDib: true,
  pixelOffset,
  requirements: [
    headerSizes(12, 40, 52, 56, 64, 108, 124),
    inVersion('9.4', headerSizes(12, 40, 64, 108, 124)),
    wholeHeader,
    depths(1, 4, 8, 16, 24, 32),
    compressions(rgb, rle8, rle4, bitfields),
    when(isTrueColour, compressions(rgb, bitfields)),
    when(hasBitfields, maskLayouts(LAYOUTS, seenMasks)),
    when(hasBitfields, inVersion('9.4', maskLayouts(OLD_LAYOUTS, seenMasks))),
    // Its guard against decompression bombs.
    sizeWithin({ pixels: 178_956_970 }),
    when(
      isIndexed,
      paletteWithin(() => 256),
    ),
    when(
      isRle,
      keepsPalette((depth) => depth === 1),
    ),
    when(
      isUncompressed,
      reaches((dib) => pixelOffset(dib) + uncompressedBytes(dib) - paddingOf(dib), l10n.t('every row')),
    ),
    when(
      isUncompressed,
      inVersion(
        '12.3',
        keepsPalette((depth, { width, stride }) => depth === 8 && width > stride),
      ),
    ),
    when(isRle, inVersion('12.3', enoughRlePixels(4))),
    when(isRle, inVersion('9.4', enoughRlePixels(6))),
  ],
  misreadings: [
    when(
      isUncompressed,
      keepsPalette((depth, { bitCount }) => depth !== bitCount),
    ),
    rleWithout('empty-row', 'long-literal', 'long-delta', 'odd-rle4-literal', 'unaligned-literal'),
    inVersion('9.4', rleWithout('delta')),
    assumesLayout((dib) => (hasBitfields(dib) && dib.header.redMask === 0 ? MASKS_8888 : undefined)),
    readsAlpha((dib) => ({ mask: hasBitfields(dib) ? seenMasks(dib).alpha : 0 })),
  ],
};
