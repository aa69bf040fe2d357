// Work that a library does in one long call. A host with threads runs it on one, so that nothing stalls.
import type { Task } from './task';

/** It takes and gives plain data only. Another thread finds it by its name. */
export interface Job<Given extends unknown[] = never[], Result = unknown> {
  readonly name: string;
  readonly run: (...given: Given) => Promise<Result>;
}

export type JobRunner = (job: Job, parameters: readonly unknown[], task: Task) => Promise<unknown>;

export const runInPlace = (job: Job, parameters: readonly unknown[]): Promise<unknown> =>
  job.run(...(parameters as never[]));

let runner: JobRunner = runInPlace;

export function useJobRunner(chosen: JobRunner): void {
  runner = chosen;
}

/** The job may take over the buffers of its parameters: do not use them afterwards. */
export function runJob<Given extends unknown[], Result>(
  job: Job<Given, Result>,
  parameters: NoInfer<Given>,
  task: Task,
): Promise<Result> {
  return runner(job as unknown as Job, parameters, task) as Promise<Result>;
}
