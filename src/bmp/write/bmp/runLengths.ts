// Writes RLE8 and RLE4. Every pixel is stored: skipped ones have no colour that readers agree on.
import { END_OF_BITMAP, END_OF_ROW, LONGEST_RUN } from '../../decode';
import { rowBytesOf } from '../../format';
import type { RowBand } from '../artwork/bands';
import { packRow } from '../pixels/packRow';

const ESCAPE = 0;
/** Needs no padding at either depth. */
const LONGEST_LITERAL = 252;
/** The counts below this are escapes. */
const SHORTEST_LITERAL = 3;

class RunWriter {
  private length = 0;
  private readonly pixelsPerByte: number;

  constructor(
    private readonly bits: number,
    private readonly out: Uint8Array,
  ) {
    this.pixelsPerByte = 8 / bits;
  }

  get written(): Uint8Array {
    return this.out.slice(0, this.length);
  }

  row(indices: Uint8Array): void {
    for (let x = 0; x < indices.length;) {
      const count = this.literalLength(indices, x);
      x += count >= SHORTEST_LITERAL ? this.literal(indices.subarray(x, x + count)) : this.run(indices, x);
    }
  }

  pair(first: number, second: number): void {
    this.out[this.length++] = first;
    this.out[this.length++] = second;
  }

  /** A run repeats one byte, which in RLE4 holds two alternating indices. */
  private runLength(indices: Uint8Array, start: number, longest: number): number {
    const end = Math.min(indices.length, start + longest);
    let x = Math.min(end, start + this.pixelsPerByte);
    while (x < end && indices[x] === indices[x - this.pixelsPerByte]) x++;
    return x - start;
  }

  /** Up to the next run that pays. It fills whole bytes, since Pillow misreads an odd count in RLE4. */
  private literalLength(indices: Uint8Array, start: number): number {
    const worthwhileRun = 4 * this.pixelsPerByte;
    const end = Math.min(indices.length, start + LONGEST_LITERAL);
    let x = start;
    while (x < end && this.runLength(indices, x, worthwhileRun) < worthwhileRun) x++;
    return x - start - ((x - start) % this.pixelsPerByte);
  }

  private run(indices: Uint8Array, start: number): number {
    const count = this.runLength(indices, start, LONGEST_RUN);
    const first = indices[start];
    this.pair(count, this.bits === 8 ? first : (first << 4) | (count > 1 ? indices[start + 1] : first));
    return count;
  }

  private literal(indices: Uint8Array): number {
    this.pair(ESCAPE, indices.length);
    packRow(indices, this.bits, 'high-first', this.out, this.length);
    const bytes = rowBytesOf(indices.length, this.bits);
    this.length += bytes + (bytes % 2);
    return indices.length;
  }
}

/** A band's rows from the bottom up. */
export function runLengthBand({ y, rows, pixels }: RowBand, bits: number): Uint8Array {
  const width = pixels.length / rows;
  const indices = new Uint8Array(pixels);
  // At worst a pixel takes two bytes, as does the end of a row.
  const writer = new RunWriter(bits, new Uint8Array(2 * (width + 1) * rows));
  for (let row = rows - 1; row >= 0; row--) {
    writer.row(indices.subarray(row * width, (row + 1) * width));
    writer.pair(ESCAPE, y + row === 0 ? END_OF_BITMAP : END_OF_ROW);
  }
  return writer.written;
}
