// What happens to a finished file on its way. None of this uses the product's code.
import { ascii, join } from '../../support/build';

export const latin1 = (bytes) => Buffer.from(bytes).toString('latin1');
const edited = (edit) => (bytes) => new Uint8Array(Buffer.from(edit(latin1(bytes)), 'latin1'));
const wrapped = (text, columns, lineEnd) => text.replace(new RegExp(`.{${columns}}`, 'g'), `$&${lineEnd}`);
const base64Of = (bytes) => Buffer.from(bytes).toString('base64');
const hexOf = (byte) => byte.toString(16).padStart(2, '0');
const inPieces = (bytes, size) =>
  Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) => [
    ...bytes.subarray(at * size, (at + 1) * size),
  ]);
const lines = (bytes, size, lineOf) =>
  inPieces(bytes, size)
    .map((piece, at) => lineOf(piece, (at * size).toString(16).padStart(8, '0')))
    .join('');
const shown = (piece) => latin1(piece).replace(/[^ -~]/g, '.');
const asBytes = (spellings) =>
  Object.fromEntries(
    Object.entries(spellings).map(([name, spell]) => [name, (bytes) => join(ascii(spell(bytes)))]),
  );

export const BASE64 = asBytes({
  'one line': base64Of,
  MIME: (bytes) => wrapped(base64Of(bytes), 76, '\r\n'),
  'odd lines': (bytes) => wrapped(base64Of(bytes), 61, '\n'),
  'URL-safe, unpadded': (bytes) => Buffer.from(bytes).toString('base64url'),
  'a data URL': (bytes) => `data:image/x-ms-bmp;base64,${base64Of(bytes)}`,
  'an img element': (bytes) => `<html><img src="data:image/bmp;base64,${base64Of(bytes)}"></html>`,
  JSON: (bytes) => JSON.stringify({ image: wrapped(base64Of(bytes), 76, '\n') }).replaceAll('/', '\\/'),
  certutil: (bytes) =>
    `-----BEGIN CERTIFICATE-----\r\n${wrapped(base64Of(bytes), 64, '\r\n')}\r\n-----END CERTIFICATE-----\r\n`,
  'pieces encoded apart': (bytes) => lines(bytes, 100, (piece) => `${base64Of(piece)}\n`),
  'after a byte-order mark': (bytes) => `\xef\xbb\xbf${base64Of(bytes)}\r\n`,
  'UTF-16': (bytes) => latin1(Buffer.from(`\ufeff${base64Of(bytes)}\r\n`, 'utf16le')),
});

const listed = (spell, separator) => (bytes) => Array.from(bytes, spell).join(separator);

export const HEX = asBytes({
  spaces: listed((byte) => hexOf(byte).toUpperCase(), ' '),
  unbroken: listed(hexOf, ''),
  'xxd -p': (bytes) => wrapped(listed(hexOf, '')(bytes), 60, '\n'),
  dashes: listed((byte) => hexOf(byte).toUpperCase(), '-'),
  colons: listed(hexOf, ':'),
  'one to a line': listed(hexOf, '\r\n'),
  'no leading zeros': listed((byte) => byte.toString(16).toUpperCase(), ' '),
  '0x and commas': listed((byte) => `0x${byte.toString(16)}`, ', '),
  '0X, joined': listed((byte) => `0X${hexOf(byte).toUpperCase()}`, ''),
  escapes: listed((byte) => `\\x${hexOf(byte)}`, ''),
  percent: listed((byte) => `%${hexOf(byte)}`, ''),
  'h after': listed((byte) => `${hexOf(byte).toUpperCase()}h`, ','),
  'a log line first': (bytes) => `Capture done\r\n${listed(hexOf, ' ')(bytes)}\r\nDone\r\n`,
  'xxd -i': (bytes) =>
    `unsigned char logo_bmp[] = {\n${lines(bytes, 12, (piece) => `  ${listed((byte) => `0x${hexOf(byte)}`, ', ')(piece)},\n`)}};\nunsigned int logo_bmp_len = ${bytes.length};\n`,
  xxd: (bytes) =>
    lines(
      bytes,
      16,
      (piece, at) => `${at}: ${wrapped(listed(hexOf, '')(piece), 4, ' ').padEnd(41)}${shown(piece)}\n`,
    ),
  'hexdump -Cv': (bytes) =>
    lines(
      bytes,
      16,
      (piece, at) => `${at}  ${wrapped(listed(hexOf, ' ')(piece), 24, ' ').padEnd(50)}|${shown(piece)}|\n`,
    ),
});

const widened =
  (size, { bigEndian = false, signed = false } = {}) =>
  (bytes) => {
    const words = new Uint8Array(size * bytes.length);
    for (const [at, byte] of bytes.entries()) {
      if (signed && byte > 127) words.fill(255, size * at, size * (at + 1));
      words[size * at + (bigEndian ? size - 1 : 0)] = byte;
    }
    return words;
  };

export const WIDENED = {
  '16 bits': widened(2),
  '16 bits, high byte first': widened(2, { bigEndian: true }),
  '32 bits': widened(4),
  '32 bits, signed': widened(4, { signed: true }),
  '32 bits, high byte first': widened(4, { bigEndian: true }),
  '64 bits': widened(8),
  '64 bits, signed, high byte first': widened(8, { bigEndian: true, signed: true }),
};

const RESPONSE = 'HTTP/1.1 200 OK\r\nContent-Type: image/bmp\r\n';
const chunked = (bytes, size, extension = '') =>
  `${lines(bytes, size, (piece) => `${piece.length.toString(16)}${extension}\r\n${latin1(piece)}\r\n`)}0\r\n\r\n`;

export const HTTP = asBytes({
  headers: (bytes) => `${RESPONSE}Content-Length: ${bytes.length}\r\n\r\n${latin1(bytes)}`,
  'long headers': (bytes) => `${RESPONSE}Set-Cookie: ${'BM=1; '.repeat(900)}\r\n\r\n${latin1(bytes)}`,
  chunks: (bytes) => chunked(bytes, 1024),
  'small chunks': (bytes) => chunked(bytes, 11, ';a=b'),
  'headers and chunks': (bytes) => `${RESPONSE}Transfer-Encoding: chunked\r\n\r\n${chunked(bytes, 1436)}`,
});

export const gitToCrLf = edited((text) => text.replace(/(?<!\r)\n/g, '\r\n'));
export const crLfToLf = edited((text) => text.replaceAll('\r\n', '\n'));
export const crToLf = edited((text) => text.replaceAll('\r', '\n'));
export const lfToCr = edited((text) => text.replaceAll('\n', '\r'));
export const zerosDropped = edited((text) => text.replaceAll('\0', ''));
export const zerosAsSpaces = edited((text) => text.replaceAll('\0', ' '));

/** As a console takes bytes: the upper half becomes letters and box drawing, here those of code page 866. */
export const throughConsole = (bytes) =>
  new Uint8Array(Buffer.from(`\ufeff${new TextDecoder('ibm866').decode(bytes)}\r\n`, 'utf16le'));
