// Each of these undoes one thing that happens to bytes that are taken for text.
import * as l10n from '@vscode/l10n';
import { amountOf, byteCount, CP1252_HIGH, grouped } from '../../base';
import type { DetailedFinding } from '../detailedFinding';
import type { Filter } from '../repair/filtered';

export interface Recoding {
  /** The state is the number of units that were changed. */
  readonly filter: Filter<number>;
  /** How strongly the changes alone speak for it, given the start of the file. */
  conviction(changed: number, head: Uint8Array): number;
  describe(changed: number, before: number, after: number): Omit<DetailedFinding, 'range'>;
}

export const CR = 0x0d;
export const LF = 0x0a;

export const KEEP_BINARY = l10n.t(
  'Get the file again from its source, and keep it binary: “*.bmp binary” in .gitattributes, or binary mode in FTP.',
);

const textMode: Recoding = {
  filter(bytes, stop, changed) {
    const output = new Uint8Array(stop);
    let [at, length] = [0, 0];
    while (at < stop) {
      let byte = bytes[at++];
      if (byte === LF) return undefined;
      if (byte === CR && bytes[at] === LF) {
        byte = bytes[at++];
        changed++;
      }
      output[length++] = byte;
    }
    return { output: output.subarray(0, length), consumed: at, state: changed };
  },
  // A flat colour can hold 0D 0A by chance, so only different surroundings count.
  conviction: (_, head) => new Set(head.filter((_, at) => head[at + 1] === CR && head[at + 2] === LF)).size,
  describe: (changed, before, after) => ({
    code: 'text-mode-newlines',
    message: l10n.t(
      'Every 0A byte follows a 0D, in {0}: {1} are there in place of {2}. The file was written in text mode, or git or FTP changed its line ends, which turns each 0A into 0D 0A. Open it in binary mode, with "wb" or std::ios::binary, and put “*.bmp binary” in .gitattributes.',
      amountOf.places(changed),
      byteCount(before),
      grouped(after),
    ),
    change: l10n.t('Removed the 0D before each 0A, in {0}.', amountOf.places(changed)),
  }),
};

/** Windows takes code page 1252 for Latin-1. These characters stand for the bytes from 0x80 on. */
const CP1252_BYTES = new Map(Array.from(CP1252_HIGH, (sign, index) => [sign.charCodeAt(0), 0x80 + index]));

/** Java and JavaScript sign-extend a byte that is made into a character. */
const byteOfCharacter = (code: number): number | undefined =>
  code < 256 || (code >= 0xff80 && code !== 0xfffd) ? code & 255 : CP1252_BYTES.get(code);

/** The length of the UTF-8 sequence at `at`, or 0 where there is none. One that the data cuts off counts. */
export function sequenceLength(bytes: Uint8Array, at: number): number {
  const lead = bytes[at];
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  const length = Math.clz32(~lead << 24);
  for (let next = at + 1; next < Math.min(at + length, bytes.length); next++) {
    if (bytes[next] >> 6 !== 2) return 0;
  }
  return length;
}

const utf8: Recoding = {
  filter(bytes, stop, changed) {
    const output = new Uint8Array(stop);
    let [at, length] = [0, 0];
    while (at < stop) {
      if (bytes[at] < 0x80) {
        output[length++] = bytes[at++];
        continue;
      }
      const size = sequenceLength(bytes, at);
      if (size === 0) return undefined;
      if (at + size <= bytes.length) {
        let code = bytes[at] & (0x7f >> size);
        for (let next = 1; next < size; next++) code = (code << 6) | (bytes[at + next] & 63);
        const byte = byteOfCharacter(code);
        if (byte === undefined) return undefined;
        output[length++] = byte;
        changed++;
      }
      at += size;
    }
    return { output: output.subarray(0, length), consumed: at, state: changed };
  },
  conviction: (changed) => changed,
  describe: (changed, before, after) => ({
    code: 'utf8-reencoded',
    message: l10n.t(
      'Each byte over 0x7F has become a UTF-8 sequence, in {0}: {1} are there in place of {2}. The bytes passed through a string and were saved as text. Keep them in a byte array, and write them in binary mode.',
      amountOf.places(changed),
      byteCount(before),
      grouped(after),
    ),
    change: l10n.t('Turned UTF-8 sequences back into single bytes, in {0}.', amountOf.places(changed)),
  }),
};

const utf16: Recoding = {
  filter(bytes, stop, changed) {
    const output = new Uint8Array(Math.min(Math.ceil(stop / 2), bytes.length >> 1));
    for (let unit = 0; unit < output.length; unit++) {
      const byte = byteOfCharacter(bytes[2 * unit] + 256 * bytes[2 * unit + 1]);
      if (byte === undefined) return undefined;
      output[unit] = byte;
    }
    return { output, consumed: stop + (stop % 2), state: changed + output.length };
  },
  conviction: () => 0,
  describe: (changed, before, after) => ({
    code: 'utf16-reencoded',
    message: l10n.t(
      'Each byte has become a UTF-16 character: {0} are there in place of {1}. The bytes were saved as text, as the > of Windows PowerShell does, or were kept in an array of 16-bit words. Write the file from the program itself, as bytes, in binary mode.',
      byteCount(before),
      grouped(after),
    ),
    change: l10n.t('Turned UTF-16 characters back into {0}.', byteCount(changed)),
  }),
};

export const RECODINGS = { utf16, utf8, textMode };
