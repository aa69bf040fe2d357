// Where the right picture stands among the guesses.
import { bytesSource } from '../../../src/bmp/base';
import { readForeign } from '../../../src/bmp/decode';
import { Bitmap } from '../../../src/bmp/inspect';
import { task } from '../../support/core';

const rasterOf = async (bitmap) => (await bitmap.picture()).raster(task);

export const pictureOfPng = (source) => readForeign(source, { offset: 0, length: source.length }, task);

export const pictureOfLayout = async (bytes, layout) =>
  rasterOf(await Bitmap.openRaw(bytesSource(bytes), layout));

export async function pictureOfGuess(bytes, { layout, source, overrides }) {
  if (layout) return pictureOfLayout(bytes, layout);
  const bitmap = await Bitmap.open(source, overrides);
  return bitmap.file.container === 'foreign' ? pictureOfPng(source) : rasterOf(bitmap);
}

/** Pixels that the file has lost may be missing, as long as most are there. */
export function shows(meant, { width, height, pixels }) {
  if (width !== meant.width || height !== meant.height) return false;
  let missing = 0;
  const agrees = pixels.every((colour, at) => colour === meant.pixels[at] || (colour === 0 && ++missing));
  return (
    agrees &&
    missing < 0.75 * pixels.length &&
    pixels.subarray(-width).some((colour) => colour !== 0 || missing === 0)
  );
}

/** From 1. Infinity where no guess is right. */
export async function rankAmong(guesses, isRight) {
  for (const [at, guess] of guesses.entries()) if (await isRight(guess)) return at + 1;
  return Infinity;
}
