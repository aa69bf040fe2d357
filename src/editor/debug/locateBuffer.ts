// Finds where an expression's pixels are, how many bytes they take, and what the program says of their size.
import * as l10n from '@vscode/l10n';
import { Refusal } from '../../bmp/base';
import type { Size } from '../../bmp/base';
import { evaluate, evaluateNumber } from './debuggee';
import type { Debuggee } from './debuggee';

export interface Extent {
  readonly length: number;
  readonly size?: Size;
}

export interface BufferPlace {
  /** An address, or else the adapter's own name for the memory. */
  readonly start: bigint | string;
  readonly elementBytes?: number;
  /** Absent for a pointer, whose type does not tell it. */
  readonly extent?: Extent;
}

/** Where a std::vector keeps its two ends in GCC's, Clang's and Microsoft's library. Reading them runs no code. */
const VECTOR_ENDS = [
  ['_M_impl._M_start', '_M_impl._M_finish'],
  ['__begin_', '__end_'],
  ['_Mypair._Myval2._Myfirst', '_Mypair._Myval2._Mylast'],
] as const;

const MOST_PIXEL_BYTES = 4;
const MOST_POINTER_BYTES = 8;

async function numberOf(debuggee: Debuggee, expression: string): Promise<number | undefined> {
  const { value } = await evaluateNumber(debuggee, expression);
  return value === undefined ? undefined : Number(value);
}

async function vectorPlace(debuggee: Debuggee, expression: string): Promise<BufferPlace | undefined> {
  for (const [first, last] of VECTOR_ENDS) {
    const start = (await evaluateNumber(debuggee, `(${expression}).${first}`)).value;
    if (start === undefined) continue;
    const end = (await evaluateNumber(debuggee, `(${expression}).${last}`)).value ?? start;
    const elementBytes = await numberOf(debuggee, `sizeof(*(${expression}).${first})`);
    return { start, elementBytes, extent: { length: Number(end - start) } };
  }
  return undefined;
}

/** An array of rows tells its width and height, where the rows' elements are wide enough to be whole pixels. */
async function arrayPlace(
  debuggee: Debuggee,
  expression: string,
  start: bigint,
  length: number,
): Promise<BufferPlace> {
  const rowBytes = await numberOf(debuggee, `sizeof((${expression})[0])`);
  if (rowBytes === undefined || rowBytes <= MOST_PIXEL_BYTES)
    return { start, elementBytes: rowBytes, extent: { length } };
  const elementBytes = await numberOf(debuggee, `sizeof((${expression})[0][0])`);
  const size =
    elementBytes && elementBytes > 1
      ? { width: rowBytes / elementBytes, height: length / rowBytes }
      : undefined;
  return { start, elementBytes, extent: { length, size } };
}

export async function locateBuffer(debuggee: Debuggee, expression: string): Promise<BufferPlace> {
  const own = (await evaluateNumber(debuggee, `&(${expression})`)).value;
  const length = await numberOf(debuggee, `sizeof(${expression})`);
  // gdb casts a structure to its first bytes, so the cast alone does not tell a pointer.
  const mayPoint = length === undefined || length <= MOST_POINTER_BYTES;
  const held = mayPoint ? (await evaluateNumber(debuggee, expression)).value : undefined;
  if (held !== undefined && held !== own) {
    if (held === 0n) throw new Refusal(l10n.t('{0} is a null pointer.', expression));
    const pointee = await numberOf(debuggee, `sizeof(*(${expression}))`);
    return {
      start: held,
      elementBytes: pointee !== undefined && pointee <= MOST_PIXEL_BYTES ? pointee : undefined,
    };
  }
  if (own === 0n) throw new Refusal(l10n.t('{0} is reached through a null pointer.', expression));
  if (own !== undefined && length !== undefined)
    return (await vectorPlace(debuggee, expression)) ?? arrayPlace(debuggee, expression, own, length);

  // The language is not C, or the expression is wrong.
  const { text, memoryReference } = await evaluate(debuggee, expression);
  if (memoryReference) return { start: memoryReference };
  throw new Refusal(l10n.t('The debugger finds no address for {0}. It says: {1}', expression, text));
}

/** The factors of a plain product, such as "320x240x2" or "image->w * image->h". */
function factorsOf(length: string): string[] {
  if (/^[1-9]\d*(\s*[x×]\s*\d+)+$/i.test(length)) return length.split(/[x×]/i);
  const isProduct = /^([\w.\s]|->|sizeof\s*\([\w\s]+\)|(?<=[\w)]\s*)\*)+$/.test(length);
  return isProduct ? length.split('*') : [length];
}

/** A length that is a product of two sides, and perhaps a pixel's bytes, also tells the picture's size. */
export async function evaluateExtent(debuggee: Debuggee, length: string): Promise<Extent> {
  const values: number[] = [];
  for (const factor of factorsOf(length.trim()).map((text) => text.trim())) {
    const { value, text } = /^(0x[\da-f]+|\d+)$/i.test(factor)
      ? { value: BigInt(factor), text: factor }
      : await evaluateNumber(debuggee, factor);
    if (value === undefined)
      throw new Refusal(l10n.t('The debugger finds no number in {0}. It says: {1}', factor, text));
    values.push(Number(value));
  }
  const sides = values.filter((value) => value > MOST_PIXEL_BYTES);
  return {
    length: values.reduce((product, value) => product * value),
    size: sides.length === 2 ? { width: sides[0], height: sides[1] } : undefined,
  };
}
