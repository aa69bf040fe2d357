// Guesses for a bitmap that looks wrong: the readings that its arithmetic proves, and the mistakes that it cannot.
import * as l10n from '@vscode/l10n';
import { bytesSource, concat, slice } from '../../../base';
import type { ByteSource, Task } from '../../../base';
import { hasPlainRows } from '../../../format';
import type { Dib, Overrides } from '../../../format';
import { Bitmap } from '../../../inspect';
import { diagnose } from '../../diagnose';
import type { Diagnosis } from '../../diagnose';
import { NO_TRAITS } from '../measure/looks';
import type { Looks } from '../measure/looks';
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
import type { Storage } from './storages';

/** The file as written, or one of its readings. */
interface Basis {
  readonly source: ByteSource;
  readonly reading?: number;
  readonly mended?: WritersMistake;
  /** The arithmetic calls for this reading, so it comes before any guess. */
  readonly isProved?: boolean;
  readonly prior: number;
}

interface Candidate extends Scored {
  readonly basis: Basis;
  readonly dib: Dib;
  /** The basis's bytes, with the first of them in memory. */
  readonly held: ByteSource;
  readonly storage: Storage;
  readonly overrides: Overrides;
}

const SMALL_FILE_BYTES = 2 ** 20;
const STORAGES_SHOWN = 6;
/** A compressed picture has to be decoded whole, so a large one is ranked without a look. */
const MOST_STREAM_PIXELS = 2 ** 17;

/** In bits. */
const PRIOR = {
  proved: -100,
  laterReading: 3,
  /** A guess that passes over what the arithmetic proves. */
  unmended: 3,
  /** A mistake besides one that is proved or measured. */
  secondMistake: 3.2,
  /** However plainly the bytes speak against the header, an eye may know better. */
  mostEvidence: 4,
};
const TRAIT_COSTS = {
  green: 1.2,
  purple: 1.5,
  speckled: 1.5,
  rough: 1,
  translucent: 3,
  invisible: 3,
  faint: 2,
};
/** What a guess loses for each likelier one that doubts the header as it does, or in another way. */
const OVERLAP = { sameDoubt: 0.6, otherDoubt: 0.8 };

const isEmpty = (overrides: Overrides): boolean => Object.keys(overrides).length === 0;

/** Readings are numbered as in the full diagnosis. A large file in which samples find nothing is spared it. */
async function diagnosisOf(source: ByteSource, task: Task): Promise<Diagnosis> {
  const quick =
    source.length > SMALL_FILE_BYTES ? await diagnose(source, task, { scanPixels: false }) : undefined;
  return quick?.findings.every(({ severity }) => severity === 'note')
    ? { ...quick, readings: [] }
    : diagnose(source, task);
}

function basesOf(source: ByteSource, { findings, readings }: Diagnosis): Basis[] {
  const serious = findings.filter(({ severity, cause }) => severity !== 'note' && !cause);
  const cause = serious.map(({ message }) => message).join(' ');
  const advice = l10n.t('The file’s problems say what to change in the code that wrote it.');
  // Where the likeliest reading keeps the picture, the overrides reach what the others offer.
  if (serious.length === 0 || !readings.at(0)?.altersPicture) return [{ source, prior: 0 }];
  const mended = readings.map(({ label, source: bytes }, reading) => ({
    source: bytes,
    reading,
    mended: { label, cause, advice },
    isProved: true,
    prior: reading * PRIOR.laterReading,
  }));
  return [...mended, { source, prior: PRIOR.unmended }];
}

async function candidatesOn(basis: Basis, task: Task): Promise<Candidate[]> {
  const { source } = basis;
  const entry = (await Bitmap.open(source)).file.pictures.at(0);
  if (!entry || entry.obstacle) return [];
  const { dib } = entry;
  const hasRows = hasPlainRows(dib) && dib.bitCount <= 32 && entry.part === 'bitmap';
  const data = hasRows ? await readHead(source, task, dib.pixelOffset) : new Uint8Array(0);
  const headers = await source.read(0, Math.min(dib.pixelOffset, SMALL_FILE_BYTES));
  const before = concat(bytesSource(headers), slice(source, headers.length, dib.pixelOffset));
  const held = concat(before, bytesSource(data), slice(source, dib.pixelOffset + data.length));
  const end = dib.profile && dib.profile.offset > dib.pixelOffset ? dib.profile.offset : source.length;
  const storages = hasRows
    ? await storagesOf(dib, data, end - dib.pixelOffset, task)
    : [{ overrides: {}, score: 0 }];
  storages.sort((a, b) => a.score - b.score);
  const excess = Math.max(0, -storages[0].score - PRIOR.mostEvidence);

  return storages
    .filter((storage, rank) => rank < STORAGES_SHOWN || isEmpty(storage.overrides))
    .flatMap((storage) => {
      const isAsWritten = isEmpty(storage.overrides);
      const stored = basis.prior + storage.score + (isAsWritten ? 0 : excess);
      const second = isAsWritten && !basis.mended ? 0 : PRIOR.secondMistake;
      return Array.from(showingsOf(dib, data, storage.overrides, second), ({ overrides, prior }) => {
        const score = stored + prior + (basis.isProved && isEmpty(overrides) ? PRIOR.proved : 0);
        return { basis, dib, held, storage, overrides, score };
      });
    });
}

async function look({ held, dib, overrides, basis }: Candidate, task: Task): Promise<Looks | undefined> {
  if (hasPlainRows(dib) || dib.width * dib.height <= MOST_STREAM_PIXELS)
    return looksOfBitmap(await Bitmap.open(held, overrides), task);
  return { digest: JSON.stringify([basis.reading, overrides]), traits: NO_TRAITS };
}

function overlap({ storage }: Candidate, chosen: Candidate): number {
  if (isEmpty(storage.overrides) || isEmpty(chosen.storage.overrides)) return 0;
  return storage === chosen.storage ? OVERLAP.sameDoubt : OVERLAP.otherDoubt;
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
  const candidates: Candidate[] = [];
  for (const basis of basesOf(source, diagnosis ?? (await diagnosisOf(source, task))))
    candidates.push(...(await candidatesOn(basis, task)));
  const written = candidates.find(({ basis, overrides }) => !basis.mended && isEmpty(overrides));
  const chosen = await shortlist(candidates, count, {
    look: (candidate) => look(candidate, task),
    traitCosts: TRAIT_COSTS,
    overlap,
    shown: written && (await look(written, task)),
    bytes: source.length,
  });
  return chosen.map(guessOf);
}
