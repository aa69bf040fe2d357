import type { Size } from './geometry';
import { BAND_PIXELS } from './grid';
import type { Task } from './task';

/** A whole picture in memory. Plain data, so that it can pass to a worker thread. */
export interface Raster extends Size {
  /** Colour words, top row first. */
  readonly pixels: Uint32Array;
  /** The palette that the picture came with, in its order. */
  readonly palette?: Uint32Array;
  /** The palette index of each pixel, where the palette alone gives the picture. */
  readonly indices?: Uint8Array;
  readonly pixelsPerMetre?: { readonly x: number; readonly y: number };
}

/** Whether `holds` is true of every piece of a picture's pixels. */
export async function everyPiece(
  raster: Raster,
  task: Task,
  holds: (piece: Raster) => boolean,
): Promise<boolean> {
  for (let first = 0; first < raster.pixels.length; first += BAND_PIXELS) {
    await task.pause();
    const pixels = raster.pixels.subarray(first, first + BAND_PIXELS);
    const indices = raster.indices?.subarray(first, first + BAND_PIXELS);
    if (!holds({ width: pixels.length, height: 1, pixels, indices })) return false;
  }
  return true;
}
