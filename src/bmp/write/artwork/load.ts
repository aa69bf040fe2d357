import type { Task } from '../../base';
import { readForeign } from '../../decode';
import type { Picture } from '../../decode';
import { isIndexed, shownPalette } from '../../format';
import type { Bitmap } from '../../inspect';
import { artworkOfRaster, requireConvertible } from './artwork';
import type { Artwork } from './artwork';
import { everyBand } from './bands';

/** 0 is a pixel that is skipped or missing. */
function areIndicesWithin(values: Uint32Array, entries: number): boolean {
  for (let at = 0; at < values.length; at++) {
    if (values[at] === 0 || (values[at] & 255) >= entries) return false;
  }
  return true;
}

async function artworkOfPicture(picture: Picture, profile: boolean, task: Task): Promise<Artwork> {
  const { width, height, dib, part } = picture.entry;
  requireConvertible(picture.entry);
  await picture.settle(task);
  const transform = profile ? await picture.profileTransform() : undefined;
  const colours = transform ? await picture.profiledColours() : picture.colours();
  const pixelsPerMetre = { x: dib.header.xPixelsPerMetre, y: dib.header.yPixelsPerMetre };
  const artwork = { width, height, colours, pixelsPerMetre, dib };
  if (!isIndexed(dib) || dib.palette.count === 0) return artwork;

  const palette = shownPalette(dib).slice(0, 2 ** dib.bitCount);
  transform?.(palette);
  const values = picture.values();
  const hasIndices =
    part !== 'icon' && (await everyBand(values, task, (band) => areIndicesWithin(band, palette.length)));
  return { ...artwork, palette, indices: hasIndices ? values : undefined };
}

/** The picture of a PNG or JPEG, or one of a bitmap's: by default its first, with its profile applied. */
export async function loadArtwork(
  bitmap: Bitmap,
  task: Task,
  { index = 0, profile = true } = {},
): Promise<Artwork> {
  const { source, file } = bitmap;
  return file.foreignFormat === 'PNG' || file.foreignFormat === 'JPEG'
    ? artworkOfRaster(await readForeign(source, { offset: 0, length: source.length }, task))
    : artworkOfPicture(await bitmap.picture(index), profile, task);
}
