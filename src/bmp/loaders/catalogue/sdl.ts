// Read from src/video/SDL_bmp.c and SDL_pixels.c in libsdl-org/SDL at 38aace9.
import { COMPRESSION, isIndexed, MASKS_555, MASKS_565, MASKS_888, MASKS_8888 } from '../../format';
import type { Dib } from '../../format';
import type { LoaderSpec } from '../loader';
import { assumesLayout, FOURTH_BYTE, maskLayouts, masksOf, readsAlpha } from '../rules/channels';
import { hasBitfields, hasDepth, isUncompressed, when } from '../rules/conditions';
import { bottomUp, depths, headerOf40OrMore, uncompressed } from '../rules/header';
import { indicesWithinPalette } from '../rules/palette';
import { headersEnd, reaches, wholeRows } from '../rules/placement';
import { rleWithout } from '../rules/rle';
import { isRle } from '../scans/rleTraits';

const LAYOUTS = {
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
    ...[0, 0xc0000000].map((alpha) => masksOf(0x3ff00000, 0xffc00, 0x3ff, alpha)),
    ...[0, 0xc0000000].map((alpha) => masksOf(0x3ff, 0xffc00, 0x3ff00000, alpha)),
  ],
};

/** With a red mask of 0 it picks a layout by the depth. */
const readsMasks = (dib: Dib): boolean => !isIndexed(dib) && hasBitfields(dib) && dib.header.redMask !== 0;

const hasDefaultMasks = ({ header }: Dib): boolean => header.compression === COMPRESSION.rgb;

const paletteEnd = (dib: Dib): number =>
  headersEnd(dib) + dib.palette.entrySize * Math.min(dib.header.coloursUsed || Infinity, 2 ** dib.bitCount);

export const SDL: LoaderSpec = {
  id: 'sdl',
  aliases: ['sdl3', 'SDL_LoadBMP'],
  name: 'SDL',
  versions: ['3.5.0-38aace9'],
  evidence: 'source',
  requirements: [
    when(({ version }) => version !== 'core', headerOf40OrMore),
    depths(1, 2, 4, 8, 16, 24, 32),
    when(readsMasks, maskLayouts(LAYOUTS)),
    when(isIndexed, reaches(paletteEnd, 'the palette')),
    when((dib) => !isRle(dib), wholeRows),
    when(
      (dib) => hasDepth(8)(dib) && isUncompressed(dib) && dib.palette.count === dib.header.coloursUsed,
      indicesWithinPalette,
    ),
    rleWithout('no-end-marker'),
  ],
  misreadings: [
    when(({ encoding, bitCount }) => encoding !== `rle${bitCount}`, uncompressed),
    when(isRle, bottomUp),
    rleWithout('past-padding', 'odd-rle4-run', 'odd-rle4-literal'),
    when(({ encoding }) => encoding === 'rle4', rleWithout('delta')),
    assumesLayout((dib) => {
      if (readsMasks(dib) || hasDefaultMasks(dib)) return undefined;
      return dib.bitCount === 16 ? MASKS_565 : MASKS_888;
    }),
    readsAlpha((dib) =>
      hasDefaultMasks(dib) && dib.bitCount === 32
        ? { mask: FOURTH_BYTE, forgivesZero: true }
        : { mask: readsMasks(dib) ? dib.header.alphaMask : 0 },
    ),
  ],
};
