// One pass over source code, which finds its constants and the names that are given lists.
import type { Task } from '../../base';
import { Constants } from './constants';
import { nameValue } from './literals';
import type { Declaration } from './model';
import { Scanner } from './scanner';
import type { CodeDialect, TokenKind } from './scanner';

interface Token {
  readonly kind: TokenKind;
  readonly text: string;
  readonly start: number;
}

export const TOKENS_BETWEEN_PAUSES = 2 ** 14;
const MOST_HEAD_TOKENS = 96;
/** As in `= bytearray(`, `= new Uint8Array(` and `= (const uint8_t[])`. */
const MOST_WRAPPER_TOKENS = 16;
const ATTRIBUTE = /^(?:__\w+|\w*PROGMEM|\w*_ATTR|\w*_SECTION|const|mut)$/;
/** As in Go's `[]byte{` and `[...]uint8{`. */
const BRACKETS_OF_TYPE = /\[(?:\]|[\w.]{1,40}\]\w)/y;
const TUPLE = /\(\s{0,200}\d\w{0,40},/y;
const DEFINE = /^#\s*define\s+(\w+)\s+(\S[^]*)$/;

/** The name is the last before the brackets of a C array, the colon of a typed name, or the equals sign. */
function nameIn(head: readonly Token[]): Token | undefined {
  let name: Token | undefined;
  let depth = 0;
  for (const [at, token] of head.entries()) {
    const { text, kind } = token;
    if (depth === 0 && name && text === ':' && !/^(?:public|private|protected)$/.test(name.text)) break;
    if (text === '(' || text === '[') depth++;
    else if (text === ')' || text === ']') depth = Math.max(0, depth - 1);
    else if (depth === 0 && kind === 'name' && !ATTRIBUTE.test(text)) {
      const followsArray = head.at(at - 1)?.text === ']' && text === text.toUpperCase() && name !== undefined;
      if (!followsArray && head.at(at + 1)?.text !== '(') name = token;
    }
  }
  return name;
}

/** C++ needs no equals sign after `logo[]` or `std::array<uint8_t, 8> logo`. */
const endsAsArrayName = (head: readonly Token[]): boolean =>
  head.at(-1)?.text === ']' ||
  (head.at(-2)?.text === '>' && head.some(({ text }) => text === 'array' || text === 'vector'));

class DeclarationFinder {
  readonly declarations: Declaration[] = [];
  readonly constants: Constants;
  private readonly scanner: Scanner;
  private head: Token[] = [];
  private brackets = 0;
  private tokens = 0;

  constructor(
    text: string,
    dialect: CodeDialect,
    private readonly task: Task,
  ) {
    this.scanner = new Scanner(text, dialect);
    this.constants = new Constants(dialect);
  }

  async run(): Promise<void> {
    const { scanner } = this;
    scanner.next();
    while (scanner.kind !== 'end') {
      if (this.isDueToPause()) await this.task.pause();
      const opensBareList = scanner.is('{') && endsAsArrayName(this.head);
      if (scanner.is('=') || opensBareList) await this.readValue();
      else this.readHeadToken();
    }
  }

  private isDueToPause(): boolean {
    return ++this.tokens % TOKENS_BETWEEN_PAUSES === 0;
  }

  private readHeadToken(): void {
    const { scanner } = this;
    const { kind, start, token } = scanner;
    if (kind === 'directive') this.readDirective();
    if (scanner.isAny('([')) this.brackets++;
    if (scanner.isAny(')]')) this.brackets = Math.max(0, this.brackets - 1);
    const isInType = this.brackets > 0 && !scanner.isAny('{}');
    const endsStatement = kind === 'directive' || (scanner.isAny(';{}') && !isInType);
    if (
      endsStatement ||
      this.head.length === MOST_HEAD_TOKENS ||
      (scanner.dialect === 'python' && scanner.startsLine)
    ) {
      this.head = [];
      this.brackets = 0;
    }
    if (!endsStatement) this.head.push({ kind, start, text: token });
    scanner.next();
  }

  private readDirective(): void {
    const define = DEFINE.exec(this.scanner.token);
    if (define) this.constants.add({ name: define[1], expression: define[2], start: this.scanner.start });
  }

  private async readValue(): Promise<void> {
    const { scanner, head } = this;
    const name = nameIn(head);
    this.head = [];
    this.brackets = 0;
    if (scanner.is('=')) scanner.next();
    const valueStart = scanner.start;
    let valueEnd = valueStart;
    for (let passed = 0; !this.isAtBody(); passed++) {
      const endsLine = passed > 0 && scanner.startsLine && scanner.dialect === 'python';
      if (scanner.isAny(';,}=') || endsLine || scanner.kind === 'end' || scanner.kind === 'directive') {
        const expression = scanner.text.slice(valueStart, valueEnd);
        if (name) this.constants.add({ name: name.text, expression, start: name.start });
        return;
      }
      if (passed === MOST_WRAPPER_TOKENS) return;
      valueEnd = scanner.end;
      scanner.next();
    }
    const bodyStart = scanner.start;
    const body = await (scanner.kind === 'string' ? this.passStrings() : this.passList());
    if (name) {
      this.declarations.push({
        name: name.text,
        nameStart: name.start,
        start: head[0].start,
        bodyStart,
        ...body,
      });
    }
  }

  private isAtBody(): boolean {
    const { scanner } = this;
    if (scanner.kind === 'string' || scanner.is('{')) return true;
    const isIndexOrCall = /[\w\])]/.test(scanner.text[scanner.start - 1]);
    if (isIndexOrCall) return false;
    return scanner.is('[') ? !scanner.isAt(BRACKETS_OF_TYPE) : scanner.opensList && scanner.isAt(TUPLE);
  }

  /** Words are no pixels: a string counts by its escapes. */
  private escapesInString(): number {
    const { text, start, end } = this.scanner;
    let escapes = 0;
    for (let at = start; at < end; at++) if (text[at] === '\\' && '01234567x'.includes(text[++at])) escapes++;
    return escapes;
  }

  private async passStrings(): Promise<Pick<Declaration, 'end' | 'elements'>> {
    const { scanner } = this;
    let { end } = scanner;
    let elements = 0;
    for (; scanner.kind === 'string' || scanner.is('+'); scanner.next()) {
      if (this.isDueToPause()) await this.task.pause();
      elements += this.escapesInString();
      end = scanner.end;
    }
    return { end, elements };
  }

  /** A list that is never closed, as while it is being typed, ends at the next semicolon. */
  private async passList(): Promise<Pick<Declaration, 'end' | 'elements'>> {
    const { scanner } = this;
    let { end } = scanner;
    let [depth, elements] = [0, 0];
    do {
      if (this.isDueToPause()) await this.task.pause();
      const { kind } = scanner;
      if (kind === 'number' || kind === 'character') elements++;
      else if (kind === 'string') elements += this.escapesInString();
      else if (kind === 'name' && this.namesNumber(scanner.token)) elements++;
      else if (kind === 'directive') this.readDirective();
      else if (scanner.opensList) depth++;
      else if (scanner.closesList) depth--;
      else if (scanner.is(';')) break;
      end = scanner.end;
    } while (scanner.next() !== 'end' && depth > 0);
    return { end, elements };
  }

  private namesNumber(name: string): boolean {
    return nameValue(name) !== undefined || this.constants.has(name);
  }
}

export async function findDeclarations(
  text: string,
  dialect: CodeDialect,
  task: Task,
): Promise<{ declarations: Declaration[]; constants: Constants }> {
  const finder = new DeclarationFinder(text, dialect, task);
  await finder.run();
  return { declarations: finder.declarations, constants: finder.constants };
}
