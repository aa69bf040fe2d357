// OS/2 icons. One 1-bit bitmap of double height holds the XOR mask, stored first, and then the AND mask.
import * as l10n from '@vscode/l10n';
import { packColour, readArea } from '../base';
import type { PixelGrid } from '../base';
import type { Dib } from '../format';

export type MaskHalf = 'and-mask' | 'xor-mask';

/** Inverting the screen has no colour, so it is drawn as a shadow. */
const INVERTED = packColour(0, 0, 0, 128);

/** The y at which a half starts within the mask bitmap. */
export const topOfHalf = (mask: Dib, half: MaskHalf): number =>
  (half === 'and-mask') === (mask.rowOrder === 'bottom-up') ? 0 : mask.height / 2;

export function halfGrid(whole: PixelGrid, mask: Dib, half: MaskHalf): PixelGrid {
  const top = topOfHalf(mask, half);
  return {
    width: mask.width,
    height: mask.height / 2,
    read: (area, out, task) => whole.read({ ...area, y: area.y + top }, out, task),
  };
}

/** `maskBits` gives each mask bit in place of red. */
export function iconGrid(colours: PixelGrid, maskBits: PixelGrid, mask: Dib): PixelGrid {
  return {
    width: colours.width,
    height: colours.height,
    async read(area, out, task) {
      await colours.read(area, out, task);
      const and = await readArea(halfGrid(maskBits, mask, 'and-mask'), area, task);
      const xor = await readArea(halfGrid(maskBits, mask, 'xor-mask'), area, task);
      for (let pixel = 0; pixel < out.length; pixel++) {
        if (and[pixel] & 1) out[pixel] = xor[pixel] & 1 ? INVERTED : 0;
      }
    },
  };
}

export function maskBitsMeaning(and: number, xor: number): string {
  if (and === 0) return l10n.t('AND 0, XOR {0}: opaque.', xor);
  return xor === 0 ? l10n.t('AND 1, XOR 0: transparent.') : l10n.t('AND 1, XOR 1: inverts the screen.');
}
