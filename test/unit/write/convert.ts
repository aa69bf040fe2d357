import { readArea, wholeOf } from '../../../src/bmp/base';
import { Bitmap } from '../../../src/bmp/inspect';
import {
  artworkOfRaster,
  convertPicture,
  displayWriter,
  joinPieces,
  loadArtwork,
} from '../../../src/bmp/write';
import { task } from '../../support/core';

/** `picture` is an artwork or a raster. */
export const converted = (picture, writer, adjustments = {}) =>
  convertPicture(picture.pixels ? artworkOfRaster(picture) : picture, adjustments, writer, task);

export const convert = async (picture, writer, adjustments = {}) =>
  joinPieces((await converted(picture, writer, adjustments)).pieces);

export const encodeDisplay = (raster, options) => convert(raster, displayWriter(options));

/** The whole of the picture that a conversion of this file starts from. */
export async function loadRaster(source) {
  const { colours, indices, width, height, palette, pixelsPerMetre } = await loadArtwork(
    await Bitmap.open(source),
    task,
  );
  const whole = (grid) => readArea(grid, wholeOf(grid), task);
  const pixels = await whole(colours);
  return {
    width,
    height,
    pixels,
    palette,
    indices: indices && Uint8Array.from(await whole(indices)),
    pixelsPerMetre,
  };
}
