// Guesses for a bitmap that looks wrong: the readings that its arithmetic proves, and the mistakes that it cannot.
import * as l10n from '@vscode/l10n';
import { bytesSource, concat, slice } from '../../../base';
import type { ByteSource, Task } from '../../../base';
import { hasPlainRows } from '../../../format';
import type { Dib, Overrides } from '../../../format';
import { Bitmap } from '../../../inspect';
import { diagnose } from '../../diagnose';
import type { Diagnosis } from '../../diagnose';
import type { Reading } from '../../repair/reading';
import { repairWithOverrides } from '../../repairWithOverrides';
import { readHead } from '../measure/sample';
import { looksOfBitmap, shortlist } from '../measure/shortlist';
import type { Scored } from '../measure/shortlist';
import { GALLERY_SIZE } from '../model';
import type { BitmapGuess } from '../model';
import { overrideOptions } from '../options';
import { mistakeOf, together } from './mistakes';
import type { WritersMistake } from './mistakes';
import { showingsOf } from './showings';
import { storagesOf } from './storages';

/** The file as written, or one of its readings. */
interface Basis {
  readonly source: ByteSource;
  readonly reading?: number;
  readonly mended?: WritersMistake;
  readonly prior: number;
}

interface Candidate extends Scored {
  readonly basis: Basis;
  readonly dib: Dib;
  /** The basis's bytes, with the first of them in memory. */
  readonly held: ByteSource;
  readonly overrides: Overrides;
}

/** A larger file is diagnosed from samples, unless the caller has its diagnosis. */
const SCANNED_BYTES = 2 ** 20;
const STORAGES_SHOWN = 6;
/** Pictures that need the whole file decoded get only the first few guesses looked at. */
const MOST_STREAM_BYTES = 2 ** 18;

const PRIOR = {
  /** Taken off a reading itself, which so comes before any guess. */
  proved: 100,
  /** A mistake besides one that is proved or measured. */
  secondMistake: 1.5,
  /** A guess that passes over what the arithmetic proves. */
  unmended: 2,
  /** However plainly the bytes speak against the header, an eye may know better. */
  mostEvidence: 7,
};

function basesOf(source: ByteSource, { findings, readings }: Diagnosis): Basis[] {
  const cause = findings
    .filter(({ severity }) => severity !== 'note')
    .map(({ message }) => message)
    .join(' ');
  const advice = l10n.t('The file’s problems say what to change in the code that wrote it.');
  const mended = readings.flatMap(({ label, source: bytes, altersPicture }, reading) =>
    altersPicture ? [{ source: bytes, reading, mended: { label, cause, advice }, prior: reading }] : [],
  );
  return [...mended, { source, prior: mended.length > 0 ? PRIOR.unmended : 0 }];
}

async function candidatesOn(basis: Basis, task: Task): Promise<Candidate[]> {
  const { source, mended } = basis;
  const bitmap = await Bitmap.open(source);
  const entry = bitmap.file.pictures.at(0);
  if (!entry || entry.obstacle) return [];
  const { dib } = entry;
  let held = source;
  let storages = [{ overrides: {}, score: 0 }];
  if (hasPlainRows(dib) && dib.bitCount <= 32 && entry.part === 'bitmap') {
    const data = await readHead(source, task, dib.pixelOffset);
    const end = dib.profile && dib.profile.offset > dib.pixelOffset ? dib.profile.offset : source.length;
    const headers = await source.read(0, Math.min(dib.pixelOffset, SCANNED_BYTES));
    const before = concat(bytesSource(headers), slice(source, headers.length, dib.pixelOffset));
    held = concat(before, bytesSource(data), slice(source, dib.pixelOffset + data.length));
    storages = await storagesOf(dib, data, end - dib.pixelOffset, task);
  }
  storages.sort((a, b) => a.score - b.score);
  // Keeps the order of those that beat the header, and their lead within bounds.
  const scale = Math.min(1, PRIOR.mostEvidence / Math.max(1, -storages[0].score));
  const isAsWritten = ({ overrides }: { overrides: Overrides }): boolean =>
    Object.keys(overrides).length === 0;
  return storages
    .filter((storage, rank) => rank < STORAGES_SHOWN || isAsWritten(storage))
    .flatMap((storage) => {
      const stored = basis.prior + (storage.score < 0 ? scale : 1) * storage.score;
      const second = mended || !isAsWritten(storage) ? PRIOR.secondMistake : 0;
      return Array.from(showingsOf(dib, storage.overrides), ({ overrides, prior }) => {
        const isProved = mended && isAsWritten({ overrides });
        const score = isProved ? basis.prior - PRIOR.proved : stored + prior + (prior > 0 ? second : 0);
        return { basis, dib, held, overrides, score };
      });
    });
}

function guessOf({ basis: { source, reading, mended }, dib, overrides }: Candidate): BitmapGuess {
  const mistakes = [mended, mistakeOf(dib, overrides)].filter((mistake) => mistake !== undefined);
  return {
    ...together(mistakes),
    options: overrideOptions(dib, overrides, reading),
    reading,
    source,
    overrides,
  };
}

/** The picture as written is not among them. A file that gives no picture in any reading has none. */
export async function guessBitmap(
  source: ByteSource,
  task: Task,
  { count = GALLERY_SIZE, diagnosis }: { count?: number; diagnosis?: Diagnosis } = {},
): Promise<BitmapGuess[]> {
  const bases = basesOf(
    source,
    diagnosis ?? (await diagnose(source, task, { scanPixels: source.length <= SCANNED_BYTES })),
  );
  const candidates: Candidate[] = [];
  for (const basis of bases) candidates.push(...(await candidatesOn(basis, task)));

  const isCheap = ({ dib }: Candidate): boolean =>
    hasPlainRows(dib) ||
    (dib.pixelLength <= MOST_STREAM_BYTES && dib.width * dib.height <= MOST_STREAM_BYTES);
  const look = async (candidate: Candidate): ReturnType<typeof looksOfBitmap> => {
    const { held, overrides, basis } = candidate;
    if (!isCheap(candidate)) return { digest: JSON.stringify([basis.reading, overrides]), oddness: 0 };
    return looksOfBitmap(await Bitmap.open(held, overrides), task);
  };
  const written = candidates.find(
    ({ basis, overrides }) => !basis.mended && Object.keys(overrides).length === 0,
  );
  const shown = written && (await look(written));
  return (await shortlist(candidates, count, look, shown ? [shown.digest] : [])).map(guessOf);
}

/** A sound bitmap that shows the guess's picture. */
export const repairGuess = ({ source, overrides }: BitmapGuess, task: Task): Promise<Reading> =>
  repairWithOverrides(source, overrides, task);
