import { constants } from 'node:os';
import { Task } from '../bmp/base';
import { wipeProgress } from './progress';

const isWindows = process.platform === 'win32';

/** Ctrl+C, `kill`, a terminal that closes, and Windows' Ctrl+Break. */
const SIGNALS: readonly NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK'];

/** A shell's loop stops only for a program that the signal ended. On Windows that would be status 1. */
function endBy(signal: NodeJS.Signals): never {
  wipeProgress();
  if (!isWindows) process.kill(process.pid, signal);
  process.exit(128 + constants.signals[signal]);
}

/** Holds back a signal until the work, whose task it cancels, has tidied up. At other times one acts at once. */
export async function tidyingOnInterrupt<Result>(work: (task: Task) => Promise<Result>): Promise<Result> {
  const task = new Task();
  const received: NodeJS.Signals[] = [];
  const interrupt = (signal: NodeJS.Signals): void => {
    received.push(signal);
    task.cancel();
    // Exiting removes the temporary file too, for someone who will not wait.
    if (received.length > 1) process.exit(128 + constants.signals[signal]);
  };
  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    return await work(task);
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupt);
    if (received.length > 0) endBy(received[0]);
  }
}
