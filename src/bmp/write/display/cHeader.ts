// Bytes as a header file that compiles as C and as C++.
import { fileSize, hex, Refusal } from '../../base';
import type { Size } from '../../base';

const MOST_ARRAY_BYTES = 2 ** 26;
const BYTES_PER_LINE = 16;
const ITEM_LENGTH = ' 0x00,'.length;
const LINE_START = '\n   ';

const asciiBytes = (text: string): Uint8Array =>
  Uint8Array.from(text, (character) => character.charCodeAt(0));

export function requireArrayWithinLimit(bytes: number): void {
  if (bytes > MOST_ARRAY_BYTES) {
    throw new Refusal(
      `The C array would hold ${fileSize(bytes)}; the limit is ${fileSize(MOST_ARRAY_BYTES)}. Write raw binary instead.`,
    );
  }
}

/** "image" is always part of it, so it is never a keyword, nor the start of a standard macro such as INT_WIDTH. */
function identifierOf(name: string): string {
  const words =
    name
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .toLowerCase()
      .match(/[a-z\d]+/g) ?? [];
  return (/^\d/.test(words.join('')) ? ['image', ...words] : [...words, 'image']).join('_');
}

function writeItems(data: Uint8Array, out: Uint8Array, start: number): number {
  const items = asciiBytes(Array.from({ length: 256 }, (_, byte) => ` ${hex(byte)},`).join(''));
  const lineStart = asciiBytes(LINE_START);
  let to = start;
  for (let at = 0; at < data.length; at++) {
    if (at % BYTES_PER_LINE === 0) {
      out.set(lineStart, to);
      to += lineStart.length;
    }
    for (let place = 0; place < ITEM_LENGTH; place++) out[to++] = items[data[at] * ITEM_LENGTH + place];
  }
  return to;
}

/** Nothing of `name` reaches the file but its letters and digits. */
export function cHeader(data: Uint8Array, { width, height }: Size, name: string, layout: string): Uint8Array {
  const identifier = identifierOf(name);
  const macro = identifier.toUpperCase();
  const opening = asciiBytes(`/* ${width} x ${height} pixels, from the top left. ${layout}. */
#ifndef ${macro}_H
#define ${macro}_H

#include <stdint.h>

#define ${macro}_WIDTH ${width}
#define ${macro}_HEIGHT ${height}

static const uint8_t ${identifier}[${data.length}] = {`);
  const closing = asciiBytes('\n};\n\n#endif\n');
  const itemsLength = data.length * ITEM_LENGTH + Math.ceil(data.length / BYTES_PER_LINE) * LINE_START.length;

  const text = new Uint8Array(opening.length + itemsLength + closing.length);
  text.set(opening);
  text.set(closing, writeItems(data, text, opening.length));
  return text;
}
