// A source passed through a filter that changes its length. One pass leaves checkpoints for random access.
import { LRUCache } from 'lru-cache';
import { lastWhere, lazySource, Task } from '../../base';
import type { ByteSource } from '../../base';

const PIECE_BYTES = 2 ** 16;
const LOOKAHEAD_BYTES = 1024;
const CACHED_PIECES = 48;

export interface FilterStep<State> {
  readonly output: Uint8Array;
  readonly consumed: number;
  readonly state: State;
}

/**
 * Converts the units that start before `stop`. The bytes go on far enough to complete the last, unless
 * the data ends. Gives undefined where they are not of the kind that the filter converts.
 */
export type Filter<State> = (bytes: Uint8Array, stop: number, state: State) => FilterStep<State> | undefined;

export interface Filtered<State> {
  readonly source: ByteSource;
  readonly finalState: State;
  /** Where a byte of the output came from. */
  readonly origin: (offset: number) => Promise<number>;
}

interface Checkpoint<State> {
  readonly input: number;
  readonly output: number;
  readonly state: State;
}

export async function applyFilter<State>(
  input: ByteSource,
  filter: Filter<State>,
  initial: State,
  task: Task,
): Promise<Filtered<State> | undefined> {
  const run = async (from: Checkpoint<State>, stop = PIECE_BYTES): Promise<FilterStep<State> | undefined> => {
    const bytes = await input.read(from.input, stop + LOOKAHEAD_BYTES);
    return bytes.length > 0 ? filter(bytes, Math.min(stop, bytes.length), from.state) : undefined;
  };

  const checkpoints: Checkpoint<State>[] = [];
  let next: Checkpoint<State> = { input: 0, output: 0, state: initial };
  while (next.input < input.length) {
    await task.pause(next.input / input.length);
    const step = await run(next);
    if (!step) return undefined;
    if (step.output.length > 0) checkpoints.push(next);
    next = { input: next.input + step.consumed, output: next.output + step.output.length, state: step.state };
  }

  const checkpointAt = (offset: number): Checkpoint<State> =>
    checkpoints[lastWhere(checkpoints, ({ output }) => output <= offset)];
  // The result outlives the task that made it.
  const reading = new Task();
  const cache = new LRUCache<Checkpoint<State>, Uint8Array>({ max: CACHED_PIECES });
  async function outputOf(checkpoint: Checkpoint<State>): Promise<Uint8Array> {
    await reading.pause();
    const output = cache.get(checkpoint) ?? (await run(checkpoint))?.output ?? new Uint8Array(0);
    cache.set(checkpoint, output);
    return output;
  }

  const source = lazySource(next.output, async (offset, length) => {
    const out = new Uint8Array(length);
    for (let done = 0; done < length;) {
      const checkpoint = checkpointAt(offset + done);
      const part = (await outputOf(checkpoint)).subarray(offset + done - checkpoint.output);
      // The file has changed since the first pass.
      if (part.length === 0) return out.subarray(0, done);
      out.set(part.subarray(0, length - done), done);
      done += part.length;
    }
    return out;
  });

  async function origin(offset: number): Promise<number> {
    if (offset >= source.length) return input.length;
    const checkpoint = checkpointAt(offset);
    let position = checkpoint;
    // Each input byte gives at most one output byte, so asking for the shortfall never overshoots.
    while (position.output < offset) {
      const step = await run(position, offset - position.output);
      if (!step) break;
      const output = position.output + step.output.length;
      position = { input: position.input + step.consumed, output, state: step.state };
    }
    return position.input;
  }
  return { source, finalState: next.state, origin };
}
