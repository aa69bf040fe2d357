// Words for the bytes of uncompressed pixels.
import * as l10n from '@vscode/l10n';
import { binary, hex, hexBytes, viewOf } from '../../base';
import { bitsOf, CHANNEL_NAMES, CHANNELS, isGrey, scaleTo8Bits, shiftOf, shownChannel } from '../../format';
import type { Channel, PixelLayout } from '../../format';
import type { ChannelValue } from '../codec';
import { LINEAR_ONE } from './linear';
import { indexInByte, readWord } from './unpack';

const ORDER_64: readonly Channel[] = ['blue', 'green', 'red', 'alpha'];

export const bitSpan = (high: number, low: number): string =>
  high === low ? l10n.t('Bit {0}', low) : l10n.t('Bits {0}–{1}', high, low);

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

/** "blue 8, green 8, red 0". */
const listed = (channels: readonly ChannelValue[]): string =>
  channels.map(({ channel, value }) => `${CHANNEL_NAMES[channel]} ${value}`).join(', ');

/** How a pixel's bytes give its colour. */
export function wordLines(layout: PixelLayout, bytes: Uint8Array): string[] {
  const { masks, bitCount, swapRedBlue } = layout;
  const channels = channelValues(layout, bytes);
  if (!masks) {
    const light = channels.map(
      ({ channel, value }) => `${CHANNEL_NAMES[channel]} ${(value / LINEAR_ONE).toFixed(4)}`,
    );
    return [l10n.t('In linear light, with {0} as 1.0: {1}.', LINEAR_ONE, light.join(', '))];
  }
  if (isGrey(layout)) return [l10n.t('The grey level is {0} of {1}.', channels[0].value, masks.red)];
  const lowestBit = ({ channel }: ChannelValue): number => shiftOf(masks[shownChannel(channel, swapRedBlue)]);
  if (channels.every((channel) => channel.bits === 8 && lowestBit(channel) % 8 === 0)) {
    const asStored = channels.toSorted((a, b) => lowestBit(a) - lowestBit(b));
    return [
      l10n.t('Bytes {0} are {1}.', hexBytes(bytes), listed(layout.swapBytes ? asStored.reverse() : asStored)),
    ];
  }

  const word = hex(readWord(viewOf(bytes), 0, layout), bitCount / 4);
  const scaled = channels.map(({ channel, value }) => {
    const mask = masks[shownChannel(channel, swapRedBlue)];
    return scaleTo8Bits(value, mask >>> shiftOf(mask));
  });
  const shifted = channels.map(({ value, bits }) => Math.floor(value * 2 ** (8 - bits)));
  const ofWord = layout.swapBytes
    ? l10n.t('Bytes {0}, high byte first, are the word {1}: {2}.', hexBytes(bytes), word, listed(channels))
    : l10n.t('Bytes {0} are the word {1}: {2}.', hexBytes(bytes), word, listed(channels));
  return [
    bitCount === 8 ? l10n.t('The byte {0} is {1}.', word, listed(channels)) : ofWord,
    l10n.t('Scaled to 8 bits: {0}. Code that only shifts gets {1}.', scaled.join(', '), shifted.join(', ')),
  ];
}

/** A pixel's place among those of its byte, from the highest bits. */
export function positionInByte({ bitCount, lowBitsFirst }: PixelLayout, x: number): number {
  const perByte = 8 / bitCount;
  return lowBitsFirst ? perByte - 1 - (x % perByte) : x % perByte;
}

export function indexLine(layout: PixelLayout, byte: number, x: number): string {
  const { bitCount } = layout;
  const position = positionInByte(layout, x);
  const high = 7 - position * bitCount;
  const index = indexInByte(byte, position, bitCount);
  const bits = bitSpan(high, high - bitCount + 1);
  const value = bitCount === 1 ? index : `${index} (${binary(index, bitCount)})`;
  return isGrey(layout)
    ? l10n.t('{0}: x = {1}, level {2}.', bits, x, value)
    : l10n.t('{0}: x = {1}, index {2}.', bits, x, value);
}

/** A line for each stretch of set bits in a byte, from the highest. */
const unusedLines = (bits: number): string[] =>
  Array.from(binary(bits, 8).matchAll(/1+/g), ({ index, 0: ones }) => {
    return l10n.t('{0} of this byte: not used.', bitSpan(7 - index, 8 - index - ones.length));
  });

/** What byte number `place` of a true-colour pixel holds. */
export function placeLines(layout: PixelLayout, place: number): string[] {
  const { masks, bitCount, swapRedBlue } = layout;
  if (!masks) {
    const channel = CHANNEL_NAMES[shownChannel(ORDER_64[place >> 1], swapRedBlue)];
    return [
      place % 2 === 0 ? l10n.t('The low byte of {0}.', channel) : l10n.t('The high byte of {0}.', channel),
    ];
  }
  const firstBit = 8 * (layout.swapBytes ? bitCount / 8 - 1 - place : place);
  if (isGrey(layout)) {
    return bitCount === 8
      ? []
      : [firstBit === 0 ? l10n.t('The low byte of the level.') : l10n.t('The high byte of the level.')];
  }
  const inByte = (mask: number): number => (mask >>> firstBit) & 255;
  const held = CHANNELS.filter((channel) => inByte(masks[channel]) !== 0);
  if (held.length === 0) {
    return bitCount === 32 && place === 3
      ? [l10n.t('The fourth byte is not used: no alpha mask covers it.')]
      : [l10n.t('No channel uses this byte.')];
  }
  const lines = held
    .sort((a, b) => masks[b] - masks[a])
    .map((stored) => {
      const channel = CHANNEL_NAMES[shownChannel(stored, swapRedBlue)];
      const part = inByte(masks[stored]);
      if (part === 255 && bitsOf(masks[stored]) === 8) return l10n.t('This byte is {0}.', channel);
      const low = shiftOf(part);
      const high = low + bitsOf(part) - 1;
      const own = firstBit - shiftOf(masks[stored]);
      return high === low
        ? l10n.t('Bit {0} of this byte: {1}, bit {2}.', low, channel, low + own)
        : l10n.t('Bits {0}–{1} of this byte: {2}, bits {3}–{4}.', high, low, channel, high + own, low + own);
    });
  const unused = held.reduce((bits, channel) => bits & ~inByte(masks[channel]), 255);
  return [...lines, ...unusedLines(unused)];
}
