import { instantiate, TYPE_RGBA_8 } from 'lcms-wasm';
import wasmBinary from 'lcms-wasm/dist/lcms.wasm';
import { bytesOf } from '../../base';

const BATCH_PIXELS = 65536;

/**
 * A function that turns pixels into sRGB in place, or undefined where Little CMS refuses the profile.
 * Each has its own instance of the library, so the garbage collector frees all of it.
 */
export async function createSrgbTransform(
  profile: Uint8Array,
  intent: number,
): Promise<((pixels: Uint32Array) => void) | undefined> {
  const lcms = await instantiate({ wasmBinary, locateFile: (name) => name, printErr: () => undefined });
  const address = lcms._malloc(profile.length);
  if (address === 0) return undefined;
  lcms.HEAPU8.set(profile, address);
  const opened = lcms._cmsOpenProfileFromMem(address, profile.length);
  const transform =
    opened &&
    lcms._cmsCreateTransform(opened, TYPE_RGBA_8, lcms._cmsCreate_sRGBProfile(), TYPE_RGBA_8, intent, 0);
  const batch = lcms._malloc(BATCH_PIXELS * 4);
  if (transform === 0 || batch === 0) return undefined;

  return (pixels) => {
    for (let first = 0; first < pixels.length; first += BATCH_PIXELS) {
      const bytes = bytesOf(pixels.subarray(first, first + BATCH_PIXELS));
      lcms.HEAPU8.set(bytes, batch);
      // Working in place leaves alpha as it is.
      lcms._cmsDoTransform(transform, batch, batch, bytes.length / 4);
      bytes.set(lcms.HEAPU8.subarray(batch, batch + bytes.length));
    }
  };
}
