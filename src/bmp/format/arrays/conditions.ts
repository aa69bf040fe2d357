// The #if lines within an array. Nothing here knows the build, so a condition is true, false or open.
import type { Constants } from './constants';

interface Conditional {
  isTaken: boolean;
  /** One of its branches so far has been taken. */
  hasTaken: boolean;
}

const DIRECTIVE = /^#\s*(if|ifdef|ifndef|elif|else|endif)\b\s*([^]*)$/;

export class Conditions {
  /** The condition of the outermost branch that the reader is in. */
  outermost?: string;
  private readonly open: Conditional[] = [];
  private untaken = 0;

  /** With `takesAll`, every open branch of an outermost conditional is taken, and otherwise only its first. */
  constructor(
    private readonly constants: Constants,
    private readonly takesAll: boolean,
  ) {}

  get isTaking(): boolean {
    return this.untaken === 0;
  }

  /** Says whether the line starts or ends an outermost branch. */
  follow(line: string): boolean {
    const [, word = '', condition = ''] = DIRECTIVE.exec(line) ?? [];
    if (word.startsWith('if')) this.open.push({ isTaken: true, hasTaken: false });
    const conditional = this.open.at(-1);
    if (word === '' || !conditional) return false;
    const isOutermost = this.open.length === 1;
    if (!conditional.isTaken) this.untaken--;

    if (word === 'endif') {
      this.open.pop();
    } else {
      const isFalse = (word === 'if' || word === 'elif') && this.constants.evaluate(condition) === 0;
      conditional.isTaken = !isFalse && (!conditional.hasTaken || (this.takesAll && isOutermost));
      conditional.hasTaken ||= conditional.isTaken;
      if (!conditional.isTaken) this.untaken++;
    }
    if (isOutermost) this.outermost = word === 'endif' ? undefined : condition.trim();
    return isOutermost;
  }
}
