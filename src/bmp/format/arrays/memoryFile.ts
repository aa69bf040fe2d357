// The files that fill an FPGA's memory: Xilinx's .coe, Intel's .mif, and those of $readmemh and $readmemb.
import * as l10n from '@vscode/l10n';
import { grouped } from '../../base';
import type { Task } from '../../base';
import { TOKENS_BETWEEN_PAUSES } from './declarations';
import { Elements } from './elements';
import type { Declaration, ParsedArray, SourceListing } from './model';

const MIF_RADIXES: Readonly<Partial<Record<string, number>>> = { BIN: 2, OCT: 8, DEC: 10, UNS: 10, HEX: 16 };
const DIGITS: Readonly<Partial<Record<number, RegExp>>> = {
  2: /^[01]+$/,
  8: /^[0-7]+$/,
  10: /^-?\d+$/,
  16: /^[\da-f]+$/i,
};
const HEAD_CHARACTERS = 2 ** 16;
const MOST_WORD_BITS = 32;

class Words {
  readonly elements = new Elements();
  unknown = 0;
  /** What the longest word's digits can hold. */
  bits = 0;
  private steps = 0;

  constructor(private readonly radix: number) {}

  get isDueToPause(): boolean {
    return ++this.steps % TOKENS_BETWEEN_PAUSES === 0;
  }

  /** A word wider than a pixel holds a row of them, so it is taken byte by byte, from the left. */
  set(address: number, word: string, start: number): void {
    const digits = word.replace(/^0x|_/gi, '');
    const isKnown = DIGITS[this.radix]?.test(digits) === true;
    const digitBits = Math.log2(this.radix);
    if (!isKnown) this.unknown++;
    else if (this.radix !== 10) this.bits = Math.max(this.bits, digits.length * digitBits);

    const perByte = 8 / digitBits;
    if (!isKnown || !Number.isInteger(perByte) || digits.length * digitBits <= MOST_WORD_BITS) {
      this.elements.set(address, isKnown ? parseInt(digits, this.radix) : 0, start, start + word.length);
      return;
    }
    const bytes = Math.ceil(digits.length / perByte);
    for (let byte = 0; byte < bytes; byte++) {
      const part = digits.slice(byte * perByte, (byte + 1) * perByte).padEnd(perByte, '0');
      this.elements.set(address * bytes + byte, parseInt(part, this.radix), start, start + word.length);
    }
  }
}

function matchesFrom(pattern: RegExp, text: string, from: number): IterableIterator<RegExpExecArray> {
  pattern.lastIndex = from;
  return text.matchAll(pattern);
}

const endOfMatch = (match: RegExpExecArray | null): number => (match ? match.index + match[0].length : 0);

/** Where the words start. What precedes may say what they show. */
export function startOfWords(text: string, dialect: SourceListing['dialect']): number {
  const head = text.slice(0, HEAD_CHARACTERS);
  if (dialect === 'coe') return endOfMatch(/^[ \t]*\w*(?:_vector|coefdata)\s*=/im.exec(head));
  if (dialect === 'mif') return endOfMatch(/^[ \t]*(?:CONTENT\s+)?BEGIN\b/im.exec(head));
  return Math.max(0, head.search(/^[ \t]*[@\da-f]/im));
}

async function readCoe(text: string, from: number, task: Task): Promise<Words> {
  const words = new Words(Number(/^[ \t]*\w*radix\s*=\s*(\d+)/im.exec(text.slice(0, from))?.[1] ?? 16));
  let address = 0;
  for (const { 0: word, index } of matchesFrom(/;.*|-?\w+/g, text, from)) {
    if (words.isDueToPause) await task.pause();
    if (!word.startsWith(';')) words.set(address++, word, index);
  }
  return words;
}

async function readReadmem(text: string, from: number, task: Task): Promise<Words> {
  const firstWords = text.slice(from, from + HEAD_CHARACTERS).replace(/\/\/.*|@\w+/g, '');
  const words = new Words(/^[01_\s]*$/.test(firstWords) && /1\d\d|\d1\d|\d\d1/.test(firstWords) ? 2 : 16);
  let address = 0;
  for (const { 0: word, index } of matchesFrom(/\/\/.*|\/\*[^]*?(?:\*\/|$)|@?\w+/g, text, from)) {
    if (words.isDueToPause) await task.pause();
    if (word.startsWith('@')) address = parseInt(word.slice(1), 16) || 0;
    else if (!word.startsWith('/')) words.set(address++, word, index);
  }
  return words;
}

const mifSetting = (head: string, name: string): string =>
  new RegExp(`(?:^|;)[ \\t]*${name}\\s*=\\s*(\\w+)`, 'im').exec(head)?.[1].toUpperCase() ?? '';

/** Each entry is `address : word word…;` or `[first..last] : word…;`, in any order. */
async function readMif(text: string, from: number, task: Task): Promise<Words> {
  const head = text.slice(0, from);
  const addressRadix = MIF_RADIXES[mifSetting(head, 'ADDRESS_RADIX')] ?? 16;
  const words = new Words(MIF_RADIXES[mifSetting(head, 'DATA_RADIX')] ?? 16);
  let addresses: number[] = [];
  let values: RegExpExecArray[] | undefined;
  for (const match of matchesFrom(/--.*|%[^%]*%?|-?\w+|[:;]/g, text, from)) {
    if (words.isDueToPause) await task.pause();
    const [token] = match;
    if (token === ':') values = [];
    else if (token === ';') {
      const [first, last = first + (values?.length ?? 0) - 1] = addresses;
      // Refuses a range beyond the limit before filling any of it.
      if (values?.length && last >= first) words.elements.padTo(last + 1);
      for (let address = first; values?.length && address >= 0 && address <= last; address++) {
        if (words.isDueToPause) await task.pause();
        const { 0: word, index } = values[(address - first) % values.length];
        words.set(address, word, index);
      }
      [addresses, values] = [[], undefined];
    } else if (!/^(?:--|%)/.test(token)) {
      if (values) values.push(match);
      else addresses.push(parseInt(token, addressRadix));
    }
  }
  words.bits = Number(mifSetting(head, 'WIDTH')) || words.bits;
  if (words.bits <= MOST_WORD_BITS) words.elements.padTo(Number(mifSetting(head, 'DEPTH')) || 0);
  return words;
}

const unknownNote = (count: number): string =>
  count === 1
    ? l10n.t('1 word is no number in the file’s radix. It counts as 0.')
    : l10n.t('{0} words are no numbers in the file’s radix. Each counts as 0.', grouped(count));

export async function readMemoryFile(
  listing: SourceListing,
  declaration: Declaration,
  task: Task,
): Promise<ParsedArray> {
  const read = listing.dialect === 'coe' ? readCoe : listing.dialect === 'mif' ? readMif : readReadmem;
  const { elements, bits, unknown } = await read(listing.text, declaration.bodyStart, task);
  const wordBits = bits || 8 * elements.neededBytes;
  const elementBytes = wordBits > MOST_WORD_BITS ? 1 : Math.ceil(wordBits / 8);
  return {
    listing,
    declaration,
    bytes: elements.bytes(elementBytes),
    elementBytes,
    wordBits,
    shape: [],
    fields: [],
    branches: [],
    notes: unknown > 0 ? [unknownNote(unknown)] : [],
    spanOf: (offset) => elements.spanOf(Math.floor(offset / elementBytes)),
  };
}
