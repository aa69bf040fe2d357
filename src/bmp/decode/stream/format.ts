// What a compressed format has to provide, for StreamCodec to give random access to it.
import type { StoredPosition } from '../../format';
import type { ByteMeaning, StoredPixel } from '../codec';

/** No instruction is longer than this. */
export const LONGEST_INSTRUCTION_BYTES = 1024;

/** A piece of the stream. An instruction that passes its end is cut short by the end of the data. */
export interface StreamWindow {
  readonly bytes: Uint8Array;
  /** The file offset of the first byte. */
  readonly base: number;
}

/** The decoder's whole state between two instructions. */
export interface Cursor {
  /** The position in the file, in bits. */
  bit: number;
  row: number;
  x: number;
  /** For the format's own use. */
  mode: number;
  ended: boolean;
}

export interface Instruction extends StoredPosition {
  /** "broken" is cut short by the end of the data, or is no code at all. */
  readonly kind: 'run' | 'literal' | 'delta' | 'end-of-row' | 'end-of-bitmap' | 'fill' | 'broken';
  readonly startBit: number;
  readonly endBit: number;
  /** The number of pixels that it draws, before clipping. */
  readonly count: number;
  /** The decoder's mode before it. */
  readonly mode: number;
  /** Where drawing goes on after it. */
  readonly next: StoredPosition;
}

/** The area to draw, in stored rows. Pixel x of a row goes to `out[origin + row * pitch + x]`. */
export interface DrawArea {
  readonly out: Uint32Array;
  readonly palette: Uint32Array;
  readonly origin: number;
  readonly pitch: number;
  readonly firstRow: number;
  readonly endRow: number;
  readonly left: number;
  readonly right: number;
}

export interface StreamFormat {
  /** Reads one instruction and moves the cursor past it. */
  step(window: StreamWindow, cursor: Cursor): Instruction;
  /** Runs instructions until one starts at `stopBit` or later, or the cursor leaves the area's rows. */
  draw(window: StreamWindow, cursor: Cursor, stopBit: number, drawArea: DrawArea): void;
  /** Describes pixel `x` of the row that a run or literal draws. */
  describePixel(window: StreamWindow, instruction: Instruction, x: number): StoredPixel;
  /** Describes a byte, given the instructions that have bits in it. */
  describeByte(window: StreamWindow, instructions: readonly Instruction[], offset: number): ByteMeaning;
  /** One sentence on what an instruction does. */
  summarise(window: StreamWindow, instruction: Instruction): string;
}

export function rangeOfBits({ startBit, endBit }: Instruction): { offset: number; length: number } {
  const offset = Math.floor(startBit / 8);
  return { offset, length: Math.ceil(endBit / 8) - offset };
}
