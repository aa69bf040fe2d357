import { artworkOfRaster, convertPicture, joinPieces } from '../../../src/bmp/write';
import { task } from '../../support/core';

/** `picture` is an artwork or a raster. */
export const converted = (picture, writer, adjustments = {}) =>
  convertPicture(picture.pixels ? artworkOfRaster(picture) : picture, adjustments, writer, task);

export const convert = async (picture, writer, adjustments = {}) =>
  joinPieces((await converted(picture, writer, adjustments)).pieces);
