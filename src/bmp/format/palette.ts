import { blueOf, greenOf, greyRamp, OPAQUE_BLACK, packColour, redOf, swapRedAndBlue } from '../base';
import type { ByteRange } from '../base';
import { fullPaletteOf } from './layout';
import type { Dib, Palette } from './model';

export function paletteColours({ bytes, entrySize, hasAlpha }: Palette): Uint32Array {
  const colours = new Uint32Array(Math.floor(bytes.length / entrySize));
  for (let index = 0, at = 0; index < colours.length; index++, at += entrySize) {
    colours[index] = packColour(bytes[at + 2], bytes[at + 1], bytes[at], hasAlpha ? bytes[at + 3] : 255);
  }
  return colours;
}

/** Colours as a palette stores them. */
export function paletteBytes(colours: Uint32Array, entrySize: number): Uint8Array {
  const bytes = new Uint8Array(colours.length * entrySize);
  colours.forEach((colour, index) => {
    bytes.set([blueOf(colour), greenOf(colour), redOf(colour)], index * entrySize);
  });
  return bytes;
}

/** The palette as it is shown, before any profile. */
export const shownPalette = ({ palette, swapRedBlue }: Dib): Uint32Array =>
  swapRedBlue ? paletteColours(palette).map(swapRedAndBlue) : paletteColours(palette);

export const entryRange = (palette: Palette, index: number): ByteRange => ({
  offset: palette.offset + index * palette.entrySize,
  length: palette.entrySize,
});

/** A colour for each of 256 indices: black beyond the palette, and greys where there is no palette at all. */
export function lookUpTable(dib: Dib): Uint32Array {
  const table = new Uint32Array(256).fill(OPAQUE_BLACK);
  if (dib.palette.count > 0) table.set(paletteColours(dib.palette).subarray(0, 256));
  else table.set(greyRamp(fullPaletteOf(dib.bitCount)));
  return table;
}

/** Decoding through this table gives each pixel's index in place of its red. */
export const INDEX_TABLE = Uint32Array.from({ length: 256 }, (_, index) => OPAQUE_BLACK + index);
