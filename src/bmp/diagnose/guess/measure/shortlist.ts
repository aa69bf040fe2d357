// From many candidates to the few distinct pictures that are shown.
import type { Task } from '../../../base';
import type { Bitmap } from '../../../inspect';
import { areAlike, looksOf, NO_TRAITS, oddnessOf } from './looks';
import type { Looks, Traits } from './looks';
import { LARGE_BYTES, TINY_BYTES } from './sample';

export interface Scored {
  /** In bits: less is likelier. */
  readonly score: number;
}

export interface Criteria<Candidate> {
  readonly look: (candidate: Candidate) => Promise<Looks | undefined>;
  readonly traitCosts: Readonly<Partial<Traits>>;
  /** What a candidate loses when another is chosen. Guesses that share a belief are wrong together. */
  readonly overlap?: (candidate: Candidate, chosen: Candidate) => number;
  /** A picture that is not to be offered. */
  readonly shown?: Looks;
  /** Of the data. */
  readonly bytes: number;
}

/** Looking takes time, so it stops at this many pictures in hand, or where the rest are this many bits behind. */
const LOOK_AHEAD = { ofTiny: 48, usual: 24, ofLarge: 12, bits: 7 };
const MOST_LOOKED_AT = 400;

/** Undefined where the headers or the layout give no picture. */
export async function looksOfBitmap(bitmap: Bitmap, task: Task): Promise<Looks | undefined> {
  if (bitmap.obstacle() || bitmap.file.pictures.length === 0) return undefined;
  return looksOf((await bitmap.picture()).colours(), task);
}

async function isAmong(known: readonly Looks[], looks: Looks): Promise<boolean> {
  for (const other of known) if (await areAlike(other, looks)) return true;
  return false;
}

interface Entry<Candidate> {
  readonly candidate: Candidate;
  score: number;
  readonly oddness: number;
  readonly traits: Readonly<Traits>;
}

/** The best by score and looks together, with no picture twice. */
export async function shortlist<Candidate extends Scored>(
  candidates: readonly Candidate[],
  count: number,
  { look, traitCosts, overlap, shown, bytes }: Criteria<Candidate>,
): Promise<(Candidate & Pick<Looks, 'traits'>)[]> {
  const inOrder = (entries: Entry<Candidate>[]): Entry<Candidate>[] =>
    entries.sort((a, b) => a.score + a.oddness - b.score - b.oddness);
  const waiting = inOrder(
    candidates.map((candidate) => ({ candidate, score: candidate.score, oddness: 0, traits: NO_TRAITS })),
  ).slice(0, MOST_LOOKED_AT);
  const inHand =
    bytes < TINY_BYTES ? LOOK_AHEAD.ofTiny : bytes < LARGE_BYTES ? LOOK_AHEAD.usual : LOOK_AHEAD.ofLarge;
  const known = shown ? [shown] : [];
  const seen: Entry<Candidate>[] = [];
  const chosen: (Candidate & Pick<Looks, 'traits'>)[] = [];
  while (chosen.length < count) {
    const [best, next] = [inOrder(seen).at(0), waiting.at(0)];
    if (next && (!best || (seen.length < inHand && next.score < best.score + LOOK_AHEAD.bits))) {
      waiting.shift();
      const looks = await look(next.candidate);
      if (!looks || (await isAmong(known, looks))) continue;
      known.push(looks);
      seen.push({ ...next, traits: looks.traits, oddness: oddnessOf(looks.traits, traitCosts) });
    } else if (best) {
      chosen.push({ ...best.candidate, traits: best.traits });
      seen.shift();
      for (const entry of [...seen, ...waiting])
        entry.score += overlap?.(entry.candidate, best.candidate) ?? 0;
      inOrder(waiting);
    } else break;
  }
  return chosen;
}
