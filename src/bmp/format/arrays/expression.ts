// Works out constant expressions of whole numbers. Nothing is run: what it does not know has no value.
import { LIMITS } from '../../base';
import { eachByte, nameValue, numberValue } from './literals';
import { Scanner } from './scanner';
import type { Dialect } from './scanner';

export type Lookup = (name: string) => number | undefined;

const MOST_CHARACTERS = 1024;

type Operation = (left: number, right: number) => number;

/** From the loosest binding to the tightest. */
const LEVELS: readonly Readonly<Partial<Record<string, Operation>>>[] = [
  { '|': (left, right) => (left | right) >>> 0 },
  { '^': (left, right) => (left ^ right) >>> 0 },
  { '&': (left, right) => (left & right) >>> 0 },
  { '<<': (left, right) => (left << right) >>> 0, '>>': (left, right) => left >>> right },
  { '+': (left, right) => left + right, '-': (left, right) => left - right },
  {
    '*': (left, right) => left * right,
    '/': (left, right) => Math.trunc(left / right),
    '%': (left, right) => left % right,
  },
];

const CAST =
  /\(\s*(?:(?:const|unsigned|signed|char|short|int|long|byte|u?int\d+_t|u\d+)\s*){1,4}\)|\bas [ui]\w+/g;

/** NaN stands for a value that is not known. */
class Evaluation {
  private depth = 0;

  constructor(
    private readonly scanner: Scanner,
    private readonly lookUp: Lookup,
  ) {}

  whole(): number {
    this.scanner.next();
    const value = this.binary(0);
    return this.scanner.kind === 'end' ? value : NaN;
  }

  private binary(level: number): number {
    if (level === LEVELS.length) return this.operand();
    const { scanner } = this;
    let left = this.binary(level + 1);
    for (let operate; scanner.kind === 'mark' && (operate = LEVELS[level][scanner.token]);) {
      scanner.next();
      const right = this.binary(level + 1);
      left = Number.isNaN(left + right) ? NaN : operate(left, right);
    }
    return left;
  }

  private operand(): number {
    const { scanner } = this;
    const { kind, token, start, end } = scanner;
    scanner.next();
    if (kind === 'number') return numberValue(token, scanner.dialect) ?? NaN;
    if (kind === 'name') return this.lookUp(token) ?? nameValue(token) ?? NaN;
    if (kind === 'character') {
      let value = NaN;
      eachByte(scanner.text, start, end, (byte) => (value = byte));
      return value;
    }
    if (kind !== 'mark' || !'(+-~'.includes(token) || this.depth >= LIMITS.sourceNesting) return NaN;
    this.depth++;
    const inner = token === '(' ? this.binary(0) : this.operand();
    this.depth--;
    if (token !== '(') return token === '+' ? inner : token === '-' ? -inner : -inner - 1;
    if (!scanner.is(')')) return NaN;
    scanner.next();
    return inner;
  }
}

export function evaluate(expression: string, dialect: Dialect, lookUp: Lookup): number | undefined {
  if (expression.length > MOST_CHARACTERS) return undefined;
  const value = new Evaluation(new Scanner(expression.replace(CAST, ' '), dialect), lookUp).whole();
  return Number.isSafeInteger(value) ? value : undefined;
}
