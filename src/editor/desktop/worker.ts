// The thread that runs one job.
import './workerLanguage';
import { parentPort, workerData } from 'node:worker_threads';
import { Refusal, runInPlace } from '../../bmp/base';
import type { Job } from '../../bmp/base';
import { DECODE_FOREIGN } from '../../bmp/decode';
import { ENCODE_BMP } from '../../bmp/write';
import { buffersIn } from './workerJobs';
import type { JobOrder, JobOutcome } from './workerJobs';

const JOBS: readonly Job[] = [DECODE_FOREIGN, ENCODE_BMP];

async function run({ name, parameters }: JobOrder): Promise<JobOutcome> {
  const job = JOBS.find((known) => known.name === name);
  if (!job) throw new RangeError(`The worker has no job ${name}.`);
  try {
    return { result: await runInPlace(job, parameters) };
  } catch (error) {
    if (error instanceof Refusal) return { refusal: error.message };
    throw error;
  }
}

void run(workerData as JobOrder).then((outcome) => parentPort?.postMessage(outcome, buffersIn(outcome)));
