// One pass over RLE data, noting all that is amiss.
import type { ByteRange } from '../geometry';
import type { Cursor, Instruction } from '../pixels/stream/format';
import { LONGEST_INSTRUCTION_BYTES } from '../pixels/stream/format';
import { readRle, START } from '../repair/rleStream';
import type { RleStream } from '../repair/rleStream';
import type { ByteSource } from '../source';
import type { Task } from '../task';

const WINDOW_BYTES = 2 ** 15;
export const RLE_SAMPLE_BYTES = 2 ** 14;

/** An encoder that takes in a row's padding passes its end by no more pixels than this. */
export const MOST_PADDING_PIXELS = 7;

export class Tally {
  count = 0;
  most = 0;
  /** From the start of the data. */
  first: ByteRange = { offset: 0, length: 0 };

  add(amount: number, offset: number, length: number): void {
    if (this.count++ === 0) this.first = { offset, length };
    this.most = Math.max(this.most, amount);
  }
}

export class RleSurvey {
  /** By how many pixels runs and literals pass the end of their row. */
  readonly overruns = new Tally();
  /** Pixels drawn beyond the last row, and moves out of the picture. */
  readonly strays = new Tally();
  readonly highIndices = new Tally();
  drawn = 0;
  rowEnds = 0;
  /** Rows that end where they should, or within their padding. */
  fullRows = 0;
  cursor: Cursor = START;
  /** The bytes that have been read. */
  length = 0;

  constructor(
    readonly stream: RleStream,
    private readonly paletteCount = Infinity,
  ) {}

  /** Whether drawing has got to the picture's last pixel. */
  get isComplete(): boolean {
    const { width, height } = this.stream.dib;
    return this.cursor.row + Number(this.cursor.x >= width) >= height;
  }

  async run(data: ByteSource, task: Task, limit = Infinity): Promise<this> {
    const end = Math.min(limit, data.length);
    while (this.length < end && !this.cursor.ended) {
      await task.pause(this.length / data.length);
      const stop = Math.min(WINDOW_BYTES, end - this.length);
      const bytes = await data.read(this.length, stop + LONGEST_INSTRUCTION_BYTES);
      if (bytes.length < stop) break;
      this.cursor = readRle(this.stream, bytes, stop, this.cursor, (instruction) =>
        this.note(instruction, bytes),
      );
      this.length += this.cursor.bit / 8;
    }
    return this;
  }

  private note(instruction: Instruction, bytes: Uint8Array): void {
    const { kind, count, row, x, next, startBit, endBit } = instruction;
    const { dib, depth, omitsRowEnds } = this.stream;
    const at = startBit / 8;
    const length = endBit / 8 - at;
    if (kind === 'end-of-row') {
      this.rowEnds++;
      if (x >= dib.width && x <= dib.width + MOST_PADDING_PIXELS) this.fullRows++;
    }
    const leaves = kind === 'delta' && (next.x > dib.width || next.row > dib.height);
    if (leaves || (count > 0 && row >= dib.height)) this.strays.add(count, this.length + at, length);
    if (count === 0 || row >= dib.height) return;

    const room = (omitsRowEnds ? (dib.height - row) * dib.width : dib.width) - x;
    const shown = Math.max(0, Math.min(count, room));
    if (shown < count) this.overruns.add(x + count - dib.width, this.length + at, length);
    this.drawn += shown;
    if (depth === 24 || this.paletteCount >= 2 ** depth) return;
    const isRun = kind === 'run';
    for (let pixel = 0; pixel < (isRun ? Math.min(2, shown) : shown); pixel++) {
      const place = isRun ? at + 1 : at + 2 + ((pixel * depth) >> 3);
      const index = depth === 8 ? bytes[place] : (bytes[place] >> (pixel & 1 ? 0 : 4)) & 15;
      if (index >= this.paletteCount) this.highIndices.add(index, this.length + place, 1);
    }
  }
}
