import { LIMITS } from '../../base';
import { evaluate } from './expression';
import type { CodeDialect } from './scanner';

/** A define, or a variable that is given one value. */
export interface Constant {
  readonly name: string;
  readonly expression: string;
  /** Where in the text. */
  readonly start: number;
}

/** The constants of one text. Each is worked out once, when it is first asked for. */
export class Constants {
  readonly all: Constant[] = [];
  private readonly byName = new Map<string, Constant>();
  private readonly values = new Map<Constant, number | undefined>();
  private depth = 0;

  constructor(private readonly dialect: CodeDialect) {}

  add(constant: Constant): void {
    this.all.push(constant);
    if (!this.byName.has(constant.name)) this.byName.set(constant.name, constant);
  }

  has(name: string): boolean {
    return this.byName.has(name);
  }

  evaluate(expression: string): number | undefined {
    return evaluate(expression, this.dialect, (name) => {
      const constant = this.byName.get(name);
      return constant && this.valueOf(constant);
    });
  }

  valueOf(constant: Constant): number | undefined {
    if (this.values.has(constant) || this.depth >= LIMITS.sourceNesting) return this.values.get(constant);
    // A constant that leads back to itself finds this, and so has no value.
    this.values.set(constant, undefined);
    this.depth++;
    this.values.set(constant, this.evaluate(constant.expression));
    this.depth--;
    return this.values.get(constant);
  }
}
