// The cause of a cut and its cure, as far as the length shows them.
import { byteCount, grouped } from '../../base';
import { BLOCK_BYTES, cutKindOf } from '../layout/cuts';
import type { PlacedRows } from '../layout/hypothesis';

const PAGE_BYTES = 4096;

function countAdvice({ width, height, bitCount, stride }: PlacedRows, held: number): string {
  const share = { 2: 'half', 3: 'a third', 4: 'a quarter' }[Math.round((stride * height) / held)] ?? 'a part';
  const count = `Give the write the length in bytes, which is the stride times the height: ${grouped(stride * height)}.`;
  return held === width * height && bitCount > 8
    ? `That is one byte for each pixel, and ${share} of the data: the pixels were counted as bytes. ${count}`
    : `That is ${share} of the data: pixels or array elements were counted as bytes. ${count}`;
}

function blockAdvice(end: number, held: number): string {
  const length = end % BLOCK_BYTES === 0 ? end : held;
  const unit = length % PAGE_BYTES === 0 ? PAGE_BYTES : BLOCK_BYTES;
  return `The data stops after ${byteCount(length)}, a multiple of ${grouped(unit)}, so the last buffer never reached the disk. Flush and close the file before it is used.`;
}

export function cutAdvice(rows: PlacedRows, end: number): string {
  const held = end - rows.pixelOffset;
  switch (cutKindOf(rows, end)) {
    case 'headers-alone':
      return 'The file has its headers alone: the pixels were never written. Check that the code reaches that write, and what the write returns.';
    case 'pointer':
      return `${held} bytes is the size of a pointer: the write was given the sizeof a pointer to the pixels. Give it the length of the pixel data.`;
    case 'one-row':
      return 'Exactly one row is lacking, which points to the bound of the loop over the rows, such as y > 0 where y >= 0 is needed.';
    case 'pixel-count':
      return countAdvice(rows, held);
    case 'unpadded-count':
      return `The rows are padded, but only width × height pixels' worth of bytes were written: the count leaves out the padding. Write the stride times the height, which is ${byteCount(rows.stride * rows.height)}.`;
    case 'last-padding':
      return 'Write the padding after every row, and not only between rows.';
    case 'block':
      return blockAdvice(end, held);
    case undefined:
      return 'The length points to no one cause: the writer or a transfer stopped early.';
  }
}
