import { copyOf, Task } from '../base';
import type { ByteSource } from '../base';
import type { Dib } from '../format';

export type ColourTransform = (pixels: Uint32Array) => void;

/** bV5Intent values as ICC numbers them. Any other is taken as perceptual, 0. */
const ICC_INTENTS: Readonly<Partial<Record<number, number>>> = { 1: 2, 2: 1, 8: 3 };

export const hasUsableProfile = ({ profile }: Dib): boolean => profile?.kind === 'embedded' && !profile.fault;

/** The embedded profile's transform to sRGB, or undefined where there is none that works. */
export async function loadProfileTransform(
  source: ByteSource,
  dib: Dib,
): Promise<ColourTransform | undefined> {
  if (!hasUsableProfile(dib)) return undefined;
  const profile = await copyOf(source, new Task(), dib.profile);
  const { createSrgbTransform } = await import('./libraries/colourManagement');
  // The library aborts on some damaged profiles; the stored colours are still worth showing.
  return createSrgbTransform(profile, ICC_INTENTS[dib.header.intent] ?? 0).catch(() => undefined);
}
