// Adds to each candidate's prior what the bytes cost when they are read its way.
import type { Task } from '../../../base';
import type { RawLayout } from '../../../format';
import { Meter } from './meter';
import { LARGE_BYTES } from './sample';
import type { Scored } from './shortlist';

export interface LayoutCandidate {
  readonly layout: RawLayout;
  /** In bits: how unlikely it is before any pixel is measured. */
  readonly prior: number;
}

export interface Weighed extends Scored {
  readonly bitsPerByte: number;
}

/** All candidates are measured on a small sample, and the best of them again on a larger one. */
const EFFORT = {
  usual: { heatBytes: 2304, finalBytes: 12288, finalists: 40 },
  ofLarge: { heatBytes: 1920, finalBytes: 7680, finalists: 16 },
};

/** So that little is decided by a few pixels, or between two all but flat pictures. */
const FLOOR = { bits: 60, bitsPerByte: 0.02 };

/**
 * What being dearer than the cheapest reading counts for. The pixels' own bits would drown every prior, and the true
 * reading is sometimes much dearer: a strip of icons is cheapest with its icons side by side. So this grows slowly.
 * The numbers were fitted on the tuning half of the benchmark.
 */
function evidenceAgainst(bits: number, least: number, bytes: number): number {
  const floor = FLOOR.bits + FLOOR.bitsPerByte * bytes;
  const doublings = Math.log2((bits + floor) / (least + floor));
  return 3.4 * Math.log2(1 + doublings / 0.15) + 0.5 * Math.log2(1 + (bits - least) / 40);
}

export class Scales {
  private readonly small: Meter;
  private readonly large: Meter;
  private readonly finalists: number;

  constructor(
    data: Uint8Array,
    private readonly task: Task,
  ) {
    const { heatBytes, finalBytes, finalists } = data.length < LARGE_BYTES ? EFFORT.usual : EFFORT.ofLarge;
    this.finalists = finalists;
    this.small = new Meter(data, heatBytes);
    this.large = this.small.bytes === data.length ? this.small : new Meter(data, finalBytes);
  }

  /** The likeliest first. */
  async weigh<Candidate extends LayoutCandidate>(
    candidates: readonly Candidate[],
  ): Promise<(Candidate & Weighed)[]> {
    const rough = await this.weighOn(this.small, candidates);
    if (this.large === this.small) return rough;
    const finalists = await this.weighOn(this.large, rough.slice(0, this.finalists));
    const middle = finalists.at(finalists.length >> 1)?.score ?? 0;
    const others = rough
      .slice(this.finalists)
      .map((other) => ({ ...other, score: Math.max(middle, other.score + 1) }));
    return [...finalists, ...others];
  }

  bitsPerByte(layout: RawLayout): number {
    return this.large.bitsOf(layout) / this.large.bytes;
  }

  private async weighOn<Candidate extends LayoutCandidate>(
    meter: Meter,
    candidates: readonly Candidate[],
  ): Promise<(Candidate & Weighed)[]> {
    const costs: number[] = [];
    for (const { layout } of candidates) {
      if (costs.length % 4 === 0) await this.task.pause();
      costs.push(meter.bitsOf(layout));
    }
    const least = costs.reduce((a, b) => Math.min(a, b), Infinity);
    return candidates
      .map((candidate, at) => ({
        ...candidate,
        bitsPerByte: costs[at] / meter.bytes,
        score: candidate.prior + evidenceAgainst(costs[at], least, meter.bytes),
      }))
      .sort((a, b) => a.score - b.score);
  }
}
