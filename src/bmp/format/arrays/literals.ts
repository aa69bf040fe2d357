// The values of numbers, characters and strings as source code spells them.
import type { CodeDialect } from './scanner';

const SUFFIX = /_?(?:[ui](?:8|16|32|64|size)|[uUlL]+)$/;

/** Undefined for what is no whole number. */
export function numberValue(token: string, dialect: CodeDialect): number | undefined {
  const isOctal = dialect === 'c' && token.startsWith('0') && /^0[0-7]+$/.test(token);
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

type ByteSink = (byte: number, start: number, end: number) => void;

/** The bytes of a string or character literal, each with its place in the text. */
export class Literal {
  private at: number;
  private readonly last: number;
  private readonly isRaw: boolean;

  constructor(
    private readonly text: string,
    start: number,
    end: number,
  ) {
    const [opening = '', prefix = '', quotes = ''] =
      /^(\w*)("""|'''|["'])/.exec(text.slice(start, Math.min(end, start + 6))) ?? [];
    this.at = start + opening.length;
    this.last = text.startsWith(quotes, end - quotes.length) ? end - quotes.length : end;
    this.isRaw = /r/i.test(prefix);
  }

  /** Gives up to `most` of them, and says whether more follow. */
  read(most: number, give: ByteSink): boolean {
    for (let count = 0; count < most && this.at < this.last; count++) {
      const start = this.at++;
      const byte = this.text[start] === '\\' && !this.isRaw ? this.readEscape() : this.text.charCodeAt(start);
      if (byte !== undefined) give(byte & 255, start, Math.min(this.at, this.last));
    }
    return this.at < this.last;
  }

  /** An escaped line end gives no byte. */
  private readEscape(): number | undefined {
    const { text, at } = this;
    const digits = matchAt(NUMBERED_ESCAPE, text, at);
    const lineEnd = digits === undefined ? matchAt(LINE_END, text, at) : undefined;
    this.at += (digits ?? lineEnd)?.length ?? 1;
    if (digits !== undefined)
      return digits.startsWith('x') ? parseInt(digits.slice(1), 16) : parseInt(digits, 8);
    return lineEnd === undefined ? (NAMED_ESCAPES[text[at]] ?? text.charCodeAt(at)) : undefined;
  }
}

export function characterValue(text: string, start: number, end: number): number {
  let value = NaN;
  new Literal(text, start, end).read(1, (byte) => (value = byte));
  return value;
}
