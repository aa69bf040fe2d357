// Adds to each candidate's prior what the bytes cost when they are read its way.
import type { Task } from '../../../base';
import type { RawLayout } from '../../../format';
import { Meter } from './meter';
import type { Scored } from './shortlist';

export interface LayoutCandidate {
  readonly layout: RawLayout;
  /** In bits: how unlikely it is before any pixel is measured. */
  readonly prior: number;
}

export interface Weighed extends Scored {
  readonly bitsPerByte: number;
}

/** All candidates are measured on a small sample, and those that stay in the running on a larger one. */
const SAMPLE_BYTES = { heat: 2304, final: 12288 };
const FINAL = { candidates: 72, within: 14 };

/** What it costs to make the pixels twice as dear. Their own bits would drown every prior. */
const BITS_PER_DOUBLING = 20;
/** So that little is decided by a few pixels, or between two all but flat pictures. */
const FLOOR = { bits: 60, bitsPerByte: 0.05 };

async function heat<Candidate extends LayoutCandidate>(
  candidates: readonly Candidate[],
  meter: Meter,
  task: Task,
): Promise<(Candidate & Weighed)[]> {
  const weighed: (Candidate & Weighed)[] = [];
  for (const [at, candidate] of candidates.entries()) {
    if (at % 8 === 0) await task.pause();
    const bits = meter.bitsOf(candidate.layout);
    const dearness = Math.log2((bits + FLOOR.bits) / meter.bytes + FLOOR.bitsPerByte);
    weighed.push({
      ...candidate,
      bitsPerByte: bits / meter.bytes,
      score: candidate.prior + BITS_PER_DOUBLING * dearness,
    });
  }
  return weighed.sort((a, b) => a.score - b.score);
}

export class Scales {
  private readonly small: Meter;
  private readonly large: Meter;

  constructor(
    data: Uint8Array,
    private readonly task: Task,
  ) {
    this.small = new Meter(data, SAMPLE_BYTES.heat);
    this.large = this.small.bytes === data.length ? this.small : new Meter(data, SAMPLE_BYTES.final);
  }

  /** The likeliest first. */
  async weigh<Candidate extends LayoutCandidate>(
    candidates: readonly Candidate[],
  ): Promise<(Candidate & Weighed)[]> {
    const rough = await heat(candidates, this.small, this.task);
    if (this.large === this.small || rough.length === 0) return rough;
    const running = rough.filter(
      ({ score }, at) => at < FINAL.candidates && score <= rough[0].score + FINAL.within,
    );
    const finalists = await heat(running, this.large, this.task);
    const shift = Math.max(finalists[0].score - rough[0].score, 0);
    const last = finalists[finalists.length >> 1].score;
    const others = rough
      .slice(running.length)
      .map((other) => ({ ...other, score: Math.max(last, other.score + shift) }));
    return [...finalists, ...others];
  }

  bitsPerByte(layout: RawLayout): number {
    return this.large.bitsOf(layout) / this.large.bytes;
  }
}
