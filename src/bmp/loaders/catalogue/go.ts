// Read from bmp/reader.go in golang/image at 981eaa0 and v0.29.0.
import * as l10n from '@vscode/l10n';
import { grouped } from '../../base';
import { COMPRESSION, isIndexed, MASKS_8888, sameMasks } from '../../format';
import type { Dib } from '../../format';
import type { LoaderSpec, Rule } from '../loader';
import { FOURTH_BYTE, maskLayouts, readsAlpha, storedMasks } from '../rules/channels';
import { hasBitfields, isTrueColour, isUncompressed, when } from '../rules/conditions';
import { compressions, depths, headerSizes, onePlane } from '../rules/header';
import { indicesWithinPalette, paletteWithin } from '../rules/palette';
import { headersEnd, wholeRows } from '../rules/placement';
import { atFileField } from '../rules/reasons';

const readsMasks = (dib: Dib): boolean => hasBitfields(dib) && dib.header.size > 40;

const reservedAreZero: Rule = ({ dib }) => {
  const key = (['reserved1', 'reserved2'] as const).find((field) => dib.fileHeader?.values[field] !== 0);
  return key && atFileField(dib, key, l10n.t('image.Decode knows a BMP only where this is 0. Write 0.'));
};

const pixelsFollowOn: Rule = ({ dib, storedOffset }, { name }) => {
  const expected = isTrueColour(dib) ? headersEnd(dib) : dib.expectedPixelOffset;
  if (storedOffset === expected) return undefined;
  const explanation = l10n.t(
    '{0} needs the pixels at {1}, with no gap, and with no palette above 8 bits. Put them there, and write that number.',
    name,
    grouped(expected),
  );
  return atFileField(dib, 'pixelOffset', explanation);
};

const requirementsWith = (depthRule: Rule): Rule[] => [
  headerSizes(40, 108, 124),
  onePlane,
  depthRule,
  when((dib) => !readsMasks(dib), compressions(COMPRESSION.rgb)),
  // With exactly these masks it reads the file as if the compression were 0, at any depth.
  when(
    (dib) => readsMasks(dib) && !sameMasks(storedMasks(dib), MASKS_8888),
    maskLayouts({ 32: [MASKS_8888] }),
  ),
  reservedAreZero,
  when(
    isIndexed,
    paletteWithin(({ bitCount }) => 2 ** bitCount),
  ),
  pixelsFollowOn,
  when(isUncompressed, wholeRows),
];

export const GO: LoaderSpec = {
  id: 'go',
  aliases: ['golang', 'x/image', 'golang.org/x/image/bmp'],
  name: 'Go x/image',
  versions: ['981eaa0'],
  evidence: 'tested',
  assumes: l10n.t('The file is taken to be read through image.Decode.'),
  requirements: [...requirementsWith(depths(1, 2, 4, 8, 24, 32)), indicesWithinPalette],
  misreadings: [
    readsAlpha(({ bitCount, header }) => ({ mask: bitCount === 32 && header.size > 40 ? FOURTH_BYTE : 0 })),
  ],
};

export const GO_0_29: LoaderSpec = {
  ...GO,
  id: 'go@0.29',
  aliases: [],
  name: 'Go x/image 0.29',
  versions: ['0.29.0'],
  requirements: requirementsWith(depths(8, 24, 32)),
};
