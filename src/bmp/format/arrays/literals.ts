// The values of numbers, characters and strings as source code spells them.
import type { Dialect } from './scanner';

const SUFFIX = /_?(?:[ui](?:8|16|32|64|size)|[uUlL]+)$/;

/** Undefined for what is no whole number. */
export function numberValue(token: string, dialect: Dialect): number | undefined {
  const isOctal = dialect === 'c' && /^0[0-7]+$/.test(token);
  let value = isOctal ? parseInt(token, 8) : Number(token);
  if (Number.isNaN(value)) value = Number(token.replace(SUFFIX, '').replace(/['_]/g, ''));
  return Number.isSafeInteger(value) ? value : undefined;
}

/** Arduino's B01010101 and the like. */
export function nameValue(name: string): number | undefined {
  if (/^B[01]{1,8}$/.test(name)) return parseInt(name.slice(1), 2);
  return name === 'true' || name === 'True' ? 1 : name === 'false' || name === 'False' ? 0 : undefined;
}

const NAMED_ESCAPES: Readonly<Partial<Record<string, number>>> = {
  a: 7,
  b: 8,
  t: 9,
  n: 10,
  v: 11,
  f: 12,
  r: 13,
};
const NUMBERED_ESCAPE = /x[\da-fA-F]{1,2}|[0-7]{1,3}/y;
const LINE_END = /\r?\n/y;

function matchAt(pattern: RegExp, text: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0];
}

export type ByteSink = (byte: number, start: number, end: number) => void;

/** Gives each byte of the string or character literal from `start` up to `end`, with its place in the text. */
export function eachByte(text: string, start: number, end: number, give: ByteSink): void {
  const [opening = '', prefix = '', quotes = ''] =
    /^(\w*)("""|'''|["'])/.exec(text.slice(start, start + 6)) ?? [];
  const last = text.startsWith(quotes, end - quotes.length) ? end - quotes.length : end;
  const isRaw = /r/i.test(prefix);
  for (let at = start + opening.length, next; at < last; at = next) {
    next = at + 1;
    if (text[at] !== '\\' || isRaw) {
      give(text.charCodeAt(at) & 255, at, next);
      continue;
    }
    const digits = matchAt(NUMBERED_ESCAPE, text, next);
    const lineEnd = digits === undefined ? matchAt(LINE_END, text, next) : undefined;
    next += (digits ?? lineEnd)?.length ?? 1;
    if (digits !== undefined) {
      give((digits.startsWith('x') ? parseInt(digits.slice(1), 16) : parseInt(digits, 8)) & 255, at, next);
    } else if (lineEnd === undefined) {
      give(NAMED_ESCAPES[text[at + 1]] ?? text.charCodeAt(at + 1) & 255, at, next);
    }
  }
}
