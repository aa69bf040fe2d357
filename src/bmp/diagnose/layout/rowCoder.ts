// Feeds stored bytes to the measure of pixels, each in the part that a hypothesis gives it.
import { rowBytesOf } from '../../format';
import { CHANNELS_565, MOST_CHANNELS, PixelCoder } from '../pixelCost';
import type { Hypothesis } from './hypothesis';

/** Bytes of a file, and those that are one stride earlier. */
export interface Window {
  /** Of `bytes[0]`, in the file. */
  readonly offset: number;
  /** The bytes before this one are only neighbours. */
  readonly first: number;
  readonly bytes: Uint8Array;
  readonly above: Uint8Array;
}

const FEW_BYTES = 64;

export class RowCoder {
  private readonly pixels = new PixelCoder();
  /** Padding is a narrow picture of its own, which owes nothing to the pixels beside it. */
  private readonly padding = new PixelCoder();
  private readonly tables = new PixelCoder();

  private paddingBytes = 0;
  private pixelBytes = 0;

  constructor(
    private readonly rows: Hypothesis,
    private readonly tableOffset: number,
  ) {}

  get bits(): number {
    return this.pixels.bits + this.padding.bits + this.tables.bits;
  }

  /** How many more bits a byte of padding takes than a byte of pixels. A few bytes count for less. */
  get paddingExcess(): number {
    const excess = this.padding.bits - (this.pixels.bits * this.paddingBytes) / Math.max(1, this.pixelBytes);
    return Math.max(0, excess / (this.paddingBytes + FEW_BYTES));
  }

  /** Bytes after the last row count as more rows, so that they speak neither for nor against a height. */
  add({ offset, first, bytes, above }: Window): void {
    const { pixelOffset, stride, width, bitCount, entrySize } = this.rows;
    const used = rowBytesOf(width, bitCount);
    const unit = Math.ceil(bitCount / 8);
    let at = first;
    for (; at < Math.min(bytes.length, pixelOffset - offset); at++) {
      const before = bytes[at - entrySize];
      this.tables.add((offset + at - this.tableOffset) % entrySize, 8, bytes[at], before, before, before);
    }
    for (let column = (offset + at - pixelOffset) % stride; at < bytes.length; at++) {
      const hasAbove = offset + at >= pixelOffset + stride;
      const hasLeft = column < used ? column >= unit : column > used;
      const back = column < used ? unit : 1;
      const isWord = bitCount === 16 && column < used;
      const up = hasAbove ? read(above, at, isWord) : hasLeft ? read(bytes, at - back, isWord) : 0;
      const left = hasLeft ? read(bytes, at - back, isWord) : up;
      const corner = hasLeft && hasAbove ? read(above, at - back, isWord) : up;
      const value = read(bytes, at, isWord);
      if (column >= used) this.padding.add(0, 8, value, left, up, corner);
      else if (bitCount < 8) this.addIndices(value, left, up, corner, hasAbove);
      else if (!isWord) this.pixels.add((column % unit) % MOST_CHANNELS, 8, value, left, up, corner);
      else if (column % 2 === 1) this.pixels.addWord(CHANNELS_565, value, left, up, corner);
      if (column < used) this.pixelBytes++;
      else this.paddingBytes++;
      if (++column === stride) column = 0;
    }
  }

  private addIndices(
    byte: number,
    leftByte: number,
    aboveByte: number,
    cornerByte: number,
    hasAbove: boolean,
  ): void {
    const depth = this.rows.bitCount;
    const mask = (1 << depth) - 1;
    let [left, corner] = [leftByte & mask, cornerByte & mask];
    for (let shift = 8 - depth; shift >= 0; shift -= depth) {
      const index = (byte >> shift) & mask;
      const above = hasAbove ? (aboveByte >> shift) & mask : left;
      this.pixels.add(0, depth, index, left, above, hasAbove ? corner : left);
      left = index;
      corner = above;
    }
  }
}

/** A byte, or the word that ends with it. */
const read = (bytes: Uint8Array, at: number, isWord: boolean): number =>
  isWord ? (bytes[at] << 8) | bytes[at - 1] : bytes[at];
