// Finds the restorations of a file in which a trip through text is undone.
import * as l10n from '@vscode/l10n';
import { byteCount, clamp, sentences } from '../../base';
import type { Task } from '../../base';
import type { DetailedFinding } from '../detailedFinding';
import { PRIOR } from '../evidence';
import { applyFilter } from '../repair/filtered';
import { stackRestorations } from '../restoration';
import type { Restoration } from '../restoration';
import { RECODINGS } from './filters';
import type { Recoding } from './filters';

export const HEAD_BYTES = 2 ** 16;

/** What chance has against each change: a given byte before a 0A, or a well-formed sequence. */
const BITS_PER_SIGN = 6;

/** The last thing done is undone first. A file may have made the same trip twice. */
const ORDER = [RECODINGS.utf16, RECODINGS.utf8, RECODINGS.utf8, RECODINGS.textMode, RECODINGS.textMode];

function firstDifference(before: Uint8Array, after: Uint8Array): number {
  return Math.max(
    0,
    after.findIndex((byte, at) => byte !== before[at]),
  );
}

async function undo(
  restoration: Restoration,
  recoding: Recoding,
  task: Task,
): Promise<Restoration | undefined> {
  const filtered = await applyFilter(restoration.source, recoding.filter, 0, task);
  if (!filtered || filtered.finalState === 0) return undefined;
  const { source, origin, finalState } = filtered;
  const head = await restoration.source.read(0, HEAD_BYTES);
  const offset = firstDifference(head, await source.read(0, HEAD_BYTES));
  const prior =
    PRIOR.recoding - clamp(BITS_PER_SIGN * recoding.conviction(finalState, head), 0, 2 * PRIOR.proof);
  const finding = recoding.describe(finalState, restoration.source.length, source.length);
  const isRepeat = restoration.findings.some(({ code }) => code === finding.code);
  const stacked = await stackRestorations(restoration, {
    source,
    origin,
    prior,
    findings: [{ ...finding, range: { offset, length: 2 }, altersPicture: true }],
  });
  if (!isRepeat) return stacked;
  const twice = (earlier: DetailedFinding): DetailedFinding => ({
    ...earlier,
    message: l10n.t(
      '{0} It happened twice: undoing both leaves {1}.',
      earlier.message,
      byteCount(source.length),
    ),
    change: sentences(earlier.change, finding.change),
  });
  return {
    ...stacked,
    findings: restoration.findings.map((each) => (each.code === finding.code ? twice(each) : each)),
  };
}

/** Each costs a pass over the file, which stops at the first byte that rules it out. */
export async function recodedRestorations(start: Restoration, task: Task): Promise<Restoration[]> {
  const restorations: Restoration[] = [];
  let failed: Recoding | undefined;
  for (const recoding of ORDER) {
    const restoration =
      recoding === failed ? undefined : await undo(restorations.at(-1) ?? start, recoding, task);
    if (restoration) restorations.push(restoration);
    else failed = recoding;
  }
  return restorations;
}

const CONVINCING_CHANGES = 8;

/** A trip through text that the start of a file shows, and that only a whole pass can confirm. */
export function suspectedRecoding(head: Uint8Array): DetailedFinding | undefined {
  for (const recoding of Object.values(RECODINGS)) {
    const step = recoding.filter(head, head.length, 0);
    if (!step || step.state < CONVINCING_CHANGES) continue;
    const { code, message } = recoding.describe(step.state, head.length, step.output.length);
    const range = { offset: firstDifference(head, step.output), length: 2 };
    return {
      code,
      range,
      message: sentences(message, l10n.t('These figures are for the start of the file.')),
    };
  }
  return undefined;
}
