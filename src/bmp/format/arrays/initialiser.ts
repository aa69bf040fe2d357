// Reads the body of a declaration: numbers, nested lists and strings.
import * as l10n from '@vscode/l10n';
import { grouped, LIMITS, printable, Refusal } from '../../base';
import type { Task } from '../../base';
import { Conditions } from './conditions';
import { TOKENS_BETWEEN_PAUSES } from './declarations';
import { Elements } from './elements';
import { Literal, numberValue } from './literals';
import type { Declaration, ParsedArray, SourceListing } from './model';
import { Scanner } from './scanner';
import type { CodeDialect } from './scanner';

/** A structure has no more numbers than this before its data. */
const MOST_FIELDS = 8;
const QUOTED_CHARACTERS = 24;
const CHARACTERS_BETWEEN_PAUSES = 2 ** 15;
const MOST_ELEMENT_TOKENS = 1024;
/** As in `[IDLE] = {…}`. Such members are taken in the order that they are written. */
const DESIGNATOR = /\[[\w\s]{1,80}\]\s{0,80}=/y;

const TYPE_BYTES: readonly (readonly [RegExp, number])[] = [
  [/\b(?:u?int8(?:_t)?|[uis]8|uchar|char|u?byte|bytearray|bytes|Uint8\w*Array)\b/i, 1],
  [/\b(?:u?int16(?:_t)?|[uis]16|u?short|u?word|Uint16Array)\b/i, 2],
  [/\b(?:u?int32(?:_t)?|[uis]32|dword|Uint32Array)\b/i, 4],
];

class InitialiserReader {
  readonly elements = new Elements();
  readonly branches: { condition: string; first: number; end: number }[] = [];
  readonly shape: number[] = [];
  fields: number[] = [];
  hasStrings = false;
  mostHexDigits = 0;
  readonly unknown = { count: 0, first: '' };
  private readonly scanner: Scanner;
  private readonly conditions: Conditions;
  /** For each open list: the first of its elements, and how many members it has so far. */
  private readonly lists: { first: number; members: number }[] = [];
  private branchStart = 0;

  constructor(
    private readonly listing: SourceListing,
    { bodyStart, end }: Declaration,
    dialect: CodeDialect,
    private readonly dimensions: readonly (number | undefined)[],
    takesAllBranches: boolean,
  ) {
    this.scanner = new Scanner(listing.text, dialect, bodyStart, end);
    this.conditions = new Conditions(listing.constants, takesAllBranches);
  }

  async run(task: Task): Promise<this> {
    const { scanner } = this;
    scanner.next();
    for (let paused = scanner.start; scanner.kind !== 'end';) {
      if (scanner.start > paused + CHARACTERS_BETWEEN_PAUSES) {
        paused = scanner.start;
        await task.pause();
      }
      if (scanner.kind === 'directive') this.readDirective();
      else if (!this.conditions.isTaking || scanner.isAny(',+;')) scanner.next();
      else if (scanner.is('[') && scanner.isAt(DESIGNATOR)) this.passDesignator();
      else if (scanner.opensList) this.openList();
      else if (scanner.closesList) this.closeList();
      else if (scanner.kind === 'string') await this.readString(task);
      else this.readElement();
    }
    return this;
  }

  private readDirective(): void {
    const { outermost: condition } = this.conditions;
    if (this.conditions.follow(this.scanner.token)) {
      const { count } = this.elements;
      if (condition !== undefined && count > this.branchStart)
        this.branches.push({ condition, first: this.branchStart, end: count });
      this.branchStart = count;
    }
    this.scanner.next();
  }

  /** Numbers that come before a structure's list or string describe it, and are no part of it. */
  private setFieldsAside(): void {
    const { elements, lists } = this;
    const areFields = lists.length === 1 && elements.count <= MOST_FIELDS && this.shape.length === 0;
    if (areFields && !this.hasStrings) this.fields = this.startAgain();
  }

  /** Gives the values so far, which turn out not to be the data. */
  private startAgain(): number[] {
    this.branches.length = this.branchStart = 0;
    return this.elements.takeAll();
  }

  private openList(): void {
    const { lists } = this;
    if (lists.length === LIMITS.sourceNesting) {
      throw new Refusal(
        l10n.t('The lists are nested more than {0} deep, which is the limit.', LIMITS.sourceNesting),
      );
    }
    this.setFieldsAside();
    this.countMember();
    lists.push({ first: this.elements.count, members: 0 });
    this.scanner.next();
  }

  private closeList(): void {
    const list = this.lists.pop();
    const depth = this.lists.length;
    if (list) {
      const declared = this.dimensions.slice(depth);
      const capacity = declared.reduce<number>((product, length) => product * (length ?? 0), 1);
      const canPad = declared.length > 0 && this.branches.length === 0 && !this.hasStrings;
      if (canPad) this.elements.padTo(list.first + capacity);
      this.shape[depth] = Math.max(this.shape.at(depth) ?? 0, declared.at(0) ?? 0, list.members);
    }
    this.scanner.next();
  }

  private countMember(): void {
    const list = this.lists.at(-1);
    if (list) list.members++;
  }

  private passDesignator(): void {
    const { scanner } = this;
    while (!scanner.is('=') && scanner.next() !== 'end');
    scanner.next();
  }

