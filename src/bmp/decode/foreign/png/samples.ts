// A PNG's unfiltered rows as colours or indices.
import { packColour, viewOf } from '../../../base';
import { scaleTo8Bits } from '../../../format';
import { indexInByte } from '../../plain/unpack';
import type { PngHeader } from './header';
import type { TakeRow } from './pixelData';

function sampleAt(bytes: Uint8Array, place: number, depth: number): number {
  if (depth === 8) return bytes[place];
  if (depth === 16) return (bytes[2 * place] << 8) | bytes[2 * place + 1];
  const perByte = 8 / depth;
  return indexInByte(bytes[Math.floor(place / perByte)], place % perByte, depth);
}

export const indexRows =
  ({ depth }: PngHeader, indices: Uint8Array): TakeRow =>
  (bytes, count, to, step) => {
    for (let x = 0; x < count; x++, to += step) indices[to] = sampleAt(bytes, x, depth);
  };

/** The usual case of photographs, which is worth a loop of its own. */
const byteColourRows =
  ({ channels }: PngHeader, pixels: Uint32Array): TakeRow =>
  (bytes, count, to, step) => {
    for (let at = 0; at < count * channels; at += channels, to += step) {
      pixels[to] = packColour(bytes[at], bytes[at + 1], bytes[at + 2], channels === 4 ? bytes[at + 3] : 255);
    }
  };

/** `trns` may name one colour as transparent, where the pixels have no alpha of their own. */
export function colourRows(header: PngHeader, trns: Uint8Array, pixels: Uint32Array): TakeRow {
  const { channels, depth } = header;
  const hasAlpha = channels % 2 === 0;
  const hasKey = !hasAlpha && trns.length >= 2 * channels;
  if (depth === 8 && channels >= 3 && !hasKey) return byteColourRows(header, pixels);

  const [greenAt, blueAt] = channels >= 3 ? [1, 2] : [0, 0];
  const [keyRed, keyGreen, keyBlue] = [0, greenAt, blueAt].map((at) =>
    hasKey ? viewOf(trns).getUint16(2 * at) : -1,
  );
  const levels = Uint8Array.from({ length: 2 ** depth }, (_, sample) => scaleTo8Bits(sample, 2 ** depth - 1));
  return (bytes, count, to, step) => {
    for (let at = 0; at < count * channels; at += channels, to += step) {
      const red = sampleAt(bytes, at, depth);
      const green = sampleAt(bytes, at + greenAt, depth);
      const blue = sampleAt(bytes, at + blueAt, depth);
      const keyedAlpha = red === keyRed && green === keyGreen && blue === keyBlue ? 0 : 255;
      const alpha = hasAlpha ? levels[sampleAt(bytes, at + channels - 1, depth)] : keyedAlpha;
      pixels[to] = packColour(levels[red], levels[green], levels[blue], alpha);
    }
  };
}
