// How a colour becomes the number that is stored for it.
import { blueOf, greenOf, greyColour, greyOf, packColour, redOf } from '../../base';
import { bitsOf, scaleTo8Bits, shiftOf } from '../../format';
import type { ChannelMasks } from '../../format';

export interface ColourCoding {
  /** The code that comes nearest to an opaque colour. */
  codeOf(colour: number): number;
  colourOf(code: number): number;
  /** Only the grey level counts, so dithering does not try to make up for lost hue. */
  readonly isGrey?: boolean;
}

/** 0 is black and `largest` is white. */
export const greyCoding = (largest: number): ColourCoding => ({
  codeOf: (colour) => Math.round((greyOf(colour) * largest) / 255),
  colourOf: (code) => greyColour(scaleTo8Bits(code, largest)),
  isGrey: true,
});

export const GREY_LEVELS = greyCoding(255);

function channelCoding(mask: number): { codes: Uint32Array; levelOf: (code: number) => number } {
  const shift = shiftOf(mask);
  const largest = 2 ** bitsOf(mask) - 1;
  return {
    codes: Uint32Array.from({ length: 256 }, (_, level) => Math.round((level * largest) / 255) << shift),
    levelOf: (code) => scaleTo8Bits((code & mask) >>> shift, largest),
  };
}

export function maskCoding(masks: ChannelMasks): ColourCoding {
  const [red, green, blue] = [masks.red, masks.green, masks.blue].map(channelCoding);
  return {
    codeOf: (colour) => red.codes[redOf(colour)] | green.codes[greenOf(colour)] | blue.codes[blueOf(colour)],
    colourOf: (code) => packColour(red.levelOf(code), green.levelOf(code), blue.levelOf(code)),
  };
}
