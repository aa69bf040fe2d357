// On Windows a file is often locked for a moment: by the program that writes it, a virus scanner or an indexer.
import { open } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf } from './systemErrors';

/** About 3 seconds in all. */
const WAITS_MS = [10, 20, 40, 80, 150, 200, 250, 250, 500, 500, 500, 500];
const POLL_MS = 500;

export const isLocked = (error: unknown): boolean => codeOf(error) === 'EBUSY';

/** Windows also reports a file that is in use as "access denied", when it is renamed, replaced or deleted. */
export const mayBeInUse = (error: unknown): boolean =>
  isLocked(error) || (process.platform === 'win32' && ['EPERM', 'EACCES'].includes(codeOf(error)));

/** Repeats `attempt` for as long as it fails in a way that may pass, and then throws its last error. */
export async function patiently<Result>(
  attempt: () => Promise<Result>,
  mayPass: (error: unknown) => boolean,
): Promise<Result> {
  for (const wait of WAITS_MS) {
    try {
      return await attempt();
    } catch (error) {
      if (!mayPass(error)) throw error;
    }
    await sleep(wait);
  }
  return attempt();
}

async function isStillLocked(path: string): Promise<boolean> {
  try {
    const handle = await open(path, 'r');
    await handle.read(new Uint8Array(1), 0, 1, 0).finally(() => handle.close());
    return false;
  } catch (error) {
    // Whoever opens the file next hears of any other failure.
    return isLocked(error);
  }
}

async function pollUntilUnlocked(path: string): Promise<void> {
  do await sleep(POLL_MS, undefined, { ref: false });
  while (await isStillLocked(path));
}

const polls = new Map<string, Promise<void>>();

/** The end of a lock raises no event, so it is polled for: once for each path, however many wait. */
export function untilUnlocked(path: string): Promise<void> {
  const poll = polls.get(path) ?? pollUntilUnlocked(path).finally(() => polls.delete(path));
  polls.set(path, poll);
  return poll;
}
