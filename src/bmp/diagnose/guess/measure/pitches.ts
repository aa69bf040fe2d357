// Finds how far apart the rows are, before the format is known: a byte is like the one a row earlier.
import type { Task } from '../../../base';
import { FILL_PERIOD, LARGE_BYTES, scatter } from './sample';

/** A row of 8,192 pixels at 32 bits. Longer rows are found only where they divide the length. */
const LONGEST_SEARCHED = 2 ** 15;
const PLACES = { search: 96, ranking: 1280, rankingOfLarge: 768 };
/** In much data, neighbouring places are far quicker to visit. */
const RUN = 4;
const SHORTLIST = 64;
const MOST_PARTS = 32;
const PROBES_PER_PLACE = 48;

/** Bytes are alike by their levels, by their bits, by how many bits are set as in dither, or where pages touch. */
export type Likeness = 'levels' | 'bits' | 'tones' | 'low-pages' | 'high-pages';

/** What it costs for two bytes to differ, by their difference and by their exclusive or. */
export const LEVEL_COST = Uint8Array.from({ length: 256 }, (_, gap) =>
  gap === 0 ? 0 : 8 + 4 * Math.log2(gap),
);
const BIT_COST = Uint8Array.from({ length: 256 }, (_, bits) => bits.toString(2).replaceAll('0', '').length);

/** Places where something changes, since a flat fill is alike at any distance. They come in runs of `run`. */
function busyPlaces(data: Uint8Array, count: number, run = 1): Int32Array {
  const room = data.length - FILL_PERIOD - run;
  if (room <= count) return Int32Array.from(data.keys());
  const places = new Int32Array(count);
  const share = (room * run) / count;
  for (let group = 0; group < count / run; group++) {
    let at = 0;
    for (let probe = 0; probe < Math.min(share, PROBES_PER_PLACE); probe++) {
      at = FILL_PERIOD + Math.floor((group + scatter(group + probe)) * share);
      if (data[at] !== data[at - FILL_PERIOD]) break;
    }
    for (let next = 0; next < run; next++) places[group * run + next] = at + next;
  }
  return places;
}

const PAIR_COSTS: Readonly<Record<Likeness, (byte: number, above: number) => number>> = {
  levels: (byte, above) => LEVEL_COST[Math.abs(byte - above)],
  bits: (byte, above) => BIT_COST[byte ^ above],
  tones: (byte, above) => Math.abs(BIT_COST[byte] - BIT_COST[above]),
  'low-pages': (byte, above) => (byte ^ (above >> 7)) & 1,
  'high-pages': (byte, above) => (above ^ (byte >> 7)) & 1,
};

const tables = new Map<Likeness, Uint8Array>();

function pairCosts(likeness: Likeness): Uint8Array {
  let table = tables.get(likeness);
  if (!table) {
    const costOf = PAIR_COSTS[likeness];
    table = new Uint8Array(2 ** 16);
    for (let pair = 0; pair < table.length; pair++) table[pair] = costOf(pair >> 8, pair & 255);
    tables.set(likeness, table);
  }
  return table;
}

function mismatchOf(data: Uint8Array, places: Int32Array, lag: number, costs: Uint8Array): number {
  let cost = 0;
  let count = 0;
  for (let place = 0; place < places.length; place++) {
    const at = places[place] < lag ? places[place] + lag : places[place];
    if (at >= data.length) continue;
    cost += costs[(data[at] << 8) | data[at - lag]];
    count++;
  }
  return count === 0 ? Infinity : cost / count;
}

/** Adds what it costs to tell one byte from the byte at each lag. */
function addLags(costs: Int32Array, data: Uint8Array, at: number): void {
  const direction = at < data.length / 2 ? 1 : -1;
  const from = pairCosts('levels').subarray(data[at] << 8);
  const end = Math.min(costs.length, data.length >> 1);
  for (let lag = 1; lag < end; lag++) costs[lag] += from[data[at + direction * lag]];
}

export class PitchFinder {
  private readonly places: Int32Array;
  private readonly known = new Map<string, number>();

  constructor(private readonly data: Uint8Array) {
    this.places =
      data.length < LARGE_BYTES
        ? busyPlaces(data, PLACES.ranking)
        : busyPlaces(data, PLACES.rankingOfLarge, RUN);
  }

  /** The mean cost of telling a byte from the one `lag` away. */
  mismatch(lag: number, likeness: Likeness = 'levels'): number {
    const key = `${likeness} ${lag}`;
    const cost = this.known.get(key) ?? mismatchOf(this.data, this.places, lag, pairCosts(likeness));
    this.known.set(key, cost);
    return cost;
  }

  /** Whether the bytes are clearly more alike at a lag than at a shorter one, as they are at a row's length. */
  standsOut(lag: number): boolean {
    const shorter = FILL_PERIOD * Math.round((0.62 * lag) / FILL_PERIOD);
    return lag > 4 * FILL_PERIOD && this.mismatch(lag) < 0.7 * this.mismatch(shorter);
  }

  /** Whether no lag close by does clearly better, which spares a search of all lags. */
  isRowLength(lag: number): boolean {
    const isBetter = (_: unknown, at: number): boolean =>
      this.mismatch(lag + at - FILL_PERIOD) < 0.97 * this.mismatch(lag);
    return this.standsOut(lag) && !Array.from({ length: 2 * FILL_PERIOD + 1 }).some(isBetter);
  }

  /** Whether rows of this length hold the picture several times over, side by side. */
  isMultiple(lag: number): boolean {
    return [2, 3, 4].some((parts) => lag % parts === 0 && this.standsOut(lag / parts));
  }

  /** The few of some lags at which the bytes are most alike, the best first. */
  best(lags: readonly number[], count: number, likeness: Likeness = 'levels'): number[] {
    return lags
      .map((lag) => ({ lag, cost: this.mismatch(lag, likeness) }))
      .sort((a, b) => a.cost - b.cost)
      .slice(0, count)
      .map(({ lag }) => lag);
  }

  /** The lags, of all that there are, that stand out most from those around them. */
  async peaks(count: number, most: number, task: Task): Promise<number[]> {
    const { data } = this;
    const longest = Math.floor(Math.min(LONGEST_SEARCHED, most, data.length / 3));
    const costs = new Int32Array(longest + FILL_PERIOD + 1);
    for (const at of busyPlaces(data, PLACES.search)) {
      await task.pause();
      addLags(costs, data, at);
    }
    const dips: number[] = [];
    for (let lag = FILL_PERIOD + 1; lag <= longest; lag++) {
      let isLeast = true;
      for (let near = lag - 4; near <= lag + 4 && isLeast; near++) isLeast = costs[lag] <= costs[near];
      if (isLeast && costs[lag] < costs[lag - FILL_PERIOD]) dips.push(lag);
    }
    dips.sort((a, b) => costs[a] - costs[b]);
    // So few places may miss the true lag by a pixel or two.
    const around = dips
      .slice(0, 4)
      .flatMap((lag) => Array.from({ length: 25 }, (_, at) => lag + at - FILL_PERIOD));
    const found = this.best([...new Set([...dips.slice(0, SHORTLIST), ...around])], count);
    // Every other row is alike too, and in dither or a strip of icons more so than the next.
    const parts = Array.from({ length: MOST_PARTS }, (_, at) => found[0] / (at + 2)).filter(
      (part) => Number.isInteger(part) && part > FILL_PERIOD,
    );
    return [...new Set([...found, ...this.best(parts, 1)])];
  }
}
