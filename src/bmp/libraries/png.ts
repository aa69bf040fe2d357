import { convertIndexedToRgb, decode } from 'fast-png';
import { packColour } from '../colour';
import type { Raster } from '../raster';

export function decodePng(bytes: Uint8Array): Raster {
  const png = decode(bytes);
  const { width, height } = png;
  const data = png.palette && png.channels === 1 ? convertIndexedToRgb(png) : png.data;
  const channels = data.length / (width * height);
  const pixels = new Uint32Array(width * height).map((_, pixel) => {
    const at = pixel * channels;
    return packColour(data[at], data[at + 1], data[at + 2], channels === 4 ? data[at + 3] : 255);
  });
  return { width, height, pixels };
}
