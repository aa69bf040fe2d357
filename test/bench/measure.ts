import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { seeded } from '../support/build';

/** One line of the benchmark's table. */
export interface Row {
  measure: string;
  ours: string;
  peer: string;
  target: string;
  holds: boolean;
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export const milliseconds = (time: number): string => `${time.toFixed(time < 100 ? 1 : 0)} ms`;

export async function timeOf(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Otherwise the next contender to yield to the event loop pays for the garbage of all the others. */
async function collectGarbage(): Promise<void> {
  setFlagsFromString('--expose-gc');
  runInNewContext('gc')();
  await setImmediate();
}

/**
 * The median time of each contender, in milliseconds. They take turns, so that a busy spell of the machine
 * hits all alike. The order is shuffled, since one contender's garbage decides how much fresh memory the
 * next must fault in. The first round only warms up.
 */
export async function interleavedMedians(contenders: (() => unknown)[], rounds: number): Promise<number[]> {
  const times: number[][] = contenders.map(() => []);
  const random = seeded(1);
  for (let round = 0; round <= rounds; round++) {
    const waiting = [...contenders.keys()];
    while (waiting.length > 0) {
      const [contender] = waiting.splice(random(waiting.length), 1);
      await collectGarbage();
      const time = await timeOf(contenders[contender]);
      if (round > 0) times[contender].push(time);
    }
  }
  return times.map(median);
}
