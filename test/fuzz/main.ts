// Feeds damaged files to a worker under caps on memory and time, and reports each kind of failure once.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { Worker } from 'node:worker_threads';
import { inputMaker } from './inputs';
import type { Assignment, Failure } from './worker';

const MIB = 2 ** 20;
const HEAP_MIB = 128;
const BUFFER_MIB = 256;
const WATCH_MS = 250;
/** Processor time, so that a busy machine is not taken for a hang. */
const MOST_MS = 3000;
const START_MS = 20_000;
const PROGRESS_EVERY = 50_000;
const FAILURE_FOLDER = join('out', 'fuzz');

const processorMs = () => (process.cpuUsage().user + process.cpuUsage().system) / 1000;

/** Ends when the inputs are done, or with a failure where one of them stops the worker. */
function runWorker(assignment: Assignment, report: (failure: Failure) => void): Promise<void> {
  const { current, end } = assignment;
  const worker = new Worker(join(__dirname, 'worker.js'), {
    workerData: assignment,
    resourceLimits: { maxOldGenerationSizeMb: HEAP_MIB },
  });
  let cause = 'Hang: a promise never settled';
  // Loading the code and generating the originals is not the first input's doing.
  let watched = { number: current[0], since: processorMs() + START_MS };
  const watchdog = setInterval(() => {
    const number = Atomics.load(current, 0);
    if (Math.floor(number / PROGRESS_EVERY) > Math.floor(watched.number / PROGRESS_EVERY)) {
      console.log(`At input ${number}, after ${(processorMs() / 1000).toFixed(0)} s of processor time`);
    }
    if (number !== watched.number) watched = { number, since: processorMs() };
    else if (processorMs() - watched.since > MOST_MS) {
      cause = `Hang: more than ${MOST_MS} ms`;
      void worker.terminate();
    }
  }, WATCH_MS);
  worker.on('message', report).on('error', (error) => (cause = error.stack));
  return new Promise((resolve) => {
    worker.on('exit', () => {
      clearInterval(watchdog);
      if (current[0] < end) report({ number: current[0]++, cause });
      resolve();
    });
  });
}

function printFailure(seed: number, { number, cause }: Failure): void {
  const path = join(FAILURE_FOLDER, `${seed}-${number}.bmp`);
  mkdirSync(FAILURE_FOLDER, { recursive: true });
  writeFileSync(path, inputMaker(seed)(number).bytes);
  console.log(
    `\n${cause}\nInput: ${path}\nAgain: npm run fuzz -- --seed ${seed} --first ${number} --inputs 1\n`,
  );
}

/** Failures are of one kind where they have the same words, numbers apart, and the same place. */
const kindOf = ({ cause }: Failure): string =>
  cause.split('\n')[0].replace(/\b[\da-f]+\b/g, '') + (/\n +at .*/.exec(cause)?.[0] ?? '');

async function main(): Promise<void> {
  const option = (value: string) => ({ type: 'string', default: value }) as const;
  const { values } = parseArgs({
    options: { seed: option('1'), first: option('0'), inputs: option('1000000') },
  });
  const [seed, first, inputs] = [values.seed, values.first, values.inputs].map(Number);
  if (![seed, first, inputs, first + inputs].every((value) => value === (value | 0) && value >= 0)) {
    console.error('--seed, --first and --inputs take whole numbers below 2^31.');
    process.exitCode = 2;
    return;
  }
  const current = new Int32Array(new SharedArrayBuffer(4)).fill(first);
  const worst = new Float64Array(new SharedArrayBuffer(16));
  const assignment = { seed, end: first + inputs, mostBufferBytes: BUFFER_MIB * MIB, current, worst };
  const kinds = new Set<string>();
  let failures = 0;
  const report = (failure: Failure) => {
    failures++;
    if (!kinds.has(kindOf(failure))) printFailure(seed, failure);
    kinds.add(kindOf(failure));
  };
  while (current[0] < assignment.end) await runWorker(assignment, report);

  console.log(`${inputs} inputs from seed ${seed}: ${failures} failures.`);
  console.log(
    `Time: ${process.uptime().toFixed(0)} s; processor time: ${(processorMs() / 1000).toFixed(0)} s.`,
  );
  console.log(
    `Most for one input: ${worst[0].toFixed(0)} ms, ${(worst[1] / MIB).toFixed(1)} MiB of buffers.`,
  );
  console.log(`Peak memory of the process: ${(process.resourceUsage().maxRSS / 1024).toFixed(0)} MiB.`);
  process.exitCode = failures > 0 ? 1 : 0;
}

void main();
