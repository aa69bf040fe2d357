// Work that libraries do in one long call. A host with threads runs it on one, so that nothing stalls.
import { encodeBmp } from './encode/encodeBmp';
import { encodeDisplay } from './export/display';
import { encodePng } from './export/png';
import { decodeForeign } from './foreign/decode';
import type { Task } from './task';

/** Each takes and gives plain data only. */
const JOBS = { decodeForeign, encodeBmp, encodeDisplay, encodePng };

export type JobName = keyof typeof JOBS;
export type JobRunner = (name: JobName, parameters: readonly unknown[], task: Task) => Promise<unknown>;

export const runInPlace = (name: JobName, parameters: readonly unknown[]): Promise<unknown> =>
  (JOBS[name] as (...given: readonly unknown[]) => Promise<unknown>)(...parameters);

let runner: JobRunner = runInPlace;

export function useJobRunner(chosen: JobRunner): void {
  runner = chosen;
}

/** The job may take over the buffers of its parameters: do not use them afterwards. */
export function runJob<Name extends JobName>(
  name: Name,
  parameters: Parameters<(typeof JOBS)[Name]>,
  task: Task,
): ReturnType<(typeof JOBS)[Name]> {
  return runner(name, parameters, task) as ReturnType<(typeof JOBS)[Name]>;
}
