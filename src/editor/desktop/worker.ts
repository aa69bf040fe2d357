// The thread that runs one job.
import { parentPort, workerData } from 'node:worker_threads';
import { runInPlace } from '../../bmp/jobs';
import { Refusal } from '../../bmp/refusal';
import { buffersIn } from './workerJobs';
import type { JobOrder, JobOutcome } from './workerJobs';

async function run({ name, parameters }: JobOrder): Promise<JobOutcome> {
  try {
    return { result: await runInPlace(name, parameters) };
  } catch (error) {
    if (error instanceof Refusal) return { refusal: error.message };
    throw error;
  }
}

void run(workerData as JobOrder).then((outcome) => parentPort?.postMessage(outcome, buffersIn(outcome)));
