// The picture that a conversion starts from. It is read a band at a time, so its size costs no memory.
import { dimensions, grouped, LIMITS, readArea, Refusal, wholeOf } from '../../base';
import type { PixelGrid, Raster, Size, Task } from '../../base';
import type { Dib } from '../../format';
import { gridOver, rowBandsOf } from './bands';

export interface Artwork extends Size, Pick<Raster, 'palette' | 'pixelsPerMetre'> {
  readonly colours: PixelGrid;
  /** Each pixel's palette index in the low byte, where the palette alone gives the picture. */
  readonly indices?: PixelGrid;
  /** The bitmap that it came from, for as long as that bitmap's format can hold it. */
  readonly dib?: Dib;
}

export function requireConvertible(size: Size): void {
  if (size.width * size.height > LIMITS.wholePicturePixels) {
    throw new Refusal(
      `The picture is ${dimensions(size)}. A conversion has a limit of ${grouped(LIMITS.wholePicturePixels)} pixels.`,
    );
  }
}

export function artworkOfRaster({ pixels, indices, ...rest }: Raster): Artwork {
  requireConvertible(rest);
  return { ...rest, colours: gridOver(pixels, rest), indices: indices && gridOver(indices, rest) };
}

async function wholeIndices(grid: PixelGrid, task: Task): Promise<Uint8Array> {
  const indices = new Uint8Array(grid.width * grid.height);
  for await (const { y, pixels } of rowBandsOf(grid, task)) indices.set(pixels, y * grid.width);
  return indices;
}

export async function rasterOfArtwork(artwork: Artwork, task: Task): Promise<Raster> {
  const { width, height, palette, pixelsPerMetre } = artwork;
  const pixels = await readArea(artwork.colours, wholeOf(artwork), task);
  const indices = artwork.indices && (await wholeIndices(artwork.indices, task));
  return { width, height, pixels, palette, indices, pixelsPerMetre };
}
