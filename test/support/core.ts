import { bytesSource, Task } from '../../src/bmp/base';
import { Bitmap } from '../../src/bmp/inspect';

export const task = new Task();

export const open = (bytes, overrides?) => Bitmap.open(bytesSource(bytes), overrides);

export async function decode(bytes, overrides?, index = 0) {
  return (await (await open(bytes, overrides)).picture(index)).raster(task);
}

/** A raster's pixel as [R, G, B, A]. */
export const rgbaAt = ({ pixels, width }, x, y) => [...new Uint8Array(pixels.buffer, 4 * (y * width + x), 4)];
