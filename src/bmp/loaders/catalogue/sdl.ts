// Read from src/video/SDL_bmp.c and SDL_pixels.c in libsdl-org/SDL at 38aace9 and release-2.32.10.
// The RLE rules of 3.4.18 come from running it.
import * as l10n from '@vscode/l10n';
import { COMPRESSION, isIndexed, MASKS_555, MASKS_565, MASKS_888, MASKS_8888 } from '../../format';
import type { Dib } from '../../format';
import type { LoaderSpec, Rule } from '../loader';
import { assumesLayout, atMasks, FOURTH_BYTE, maskLayouts, masksOf, readsAlpha } from '../rules/channels';
import { hasBitfields, hasDepth, isUncompressed, when } from '../rules/conditions';
import { bottomUp, depths, headerOf40OrMore, uncompressed } from '../rules/header';
import { indicesWithinPalette } from '../rules/palette';
import { headersEnd, reaches, wholePixels, wholeRows } from '../rules/placement';
import { rleWithout } from '../rules/rle';
import { isRle } from '../scans/rleTraits';

const SDL_2_LAYOUTS = {
  16: [
    MASKS_565,
    MASKS_555,
    masksOf(0x001f, 0x07e0, 0xf800),
    masksOf(0x001f, 0x03e0, 0x7c00),
    masksOf(0x7c00, 0x03e0, 0x001f, 0x8000),
    masksOf(0x001f, 0x03e0, 0x7c00, 0x8000),
    masksOf(0xf800, 0x07c0, 0x003e, 0x0001),
    masksOf(0x003e, 0x07c0, 0xf800, 0x0001),
    masksOf(0x0f00, 0x00f0, 0x000f, 0xf000),
    masksOf(0x000f, 0x00f0, 0x0f00, 0xf000),
    masksOf(0xf000, 0x0f00, 0x00f0, 0x000f),
    masksOf(0x00f0, 0x0f00, 0xf000, 0x000f),
  ],
  24: [MASKS_888, masksOf(0xff, 0xff00, 0xff0000)],
  32: [
    MASKS_8888,
    MASKS_888,
    ...[0, FOURTH_BYTE].map((alpha) => masksOf(0xff, 0xff00, 0xff0000, alpha)),
    ...[0, 0xff].map((alpha) => masksOf(0xff000000, 0xff0000, 0xff00, alpha)),
    ...[0, 0xff].map((alpha) => masksOf(0xff00, 0xff0000, 0xff000000, alpha)),
    masksOf(0x3ff00000, 0xffc00, 0x3ff, 0xc0000000),
  ],
};

const LAYOUTS = {
  ...SDL_2_LAYOUTS,
  32: [
    ...SDL_2_LAYOUTS[32],
    masksOf(0x3ff00000, 0xffc00, 0x3ff),
    ...[0, 0xc0000000].map((alpha) => masksOf(0x3ff, 0xffc00, 0x3ff00000, alpha)),
  ],
};

/** With a red mask of 0 it picks a layout by the depth. */
const readsMasks = (dib: Dib): boolean => !isIndexed(dib) && hasBitfields(dib) && dib.header.redMask !== 0;

const hasDefaultMasks = ({ header }: Dib): boolean => header.compression === COMPRESSION.rgb;

const paletteEnd = (dib: Dib): number =>
  headersEnd(dib) + dib.palette.entrySize * Math.min(dib.header.coloursUsed || Infinity, 2 ** dib.bitCount);

const noTenBitChannels: Rule = ({ dib }, { name }) =>
  readsMasks(dib) && dib.header.greenMask === 0xffc00
    ? atMasks(
        dib,
        l10n.t(
          '{0} takes 10-bit channels for HDR, which changes their colours. Write 8 bits for each channel.',
          name,
        ),
      )
    : undefined;

const hasShortPalette = (dib: Dib): boolean =>
  isUncompressed(dib) && dib.palette.count === dib.header.coloursUsed;

const REQUIREMENTS: readonly Rule[] = [
  when(({ version }) => version !== 'core', headerOf40OrMore),
  depths(1, 2, 4, 8, 16, 24, 32),
  rleWithout('no-end-marker'),
];

const MISREADINGS: readonly Rule[] = [
  when((dib) => !isRle(dib), uncompressed),
  when(isRle, bottomUp),
  rleWithout('past-padding'),
  assumesLayout((dib) => {
    if (readsMasks(dib) || hasDefaultMasks(dib)) return undefined;
    return dib.bitCount === 16 ? MASKS_565 : MASKS_888;
  }),
  readsAlpha((dib) =>
    hasDefaultMasks(dib) && dib.bitCount === 32
      ? { mask: FOURTH_BYTE, forgivesZero: true }
      : { mask: readsMasks(dib) ? dib.header.alphaMask : 0 },
  ),
];

const isRle4 = ({ encoding }: Dib): boolean => encoding === 'rle4';

export const SDL: LoaderSpec = {
  id: 'sdl',
  aliases: ['sdl3', 'sdl@3', 'SDL_LoadBMP'],
  name: 'SDL',
  versions: ['3.5.0-38aace9'],
  evidence: 'tested',
  requirements: [
    ...REQUIREMENTS,
    when(readsMasks, maskLayouts(LAYOUTS)),
    when(isIndexed, reaches(paletteEnd, l10n.t('the palette'))),
    when((dib) => !isRle(dib), wholeRows),
    when((dib) => hasDepth(8)(dib) && hasShortPalette(dib), indicesWithinPalette),
  ],
  misreadings: [
    ...MISREADINGS,
    noTenBitChannels,
    when(isRle4, rleWithout('odd-rle4-run', 'odd-rle4-literal', 'delta')),
  ],
};

export const SDL_3_4: LoaderSpec = {
  ...SDL,
  id: 'sdl@3.4',
  aliases: [],
  name: 'SDL 3.4',
  versions: ['3.4.18'],
  assumes: l10n.t('SDL 3.4.8 reads RLE data as “sdl” does.'),
  misreadings: [
    ...MISREADINGS,
    noTenBitChannels,
    rleWithout('odd-delta'),
    when(isRle4, rleWithout('odd-rle4-start', 'sideways-delta')),
  ],
};

export const SDL_2: LoaderSpec = {
  id: 'sdl@2',
  aliases: ['sdl2'],
  name: 'SDL 2',
  versions: ['2.26'],
  evidence: 'tested',
  requirements: [
    ...REQUIREMENTS,
    when(readsMasks, maskLayouts(SDL_2_LAYOUTS)),
    when((dib) => !isRle(dib) && dib.bitCount >= 8, wholeRows),
    when((dib) => !isRle(dib) && dib.bitCount < 8, wholePixels),
    when(hasShortPalette, indicesWithinPalette),
  ],
  // It widens 4-bit pixels to 8 bits, and pads those rows.
  misreadings: [...MISREADINGS, rleWithout('past-multiple-of-4')],
};
