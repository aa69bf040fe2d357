// What the text around an array says of its picture.
import type { Constant, SourceArray, SourceListing } from '../../../format';
import { COMMON_SIZES } from '../raw/priors';
import { allOf, STRENGTH } from './clues';
import type { Clues, FormatClue, SizeClue } from './clues';
import { image2Lcd } from './headers';
import { cluesInName, formatsIn, formatsLike, formatsOfDepth, sizesIn } from './words';

const NEAR_CHARACTERS = 700;
const FAR_CHARACTERS = 2 ** 12;
const FIRST_CONSTANTS = 1000;
const LONGEST_NAME = 80;
const LEAST_ROWS = 6;
const MOST_USES = 12;
const MOST_CONSTANT_PAIRS = 4;

const commentsIn = (text: string): string =>
  (text.match(/\/\*[^]*?(?:\*\/|$)|(?:\/\/|--|#(?!\s*(?:define|if|include))|^\s*;).*/gm) ?? []).join('\n');

const withoutComments = (text: string): string => text.replace(/\/\*[^]*?\*\/|\/\/.*/g, ' ');

const isSide = (value: number | undefined): value is number =>
  value !== undefined && value > 1 && value < 2 ** 16;

/** The comments between the array before and this one's first element, and the one that ends its last line. */
function nearComments({ listing, declaration, spanOf }: SourceArray): string {
  const { text } = listing;
  const before = listing.declarations.findLast(
    ({ end, elements }) => end <= declaration.start && elements > 4,
  );
  const afterBefore = before ? text.indexOf('\n', before.end) + 1 : 0;
  const from = Math.max(
    afterBefore,
    declaration.start - NEAR_CHARACTERS,
    declaration.bodyStart - FAR_CHARACTERS,
  );
  const to = Math.min(spanOf(0)?.start ?? declaration.bodyStart, declaration.bodyStart + NEAR_CHARACTERS);
  // The window may open inside a long comment.
  const lead = text.slice(from, Math.max(from, to)).replace(/^(?:(?!\/\*)[^])*?\*\//, '/*$&');
  const [trail] = text.slice(declaration.end, declaration.end + NEAR_CHARACTERS).split('\n');
  return commentsIn(`${lead}\n${trail}`);
}

const SIDE_NAMES = {
  width:
    /^(.*?)_?(?:width|(?<![a-z])(?:w|wide?|x_?size|size_?x|cols|columns))(?:_?(?:px|pixels))?(_\w+|\d+)?$/,
  height: /^(.*?)_?(?:heigh?th?|(?<![a-z])(?:h|high|y_?size|size_?y|rows))(?:_?(?:px|pixels))?(_\w+|\d+)?$/,
};

const inSnakeCase = (name: string): string => name.replace(/(?<=[a-z\d])(?=[A-Z])/g, '_').toLowerCase();

const stemOf = (name: string): string =>
  name.toLowerCase().replace(/_|bitmap|bmp|image|img|bits|data|map|pixels?|array/g, '');

/** Pairs such as LOGO_WIDTH and LOGO_HEIGHT. Those that share the array's name count most, and then the nearest. */
function constantClues({ listing: { constants, declarations }, declaration }: SourceArray): SizeClue[] {
  const pairs = new Map<string, { width?: number; height?: number; distance: number }>();
  const distanceOf = (start: number): number =>
    Math.max(declaration.start - start, 2 * (start - declaration.end));
  const isInReach = ({ name, start }: Constant, at: number): boolean =>
    name.length < LONGEST_NAME && (at < FIRST_CONSTANTS || distanceOf(start) < FAR_CHARACTERS);
  for (const constant of constants.all.filter(isInReach)) {
    for (const side of ['width', 'height'] as const) {
      const match = SIDE_NAMES[side].exec(inSnakeCase(constant.name));
      const value = match ? constants.valueOf(constant) : undefined;
      if (!match || !isSide(value)) continue;
      const stem = stemOf(match[1] + (match.at(2) ?? ''));
      const distance = distanceOf(constant.start);
      const pair = pairs.get(stem) ?? { distance };
      if (pair[side] === undefined || distance < pair.distance + NEAR_CHARACTERS) pair[side] = value;
      pairs.set(stem, { ...pair, distance: Math.min(distance, pair.distance) });
    }
  }
  const own = stemOf(declaration.name);
  const neighbours = declarations
    .filter(({ start }) => distanceOf(start) < FAR_CHARACTERS)
    .map(({ name }) => stemOf(name));
  return Array.from(pairs, ([stem, { width, height, distance }]) => {
    const isAkin = stem !== '' && own !== '' && (own.startsWith(stem) || stem.startsWith(own));
    const isNear = distance < NEAR_CHARACTERS && (stem === '' || !neighbours.includes(stem));
    const strength = stem === own ? STRENGTH.stated : isAkin || isNear ? STRENGTH.near - 2 : STRENGTH.far;
    return { width, height, distance, strength: width && height ? strength : 0.7 * strength };
  })
    .sort((a, b) => b.strength - a.strength || a.distance - b.distance)
    .slice(0, MOST_CONSTANT_PAIRS);
}

/** The innermost brackets around a place: a descriptor's braces or a call's parentheses, with the name before them. */
function enclosing(text: string, at: number): string | undefined {
  const reach = (from: number, step: number, opens: string, closes: string): number | undefined => {
    for (
      let to = from, depth = 0;
      to >= 0 && to < text.length && Math.abs(to - at) < NEAR_CHARACTERS;
      to += step
    ) {
      if (text[to] === ';') return undefined;
      if (opens.includes(text[to])) depth++;
      else if (closes.includes(text[to]) && depth-- === 0) return to;
    }
    return undefined;
  };
  const [start, end] = [reach(at, -1, ')}', '({'), reach(at, 1, '({', ')}')];
  if (start === undefined || end === undefined) return undefined;
  if (text[start] === '(' && /sizeof\s*$/.test(text.slice(Math.max(0, start - 8), start))) return undefined;
  return withoutComments(
    (/\w*\s*$/.exec(text.slice(Math.max(0, start - 40), start))?.[0] ?? '') + text.slice(start, end + 1),
  );
}

function usesOf({ listing: { text }, declaration: { name, nameStart, end } }: SourceArray): string[] {
  // The array may itself be written within a call.
  const uses = [...(/^\)*,[^\n;]*\)/.exec(text.slice(end, end + NEAR_CHARACTERS)) ?? [])].map(
    (rest) => `(${rest.replace(/^\)*/, '')}`,
  );
  for (
    let at = -1, tries = 0;
    uses.length < MOST_USES && tries < 8 * MOST_USES && (at = text.indexOf(name, at + 1)) >= 0;
    tries++
  ) {
    const isWhole = !/\w/.test(text.charAt(at - 1) + text.charAt(at + name.length));
    const use = isWhole && at !== nameStart ? enclosing(text, at) : undefined;
    if (use) uses.push(use);
  }
  return [...new Set(uses)];
}

/** Fields that are named, as in `.header.w = 20`, or else any two numbers in a row, as in `draw(x, y, logo, 20, 10)`. */
function useClues(use: string, { constants }: SourceListing): Clues {
  const field = (name: string): number | undefined =>
    constants.evaluate(new RegExp(`\\b(?:${name})\\s*[=:]\\s*([^,}]+)`).exec(use)?.[1].trim() ?? '');
  const formats = formatsIn(
    use,
    /_CF_|_COLOR_FORMAT_|MONO_/.test(use) ? STRENGTH.near : STRENGTH.formatNamed,
  );
  const [width, height, stride] = ['w|width', 'h|height', 'stride'].map(field);
  if (isSide(width) && isSide(height))
    return {
      formats,
      sizes: [{ width, height, stride: isSide(stride) ? stride : undefined, strength: STRENGTH.stated }],
    };
  const values = use
    .replace(/^[^({]*.|.$/g, '')
    .split(/[,{}]/)
    .map((part) => constants.evaluate(part));
  const sizes = values.flatMap((value, at) => {
    const next = values.at(at + 1);
    return isSide(value) && isSide(next) ? [{ width: value, height: next, strength: STRENGTH.near }] : [];
  });
  return { formats, sizes };
}

/** GIMP's structure starts with the width, the height and the bytes of a pixel. */
function fieldClues({ fields: [width, height, bytes] }: SourceArray): Partial<Clues> {
  if (!isSide(width) || !isSide(height)) return {};
  const formats = ({ 2: /^rgb565-le$/, 3: /^rgb888/, 4: /^rgba/ } as Partial<Record<number, RegExp>>)[bytes];
  return { sizes: [{ width, height, formats: formats && formatsLike(formats), strength: STRENGTH.stated }] };
}

/** Image2Lcd leaves its header as a comment where it was told to leave it out. */
function commentedHeaderClues(comments: string): SizeClue[] {
  const numbers = /\/\*\s*((?:0x[\da-f]{2},\s*){6,8})\*\//i.exec(comments)?.[1].match(/0x../gi);
  return numbers
    ? Array.from(image2Lcd(Uint8Array.from(numbers, Number)), (clue) => ({ ...clue, offset: 0 }))
    : [];
}

/** An inner list is a row, or a frame for a display. */
function innerListClues({ shape, elementBytes, bytes }: SourceArray): SizeClue[] {
  if (shape.length < 2) return [];
  const stride = (shape.at(-1) ?? 0) * elementBytes;
  const displays = COMMON_SIZES.filter(
    ({ width, height }) => width * height === 8 * stride && width > height,
  );
  const hasManyRows = bytes.length >= LEAST_ROWS * stride && displays.length === 0;
  return [
    { stride, strength: hasManyRows ? STRENGTH.far : STRENGTH.habit / 2 },
    ...displays.map((size) => ({ ...size, formats: formatsOfDepth(1), strength: STRENGTH.far + 2 })),
  ];
}

/** A line of the text often holds one row or one page. */
function rowClues(array: SourceArray): SizeClue[] {
  const { elementBytes, bytes, listing } = array;
  const first = array.spanOf(0)?.start ?? 0;
  const lineEnd = listing.text.indexOf('\n', first);
  let stride = elementBytes;
  while (stride < bytes.length && (array.spanOf(stride)?.start ?? Infinity) < lineEnd) stride += elementBytes;
  // Generators wrap their lines at these, whatever the picture.
  const isWrapped = [1, 8, 10, 12, 16, 20, 32].includes(stride / elementBytes);
  return [...innerListClues(array), { stride, strength: isWrapped ? 0.5 : STRENGTH.habit }].filter(
    (clue) => clue.stride !== 0,
  );
}

function elementClues({ wordBits, declaration, listing }: SourceArray): FormatClue[] {
  const clues: FormatClue[] = [
    { formats: formatsLike(/^(mono-(rows|pages)|rgb565)/), strength: STRENGTH.habit },
    { formats: formatsLike(/888|332|grey[48]/), strength: STRENGTH.habit / 2 },
  ];
  if (declaration.name.endsWith('_bits') || /\.xbm$/i.test(listing.fileName))
    clues.push({ formats: ['mono-rows-lsb'], strength: STRENGTH.habit });
  if (wordBits === undefined) return clues;
  const fitting = (
    { 1: /^mono-bytes/, 3: /^rgb111/, 4: /^grey4-bytes/, 12: /^rgb444/ } as Partial<Record<number, RegExp>>
  )[wordBits];
  if (wordBits > 32) return [{ formats: ['mono-rows-msb'], strength: STRENGTH.habit }];
  return [{ formats: fitting ? formatsLike(fitting) : formatsOfDepth(wordBits), strength: STRENGTH.habit }];
}

export function arrayClues(array: SourceArray): Clues {
  const { listing, declaration } = array;
  const { text, fileName } = listing;
  const comments = nearComments(array);
  const head = commentsIn(text.slice(0, Math.min(FAR_CHARACTERS, declaration.start)));
  const brackets =
    /\[([^\]]*\*[^\]]*)\]/.exec(
      text.slice(declaration.nameStart, declaration.bodyStart).slice(0, NEAR_CHARACTERS),
    )?.[1] ?? '';
  const isAlone = listing.declarations.filter(({ elements }) => elements > 16).length < 2;
  const baseName = fileName.replace(/^.*[\\/]/, '');
  return allOf(
    cluesInName(listing.isOneArray ? baseName : declaration.name.slice(0, NEAR_CHARACTERS)),
    {
      sizes: sizesIn(baseName, isAlone ? STRENGTH.near : STRENGTH.far),
      formats: formatsIn(baseName, STRENGTH.habit),
    },
    { sizes: sizesIn(comments, STRENGTH.near), formats: formatsIn(comments, STRENGTH.habit) },
    {
      sizes: sizesIn(head, isAlone ? STRENGTH.near - 2 : STRENGTH.far),
      formats: formatsIn(head, STRENGTH.habit / 2),
    },
    {
      sizes: [
        ...sizesIn(brackets, STRENGTH.near),
        ...constantClues(array),
        ...commentedHeaderClues(comments),
      ],
    },
    { sizes: rowClues(array), formats: elementClues(array) },
    fieldClues(array),
    ...usesOf(array).map((use) => useClues(use, listing)),
  );
}
