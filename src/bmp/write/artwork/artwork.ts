// The picture that a conversion starts from. It is read a band at a time, so its size costs no memory.
import * as l10n from '@vscode/l10n';
import { dimensions, grouped, LIMITS, Refusal } from '../../base';
import type { PixelGrid, Raster, Size } from '../../base';
import type { Dib } from '../../format';
import { gridOver } from './bands';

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
      l10n.t(
        'The picture is {0}. A conversion has a limit of {1} pixels.',
        dimensions(size),
        grouped(LIMITS.wholePicturePixels),
      ),
    );
  }
}

export function artworkOfRaster({ pixels, indices, ...rest }: Raster): Artwork {
  requireConvertible(rest);
  return { ...rest, colours: gridOver(pixels, rest), indices: indices && gridOver(indices, rest) };
}
