import type { Size } from './geometry';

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
