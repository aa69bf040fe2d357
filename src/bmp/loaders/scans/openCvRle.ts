// OpenCV keeps its own position in RLE data. It moves on after an RLE8 run that fills a row, never moves
// up for an RLE4 delta, and takes RLE4's end marker for the end of a row.
import type { ByteRange, Task } from '../../base';
import { rangeOfBits, StreamCodec } from '../../decode';
import type { Instruction } from '../../decode';
import type { Dib } from '../../format';
import type { Bitmap } from '../../inspect';

export interface OpenCvRleReading {
  /** Pixels that pass what it takes for the row's end, where it gives up. */
  overrun?: ByteRange;
  /** The first pixels that it draws in another place than their own. */
  misplaced?: ByteRange;
  /** The rows that it has finished when the data ends. */
  rows: number;
}

class Follower {
  readonly reading: OpenCvRleReading = { rows: 0 };
  private x = 0;
  private hasJustWrapped = false;

  constructor(private readonly dib: Dib) {}

  /** Returns whether it stops reading. */
  take(instruction: Instruction): boolean {
    const { kind } = instruction;
    if (kind === 'run' || kind === 'literal') this.draw(instruction);
    else if (kind !== 'broken') this.skip(instruction);
    return this.reading.overrun !== undefined || this.reading.rows >= this.dib.height;
  }

  private draw(instruction: Instruction): void {
    const { kind, x, row, count } = instruction;
    const { reading, dib } = this;
    if (this.x + count > dib.width) reading.overrun = rangeOfBits(instruction);
    if (this.x !== x || reading.rows !== row) reading.misplaced ??= rangeOfBits(instruction);
    this.x += count;
    this.hasJustWrapped = kind === 'run' && dib.encoding === 'rle8' && this.x === dib.width;
    if (this.hasJustWrapped) this.advance(0);
  }

  private skip({ kind, x, row, next }: Instruction): void {
    const { width, height, encoding } = this.dib;
    const isRle8 = encoding === 'rle8';
    if (kind === 'delta') this.advance(next.x - x + (isRle8 ? (next.row - row) * width : 0));
    else if (kind === 'end-of-bitmap' && isRle8) this.reading.rows = height;
    else if (!this.hasJustWrapped) this.advance(width - this.x);
    this.hasJustWrapped = false;
  }

  private advance(pixels: number): void {
    this.reading.rows += Math.floor((this.x + pixels) / this.dib.width);
    this.x = (this.x + pixels) % this.dib.width;
  }
}

export async function followOpenCvRle(bitmap: Bitmap, dib: Dib, task: Task): Promise<OpenCvRleReading> {
  const codec = dib.obstacle ? undefined : bitmap.codec(dib);
  if (!(codec instanceof StreamCodec)) return { rows: dib.height };
  const follower = new Follower(dib);
  await codec.walk(task, (instruction) => follower.take(instruction));
  return follower.reading;
}
