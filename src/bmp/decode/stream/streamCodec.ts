// Random access to compressed pixels. Every pass leaves checkpoints, and the next starts from the nearest.
import * as l10n from '@vscode/l10n';
import { lastWhere, withScratch } from '../../base';
import type { ByteSource, Point, Rect, Task } from '../../base';
import { areasBetween, firstRowOf, flipRow, isBefore } from '../../format';
import type { Dib, StoredPosition } from '../../format';
import { MISSING_PIXEL } from '../codec';
import type { ByteMeaning, Paint, PixelCodec, StoredPixel } from '../codec';
import { LONGEST_INSTRUCTION_BYTES, rangeOfBits } from './format';
import type { Cursor, DrawArea, Instruction, StreamFormat, StreamWindow } from './format';

const LEAST_CHECKPOINT_BITS = 8 * 2 * 1024;
const MOST_CHECKPOINTS = 65536;
/** Few enough that the longest runs still take only milliseconds to draw. */
const BITS_BETWEEN_PAUSES = 8 * 2 * 1024;
const FIRST_WINDOW_BYTES = 16 * 1024;
const LARGEST_WINDOW_BYTES = 512 * 1024;
const NO_PIXELS = new Uint32Array(0);

const blankArea = (endRow: number): DrawArea => {
  return {
    out: NO_PIXELS,
    palette: NO_PIXELS,
    origin: 0,
    pitch: 0,
    firstRow: endRow,
    endRow,
    left: 0,
    right: 0,
  };
};

const goesOnBefore = (cursor: Cursor, bit: number): boolean => !cursor.ended && cursor.bit < bit;

/** Moves the cursor towards `stopBit`, and returns true when it has gone far enough. */
type Stretch = (window: StreamWindow, stopBit: number) => boolean;

export class StreamCodec implements PixelCodec {
  private readonly checkpoints: Cursor[];
  private readonly checkpointBits: number;
  private readonly end: number;

  constructor(
    private readonly source: ByteSource,
    private readonly dib: Dib,
    private readonly format: StreamFormat,
  ) {
    this.checkpoints = [{ bit: dib.pixelOffset * 8, row: 0, x: 0, mode: 0, ended: false }];
    this.checkpointBits = Math.max(LEAST_CHECKPOINT_BITS, (8 * dib.pixelLength) / MOST_CHECKPOINTS);
    this.end = dib.pixelOffset + dib.pixelLength;
  }

  async read(area: Rect, out: Uint32Array, { palette }: Paint, task: Task): Promise<void> {
    const firstRow = firstRowOf(this.dib, area);
    const pitch = this.dib.rowOrder === 'top-down' ? area.width : -area.width;
    const origin = (flipRow(this.dib, 0) - area.y) * area.width - area.x;
    const endRow = firstRow + area.height;
    const drawArea = {
      out,
      palette,
      origin,
      pitch,
      firstRow,
      endRow,
      left: area.x,
      right: area.x + area.width,
    };
    await this.drawUpTo(drawArea, { row: firstRow, x: area.x }, { row: endRow - 1, x: drawArea.right }, task);
  }

  async locate({ x, y }: Point, task: Task): Promise<StoredPixel> {
    const target = { row: flipRow(this.dib, y), x };
    await this.drawUpTo(blankArea(target.row + 1), target, target, task);
    let found = MISSING_PIXEL;
    await this.walkFrom(this.checkpointBefore(target), task, (instruction, window) => {
      if (!isBefore(target, instruction.next)) return false;
      found =
        instruction.count > 0
          ? this.format.describePixel(window, instruction, x)
          : {
              state: 'skipped',
              range: rangeOfBits(instruction),
              lines: [
                l10n.t('Skipped: the data gives this pixel no colour.'),
                this.format.summarise(window, instruction),
              ],
            };
      return true;
    });
    return found;
  }

