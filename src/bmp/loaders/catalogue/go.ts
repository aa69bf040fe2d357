// Read from bmp/reader.go in golang/image at 981eaa0.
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
  return key && atFileField(dib, key, 'image.Decode knows a BMP only where this is 0. Write 0.');
};

const pixelsFollowOn: Rule = ({ dib, storedOffset }, { name }) => {
  const expected = isTrueColour(dib) ? headersEnd(dib) : dib.expectedPixelOffset;
  if (storedOffset === expected) return undefined;
  const explanation = `${name} needs the pixels at ${grouped(expected)}, with no gap, and with no palette above 8 bits. Put them there, and write that number.`;
  return atFileField(dib, 'pixelOffset', explanation);
};

export const GO: LoaderSpec = {
  id: 'go',
  aliases: ['golang', 'x/image', 'golang.org/x/image/bmp'],
  name: 'Go x/image',
  versions: ['981eaa0'],
  evidence: 'source',
  assumes: 'The file is taken to be read through image.Decode.',
  requirements: [
    headerSizes(40, 108, 124),
    onePlane,
    depths(1, 2, 4, 8, 24, 32),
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
    indicesWithinPalette,
  ],
  misreadings: [
    readsAlpha(({ bitCount, header }) => ({ mask: bitCount === 32 && header.size > 40 ? FOURTH_BYTE : 0 })),
  ],
};
