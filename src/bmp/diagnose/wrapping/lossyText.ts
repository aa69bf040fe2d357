// Trips through text that cannot be undone.
import * as l10n from '@vscode/l10n';
import { amountOf, byteCount } from '../../base';
import type { DetailedFinding } from '../detailedFinding';
import { latin1 } from '../transport/transport';
import { RECODINGS, sequenceLength } from './filters';
import { startsWithSignature } from './leadingBytes';

const SPACE = 0x20;
/** Fewer well-formed UTF-8 sequences than this come about by chance. */
const FEWEST_LETTERS = 8;

function replacedBytes(head: Uint8Array): DetailedFinding | undefined {
  const places: number[] = [];
  for (let at = 0; at < head.length;) {
    const length = sequenceLength(head, at);
    if (length === 0) return undefined;
    if (head[at] === 0xef && head[at + 1] === 0xbf && head[at + 2] === 0xbd) places.push(at);
    at += length;
  }
  if (places.length === 0) return undefined;
  return {
    code: 'utf8-lossy',
    range: { offset: places[0], length: 3 },
    message: l10n.t(
      'The first {0} are valid UTF-8 and hold EF BF BD, the replacement character, in {1}. The bytes were decoded as UTF-8 text, which replaced those over 0x7F. Read and send the file as bytes, never as a string.',
      byteCount(head.length),
      amountOf.places(places.length),
    ),
    unrepairable: l10n.t(
      'The bytes that became EF BF BD are lost for good: nothing says what they were. Get the file again from its source.',
    ),
  };
}

function throughCodePage(head: Uint8Array): DetailedFinding | undefined {
  const isUtf16 = head[1] === 0 && head[3] === 0;
  if (RECODINGS[isUtf16 ? 'utf16' : 'utf8'].filter(head, head.length, 0)) return undefined;
  let letters = 0;
  for (let at = 0; at < head.length;) {
    const length = isUtf16 ? 2 : sequenceLength(head, at);
    if (length === 0) return undefined;
    if (isUtf16 ? head[at + 1] > 0 : length > 1) letters++;
    at += length;
  }
  if (!isUtf16 && letters < FEWEST_LETTERS) return undefined;
  return {
    code: 'code-page-lossy',
    range: { offset: 0, length: 4 },
    message: l10n.t(
      "The bytes were decoded as text by a code page, such as the console's, and saved as {0} lines. PowerShell does that to a program's output when it is redirected with > or piped. Let the program write the file itself in binary mode, or redirect in cmd or in PowerShell 7.4 or later.",
      isUtf16 ? 'UTF-16' : 'UTF-8',
    ),
    unrepairable: l10n.t(
      'The file does not say which code page was used, and its line ends were changed, so the pixels are lost for good. Write the file again.',
    ),
  };
}

/** A header with 20 for each 00: the reserved fields, the high bytes of biSize, and one plane. */
const BLANKED_HEADER = /^BM.{4} {4}.{2} {2}.{1} {3}(.{4}|.{8})\cA /s;

function blankedZeros(head: Uint8Array, start: string): DetailedFinding | undefined {
  if (head.includes(0) || ![start, start.replaceAll('\r\n', '\n')].some((text) => BLANKED_HEADER.test(text)))
    return undefined;
  return {
    code: 'zeros-became-spaces',
    range: { offset: head.indexOf(SPACE), length: 1 },
    message: l10n.t(
      'The first {0} hold no 00, and the header has 20, a space, wherever 00 belongs. Verilog\'s $fwrite does that with %s: write each byte with %c, to a file opened with "wb". Saving a bitmap from Notepad does the same.',
      byteCount(head.length),
    ),
    unrepairable: l10n.t(
      'The values 00 and 20 can no longer be told apart, so the pixels are lost for good. Get the file again from its source.',
    ),
  };
}

/** What is left of a header: the two sizes, biSize, the sides, one plane and the depth. */
const HEADER_WITHOUT_ZEROS = /^BM.{1,6}[\f(48l|].{2,7}\cA[\cA\cB\cD\cH\cP\cX ]/s;

function droppedZeros(head: Uint8Array, start: string): DetailedFinding | undefined {
  if (head.includes(0) || !HEADER_WITHOUT_ZEROS.test(start)) return undefined;
  return {
    code: 'zeros-dropped',
    range: { offset: 2, length: 12 },
    message: l10n.t(
      'The first {0} hold no 00, and the header is there without its zeros. A string routine dropped each zero byte, as strcat, %s and a shell variable do. Keep the bytes in an array with a length, and write them with fwrite.',
      byteCount(head.length),
    ),
    unrepairable: l10n.t(
      'Nothing says where the zero bytes were, so the pixels are lost for good. Write the file again.',
    ),
  };
}

/** The signature, as letters or as its number, and then the digits of at least the file header and biSize. */
const HEADER_AS_DIGITS = /^(B[ ,;\t\r\n]*M|19778|66[ ,;\t\r\n]*77)([ ,;\t\r\n-]*\d){10}/;

function printedHeader(start: string): DetailedFinding | undefined {
  if (!HEADER_AS_DIGITS.test(start)) return undefined;
  return {
    code: 'header-as-text',
    range: { offset: 0, length: /^[ -~\s]*/.exec(start)?.[0].length ?? 0 },
    message: l10n.t(
      "The header's fields are printed as decimal digits, and must be stored as binary numbers. operator<<, fprintf and print turn a number into text. Write each field's bytes, with write, fwrite or struct.pack.",
    ),
    unrepairable: l10n.t(
      'The digits do not say for certain where one field ends and the next starts. Write the file again.',
    ),
  };
}

export function lossyTextFinding(head: Uint8Array): DetailedFinding | undefined {
  const start = latin1(head.subarray(0, 64));
  if (!startsWithSignature(head)) return printedHeader(start);
  return (
    replacedBytes(head) ??
    printedHeader(start) ??
    blankedZeros(head, start) ??
    droppedZeros(head, start) ??
    throughCodePage(head)
  );
}
