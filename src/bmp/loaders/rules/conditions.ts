// Rules that hold only for some files or some versions.
import { COMPRESSION } from '../../format';
import type { Dib } from '../../format';
import type { Rule } from '../loader';

export const when =
  (applies: (dib: Dib) => boolean, rule: Rule): Rule =>
  (file, loader) =>
    applies(file.dib) ? rule(file, loader) : undefined;

/** The rule's message names the version. */
export const inVersion =
  (version: string, rule: Rule): Rule =>
  (file, loader) =>
    loader.versions.includes(version)
      ? rule(file, { ...loader, name: `${loader.name} ${version}` })
      : undefined;

/** Breaking the rule makes the loader read or write out of bounds. */
export const crashing =
  (rule: Rule): Rule =>
  async (file, loader) => {
    const reason = await rule(file, loader);
    return reason && { ...reason, crashes: true };
  };

export const hasDepth =
  (...depths: readonly number[]) =>
  ({ bitCount }: Dib): boolean =>
    depths.includes(bitCount);

export const isTrueColour = ({ bitCount }: Dib): boolean => bitCount > 8;

export const isUncompressed = ({ encoding }: Dib): boolean => encoding === 'plain';

/** By the stored number, as loaders see it: OS/2 gives 3 another meaning. */
export const hasBitfields = ({ header }: Dib): boolean => header.compression === COMPRESSION.bitfields;
