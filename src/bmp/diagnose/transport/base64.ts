// Base64, alone or inside a data URL, JSON or a mail.
import * as l10n from '@vscode/l10n';
import type { Filter } from '../repair/filtered';
import { ENDED, latin1 } from './transport';
import type { Recogniser } from './transport';

const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const VALUES = new Map([
  ...Array.from(ALPHABET, (sign, value) => [sign, value] as const),
  ['-', 62],
  ['_', 63],
]);

/** “BM” and the top two bits of the next byte. */
const START = /(?<![\w+/])Qk[0-3][\w+/\\-]{8}/;

/** The state holds the bits that are left over, under a leading 1. */
const decode: Filter<number> = (bytes, stop, state) => {
  const text = latin1(bytes);
  const output = new Uint8Array(stop);
  let [at, length, held] = [0, 0, Math.max(1, state)];
  for (; at < stop; at++) {
    const sign = text[at];
    const value = VALUES.get(sign);
    if (value !== undefined && !(sign === '-' && text.startsWith('-----END', at))) {
      held = (held << 6) | value;
      const spare = 31 - Math.clz32(held) - 8;
      if (spare < 0) continue;
      output[length++] = held >> spare;
      held = (held & ((1 << spare) - 1)) | (1 << spare);
    } else if (sign === '=') {
      // Firmware encodes each buffer by itself, so more may follow.
      held = 1;
    } else if (sign === '\\') {
      // JSON escapes the slash, and any line break.
      if (text[at + 1] !== '/') at++;
    } else if (!/[ \t\r\n]/.test(sign)) {
      return { output: output.subarray(0, length), consumed: Infinity, state: ENDED };
    }
  }
  return { output: output.subarray(0, length), consumed: at, state: held };
};

export const recogniseBase64: Recogniser = (_, text) => {
  const offset = text.search(START);
  if (offset < 0) return undefined;
  const message = /;base64,\s*$/.test(text.slice(Math.max(0, offset - 16), offset))
    ? l10n.t(
        'The file is a data URL: the bitmap is in it as Base64 text. Drop all up to the comma, decode the rest from Base64, and write the bytes in binary mode.',
      )
    : l10n.t(
        'The file is Base64 text of a bitmap: it has “Qk” where a bitmap has “BM”. The text was saved without being decoded. Decode it from Base64, and write the bytes in binary mode.',
      );
  return {
    offset,
    filter: decode,
    finding: { code: 'base64-text', message, change: l10n.t('Decoded the Base64 text.') },
  };
};
