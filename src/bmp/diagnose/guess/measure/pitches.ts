// Finds how far apart the rows are, before the format is known: a byte is like the one a row earlier.
import type { Task } from '../../../base';
import { FILL_PERIOD, scatter } from './sample';

/** A row of 8,192 pixels at 32 bits. Longer rows are found only where they divide the length. */
const LONGEST_SEARCHED = 2 ** 15;
const PLACES = { search: 96, ranking: 1536 };
const SHORTLIST = 96;
const PROBES_PER_PLACE = 48;

type Likeness = 'levels' | 'bits' | 'pages';

/** What it costs for two bytes to differ, by their difference and by their exclusive or. */
export const LEVEL_COST = Uint8Array.from({ length: 256 }, (_, gap) =>
  gap === 0 ? 0 : 8 + 4 * Math.log2(gap),
);
const BIT_COST = Uint8Array.from({ length: 256 }, (_, bits) => bits.toString(2).replaceAll('0', '').length);

/** Places where something changes, since a flat fill is alike at any distance. */
function busyPlaces(data: Uint8Array, count: number): Int32Array {
  const room = data.length - FILL_PERIOD;
  if (room <= count) return Int32Array.from(data.keys());
  const share = room / count;
  return Int32Array.from({ length: count }, (_, place) => {
    let at = 0;
    for (let probe = 0; probe < Math.min(share, PROBES_PER_PLACE); probe++) {
      at = FILL_PERIOD + Math.floor((place + scatter(place + probe)) * share);
      if (data[at] !== data[at - FILL_PERIOD]) break;
    }
    return at;
  });
}

export class PitchFinder {
  private readonly places: Int32Array;

  constructor(private readonly data: Uint8Array) {
    this.places = busyPlaces(data, PLACES.ranking);
  }

  /** The mean cost of telling a byte from the one `lag` away. */
  mismatch(lag: number, likeness: Likeness = 'levels', places = this.places): number {
    const { data } = this;
    let [cost, other, count] = [0, 0, 0];
    for (let place = 0; place < places.length; place++) {
      const at = places[place] < lag ? places[place] + lag : places[place];
      if (at >= data.length) continue;
      const byte = data[at];
      const above = data[at - lag];
      count++;
      if (likeness === 'levels') cost += LEVEL_COST[Math.abs(byte - above)];
      else if (likeness === 'bits') cost += BIT_COST[byte ^ above];
      else {
        // Pages touch at one bit, which is the high one or the low one.
        cost += (byte ^ (above >> 7)) & 1;
        other += (above ^ (byte >> 7)) & 1;
      }
    }
    return count === 0 ? Infinity : (likeness === 'pages' ? Math.min(cost, other) : cost) / count;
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
  async peaks(count: number, task: Task): Promise<number[]> {
    const { data } = this;
    const longest = Math.min(LONGEST_SEARCHED, Math.floor(data.length / 3));
    const costs = new Int32Array(longest + FILL_PERIOD + 1);
    for (const at of busyPlaces(data, PLACES.search)) {
      await task.pause();
      const direction = at < data.length / 2 ? 1 : -1;
      const byte = data[at];
      const end = Math.min(costs.length, data.length >> 1);
      for (let lag = 1; lag < end; lag++)
        costs[lag] += LEVEL_COST[Math.abs(byte - data[at + direction * lag])];
    }
    const dips: number[] = [];
    for (let lag = FILL_PERIOD + 1; lag <= longest; lag++) {
      let isLeast = true;
      for (let near = lag - 4; near <= lag + 4 && isLeast; near++) isLeast = costs[lag] <= costs[near];
      if (isLeast && costs[lag] < costs[lag - FILL_PERIOD]) dips.push(lag);
    }
    const shortlist = dips.sort((a, b) => costs[a] - costs[b]).slice(0, SHORTLIST);
    // So few places may miss the true lag by a pixel or two.
    const around = shortlist
      .slice(0, 4)
      .flatMap((lag) => Array.from({ length: 25 }, (_, at) => lag + at - FILL_PERIOD));
    return this.best([...new Set([...shortlist, ...around])], count);
  }
}
