// Words for the bytes of uncompressed pixels.
import { bitsOf, CHANNELS, scaleTo8Bits, shiftOf, shownChannel } from '../../masks';
import type { Channel, PixelLayout } from '../../model';
import { viewOf } from '../../source';
import { binary, hex, hexBytes } from '../../text';
import type { ChannelValue } from '../codec';
import { LINEAR_ONE } from './linear';
import { indexInByte, readWord } from './unpack';

const ORDER_64: readonly Channel[] = ['blue', 'green', 'red', 'alpha'];

export const bitSpan = (high: number, low: number): string =>
  high === low ? `Bit ${low}` : `Bits ${high}–${low}`;

export function channelValues(layout: PixelLayout, bytes: Uint8Array): ChannelValue[] {
  const { masks, swapRedBlue } = layout;
  const data = viewOf(bytes);
  return CHANNELS.flatMap((channel) => {
    const stored = shownChannel(channel, swapRedBlue);
    if (!masks) return [{ channel, value: data.getInt16(2 * ORDER_64.indexOf(stored), true), bits: 16 }];
    const mask = masks[stored];
    const value = (readWord(data, 0, layout) & mask) >>> shiftOf(mask);
    return mask === 0 && channel === 'alpha' ? [] : [{ channel, value, bits: bitsOf(mask) }];
  });
}

/** How a pixel's bytes give its colour. */
export function wordLines(layout: PixelLayout, bytes: Uint8Array): string[] {
  const { masks, bitCount, swapRedBlue } = layout;
  const channels = channelValues(layout, bytes);
  if (!masks) {
    const light = channels.map(({ value }) => (value / LINEAR_ONE).toFixed(4));
    return [`In linear light, with ${LINEAR_ONE} as 1.0: ${light.join(', ')}.`];
  }
  if (channels.every(({ bits }) => bits === 8)) return [`Bytes ${hexBytes(bytes)}.`];

  const word = hex(readWord(viewOf(bytes), 0, layout), bitCount / 4);
  const scaled = channels.map(({ channel, value }) => {
    const mask = masks[shownChannel(channel, swapRedBlue)];
    return scaleTo8Bits(value, mask >>> shiftOf(mask));
  });
  const shifted = channels.map(({ value, bits }) => Math.floor(value * 2 ** (8 - bits)));
  return [
    layout.swapBytes
      ? `Bytes ${hexBytes(bytes)}, high byte first, are the word ${word}.`
      : `Bytes ${hexBytes(bytes)} are the word ${word}.`,
    `Scaled to 8 bits: ${scaled.join(', ')}. Code that only shifts gets ${shifted.join(', ')}.`,
  ];
}

export function indexLine(byte: number, position: number, bitCount: number, x: number): string {
  const high = 7 - position * bitCount;
  const index = indexInByte(byte, position, bitCount);
  return `${bitSpan(high, high - bitCount + 1)}: x = ${x}, index ${index} (${binary(index, bitCount)}).`;
}

/** What byte number `place` of a true-colour pixel holds. */
export function placeLines(layout: PixelLayout, place: number): string[] {
  const { masks, bitCount, swapRedBlue } = layout;
  if (!masks) {
    const channel = shownChannel(ORDER_64[place >> 1], swapRedBlue);
    return [place % 2 === 0 ? `The low byte of ${channel}.` : `The high byte of ${channel}.`];
  }
  const firstBit = 8 * (layout.swapBytes ? 1 - place : place);
  const inByte = (mask: number): number => (mask >>> firstBit) & 255;
  const held = CHANNELS.filter((channel) => inByte(masks[channel]) !== 0);
  if (held.length === 0) {
    return bitCount === 32 && place === 3
      ? ['The fourth byte is not used: no alpha mask covers it.']
      : ['No channel uses this byte.'];
  }
  const lines = held
    .sort((a, b) => masks[b] - masks[a])
    .map((stored) => {
      const channel = shownChannel(stored, swapRedBlue);
      const part = inByte(masks[stored]);
      if (part === 255 && bitsOf(masks[stored]) === 8) return `This byte is ${channel}.`;
      const low = shiftOf(part);
      const high = low + bitsOf(part) - 1;
      const own = firstBit - shiftOf(masks[stored]);
      return `${bitSpan(high, low)} of this byte: ${channel}, ${bitSpan(high + own, low + own).toLowerCase()}.`;
    });
  const unused = held.reduce((bits, channel) => bits & ~inByte(masks[channel]), 255);
  return unused === 0 ? lines : [...lines, `Bits ${binary(unused, 8)} of this byte are not used.`];
}
