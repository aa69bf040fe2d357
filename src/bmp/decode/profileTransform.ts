import * as l10n from '@vscode/l10n';
import { copyOf, messageOf, Task } from '../base';
import type { ByteSource } from '../base';
import type { Dib } from '../format';

export type ColourTransform = (pixels: Uint32Array) => void;

/** It has neither member where the picture has no usable profile. */
export interface LoadedProfile {
  readonly transform?: ColourTransform;
  /** Why there is no transform, for the user. */
  readonly failure?: string;
}

/** bV5Intent values as ICC numbers them. Any other is taken as perceptual, 0. */
const ICC_INTENTS: Readonly<Partial<Record<number, number>>> = { 1: 2, 2: 1, 8: 3 };

export const hasUsableProfile = ({ profile }: Dib): boolean => profile?.kind === 'embedded' && !profile.fault;

/** The embedded profile's transform to sRGB. Where there is none, the stored colours are still worth showing. */
export async function loadProfile(source: ByteSource, dib: Dib): Promise<LoadedProfile> {
  if (!hasUsableProfile(dib)) return {};
  const profile = await copyOf(source, new Task(), dib.profile);
  try {
    const { createSrgbTransform } = await import('./libraries/colourManagement');
    const transform = await createSrgbTransform(profile, ICC_INTENTS[dib.header.intent] ?? 0);
    return transform
      ? { transform }
      : { failure: l10n.t('Little CMS finds no way from the profile to sRGB.') };
  } catch (error) {
    // The library could not start here, or it aborted, as it does on some damaged profiles.
    return { failure: l10n.t('Little CMS failed with “{0}”.', messageOf(error)) };
  }
}

export const loadProfileTransform = async (
  source: ByteSource,
  dib: Dib,
): Promise<ColourTransform | undefined> => (await loadProfile(source, dib)).transform;
