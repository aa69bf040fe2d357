// Finds and reads the arrays of a text. Source is parsed, and never run.
import * as l10n from '@vscode/l10n';
import { copyOf, fileSize, LIMITS, printable, Refusal, viewOf } from '../../base';
import type { ByteSource, Task } from '../../base';
import { isKnownHeaderSize } from '../fields/infoHeader';
import { identifyForeign } from '../identify';
import { Constants } from './constants';
import { findDeclarations } from './declarations';
import { readInitialiser } from './initialiser';
import { readMemoryFile, startOfWords } from './memoryFile';
import type { Declaration, SourceArray, SourceListing } from './model';
import { Scanner } from './scanner';
import type { CodeDialect } from './scanner';

interface Decoders {
  TextDecoder: new (encoding: string) => { decode(bytes: Uint8Array): string };
}

/** The smallest picture worth the name is 5 × 8, at one bit. */
const LEAST_ELEMENTS = 5;
/** A descriptor is a short structure that names the array. */
const MOST_DESCRIPTOR_CHARACTERS = 2048;
const MOST_NAMES_LISTED = 12;
const LONGEST_NAME = 256;
const SNIFFED_BYTES = 4096;

const DIALECTS: readonly (readonly [RegExp, SourceListing['dialect']])[] = [
  [/\.(?:[ch](?:pp|xx|\+\+)?|cc|hh|ino|pde|in[cl]|xbm|rs|[jt]s|go|java|cs|zig)$/i, 'c'],
  [/\.py$/i, 'python'],
  [/\.coe$/i, 'coe'],
  [/\.mif$/i, 'mif'],
  [/\.(?:v?mem|memh|memb|hex)$/i, 'readmem'],
];

function dialectOf(fileName: string, text: string): SourceListing['dialect'] {
  const head = text.slice(0, SNIFFED_BYTES);
  if (/memory_initialization_radix/i.test(head)) return 'coe';
  if (/^[ \t]*DATA_RADIX\s*=/im.test(head)) return 'mif';
  const byName = DIALECTS.find(([ending]) => ending.test(fileName))?.[1];
  return byName ?? (/^[\da-f\s_@]+$/i.test(head.replace(/\/\/.*/g, '')) ? 'readmem' : 'c');
}

function encodingOf([first, second]: Uint8Array): string {
  return first === 0xff && second === 0xfe
    ? 'utf-16le'
    : first === 0xfe && second === 0xff
      ? 'utf-16be'
      : 'utf-8';
}

const decode = (bytes: Uint8Array): string =>
  new (globalThis as unknown as Decoders).TextDecoder(encodingOf(bytes)).decode(bytes);

