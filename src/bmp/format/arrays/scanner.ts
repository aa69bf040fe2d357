// Splits source code into tokens. It knows enough of C, its kin and Python to pass over comments and strings.

export type CodeDialect = 'c' | 'python';
export type TokenKind = 'number' | 'name' | 'string' | 'character' | 'directive' | 'mark' | 'end';

const SPACE = /(?:\s|\\\r?\n)+/y;
const NUMBER = /\d(?:[\w.]|'(?=\w))*/y;
const NAME = /[\p{L}_$][\p{L}\p{N}_$]*/uy;
const CHARACTER = /'(?:\\\w{1,4}|\\.|[^'\\\n])'/y;
const LONG_MARK = /::|<<|>>|[=!<>+*/|&^%-]=|=>|->/y;
const STRING_PREFIX = /^(?:[bBrRuUL]|u8|[bB][rR]|[rR][bB])$/;

const isDigit = (code: number): boolean => code >= 48 && code <= 57;
const isWordCode = (code: number): boolean =>
  isDigit(code) || (code >= 65 && code <= 90) || (code >= 97 && code <= 122);

export class Scanner {
  kind: TokenKind = 'end';
  start: number;
  end: number;
  /** Whether a line has ended since the last token. */
  startsLine = true;

  constructor(
    readonly text: string,
    readonly dialect: CodeDialect,
    from = 0,
    private readonly limit = text.length,
  ) {
    this.start = this.end = from;
  }

  get token(): string {
    return this.text.slice(this.start, this.end);
  }

  /** Whether the token is this one mark. */
  is(mark: string): boolean {
    return this.kind === 'mark' && this.end - this.start === 1 && this.text[this.start] === mark;
  }

  isAny(marks: string): boolean {
    return this.kind === 'mark' && this.end - this.start === 1 && marks.includes(this.text[this.start]);
  }

  /** In Python a tuple is a list too. */
  get opensList(): boolean {
    return this.isAny(this.dialect === 'python' ? '{[(' : '{[');
  }

  get closesList(): boolean {
    return this.isAny(this.dialect === 'python' ? '}])' : '}]');
  }

  /** Whether the text from the token on matches a sticky pattern. */
  isAt(pattern: RegExp): boolean {
    return this.endOf(pattern) !== undefined;
  }

  /** Moves to the next token, and says what it is. */
  next(): TokenKind {
    this.startsLine = this.end === 0;
    this.start = this.end;
    while (this.start < this.limit && this.passBlank());
    this.end = this.start;
    return (this.kind = this.start < this.limit ? this.readToken() : 'end');
  }

  private passBlank(): boolean {
    const { text, start } = this;
    const character = text[start];
    if (character === ' ' || character === '\n' || character === '\r' || character === '\t') {
      this.startsLine ||= character === '\n';
      this.start++;
    } else if (this.dialect === 'python' ? character === '#' : text.startsWith('//', start)) {
      this.start = this.indexOf('\n', start);
    } else if (this.dialect === 'c' && text.startsWith('/*', start)) {
      this.start = this.indexOf('*/', start + 2) + 2;
    } else if (character === '\\' || character > '~') {
      this.start = this.endOf(SPACE) ?? start;
    }
    return this.start > start;
  }

  private readToken(): TokenKind {
    const { text, start } = this;
    const character = text[start];
    if (character === ',') return this.take('mark', start + 1);
    if (isDigit(text.charCodeAt(start))) return this.take('number', this.endOfNumber());
    if (this.opensString(start)) return this.take('string', this.endOfString(start));
    if (character === '#' && this.startsLine) return this.take('directive', this.endOfDirective());

    const endOfCharacter = this.endOf(CHARACTER);
    if (endOfCharacter !== undefined) return this.take('character', endOfCharacter);
    const endOfName = this.endOf(NAME);
    if (endOfName === undefined) return this.take('mark', this.endOf(LONG_MARK) ?? start + 1);
    return this.opensString(endOfName) && STRING_PREFIX.test(text.slice(start, endOfName))
      ? this.take('string', this.endOfString(endOfName))
      : this.take('name', endOfName);
  }

  private take(kind: TokenKind, end: number): TokenKind {
    this.end = end;
    return kind;
  }

  /** Arrays are nearly all numbers, so the usual ones get by without a pattern. */
  private endOfNumber(): number {
    let end = this.start + 1;
    while (isWordCode(this.text.charCodeAt(end))) end++;
    return "_.'".includes(this.text.at(end) ?? ' ') ? (this.endOf(NUMBER) ?? end) : end;
  }

  private opensString(at: number): boolean {
    return this.text[at] === '"' || (this.dialect === 'python' && this.text[at] === "'");
  }

  /** A string that is not closed ends with its line. */
  private endOfString(opening: number): number {
    const { text } = this;
    const quote = text[opening];
    const triple = quote.repeat(3);
    if (this.dialect === 'python' && text.startsWith(triple, opening))
      return Math.min(this.limit, this.indexOf(triple, opening + 3) + 3);
    for (let at = opening + 1; at < this.limit; at++) {
      if (text[at] === quote) return at + 1;
      if (text[at] === '\n') return at;
      if (text[at] === '\\') at += text[at + 1] === '\r' ? 2 : 1;
    }
    return this.limit;
  }

  private endOfDirective(): number {
    const { text } = this;
    let at = this.start;
    for (; at < this.limit && text[at] !== '\n'; at++) {
      if (text.startsWith('/*', at) || text.startsWith('//', at)) break;
      if (text[at] === '\\') at += text[at + 1] === '\r' ? 2 : 1;
    }
    return Math.min(at, this.limit);
  }

  private indexOf(wanted: string, from: number): number {
    const found = this.text.indexOf(wanted, from);
    return found < 0 ? this.limit : found;
  }

  private endOf(pattern: RegExp): number | undefined {
    pattern.lastIndex = this.start;
    return pattern.test(this.text) ? pattern.lastIndex : undefined;
  }
}
