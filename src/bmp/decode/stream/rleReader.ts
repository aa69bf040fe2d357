// Reads RLE instructions, by the format's rules or by a writer's habits.
// It is a cursor, not a list: a file can hold a billion instructions.
import type { Size } from '../../base';
import type { Encoding, StoredPosition } from '../../format';
import type { Instruction } from './format';
import { DELTA, END_OF_BITMAP, literalBytes, runBytes } from './rleDraw';
import type { RleDepth } from './rleDraw';

export const RLE_DEPTHS: Readonly<Partial<Record<Encoding, RleDepth>>> = { rle4: 4, rle8: 8, rle24: 24 };

/** The rules that a writer did not know of. */
export interface RleHabits {
  readonly omitsLiteralPadding: boolean;
  /** Drawing goes on in the next row when one is full. */
  readonly omitsRowEnds: boolean;
}

export interface RleStream extends RleHabits, Size {
  readonly depth: RleDepth;
}

export interface RleState extends StoredPosition {
  readonly ended: boolean;
}

export const START: RleState = { row: 0, x: 0, ended: false };

export const rleStreamOf = (
  { width, height }: Size,
  depth: RleDepth,
  { omitsLiteralPadding, omitsRowEnds }: RleHabits,
): RleStream => ({ width, height, depth, omitsLiteralPadding, omitsRowEnds });

/** After each `step`, the fields describe one instruction. */
export class RleReader {
  kind: Instruction['kind'] = 'broken';
  start = 0;
  end: number;
  /** The number of pixels that it draws, before clipping. */
  count = 0;
  row = 0;
  x = 0;
  nextRow: number;
  nextX: number;

  constructor(
    private readonly stream: RleStream,
    readonly bytes: Uint8Array,
    from: StoredPosition,
    firstByte = 0,
  ) {
    this.end = firstByte;
    this.nextRow = from.row;
    this.nextX = from.x;
  }

  get state(): RleState {
    return { row: this.nextRow, x: this.nextX, ended: this.kind === 'end-of-bitmap' };
  }

  /** Gives false where no further instruction starts before `stop`. */
  step(stop: number): boolean {
    if (this.end >= stop || this.kind === 'end-of-bitmap') return false;
    this.start = this.end;
    this.row = this.nextRow;
    this.x = this.nextX;
    this.count = 0;
    this.kind = 'broken';
    this.end = Math.min(this.bytes.length, this.start + this.read());
    this.nextX += this.count;
    if (this.stream.omitsRowEnds) {
      this.nextRow += Math.floor(this.nextX / this.stream.width);
      this.nextX %= this.stream.width;
    }
    return true;
  }

  /** Gives the instruction's length, which the data may fall short of. */
  private read(): number {
    const { bytes, start } = this;
    const { depth, omitsLiteralPadding } = this.stream;
    const room = bytes.length - start;
    if (room < 2) return 2;
    const code = bytes[start + 1];
    if (bytes[start] > 0) {
      if (room >= runBytes(depth)) {
        this.kind = 'run';
        this.count = bytes[start];
      }
      return runBytes(depth);
    }
    if (code > DELTA) {
      this.count = Math.min(code, Math.floor(((room - 2) * 8) / depth));
      if (this.count > 0) this.kind = 'literal';
      return omitsLiteralPadding ? 2 + Math.ceil((code * depth) / 8) : literalBytes(code, depth);
    }
    if (code === DELTA) {
      if (room >= 4) {
        this.kind = 'delta';
        this.nextX += bytes[start + 2];
        this.nextRow += bytes[start + 3];
      }
      return 4;
    }
    this.kind = code === END_OF_BITMAP ? 'end-of-bitmap' : 'end-of-row';
    if (this.kind === 'end-of-row') {
      this.nextRow++;
      this.nextX = 0;
    }
    return 2;
  }
}
