// The format to write when none is named.
import { greyColour, redOf } from '../../base';
import type { Raster } from '../../base';
import { isIndexed, MASKS_555, MASKS_565, sameMasks } from '../../format';
import type { Dib, RowOrder } from '../../format';
import { hasTransparency } from '../pixels/alpha';
import type { BmpFormatName } from './formats';

function indexedFormat(entries: number): BmpFormatName {
  if (entries <= 2) return 'mono';
  return entries <= 16 ? 'indexed4' : 'indexed8';
}

function formatLikeDib(dib: Dib, rowOrder?: RowOrder): BmpFormatName {
  const { encoding, masks, profile } = dib;
  if ((encoding === 'rle4' || encoding === 'rle8') && rowOrder !== 'top-down') return encoding;
  if (isIndexed(dib)) return indexedFormat(2 ** dib.bitCount);
  // Once a profile is applied, the colours no longer fit 16 bits.
  if (!masks || profile?.kind === 'embedded') return 'rgb24';
  if (sameMasks(masks, MASKS_555)) return 'rgb555';
  return sameMasks(masks, MASKS_565) ? 'rgb565' : 'rgb24';
}

/** The format nearest to the one that a picture came in, among those that lose nothing of it. */
export function formatLike(raster: Raster, dib?: Dib, rowOrder?: RowOrder): BmpFormatName {
  if (hasTransparency(raster)) return 'rgba32';
  if (dib) return formatLikeDib(dib, rowOrder);
  if (raster.palette) return indexedFormat(raster.palette.length);
  return raster.pixels.every((colour) => colour === greyColour(redOf(colour))) ? 'grey8' : 'rgb24';
}
