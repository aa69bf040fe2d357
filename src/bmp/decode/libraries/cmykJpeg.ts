// jpeg-js reads the one kind of JPEG that libjpeg does not turn into RGB.
import { decode } from 'jpeg-js';

/** Coefficients, samples and colour words of a CMYK picture. */
const MOST_BYTES_PER_PIXEL = 28;
/** For tables, and for the blocks that overhang a narrow picture. */
const SPARE_MIB = 64;

/** Holds the library to the number of pixels that the caller has checked, in place of its own limits. */
export function decodeCmykPixels(bytes: Uint8Array, pixelCount: number): Uint32Array {
  const { data } = decode(bytes, {
    useTArray: true,
    maxResolutionInMP: (pixelCount + 1) / 1e6,
    maxMemoryUsageInMB: SPARE_MIB + (pixelCount * MOST_BYTES_PER_PIXEL) / 2 ** 20,
  });
  if (data.length !== 4 * pixelCount) throw new Error('its frame headers disagree about its size');
  return new Uint32Array(data.buffer);
}
