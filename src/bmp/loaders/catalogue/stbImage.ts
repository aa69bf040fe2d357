// Tested against stb_image.h, asked for four channels. The two versions differ only in gaps.
import * as l10n from '@vscode/l10n';
import { binary, grouped } from '../../base';
import { CHANNELS, COMPRESSION, hasHoles, isIndexed } from '../../format';
import type { Dib } from '../../format';
import type { LoaderSpec, Rule } from '../loader';
import { atMasks, FOURTH_BYTE, readsAlpha, storedMasks } from '../rules/channels';
import { hasBitfields, hasDepth, inVersion, isTrueColour, when } from '../rules/conditions';
import { compressions, depths, headerSizes, onePlane, sizeWithin } from '../rules/header';
import { indexBeyond } from '../rules/palette';
import { gapWithin, headersEnd, pixelsAfterHeaders, wholeHeader } from '../rules/placement';
import { atFileField, atInfoField } from '../rules/reasons';

const { rgb, bitfields } = COMPRESSION;

const hasMasks = hasDepth(16, 32);

/** It goes by bfOffBits, and takes the 12-byte header to be twice as long as it is. */
function paletteEntries(dib: Dib): number {
  const room = (dib.fileHeader?.values.pixelOffset ?? 0) - headersEnd(dib);
  return dib.version === 'core' ? Math.trunc((room - 12) / 3) : Math.floor(room / 4);
}

const usablePaletteLength: Rule = ({ dib }, { name }) => {
  const entries = paletteEntries(dib);
  if (entries !== 0 && entries <= 256) return undefined;
  const explanation = l10n.t(
    'From that {0} works out {1} palette entries, and it allows 1 to 256. Write the 40-byte header and the palette, with the pixels directly after them.',
    name,
    grouped(entries),
  );
  return atFileField(dib, 'pixelOffset', explanation);
};

const keepsUsedEntries: Rule = async (file, { name }) => {
  const index = await indexBeyond(file, paletteEntries(file.dib));
  if (index === undefined) return undefined;
  const explanation = l10n.t(
    'With this header {0} loses the last 4 palette entries, and a pixel has index {1}. Write the 40-byte header.',
    name,
    index,
  );
  return atInfoField(file.dib, 'size', explanation);
};

const setBits = (mask: number): number => binary(mask, 1).replaceAll('0', '').length;

const usableMasks: Rule = ({ dib }, { name }) => {
  const { red, green, blue, alpha } = storedMasks(dib);
  const areAlike = dib.header.size === 40 && red === green && green === blue;
  const isUsable = (mask: number): boolean => mask !== 0 && setBits(mask) <= 8;
  if (!areAlike && [red, green, blue].every(isUsable) && setBits(alpha) <= 8) return undefined;
  return atMasks(
    dib,
    l10n.t(
      '{0} needs three different colour masks, and no mask of over 8 bits. Write 8 bits or fewer for each channel.',
      name,
    ),
  );
};

const plainMasks: Rule = ({ dib }, { name }) => {
  const masks = storedMasks(dib);
  const isPlain = (mask: number): boolean =>
    !hasHoles(mask) && (mask < 2 ** dib.bitCount || mask % 2 ** dib.bitCount === 0);
  if (CHANNELS.every((channel) => isPlain(masks[channel]))) return undefined;
  return atMasks(
    dib,
    l10n.t(
      '{0} scales a mask wrongly that has holes or leaves the pixel. Write each as one row of bits.',
      name,
    ),
  );
};

export const STB_IMAGE: LoaderSpec = {
  id: 'stb-image',
  aliases: ['stb', 'stbi', 'stb_image.h'],
  name: 'stb_image',
  versions: ['2.27', '2.30'],
  evidence: 'tested',
  otherFormats: ['PNG', 'JPEG', 'GIF', 'Photoshop', 'Netpbm'],
  requirements: [
    headerSizes(12, 40, 56, 108, 124),
    when(hasMasks, headerSizes(40, 56, 108, 124)),
    // It looks for a 56-byte header's masks after the header.
    when(hasBitfields, headerSizes(40, 108, 124)),
    onePlane,
    compressions(rgb, bitfields),
    when((dib) => !hasMasks(dib), compressions(rgb)),
    depths(1, 4, 8, 16, 24, 32),
    sizeWithin({ side: 2 ** 24, pixels: 2 ** 29 - 1 }),
    when((dib) => hasMasks(dib) && hasBitfields(dib), usableMasks),
    when(isIndexed, usablePaletteLength),
    when(isTrueColour, pixelsAfterHeaders),
    when(isTrueColour, gapWithin(1024)),
    when(isTrueColour, inVersion('2.27', wholeHeader)),
    when(isTrueColour, inVersion('2.27', gapWithin(0))),
  ],
  misreadings: [
    when(isTrueColour, inVersion('2.30', gapWithin(0))),
    when(({ version }) => version === 'core', keepsUsedEntries),
    when(hasBitfields, plainMasks),
    readsAlpha((dib) => {
      if (dib.bitCount === 32 && !hasBitfields(dib)) return { mask: FOURTH_BYTE, forgivesZero: true };
      return { mask: hasMasks(dib) && dib.header.size >= 108 ? dib.header.alphaMask : 0 };
    }),
  ],
};
