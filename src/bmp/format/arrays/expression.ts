// Works out constant expressions of whole numbers. Nothing is run: what it does not know has no value.
import { LIMITS } from '../../base';
import { characterValue, nameValue, numberValue } from './literals';
import { Scanner } from './scanner';
import type { CodeDialect } from './scanner';

export type Lookup = (name: string) => number | undefined;

const MOST_CHARACTERS = 1024;

type Operation = (left: number, right: number) => number;

/** Each with how tightly it binds. */
const OPERATORS: ReadonlyMap<string, readonly [number, Operation]> = new Map<string, [number, Operation]>([
  ['|', [0, (left, right) => (left | right) >>> 0]],
  ['^', [1, (left, right) => (left ^ right) >>> 0]],
  ['&', [2, (left, right) => (left & right) >>> 0]],
  ['<<', [3, (left, right) => (left << right) >>> 0]],
  ['>>', [3, (left, right) => left >>> right]],
  ['+', [4, (left, right) => left + right]],
  ['-', [4, (left, right) => left - right]],
  ['*', [5, (left, right) => left * right]],
  ['/', [5, (left, right) => Math.trunc(left / right)]],
  ['%', [5, (left, right) => left % right]],
]);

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

  private binary(loosest: number): number {
    const { scanner } = this;
    let left = this.operand();
    for (let operator; (operator = OPERATORS.get(scanner.token)) && operator[0] >= loosest;) {
      const [binding, operate] = operator;
      scanner.next();
      this.depth++;
      const right = this.binary(binding + 1);
      this.depth--;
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
    if (kind === 'character') return characterValue(scanner.text, start, end);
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

export function evaluate(expression: string, dialect: CodeDialect, lookUp: Lookup): number | undefined {
  if (expression.length > MOST_CHARACTERS) return undefined;
  const value = new Evaluation(new Scanner(expression.replace(CAST, ' '), dialect), lookUp).whole();
  return Number.isSafeInteger(value) ? value : undefined;
}
