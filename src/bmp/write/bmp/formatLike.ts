// The format to write when none is named.
import { greyColour, redOf } from '../../base';
import type { Task } from '../../base';
import { isIndexed, MASKS_555, MASKS_565, sameMasks } from '../../format';
import type { Dib, RowOrder } from '../../format';
import type { Artwork } from '../artwork/artwork';
import { everyBand } from '../artwork/bands';
import { isGridOpaque } from '../pixels/alpha';
import type { BmpFormatName } from './formats';

const isGreyColour = (colour: number): boolean => colour === greyColour(redOf(colour));

function indexedFormat(entries: number): BmpFormatName {
  if (entries <= 2) return 'mono';
  return entries <= 16 ? 'indexed4' : 'indexed8';
}

function formatLikeDib(dib: Dib, rowOrder: RowOrder): BmpFormatName {
  const { encoding, masks, profile } = dib;
  if ((encoding === 'rle4' || encoding === 'rle8') && rowOrder !== 'top-down') return encoding;
  if (isIndexed(dib)) return indexedFormat(2 ** dib.bitCount);
  // Once a profile is applied, the colours no longer fit 16 bits.
  if (!masks || profile?.kind === 'embedded') return 'rgb24';
  if (sameMasks(masks, MASKS_555)) return 'rgb555';
  return sameMasks(masks, MASKS_565) ? 'rgb565' : 'rgb24';
}

/** The format nearest to the one that a picture came in, among those that lose nothing of it. */
export async function formatLike(artwork: Artwork, rowOrder: RowOrder, task: Task): Promise<BmpFormatName> {
  const { colours, dib, palette } = artwork;
  if (!(await isGridOpaque(colours, task))) return 'rgba32';
  if (dib) return formatLikeDib(dib, rowOrder);
  if (palette) return indexedFormat(palette.length);
  return (await everyBand(colours, task, (pixels) => pixels.every(isGreyColour))) ? 'grey8' : 'rgb24';
}
