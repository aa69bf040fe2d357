// Runs each library job on a thread of its own, so that the extension host never stalls.
import { Worker } from 'node:worker_threads';
import { Cancelled, Refusal } from '../../bmp/base';
import type { JobRunner } from '../../bmp/base';

export interface JobOrder {
  readonly name: string;
  readonly parameters: readonly unknown[];
}

export type JobOutcome = { readonly result: unknown } | { readonly refusal: string };

const CANCEL_POLL_MS = 100;

/** The buffers within a value, which can then move between threads without a copy. */
export function buffersIn(value: unknown): ArrayBuffer[] {
  if (ArrayBuffer.isView(value)) {
    return value.buffer instanceof ArrayBuffer && value.byteLength === value.buffer.byteLength
      ? [value.buffer]
      : [];
  }
  return typeof value === 'object' && value !== null
    ? [...new Set(Object.values(value).flatMap(buffersIn))]
    : [];
}

export const runOnWorker =
  (scriptPath: string): JobRunner =>
  async ({ name }, parameters, task) => {
    const workerData: JobOrder = { name, parameters };
    const worker = new Worker(scriptPath, { workerData, transferList: buffersIn(parameters), execArgv: [] });
    let poll: NodeJS.Timeout | undefined;
    try {
      const outcome = await new Promise<JobOutcome>((resolve, reject) => {
        worker.once('message', resolve).once('error', reject);
        poll = setInterval(() => {
          if (task.cancelled) reject(new Cancelled('Cancelled.'));
        }, CANCEL_POLL_MS);
      });
      if ('refusal' in outcome) throw new Refusal(outcome.refusal);
      return outcome.result;
    } finally {
      clearInterval(poll);
      void worker.terminate();
    }
  };