  private async readString(task: Task): Promise<void> {
    const { scanner, elements } = this;
    this.setFieldsAside();
    // In a structure, the last of its strings is the data: GIMP may put a comment before it.
    if (this.fields.length > 0 && elements.count < TOKENS_BETWEEN_PAUSES) this.startAgain();
    this.hasStrings = true;
    const give = elements.push.bind(elements);
    for (; scanner.kind === 'string'; scanner.next()) {
      const literal = new Literal(scanner.text, scanner.start, scanner.end);
      do await task.pause();
      while (literal.read(TOKENS_BETWEEN_PAUSES, give));
    }
  }

  private readElement(): void {
    const { scanner } = this;
    const { kind, token } = scanner;
    let { start, end } = scanner;
    let tokens = 0;
    for (let depth = 0; scanner.kind !== 'end' && scanner.kind !== 'directive'; scanner.next(), tokens++) {
      const startsNext =
        scanner.kind === 'string' || (tokens === 1 && kind === 'number' && scanner.kind === 'number');
      if (tokens > 0 && depth === 0 && (scanner.isAny(',;{[') || scanner.closesList || startsNext)) break;
      if (tokens === MOST_ELEMENT_TOKENS) break;
      if (scanner.is('(')) depth++;
      else if (scanner.is(')')) depth = Math.max(0, depth - 1);
      // What precedes is a designator, such as `.width =`.
      else if (scanner.isAny('=:') && depth === 0) start = scanner.end;
      end = scanner.end;
    }
    const isLiteral = kind === 'number' && tokens === 1;
    const text = isLiteral ? token : scanner.text.slice(start, end).trim();
    if (text === '') return;
    const value = isLiteral ? numberValue(text, scanner.dialect) : this.listing.constants.evaluate(text);
    if (value === undefined && this.unknown.count++ === 0) this.unknown.first = text;
    if (isLiteral && text.length - 2 > this.mostHexDigits && /^0x[\da-f]+$/i.test(text))
      this.mostHexDigits = text.length - 2;
    this.countMember();
    this.elements.push(value ?? 0, end - text.length, end);
  }
}

/** The lengths in the brackets after a C array's name. */
function dimensionsOf(
  listing: SourceListing,
  { nameStart, name, bodyStart }: Declaration,
): (number | undefined)[] {
  const [brackets = ''] =
    /^\s*(?:\[[^\][]*\]\s*)+/.exec(listing.text.slice(nameStart + name.length, bodyStart)) ?? [];
  return Array.from(brackets.matchAll(/\[([^\]]*)\]/g), ([, length]) => listing.constants.evaluate(length));
}

/** By the type where that says, and otherwise by the numbers: an `int` has 2 bytes or 4. */
function elementBytesOf(listing: SourceListing, declaration: Declaration, reader: InitialiserReader): number {
  if (reader.hasStrings) return 1;
  const { start, nameStart, name, bodyStart } = declaration;
  const type = `${listing.text.slice(start, nameStart)} ${listing.text.slice(nameStart + name.length, bodyStart)}`;
  const declared = listing.isOneArray ? undefined : TYPE_BYTES.find(([pattern]) => pattern.test(type))?.[1];
  return declared ?? Math.min(4, Math.max(reader.elements.neededBytes, Math.ceil(reader.mostHexDigits / 2)));
}

function unknownNote({ count, first }: InitialiserReader['unknown']): string[] {
  if (count === 0) return [];
  const quoted = printable(
    first.length > QUOTED_CHARACTERS ? `${first.slice(0, QUOTED_CHARACTERS)}…` : first,
  );
  return [
    count === 1
      ? l10n.t('This file gives no value for the element “{0}”. It counts as 0.', quoted)
      : l10n.t(
          'This file gives no value for {0} elements, such as “{1}”. Each counts as 0.',
          grouped(count),
          quoted,
        ),
  ];
}

export async function readInitialiser(
  listing: SourceListing,
  declaration: Declaration,
  dialect: CodeDialect,
  task: Task,
): Promise<ParsedArray> {
  const dimensions = dimensionsOf(listing, declaration);
  const read = (takesAllBranches: boolean): Promise<InitialiserReader> =>
    new InitialiserReader(listing, declaration, dialect, dimensions, takesAllBranches).run(task);
  let reader = await read(true);
  const inBranches = reader.branches.reduce((sum, { first, end }) => sum + end - first, 0);
  const areAlternatives = inBranches === reader.elements.count;
  if (inBranches > 0 && !areAlternatives) reader = await read(false);

  const { elements, fields } = reader;
  const elementBytes = elementBytesOf(listing, declaration, reader);
  const branches = (areAlternatives ? reader.branches : []).map(({ condition, first, end }) => ({
    condition,
    offset: first * elementBytes,
    length: (end - first) * elementBytes,
  }));
  return {
    listing,
    declaration,
    bytes: elements.bytes(elementBytes),
    elementBytes,
    shape: Array.from(reader.shape, (length: number | undefined) => length ?? 0),
    fields,
    branches,
    notes: fields.length > 0 ? [] : unknownNote(reader.unknown),
    spanOf: (offset) => elements.spanOf(Math.floor(offset / elementBytes)),
  };
}
