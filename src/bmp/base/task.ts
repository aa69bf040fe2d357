interface Timers {
  setImmediate?: (callback: () => void) => unknown;
  setTimeout: (callback: () => void) => unknown;
}

const SLICE_MS = 8;
const timers = globalThis as unknown as Timers;

// All tasks share one time slice, so that many at once stall the thread no longer than one.
let sliceStart = 0;
let nextTurn: Promise<void> | undefined;

function waitForNextTurn(): Promise<void> {
  nextTurn ??= new Promise((resolve) => {
    (timers.setImmediate ?? timers.setTimeout)(() => {
      nextTurn = undefined;
      sliceStart = Date.now();
      resolve();
    });
  });
  return nextTurn;
}

export class Cancelled extends Error {
  override readonly name = 'Cancelled';
}

/** Long work calls `pause` every few milliseconds, to share its thread, report progress and be cancelled. */
export class Task {
  private stopped = false;

  constructor(
    private readonly onProgress?: (fraction: number) => void,
    private readonly parent?: Task,
  ) {}

  get cancelled(): boolean {
    return this.stopped || this.parent?.cancelled === true;
  }

  cancel(): void {
    this.stopped = true;
  }

  async pause(fractionDone?: number): Promise<void> {
    if (fractionDone !== undefined) this.onProgress?.(fractionDone);
    if (Math.abs(Date.now() - sliceStart) >= SLICE_MS) await waitForNextTurn();
    if (this.cancelled) throw new Cancelled('Cancelled.');
  }
}
