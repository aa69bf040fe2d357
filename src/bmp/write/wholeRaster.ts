// For callers that hold a whole raster and choose the format themselves.
import { alphaOf } from '../base';
import type { Raster, Task } from '../base';
import type { Dib, RowOrder } from '../format';
import { artworkOfRaster } from './artwork/artwork';
import { formatLikeDib, indexedFormat, isGreyColour } from './bmp/formatLike';
import type { BmpFormatName } from './bmp/formats';
import { flatteningNotes as notesOnArtwork } from './conversion';

export { PIXEL_FORMATS as DISPLAY_FORMATS } from '../format';
export type { PixelFormatName as DisplayFormatName } from '../format';

export function formatLike(raster: Raster, dib?: Dib, rowOrder: RowOrder = 'bottom-up'): BmpFormatName {
  if (raster.pixels.some((colour) => alphaOf(colour) !== 255)) return 'rgba32';
  if (dib) return formatLikeDib(dib, rowOrder);
  if (raster.palette) return indexedFormat(raster.palette.length);
  return raster.pixels.every(isGreyColour) ? 'grey8' : 'rgb24';
}

export const flatteningNotes = (raster: Raster, format: string, task: Task): Promise<string[]> =>
  notesOnArtwork(artworkOfRaster(raster), format, task);
