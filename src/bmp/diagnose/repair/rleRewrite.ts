// Writes RLE data again, within the format's rules.
import { bytesSource, concat, NOTHING, repeated } from '../../base';
import type { ByteSource, Task } from '../../base';
import {
  DELTA,
  END_OF_BITMAP,
  END_OF_ROW,
  indexInByte,
  LONGEST_RUN,
  RleReader,
  runBytes,
  START,
} from '../../decode';
import type { RleDepth, RleState, RleStream } from '../../decode';
import type { StoredPosition } from '../../format';
import { applyFilter } from './filtered';
import type { Filter } from './filtered';

export const RLE_END = bytesSource(Uint8Array.of(0, END_OF_BITMAP));

class RleWriter {
  private bytes: Uint8Array;
  private length = 0;

  constructor(
    private readonly depth: RleDepth,
    private readonly reader: RleReader,
  ) {
    this.bytes = new Uint8Array(reader.bytes.length + 2);
  }

  get written(): Uint8Array {
    return this.bytes.subarray(0, this.length);
  }

  pair(first: number, second: number): void {
    this.byte(first);
    this.byte(second);
  }

  /** Writes `count` of the pixels of the reader's instruction, from its pixel `first` on. */
  pixels(first: number, count: number): void {
    if (this.reader.kind === 'run') {
      this.byte(count);
      this.unit(first);
    } else if (this.depth === 4 && count % 2 === 1 && count > DELTA && count < this.reader.count) {
      // Some readers drop the last pixel of an odd literal, so a repair makes none.
      this.pixels(first, count - 1);
      this.pixels(first + count - 1, 1);
    } else if (count <= DELTA) {
      // A literal this short would read as another instruction.
      for (let pixel = first; pixel < first + count; pixel++) {
        this.byte(1);
        this.unit(pixel);
      }
    } else {
      this.pair(0, count);
      for (let pixel = first; pixel < first + count; pixel += this.depth === 4 ? 2 : 1) this.unit(pixel);
      if (this.length % 2 === 1) this.byte(0);
    }
  }

  /** One pixel, or at 4 bits two. */
  private unit(pixel: number): void {
    if (this.depth === 4) {
      this.byte(this.nibble(pixel) * 16 + this.nibble(pixel + 1));
      return;
    }
    const size = this.depth >> 3;
    for (let place = 0; place < size; place++) this.byte(this.dataByte(pixel * size, place));
  }

  private nibble(pixel: number): number {
    return indexInByte(this.dataByte(pixel >> 1, 0), pixel & 1, 4);
  }

  private dataByte(unitOffset: number, place: number): number {
    const { bytes, start, kind } = this.reader;
    return bytes[start + place + (kind === 'run' ? 1 : 2 + unitOffset)];
  }

  private byte(value: number): void {
    if (this.length === this.bytes.length) {
      const larger = new Uint8Array(2 * this.length);
      larger.set(this.bytes);
      this.bytes = larger;
    }
    this.bytes[this.length++] = value;
  }
}

function rewriteInstruction(
  { width, height, omitsRowEnds }: RleStream,
  reader: RleReader,
  writer: RleWriter,
): void {
  const { kind, count, nextRow, nextX } = reader;
  let { row, x } = reader;
  if (kind === 'end-of-row' && row < height) writer.pair(0, END_OF_ROW);
  if (kind === 'delta' && nextRow < height) {
    writer.pair(0, DELTA);
    writer.pair(Math.min(nextX, width) - Math.min(x, width), nextRow - row);
  }
  for (let done = 0; done < count && row < height; row++, x = 0) {
    const taken = Math.min(count - done, width - x);
    if (taken > 0) writer.pixels(done, taken);
    if (!omitsRowEnds || x + taken < width) return;
    writer.pair(0, END_OF_ROW);
    done += taken;
  }
}

/** The data with every instruction inside the picture, and without its end marker. */
export async function rewriteRle(data: ByteSource, stream: RleStream, task: Task): Promise<ByteSource> {
  const filter: Filter<RleState> = (bytes, stop, from) => {
    const reader = new RleReader(stream, bytes, from);
    const writer = new RleWriter(stream.depth, reader);
    while (reader.step(stop)) rewriteInstruction(stream, reader, writer);
    const { state } = reader;
    return { output: writer.written, consumed: state.ended ? Infinity : reader.end, state };
  };
  return (await applyFilter(data, filter, START, task))?.source ?? NOTHING;
}

/** Runs of value 0 from a position to the picture's end. */
export function rleFiller({ width, height, depth }: RleStream, from: StoredPosition): ByteSource {
  const rowOf = (pixels: number): Uint8Array => {
    const row = new Uint8Array(Math.ceil(pixels / LONGEST_RUN) * runBytes(depth) + 2);
    for (let at = 0; pixels > 0; at += runBytes(depth), pixels -= LONGEST_RUN)
      row[at] = Math.min(pixels, LONGEST_RUN);
    return row;
  };
  const whole = rowOf(width);
  const rest = repeated(whole, whole.length * (height - from.row - 1));
  return concat(bytesSource(rowOf(Math.max(0, width - from.x))), rest);
}
