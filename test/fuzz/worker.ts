// Runs a stretch of inputs, and keeps the number of the current one where the watchdog can see it.
import { parentPort, workerData } from 'node:worker_threads';
import { watchAllocations } from './allocations';
import { exercise } from './exercise';
import { inputMaker } from './inputs';

export interface Assignment {
  seed: number;
  end: number;
  mostBufferBytes: number;
  /** Shared with the watchdog: the number of the input to run. */
  current: Int32Array;
  /** Shared too: the most milliseconds, and the most bytes of buffers, that one input has taken. */
  worst: Float64Array;
}

export interface Failure {
  number: number;
  cause: string;
}

async function run({ seed, end, mostBufferBytes, current, worst }: Assignment): Promise<void> {
  const make = inputMaker(seed);
  const takeAllocated = watchAllocations(mostBufferBytes);
  for (let number = Atomics.load(current, 0); number < end; Atomics.store(current, 0, ++number)) {
    const { bytes, random } = make(number);
    const start = performance.now();
    let cause = await exercise(bytes, random).catch((error) => String(error?.stack ?? error));
    const allocated = takeAllocated();
    if (allocated > mostBufferBytes) cause ||= `Runaway allocation: ${allocated} bytes`;
    if (cause) parentPort.postMessage({ number, cause } satisfies Failure);
    worst[0] = Math.max(worst[0], performance.now() - start);
    worst[1] = Math.max(worst[1], allocated);
  }
}

// Most inputs end in a Refusal, and deep stacks make those slow.
Error.stackTraceLimit = 5;
void run(workerData);
