// Reads RLE data as its writer meant it, and writes it again within the format's rules.
import type { StoredPosition } from '../layout';
import type { Dib, Encoding } from '../model';
import { indexInByte } from '../pixels/plain/unpack';
import type { Cursor, Instruction } from '../pixels/stream/format';
import { RleFormat } from '../pixels/stream/rle';
import { DELTA, END_OF_BITMAP, END_OF_ROW } from '../pixels/stream/rleDraw';
import type { RleDepth } from '../pixels/stream/rleDraw';
import { bytesSource } from '../source';
import type { ByteSource } from '../source';
import type { Task } from '../task';
import { applyFilter } from './filtered';
import type { Filter } from './filtered';
import { concat, NOTHING, repeated } from './pieces';

export const RLE_DEPTHS: Readonly<Partial<Record<Encoding, RleDepth>>> = { rle4: 4, rle8: 8, rle24: 24 };
const LONGEST_RUN = 255;

/** The rules that a writer did not know of. */
export interface RleHabits {
  readonly omitsLiteralPadding: boolean;
  /** Drawing goes on in the next row when one is full. */
  readonly omitsRowEnds: boolean;
}

export interface RleStream extends RleHabits {
  readonly dib: Dib;
  readonly depth: RleDepth;
}

export const START: Readonly<Cursor> = { bit: 0, row: 0, x: 0, mode: 0, ended: false };

/** Visits the instructions that start before `stop`, and gives the state after them. Bits count from `bytes`. */
export function readRle(
  { dib, depth, omitsLiteralPadding, omitsRowEnds }: RleStream,
  bytes: Uint8Array,
  stop: number,
  from: Cursor,
  visit: (instruction: Instruction) => void,
): Cursor {
  const format = new RleFormat(dib, depth);
  const window = { bytes, base: 0 };
  const cursor = { ...from, bit: 0 };
  while (cursor.bit < stop * 8 && !cursor.ended) {
    const instruction = format.step(window, cursor);
    if (omitsLiteralPadding && instruction.kind === 'literal') {
      cursor.bit = instruction.startBit + 16 + 8 * Math.ceil((instruction.count * depth) / 8);
    }
    if (omitsRowEnds) {
      cursor.row += Math.floor(cursor.x / dib.width);
      cursor.x %= dib.width;
    }
    visit(instruction);
  }
  return cursor;
}

/** Writes `count` of an instruction's pixels, from its pixel `first` on. */
function writePixels(
  out: number[],
  depth: RleDepth,
  data: Uint8Array,
  isRun: boolean,
  first: number,
  count: number,
): void {
  const nibbleAt = (pixel: number): number => indexInByte(data[isRun ? 0 : pixel >> 1], pixel & 1, 4);
  const size = Math.ceil(depth / 8);
  const writeUnit = (pixel: number): void => {
    if (depth === 4) out.push(nibbleAt(pixel) * 16 + nibbleAt(pixel + 1));
    else for (let byte = 0; byte < size; byte++) out.push(data[(isRun ? 0 : pixel * size) + byte]);
  };
  if (isRun) {
    out.push(count);
    writeUnit(first);
  } else if (count <= DELTA) {
    // A literal this short would read as another instruction.
    for (let pixel = first; pixel < first + count; pixel++) {
      out.push(1);
      writeUnit(pixel);
    }
  } else {
    out.push(0, count);
    for (let pixel = first; pixel < first + count; pixel += depth === 4 ? 2 : 1) writeUnit(pixel);
    if (out.length % 2 === 1) out.push(0);
  }
}

function rewriter(stream: RleStream): Filter<Cursor> {
  const { width, height } = stream.dib;
  return (bytes, stop, from) => {
    const out: number[] = [];
    const state = readRle(stream, bytes, stop, from, ({ kind, startBit, count, row, x, next }) => {
      if (row >= height) return;
      if (kind === 'end-of-row') out.push(0, END_OF_ROW);
      if (kind === 'delta' && next.row < height) {
        out.push(0, DELTA, Math.min(next.x, width) - Math.min(x, width), next.row - row);
      }
      for (let done = 0; done < count && row < height;) {
        const taken = Math.min(count - done, width - x);
        const data = bytes.subarray(startBit / 8 + (kind === 'run' ? 1 : 2));
        if (taken > 0) writePixels(out, stream.depth, data, kind === 'run', done, taken);
        if (!stream.omitsRowEnds || x + taken < width) return;
        out.push(0, END_OF_ROW);
        [done, row, x] = [done + taken, row + 1, 0];
      }
    });
    return { output: Uint8Array.from(out), consumed: state.ended ? Infinity : state.bit / 8, state };
  };
}

/** The data with every instruction inside the picture, and without its end marker. */
export async function rewriteRle(data: ByteSource, stream: RleStream, task: Task): Promise<ByteSource> {
  return (await applyFilter(data, rewriter(stream), START, task))?.source ?? NOTHING;
}

export const RLE_END = bytesSource(Uint8Array.of(0, END_OF_BITMAP));

/** Runs of value 0 from a position to the picture's end. */
export function rleFiller({ dib, depth }: RleStream, from: StoredPosition): ByteSource {
  const runBytes = 1 + Math.ceil(depth / 8);
  const rowOf = (pixels: number): Uint8Array => {
    const row = new Uint8Array(Math.ceil(pixels / LONGEST_RUN) * runBytes + 2);
    for (let at = 0; pixels > 0; at += runBytes, pixels -= LONGEST_RUN)
      row[at] = Math.min(pixels, LONGEST_RUN);
    return row;
  };
  const whole = rowOf(dib.width);
  const rest = repeated(whole, whole.length * (dib.height - from.row - 1));
  return concat(bytesSource(rowOf(Math.max(0, dib.width - from.x))), rest);
}