/** Whether a file is source code: text, by its name or by what it starts with. */
export async function isSourceText(source: ByteSource, fileName: string): Promise<boolean> {
  const head = decode(await source.read(0, SNIFFED_BYTES));
  if (/[\0-\cH\cN-\cY]/.test(head)) return false;
  const isNamedSo = DIALECTS.some(([ending]) => ending.test(fileName));
  return (
    isNamedSo ||
    /\w\s*\]\s*=|\[\][^=]{0,20}=\s*\{|_radix\s*=|= ?bytearray\(|(?:0x[\da-f]+[, ]\s*){8}/i.test(head)
  );
}

function requireTextWithinLimit(length: number): void {
  if (length > LIMITS.sourceTextBytes) {
    throw new Refusal(
      l10n.t(
        'The text has {0}. The limit for reading arrays is {1}.',
        fileSize(length),
        fileSize(LIMITS.sourceTextBytes),
      ),
    );
  }
}

/** Comments in another encoding come out garbled, which does no harm. */
export async function readSourceText(source: ByteSource, task: Task): Promise<string> {
  requireTextWithinLimit(source.length);
  return decode(await copyOf(source, task));
}

/** Converters also write the numbers alone, to be pasted or included. */
function startOfBareList(text: string, dialect: CodeDialect): number | undefined {
  const scanner = new Scanner(text, dialect);
  scanner.next();
  const { start } = scanner;
  while (scanner.opensList && scanner.end < start + SNIFFED_BYTES) scanner.next();
  return scanner.kind === 'number' ? start : undefined;
}

export async function listSource(text: string, fileName: string, task: Task): Promise<SourceListing> {
  requireTextWithinLimit(text.length);
  const dialect = dialectOf(fileName, text);
  const isCode = dialect === 'c' || dialect === 'python';
  const bodyStart = isCode ? startOfBareList(text, dialect) : startOfWords(text, dialect);
  if (bodyStart !== undefined) {
    const whole = {
      name: fileName,
      nameStart: 0,
      start: 0,
      bodyStart,
      end: text.length,
      elements: text.length,
    };
    return {
      text,
      fileName,
      dialect,
      isOneArray: true,
      declarations: [whole],
      byName: new Map(),
      constants: new Constants('c'),
    };
  }
  const { declarations, constants } = await findDeclarations(
    text,
    dialect === 'python' ? dialect : 'c',
    task,
  );
  const byName = new Map([...declarations].reverse().map((declaration) => [declaration.name, declaration]));
  return { text, fileName, dialect, isOneArray: false, declarations, byName, constants };
}

/** The array that a descriptor names, as LVGL's does in `.data = logo_map`. */
function describedBy(listing: SourceListing, descriptor: Declaration): Declaration | undefined {
  if (descriptor.end - descriptor.bodyStart > MOST_DESCRIPTOR_CHARACTERS) return undefined;
  const body = listing.text.slice(descriptor.bodyStart, descriptor.end).replace(/\/\/.*|\/\*[^]*?\*\//g, '');
  return (body.match(/\b[a-z_]\w*/gi) ?? [])
    .map((name) => listing.byName.get(name))
    .find((other) => other !== undefined && other !== descriptor && other.elements >= LEAST_ELEMENTS);
}

/** The array that a declaration is or describes, if it has enough numbers to be a picture. */
function arrayOf(listing: SourceListing, declaration: Declaration): Declaration | undefined {
  return (
    describedBy(listing, declaration) ?? (declaration.elements >= LEAST_ELEMENTS ? declaration : undefined)
  );
}

export const arraysIn = (listing: SourceListing): Declaration[] =>
  listing.declarations.filter(
    (declaration) => declaration.elements >= LEAST_ELEMENTS && !describedBy(listing, declaration),
  );

/** With no name, the largest. A name may be declared more than once, as under `#if`. */
export function arrayNamed(listing: SourceListing, name?: string, occurrence = 0): Declaration {
  if (listing.isOneArray) return listing.declarations[0];
  const bare = name?.replace(/^.*::/, '');
  const namesakes = listing.declarations.filter((declaration) => declaration.name === bare);
  const named = namesakes.at(occurrence) ?? namesakes.at(0);
  if (named) return arrayOf(listing, named) ?? named;

  const arrays = arraysIn(listing);
  if (arrays.length === 0) throw new Refusal(l10n.t('The file has no array of numbers.'));
  if (name === undefined)
    return arrays.reduce((most, array) => (array.elements > most.elements ? array : most));
  const listed = arrays.slice(0, MOST_NAMES_LISTED).map((array) => array.name);
  const names = [...listed, ...(arrays.length > listed.length ? ['…'] : [])].join(', ');
  throw new Refusal(
    l10n.t('The file has no array named {0}. Its arrays are: {1}.', printable(name), printable(names)),
  );
}

/** The array that a place in the text is in, or that the name there stands for. */
export function arrayAt(listing: SourceListing, offset: number): Declaration | undefined {
  const { text, declarations } = listing;
  const around = declarations.find(({ start, end }) => start <= offset && offset <= end);
  const array = around && arrayOf(listing, around);
  if (array === around && array) return array;
  const before = /[\w$]*$/.exec(text.slice(Math.max(0, offset - LONGEST_NAME), offset))?.[0] ?? '';
  const word = before + (/^[\w$]*/.exec(text.slice(offset, offset + LONGEST_NAME))?.[0] ?? '');
  const named = listing.byName.get(word);
  return (named && arrayOf(listing, named)) ?? array;
}

function isWholeFile(bytes: Uint8Array): boolean {
  const foreign = identifyForeign(bytes);
  if (foreign === 'PNG') return true;
  // White pixels can start as a JPEG does, but a marker follows only in a JPEG.
  if (foreign === 'JPEG') return bytes[3] >= 0xc0 && bytes[3] < 0xff;
  const isSigned = bytes.length > 26 && bytes[0] === 0x42 && bytes[1] === 0x4d;
  return isSigned && isKnownHeaderSize(viewOf(bytes).getUint32(14, true));
}

export async function readArray(
  listing: SourceListing,
  declaration: Declaration,
  task: Task,
): Promise<SourceArray> {
  const { dialect } = listing;
  const array = await (dialect === 'c' || dialect === 'python'
    ? readInitialiser(listing, declaration, dialect, task)
    : readMemoryFile(listing, declaration, task));
  return { ...array, holdsFile: isWholeFile(array.bytes) };
}
