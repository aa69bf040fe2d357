import { decode } from 'jpeg-js';
import type { Raster } from '../raster';

export function decodeJpeg(bytes: Uint8Array): Raster {
  const { width, height, data } = decode(bytes, { useTArray: true });
  return { width, height, pixels: new Uint32Array(data.buffer) };
}
