// Channel masks: which bits of a pixel hold which colour.

export type Channel = 'red' | 'green' | 'blue' | 'alpha';
export type ChannelMasks = Readonly<Record<Channel, number>>;

export const CHANNELS: readonly Channel[] = ['red', 'green', 'blue', 'alpha'];

export const MASKS_555: ChannelMasks = { red: 0x7c00, green: 0x03e0, blue: 0x001f, alpha: 0 };
export const MASKS_565: ChannelMasks = { red: 0xf800, green: 0x07e0, blue: 0x001f, alpha: 0 };
export const MASKS_888: ChannelMasks = { red: 0xff0000, green: 0x00ff00, blue: 0x0000ff, alpha: 0 };
export const MASKS_8888: ChannelMasks = { ...MASKS_888, alpha: 0xff000000 };

export function defaultMasks(bitCount: number): ChannelMasks | undefined {
  if (bitCount === 16) return MASKS_555;
  return bitCount === 24 || bitCount === 32 ? MASKS_888 : undefined;
}

/** The masks of a pixel whose bytes are stored in the order of some letters, such as "ARGB" or "BGRX". */
export function masksOfBytes(letters: string): ChannelMasks {
  const maskOf = (letter: string): number =>
    letters.includes(letter) ? 255 * 256 ** letters.indexOf(letter) : 0;
  return { red: maskOf('R'), green: maskOf('G'), blue: maskOf('B'), alpha: maskOf('A') };
}

/** Whether some letters name each byte of a pixel: R, G and B once each, and for a fourth A or X. */
export const isByteOrder = (letters: string): boolean =>
  ['BGR', 'ABGR', 'BGRX'].includes(letters.split('').sort().join(''));

export const sameMasks = (a: ChannelMasks, b: ChannelMasks): boolean =>
  CHANNELS.every((channel) => a[channel] === b[channel]);

/** The position of a mask's lowest bit. */
export const shiftOf = (mask: number): number => (mask === 0 ? 0 : 31 - Math.clz32(mask & -mask));

/** The span from a mask's lowest bit to its highest. */
export const bitsOf = (mask: number): number => 32 - Math.clz32(mask) - shiftOf(mask);

export const hasHoles = (mask: number): boolean => mask >>> shiftOf(mask) !== 2 ** bitsOf(mask) - 1;

export const swapBytesOf = (word: number): number => ((word & 255) << 8) | (word >>> 8);

export const scaleTo8Bits = (value: number, largest: number): number =>
  largest === 0 ? 0 : Math.round((value * 255) / largest);

/** "RGB565", "ARGB8888": the channels from the highest bits to the lowest. */
export function maskLayoutName(masks: ChannelMasks): string {
  const present = CHANNELS.filter((channel) => masks[channel] !== 0).sort((a, b) => masks[b] - masks[a]);
  const widths = present.map((channel) => bitsOf(masks[channel]));
  const letters = present.map((channel) => channel[0].toUpperCase()).join('');
  return letters + widths.join(widths.some((bits) => bits > 9) ? '-' : '');
}

/** The channel that a stored value is shown as. */
export function shownChannel(channel: Channel, swapRedBlue = false): Channel {
  if (swapRedBlue && channel === 'red') return 'blue';
  return swapRedBlue && channel === 'blue' ? 'red' : channel;
}
