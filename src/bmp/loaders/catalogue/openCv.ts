// Tested against cv2.imread.
import * as l10n from '@vscode/l10n';
import { grouped } from '../../base';
import { CHANNELS, COMPRESSION, isIndexed, MASKS_555, MASKS_565, MASKS_888, shiftOf } from '../../format';
import type { Dib } from '../../format';
import type { LoaderSpec, Rule } from '../loader';
import { assumesLayout, maskLayouts, readsAlpha, storedMasks, withoutAlpha } from '../rules/channels';
import { hasBitfields, hasDepth, inVersion, isUncompressed, when } from '../rules/conditions';
import { compressions, depths, headerOf40OrMore, sizeWithin } from '../rules/header';
import { paletteWithin } from '../rules/palette';
import { headersEnd, reaches, wholeRows } from '../rules/placement';
import { atInfoField, atPixelData } from '../rules/reasons';
import { isRle } from '../scans/rleTraits';

const { rgb, rle8, rle4, bitfields } = COMPRESSION;

const isCore = ({ version }: Dib): boolean => version === 'core';

const has16BitMasks = (dib: Dib): boolean => hasDepth(16)(dib) && hasBitfields(dib);

const reads32BitMasks = (dib: Dib): boolean =>
  hasDepth(32)(dib) &&
  hasBitfields(dib) &&
  dib.header.size >= 56 &&
  dib.header.redMask !== 0 &&
  dib.header.greenMask !== 0 &&
  dib.header.blueMask !== 0;

/** Version 4.6 applies masks only where it gives four channels, and does not scale them. */
const hasFourByteMasks = (dib: Dib): boolean =>
  CHANNELS.map((channel) => storedMasks(dib)[channel]).every((mask) => mask >>> shiftOf(mask) === 255);

const masksAfterHeader: Rule = ({ dib }, { name }) =>
  dib.header.size === 40
    ? undefined
    : atInfoField(
        dib,
        'size',
        l10n.t(
          '{0} looks for 16-bit masks after the header, even where the header holds them. Write the 40-byte header.',
          name,
        ),
      );

const paletteEnd = (dib: Dib): number =>
  headersEnd(dib) + dib.palette.entrySize * (dib.header.coloursUsed || 2 ** dib.bitCount);

const finishesRle: Rule = async (file, { name }) => {
  const { overrun, rows } = await file.rleByOpenCv();
  if (overrun) {
    return atPixelData(
      overrun,
      l10n.t(
        "The pixels at {0} pass the row's end, and {1} does not clip them. Encode no padding.",
        grouped(overrun.offset),
        name,
      ),
    );
  }
  if (rows >= file.dib.height) return undefined;
  return atInfoField(
    file.dib,
    'compression',
    l10n.t(
      '{0} gets only {1} of the {2} rows from the RLE data. Write uncompressed rows.',
      name,
      grouped(rows),
      grouped(file.dib.height),
    ),
  );
};

const placesRle: Rule = async (file, { name }) => {
  const { misplaced } = await file.rleByOpenCv();
  return (
    misplaced &&
    atPixelData(
      misplaced,
      l10n.t(
        '{0} draws the pixels at {1} in the wrong place. Write uncompressed rows.',
        name,
        grouped(misplaced.offset),
      ),
    )
  );
};

export const OPEN_CV: LoaderSpec = {
  id: 'opencv',
  aliases: ['cv2', 'imread'],
  name: 'OpenCV',
  versions: ['4.6', '5.0'],
  evidence: 'tested',
  assumes: l10n.t(
    'The file is taken to be read by imread, with IMREAD_UNCHANGED where it has an alpha mask.',
  ),
  otherFormats: ['PNG', 'JPEG', 'WebP', 'TIFF', 'Netpbm'],
  requirements: [
    when((dib) => !isCore(dib), headerOf40OrMore),
    when(isCore, depths(1, 4, 8, 24, 32)),
    depths(1, 4, 8, 16, 24, 32),
    when(hasDepth(1, 24), compressions(rgb)),
    when(hasDepth(4), compressions(rgb, rle4)),
    when(hasDepth(8), compressions(rgb, rle8)),
    when(hasDepth(16, 32), compressions(rgb, bitfields)),
    when(has16BitMasks, masksAfterHeader),
    when(
      has16BitMasks,
      maskLayouts({ 16: [MASKS_565, MASKS_555] }, (dib) => withoutAlpha(storedMasks(dib))),
    ),
    sizeWithin({ side: 2 ** 20, pixels: 2 ** 30 }),
    when(
      isIndexed,
      paletteWithin(() => 256),
    ),
    when(isIndexed, reaches(paletteEnd, l10n.t('the palette'))),
    when(isUncompressed, wholeRows),
    when(isRle, finishesRle),
  ],
  misreadings: [
    when(isRle, placesRle),
    when(
      hasDepth(32),
      assumesLayout((dib) => (reads32BitMasks(dib) ? undefined : MASKS_888)),
    ),
    when(
      hasDepth(32),
      inVersion(
        '4.6',
        assumesLayout((dib) => (hasFourByteMasks(dib) ? undefined : MASKS_888)),
      ),
    ),
    readsAlpha((dib) => ({ mask: reads32BitMasks(dib) ? dib.header.alphaMask : 0 })),
  ],
};
