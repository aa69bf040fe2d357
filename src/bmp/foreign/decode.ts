import type { Raster } from '../raster';
import { messageOf, Refusal } from '../refusal';
import { identifyForeign } from './identify';

/** Decodes a PNG or JPEG, or throws a Refusal that says why not. */
export async function decodeForeign(bytes: Uint8Array): Promise<Raster> {
  const format = identifyForeign(bytes);
  if (format !== 'PNG' && format !== 'JPEG') throw new Refusal('The data is neither a PNG nor a JPEG.');
  try {
    return format === 'PNG'
      ? (await import('../libraries/png')).decodePng(bytes)
      : (await import('../libraries/jpeg')).decodeJpeg(bytes);
  } catch (error) {
    throw new Refusal(`The ${format} cannot be decoded: ${messageOf(error)}`);
  }
}
