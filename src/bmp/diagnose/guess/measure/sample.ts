// The bytes that guesses are judged on. All are judged on the same ones, so that their costs compare.
import type { ByteRange, ByteSource, Task } from '../../../base';

/** Holds a 4K frame of YUV with its chroma. Nothing beyond it is measured, which bounds time and memory. */
const HEAD_BYTES = 2 ** 24;
/** So much data shows its rows plainly, and its gallery is waited for: fewer rivals are tried. */
export const LARGE_BYTES = 2 ** 19;
/** An icon shows them poorly, and is quick to measure: more are. */
export const TINY_BYTES = 2 ** 12;
const SPAN_BYTES = 192;
const PROBES_PER_SPAN = 12;
/** A multiple of every pixel size, so that a flat fill repeats after it. */
export const FILL_PERIOD = 12;

export async function readHead(source: ByteSource, task: Task, offset = 0): Promise<Uint8Array> {
  await task.pause();
  return source.read(offset, Math.max(0, Math.min(HEAD_BYTES, source.length - offset)));
}

/** Spreads places evenly, but out of step with any row length. */
export const scatter = (index: number): number => (index * 0.6180339887) % 1;

function changesIn(data: Uint8Array, offset: number): number {
  let changes = 0;
  for (let at = offset + FILL_PERIOD; at < offset + SPAN_BYTES; at++)
    if (data[at] !== data[at - FILL_PERIOD]) changes++;
  return changes;
}

/** About `bytes` of the data in spans spread over all of it. They avoid flat fills, which tell nothing. */
export function spansOf(data: Uint8Array, bytes: number): ByteRange[] {
  if (data.length <= 1.5 * bytes) return [{ offset: 0, length: data.length }];
  const count = Math.floor(bytes / SPAN_BYTES);
  const share = Math.floor(data.length / count);
  return Array.from({ length: count }, (_, span) => {
    let best = { offset: 0, changes: -1 };
    for (let probe = 0; probe < PROBES_PER_SPAN && best.changes < SPAN_BYTES / 16; probe++) {
      const offset = span * share + Math.floor(scatter(span + count * probe + 1) * (share - SPAN_BYTES));
      const changes = changesIn(data, offset);
      if (changes > best.changes) best = { offset, changes };
    }
    return { offset: best.offset, length: SPAN_BYTES };
  });
}