  async explain(offset: number, task: Task): Promise<ByteMeaning> {
    const nearest = (): Cursor => ({
      ...this.checkpoints[lastWhere(this.checkpoints, ({ bit }) => bit <= offset * 8)],
    });
    const scout = nearest();
    const blank = blankArea(Infinity);
    await this.advance(scout, task, (window, stopBit) => {
      this.format.draw(window, scout, stopBit, blank);
      return scout.bit > offset * 8;
    });

    const cursor = nearest();
    const touching: Instruction[] = [];
    await this.walkFrom(cursor, task, (instruction) => {
      if (instruction.endBit > offset * 8) touching.push(instruction);
      return instruction.endBit >= (offset + 1) * 8;
    });
    if (touching.length === 0) {
      const after = Math.ceil(cursor.bit / 8);
      const lines = [l10n.t('It follows the end-of-bitmap marker, so readers never get to it.')];
      return { title: l10n.t('Trailing data'), lines, range: { offset: after, length: this.end - after } };
    }
    const base = Math.floor(touching[0].startBit / 8);
    const bytes = await this.source.read(base, Math.min(LONGEST_INSTRUCTION_BYTES, this.end - base));
    return this.format.describeByte({ bytes, base }, touching, offset);
  }

  async missing(task: Task): Promise<Rect[]> {
    const last = { row: this.dib.height, x: 0 };
    const cursor = await this.drawUpTo(blankArea(last.row), last, last, task);
    return cursor.ended ? [] : areasBetween(this.dib, cursor);
  }

  /** Visits each instruction in turn until `visit` returns true, and gives the state after the last. */
  async walk(
    task: Task,
    visit: (instruction: Instruction, window: StreamWindow) => boolean,
  ): Promise<Cursor> {
    const cursor = { ...this.checkpoints[0] };
    await this.walkFrom(cursor, task, visit);
    return cursor;
  }

  private walkFrom(
    cursor: Cursor,
    task: Task,
    visit: (instruction: Instruction, window: StreamWindow) => boolean,
  ): Promise<void> {
    return this.advance(cursor, task, (window, stopBit) => {
      while (goesOnBefore(cursor, stopBit)) {
        if (visit(this.format.step(window, cursor), window)) return true;
      }
      return false;
    });
  }

  private async drawUpTo(
    drawArea: DrawArea,
    from: StoredPosition,
    to: StoredPosition,
    task: Task,
  ): Promise<Cursor> {
    const cursor = this.checkpointBefore(from);
    await this.advance(cursor, task, (window, stopBit) => {
      this.format.draw(window, cursor, stopBit, drawArea);
      return !isBefore(cursor, to);
    });
    return cursor;
  }

  private checkpointBefore(position: StoredPosition): Cursor {
    return {
      ...this.checkpoints[lastWhere(this.checkpoints, (checkpoint) => !isBefore(position, checkpoint))],
    };
  }

  private leaveCheckpoint(cursor: Cursor): void {
    const last = this.checkpoints[this.checkpoints.length - 1];
    if (!cursor.ended && cursor.bit >= last.bit + this.checkpointBits) this.checkpoints.push({ ...cursor });
  }

  private advance(cursor: Cursor, task: Task, stretch: Stretch): Promise<void> {
    return withScratch(async (scratch) => {
      let windowBytes = FIRST_WINDOW_BYTES;
      while (goesOnBefore(cursor, this.end * 8)) {
        const base = Math.floor(cursor.bit / 8);
        const length = Math.min(windowBytes + LONGEST_INSTRUCTION_BYTES, this.end - base);
        const window = { bytes: await this.source.read(base, length, scratch), base };
        // The file has shrunk since it was opened.
        if (window.bytes.length < length) return;

        const windowEndBit = 8 * Math.min(base + windowBytes, this.end);
        while (goesOnBefore(cursor, windowEndBit)) {
          await task.pause();
          const isDone = stretch(window, Math.min(windowEndBit, cursor.bit + BITS_BETWEEN_PAUSES));
          this.leaveCheckpoint(cursor);
          if (isDone) return;
        }
        windowBytes = Math.min(LARGEST_WINDOW_BYTES, windowBytes * 2);
      }
    });
  }
}
