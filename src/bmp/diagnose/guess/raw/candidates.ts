import type { Task } from '../../../base';
import { frameBytesOf } from '../../../format';
import { widthWithin } from './fitting';
import { addClue, addRegardless } from './fromClues';
import { addPitches } from './fromPitches';
import { Pool } from './pool';
import type { Dump, RawCandidate } from './pool';
import { COMMON_SIZES } from './priors';

const MOST_SIZE_CLUES = 16;

/** The displays that the data is exactly one frame of, whatever its bytes say. */
function addDisplays(pool: Pool): void {
  const bits = 8 * pool.dump.length;
  for (const { width, height } of COMMON_SIZES) {
    const pixels = width * height;
    if (bits < pixels || bits > 32 * pixels || (bits % pixels !== 0 && bits > 1.1 * pixels)) continue;
    for (const format of pool.formats) {
      const layout = { format, width, height, offset: pool.offsetOf(format) };
      if (layout.offset + frameBytesOf(layout) === pool.dump.length) pool.add(layout, 0);
    }
  }
}

/** The layouts that the clues suggest, and those that the length and the bytes do. */
export async function candidatesFor(dump: Dump, task: Task): Promise<RawCandidate[]> {
  const pool = new Pool(dump);
  const { width, height, stride } = dump.known;
  const isGiven = (width ?? height ?? stride) !== undefined;
  const sizes = [...dump.clues.sizes].sort((a, b) => b.strength - a.strength).slice(0, MOST_SIZE_CLUES);
  for (const clue of isGiven ? [{ width, height, stride, strength: 0 }, ...sizes] : sizes) {
    await task.pause();
    for (const format of ('formats' in clue && clue.formats) || pool.formats) addClue(pool, clue, format);
  }
  addDisplays(pool);
  if (!isGiven) await addPitches(pool, task);
  for (const format of isGiven || pool.isEmpty ? pool.formats : []) {
    const side = Math.max(1, Math.floor(Math.sqrt(widthWithin(format, dump.length))));
    addRegardless(pool, isGiven ? { width, height, stride } : { width: side }, format);
  }
  return pool.likeliest();
}
