// Finds the views of a file in which a trip through text is undone.
import { clamp } from '../../geometry';
import { applyFilter } from '../../repair/filtered';
import type { Task } from '../../task';
import { byteCount } from '../../text';
import { stackViews } from '../fault';
import type { Fault, View } from '../fault';
import { COST } from '../layout/hypothesis';
import { RECODINGS } from './filters';
import type { Recoding } from './filters';

export const HEAD_BYTES = 2 ** 16;

/** The last thing done is undone first. A file may have made the same trip twice. */
const ORDER = [RECODINGS.utf16, RECODINGS.utf8, RECODINGS.utf8, RECODINGS.textMode, RECODINGS.textMode];

function firstDifference(before: Uint8Array, after: Uint8Array): number {
  return Math.max(
    0,
    after.findIndex((byte, at) => byte !== before[at]),
  );
}

export interface RecodedView extends View {
  /** Of all the recodings that lead to it. */
  readonly cost: number;
}

async function undo(view: RecodedView, recoding: Recoding, task: Task): Promise<RecodedView | undefined> {
  const filtered = await applyFilter(view.source, recoding.filter, 0, task);
  if (!filtered || filtered.finalState === 0) return undefined;
  const { source, origin, finalState } = filtered;
  const head = await view.source.read(0, HEAD_BYTES);
  const offset = firstDifference(head, await source.read(0, HEAD_BYTES));
  const cost =
    view.cost + COST.recoding - clamp(recoding.conviction(finalState, head), 0, 2 * COST.fullProof);
  const fault = recoding.describe(finalState, view.source.length, source.length);
  const isRepeat = view.faults.some(({ code }) => code === fault.code);
  const stacked = await stackViews(view, {
    source,
    origin,
    faults: [{ ...fault, range: { offset, length: 2 }, altersPicture: true }],
  });
  if (!isRepeat) return { ...stacked, cost };
  const twice = (earlier: Fault): Fault => ({
    ...earlier,
    message: `${earlier.message} It happened twice: undoing both leaves ${byteCount(source.length)}.`,
    change: [earlier.change, fault.change].join(' '),
  });
  return {
    ...stacked,
    cost,
    faults: view.faults.map((each) => (each.code === fault.code ? twice(each) : each)),
  };
}

/** Each costs a pass over the file, which stops at the first byte that rules it out. */
export async function recodedViews(start: View, task: Task): Promise<RecodedView[]> {
  const views: RecodedView[] = [];
  let failed: Recoding | undefined;
  for (const recoding of ORDER) {
    const view =
      recoding === failed ? undefined : await undo(views.at(-1) ?? { ...start, cost: 0 }, recoding, task);
    if (view) views.push(view);
    else failed = recoding;
  }
  return views;
}

const CONVINCING_CHANGES = 8;

/** A trip through text that the start of a file shows, and that only a whole pass can confirm. */
export function suspectedRecoding(head: Uint8Array): Fault | undefined {
  for (const recoding of Object.values(RECODINGS)) {
    const step = recoding.filter(head, head.length, 0);
    if (!step || step.state < CONVINCING_CHANGES) continue;
    const { code, message } = recoding.describe(step.state, head.length, step.output.length);
    const range = { offset: firstDifference(head, step.output), length: 2 };
    return { code, range, message: `${message} These figures are for the start of the file.` };
  }
  return undefined;
}
