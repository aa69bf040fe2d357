// Bytes as a header file that compiles as C and as C++.
import * as l10n from '@vscode/l10n';
import { fileSize, hexDigits, Refusal } from '../../base';
import type { Size } from '../../base';
import type { Pieces } from '../pieces';

const MOST_ARRAY_BYTES = 2 ** 26;
const LINE_START = '\n   ';
const ITEMS_PER_LINE = { 1: 16, 2: 12 } as const;

export interface CNames {
  readonly identifier: string;
  readonly macro: string;
  /** The macros for the picture's size. */
  readonly width: string;
  readonly height: string;
}

/** An array's elements, each of `elementBytes` bytes with the low one first. */
export interface CElements {
  readonly data: Pieces;
  readonly elementBytes: 1 | 2;
}

export interface CHeader {
  /** The opening comment's lines. */
  readonly comment: readonly string[];
  /** What follows the include of stdint.h. */
  readonly preamble?: string;
  readonly body: readonly (string | CElements)[];
}

const asciiBytes = (text: string): Uint8Array =>
  Uint8Array.from(text, (character) => character.charCodeAt(0));

export function requireArrayWithinLimit(bytes: number): void {
  if (bytes > MOST_ARRAY_BYTES) {
    throw new Refusal(
      l10n.t(
        'The C array would hold {0}; the limit is {1}. Write raw binary instead.',
        fileSize(bytes),
        fileSize(MOST_ARRAY_BYTES),
      ),
    );
  }
}

/**
 * Nothing of `name` reaches the file but its letters and digits. "image" is always added, so the result is
 * never a keyword, nor the start of a standard macro such as INT_WIDTH.
 */
export function cNamesOf(name: string): CNames {
  const words =
    name
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .toLowerCase()
      .match(/[a-z\d]+/g) ?? [];
  const identifier = (/^\d/.test(words.join('')) ? ['image', ...words] : [...words, 'image']).join('_');
  const macro = identifier.toUpperCase();
  return { identifier, macro, width: `${macro}_WIDTH`, height: `${macro}_HEIGHT` };
}

async function* elementsText({ data, elementBytes }: CElements): AsyncGenerator<Uint8Array> {
  const digits = asciiBytes(Array.from({ length: 256 }, (_, byte) => hexDigits(byte)).join(''));
  const [lineStart, [space, zero, letterX, comma]] = [asciiBytes(LINE_START), asciiBytes(' 0x,')];
  const perLine = ITEMS_PER_LINE[elementBytes];
  let written = 0;
  for await (const piece of data) {
    const count = piece.length / elementBytes;
    const text = new Uint8Array(
      count * (4 + 2 * elementBytes) + Math.ceil(count / perLine) * lineStart.length,
    );
    let to = 0;
    for (let at = 0; at < piece.length; at += elementBytes) {
      if (written++ % perLine === 0) {
        text.set(lineStart, to);
        to += lineStart.length;
      }
      text[to++] = space;
      text[to++] = zero;
      text[to++] = letterX;
      for (let place = at + elementBytes - 1; place >= at; place--) {
        text[to++] = digits[2 * piece[place]];
        text[to++] = digits[2 * piece[place] + 1];
      }
      text[to++] = comma;
    }
    yield text.subarray(0, to);
  }
}

const commentText = (lines: readonly string[]): string =>
  lines.length === 1 ? `/* ${lines[0]} */` : `/* ${lines.join('\n * ')}\n */`;

export async function* cHeaderText(header: CHeader, names: CNames, size: Size): AsyncGenerator<Uint8Array> {
  yield asciiBytes(`${commentText(header.comment)}
#ifndef ${names.macro}_H
#define ${names.macro}_H

#include <stdint.h>
${header.preamble ? `${header.preamble}\n` : ''}
#define ${names.width} ${size.width}
#define ${names.height} ${size.height}

`);
  for (const part of header.body) {
    if (typeof part === 'string') yield asciiBytes(part);
    else yield* elementsText(part);
  }
  yield asciiBytes('\n\n#endif\n');
}
