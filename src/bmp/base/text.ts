// How numbers, bytes and colours are written, everywhere in the product.
import * as l10n from '@vscode/l10n';

export const hexDigits = (value: number, digits = 2): string =>
  value.toString(16).toUpperCase().padStart(digits, '0');

export const hex = (value: number, digits = 2): string => `0x${hexDigits(value, digits)}`;

export const hexBytes = (bytes: Iterable<number>): string =>
  Array.from(bytes, (byte) => hexDigits(byte)).join(' ');

export const binary = (value: number, digits: number): string => value.toString(2).padStart(digits, '0');

/** 66614 gives "66,614". */
export const grouped = (value: number): string => String(value).replace(/\B(?=(\d{3})+$)/g, ',');

/** "1 byte", "1,024 bytes". */
export const byteCount = (count: number): string =>
  count === 1 ? l10n.t('1 byte') : l10n.t('{0} bytes', grouped(count));

export function fileSize(bytes: number): string {
  const power = Math.min(3, Math.floor(Math.log2(Math.max(1, bytes)) / 10));
  return power === 0 ? `${bytes} B` : `${(bytes / 1024 ** power).toFixed(1)} ${'KMG'[power - 1]}iB`;
}

export const dimensions = (size: { width: number; height: number }): string =>
  `${size.width} × ${size.height}`;

/** A 0xAABBGGRR word as #RRGGBB, or #RRGGBBAA where it is not opaque. */
export function colourText(colour: number): string {
  const digits = [0, 8, 16, 24].map((shift) => hexDigits((colour >>> shift) & 255));
  return `#${digits.slice(0, digits[3] === 'FF' ? 3 : 4).join('')}`;
}

export const asciiOf = (byte: number): string => (byte >= 32 && byte < 127 ? String.fromCharCode(byte) : '.');

export const asciiText = (bytes: Iterable<number>): string => Array.from(bytes, asciiOf).join('');

/** Shows control and text-direction characters as escapes, so that they cannot act on a terminal. */
export const printable = (text: string): string =>
  text.replace(/[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu, (character) => {
    const code = character.charCodeAt(0);
    return code < 256 ? `\\x${hexDigits(code)}` : `\\u${hexDigits(code, 4)}`;
  });

/** Reads a whole number written in decimal or with 0x. */
export function parseOffset(text: string): number | undefined {
  const digits = text.trim().replace(/[,_]/g, '');
  return /^(0x[\da-f]+|\d+)$/i.test(digits) ? Number(digits) : undefined;
}

/** Where code page 1252 departs from Latin-1: the bytes 0x80 to 0x9F. */
export const CP1252_HIGH = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
