// From many candidates to the few distinct pictures that are shown.
import type { Task } from '../../../base';
import type { Bitmap } from '../../../inspect';
import { looksOf } from './looks';
import type { Looks } from './looks';

export interface Scored {
  /** In bits: less is likelier. */
  readonly score: number;
}

/** A guess may overtake this many that scored better before they were looked at. */
const LOOK_AHEAD = 28;
const MOST_LOOKED_AT = 400;

/** Undefined where the headers or the layout give no picture. */
export async function looksOfBitmap(bitmap: Bitmap, task: Task): Promise<Looks | undefined> {
  if (bitmap.obstacle() || bitmap.file.pictures.length === 0) return undefined;
  return looksOf((await bitmap.picture()).colours(), task);
}

/** The best by score and looks together, with no picture twice and none that is among `shown`. */
export async function shortlist<Candidate extends Scored>(
  candidates: readonly Candidate[],
  count: number,
  look: (candidate: Candidate) => Promise<Looks | undefined>,
  shown: readonly string[] = [],
): Promise<Candidate[]> {
  const waiting = [...candidates].sort((a, b) => a.score - b.score).slice(0, MOST_LOOKED_AT);
  const digests = new Set(shown);
  const seen: { candidate: Candidate; score: number }[] = [];
  const chosen: Candidate[] = [];
  for (let next = 0; chosen.length < count && (next < waiting.length || seen.length > 0);) {
    const isSettled = seen.length > 0 && (next === waiting.length || seen[0].score <= waiting[next].score);
    if (isSettled || seen.length > LOOK_AHEAD) {
      chosen.push(seen.splice(0, 1)[0].candidate);
      continue;
    }
    const candidate = waiting[next++];
    const looks = await look(candidate);
    if (!looks || digests.has(looks.digest)) continue;
    digests.add(looks.digest);
    seen.push({ candidate, score: candidate.score + looks.oddness });
    seen.sort((a, b) => a.score - b.score);
  }
  return chosen;
}
