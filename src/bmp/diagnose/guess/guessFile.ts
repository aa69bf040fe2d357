// Guesses for whatever a file is: source code, a bitmap, or bytes with no header.
import * as l10n from '@vscode/l10n';
import { bytesSource, Refusal } from '../../base';
import type { ByteSource, Task } from '../../base';
import { arrayNamed, isSourceText, listSource, readArray, readSourceText } from '../../format';
import type { SourceArray } from '../../format';
import { Bitmap } from '../../inspect';
import { guessBitmap } from './bitmap/guessBitmap';
import { arrayClues } from './hints/arrayClues';
import { allOf, STRENGTH } from './hints/clues';
import { formatsIn } from './hints/words';
import { GALLERY_SIZE } from './model';
import type { BitmapGuess, Guess, RawGuess, RawHints } from './model';
import { guessRaw, guessWithClues, rawGuess } from './raw/guessRaw';

type ArrayHints = Pick<RawHints, 'known' | 'count'>;

const MOST_BRANCHES = 4;

const asItIs = (source: ByteSource): BitmapGuess => ({
  label: l10n.t('As written'),
  options: [],
  source,
  overrides: {},
  cause: '',
  advice: '',
});

/** Each `#if` branch holds the same picture in another format. The deepest comes first, as it has lost least. */
async function guessBranches(array: SourceArray, task: Task, hints: ArrayHints): Promise<RawGuess[]> {
  const { bytes, elementBytes } = array;
  const clues = arrayClues(array);
  const whole = { condition: '', offset: 0, length: bytes.length };
  const usesBranches = array.branches.length > 0 && hints.known?.offset === undefined;
  const branches = usesBranches ? [...array.branches].sort((a, b) => b.length - a.length) : [whole];
  const lists: RawGuess[][] = [];
  for (const { condition, offset, length } of branches.slice(0, MOST_BRANCHES)) {
    const source = bytesSource(bytes.subarray(offset, offset + length));
    const formats = formatsIn(condition, STRENGTH.formatNamed);
    const guesses = await guessWithClues(source, task, { ...hints, elementBytes }, allOf(clues, { formats }));
    lists.push(
      guesses.map(({ layout, isConvincing }) =>
        rawGuess({ ...layout, offset: layout.offset + offset }, offset + length, isConvincing),
      ),
    );
  }
  const count = hints.count ?? GALLERY_SIZE;
  return Array.from({ length: count }, (_, rank) => lists.flatMap((list) => list.at(rank) ?? []))
    .flat()
    .slice(0, count);
}

async function guessHeldFile(source: ByteSource, task: Task, count = GALLERY_SIZE): Promise<BitmapGuess[]> {
  const bitmap = await Bitmap.open(source);
  if (bitmap.file.container === 'foreign') return [asItIs(source)];
  const others = await guessBitmap(source, task, { count });
  if (bitmap.obstacle()) return others;
  const repairs = others.filter(
    ({ reading, overrides }) => reading === 0 && Object.keys(overrides).length === 0,
  );
  return [...repairs, asItIs(source), ...others.filter((guess) => !repairs.includes(guess))].slice(0, count);
}

/** Offsets count within `array.bytes`. */
export async function guessArray(array: SourceArray, task: Task, hints: ArrayHints = {}): Promise<Guess[]> {
  const guesses: Guess[] =
    array.holdsFile && !hints.known?.format
      ? await guessHeldFile(bytesSource(array.bytes), task, hints.count)
      : await guessBranches(array, task, hints);
  const naming = array.listing.isOneArray ? [] : ['--array', array.declaration.name];
  return guesses.map((guess) => ({ ...guess, options: [...naming, ...guess.options] }));
}

export async function guessFile(
  source: ByteSource,
  fileName: string,
  task: Task,
  { array, count }: { array?: string; count?: number } = {},
): Promise<Guess[]> {
  if (source.length === 0) throw new Refusal(l10n.t('The file is empty.'));
  if (array !== undefined || (await isSourceText(source, fileName))) {
    const listing = await listSource(await readSourceText(source, task), fileName, task);
    const chosen = await readArray(listing, arrayNamed(listing, array), task);
    if (chosen.bytes.length === 0) throw new Refusal(l10n.t('The array is empty.'));
    return guessArray(chosen, task, { count });
  }
  const { container, foreignFormat } = (await Bitmap.open(source)).file;
  if (foreignFormat === 'PNG' || foreignFormat === 'JPEG') return [asItIs(source)];
  // Raw pixels can start as a header with no signature does.
  const isBitmap = container === 'bmp' || container.startsWith('os2') || /\.(?:bmp|dib|rle)$/i.test(fileName);
  const guesses = isBitmap ? await guessBitmap(source, task, { count }) : [];
  return guesses.length > 0
    ? guesses
    : guessRaw(source, task, { name: fileName.replace(/^.*[\\/]/, ''), count });
}
