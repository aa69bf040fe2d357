// One pass over RLE data, noting all that is amiss.
import type { ByteRange, ByteSource, Task } from '../base';
import { indexInByte, LONGEST_INSTRUCTION_BYTES, RleReader, START } from '../decode';
import type { RleState, RleStream } from '../decode';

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
  /** A last literal counts, since it may lack pixels or its padding. */
  endsInsideInstruction = false;
  rowEnds = 0;
  /** Rows that end where they should, or within their padding. */
  fullRows = 0;
  cursor: RleState = START;
  /** The bytes that have been read. */
  length = 0;

  constructor(
    readonly stream: RleStream,
    private readonly paletteCount = 256,
  ) {}

  /** Whether drawing has got to the picture's last pixel. */
  get isComplete(): boolean {
    const { width, height } = this.stream;
    return this.cursor.row + Number(this.cursor.x >= width) >= height;
  }

  async run(data: ByteSource, task: Task, limit = Infinity): Promise<this> {
    const end = Math.min(limit, data.length);
    const scratch = new Uint8Array(Math.min(end, WINDOW_BYTES) + LONGEST_INSTRUCTION_BYTES);
    while (this.length < end && !this.cursor.ended) {
      await task.pause(this.length / data.length);
      const stop = Math.min(WINDOW_BYTES, end - this.length);
      const bytes = await data.read(this.length, stop + LONGEST_INSTRUCTION_BYTES, scratch);
      if (bytes.length < stop) break;
      const reader = new RleReader(this.stream, bytes, this.cursor);
      this.noteAll(reader, stop);
      this.cursor = reader.state;
      this.endsInsideInstruction = reader.kind === 'broken' || reader.kind === 'literal';
      this.length += reader.end;
    }
    return this;
  }

  private noteAll(reader: RleReader, stop: number): void {
    const { width, height, depth, omitsRowEnds } = this.stream;
    const checksIndices = depth < 24 && this.paletteCount < 2 ** depth;
    while (reader.step(stop)) {
      const { kind, count, row, x } = reader;
      if (count > 0 && row < height) {
        const room = (omitsRowEnds ? (height - row) * width : width) - x;
        const shown = Math.max(0, Math.min(count, room));
        if (shown < count) this.tally(this.overruns, x + count - width, reader);
        if (checksIndices) this.noteIndices(reader, shown);
        this.drawn += shown;
      } else if (kind === 'end-of-row') {
        this.rowEnds++;
        if (x >= width && x <= width + MOST_PADDING_PIXELS) this.fullRows++;
      } else if (count > 0 || (kind === 'delta' && (reader.nextX > width || reader.nextRow > height))) {
        this.tally(this.strays, count, reader);
      }
    }
  }

  private noteIndices({ kind, bytes, start }: RleReader, shown: number): void {
    const { depth } = this.stream;
    const isRun = kind === 'run';
    for (let pixel = 0; pixel < (isRun ? Math.min(2, shown) : shown); pixel++) {
      const place = isRun ? start + 1 : start + 2 + ((pixel * depth) >> 3);
      const index = depth === 8 ? bytes[place] : indexInByte(bytes[place], pixel & 1, 4);
      if (index >= this.paletteCount) this.highIndices.add(index, this.length + place, 1);
    }
  }

  private tally(tally: Tally, amount: number, { start, end }: RleReader): void {
    tally.add(amount, this.length + start, end - start);
  }
}
