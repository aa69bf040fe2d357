// The fast path of RLE: draws without making an object for each instruction.
import { OPAQUE_BLACK } from '../../base';
import type { Cursor, DrawArea, StreamWindow } from './format';

export type RleDepth = 4 | 8 | 24;

export const END_OF_ROW = 0;
export const END_OF_BITMAP = 1;
export const DELTA = 2;
export const LONGEST_RUN = 255;

/** Below this length a loop beats the call to `fill`. */
const SHORT_RUN = 24;

export const runBytes = (depth: RleDepth): number => (depth === 24 ? 4 : 2);

/** A literal's data is padded to an even length. */
export const literalBytes = (count: number, depth: RleDepth): number =>
  2 + (((count * depth + 15) >> 4) << 1);

const colourAt = (bytes: Uint8Array, at: number): number =>
  (bytes[at] << 16) | (bytes[at + 1] << 8) | bytes[at + 2] | OPAQUE_BLACK;

export function drawRle(
  depth: RleDepth,
  window: StreamWindow,
  cursor: Cursor,
  stopBit: number,
  drawArea: DrawArea,
): void {
  const { bytes, base } = window;
  const { out, palette, origin, pitch, firstRow, endRow, left, right } = drawArea;
  const { length } = bytes;
  const stop = (stopBit / 8 - base) | 0;
  const runLength = runBytes(depth);
  let at = (cursor.bit / 8 - base) | 0;
  let { x, row } = cursor;
  let rowStart = origin + row * pitch;
  let rowRight = row >= firstRow ? right : 0;

  while (at < stop && row < endRow) {
    const count = bytes[at];
    if (at + (count > 0 ? runLength : 2) > length) {
      at = length;
      break;
    }
    const value = bytes[at + 1];

    if (count > 0) {
      let to = rowStart + (x > left ? x : left);
      const end = rowStart + (x + count < rowRight ? x + count : rowRight);
      if (to < end) {
        if (depth === 4) {
          const startsOdd = (to - rowStart - x) & 1;
          const first = palette[startsOdd ? value & 15 : value >> 4] | 0;
          const second = palette[startsOdd ? value >> 4 : value & 15] | 0;
          if (first === second && end - to > SHORT_RUN) out.fill(first, to, end);
          else {
            for (; to + 1 < end; to += 2) {
              out[to] = first;
              out[to + 1] = second;
            }
            if (to < end) out[to] = first;
          }
        } else {
          const colour = depth === 8 ? palette[value] | 0 : colourAt(bytes, at + 1);
          if (end - to > SHORT_RUN) out.fill(colour, to, end);
          else while (to < end) out[to++] = colour;
        }
      }
      x += count;
      at += runLength;
    } else if (value > DELTA) {
      const data = at + 2;
      at += literalBytes(value, depth);
      const held = at <= length ? value : Math.min(value, Math.floor(((length - data) * 8) / depth));
      let pixel = x < left ? left - x : 0;
      const end = x + held < rowRight ? held : rowRight - x;
      const to = rowStart + x;
      if (depth === 8) {
        for (; pixel < end; pixel++) out[to + pixel] = palette[bytes[data + pixel]];
      } else if (depth === 4) {
        for (; pixel < end; pixel++)
          out[to + pixel] = palette[(bytes[data + (pixel >> 1)] >> ((~pixel << 2) & 4)) & 15];
      } else {
        for (; pixel < end; pixel++) out[to + pixel] = colourAt(bytes, data + 3 * pixel);
      }
      x += held;
    } else {
      if (value === END_OF_BITMAP) {
        cursor.ended = true;
        at += 2;
        break;
      } else if (value === END_OF_ROW) {
        x = 0;
        row++;
      } else if (at + 4 <= length) {
        x += bytes[at + 2];
        row += bytes[at + 3];
      }
      at += value === DELTA ? 4 : 2;
      rowStart = origin + row * pitch;
      rowRight = row >= firstRow ? right : 0;
    }
  }
  cursor.bit = (base + Math.min(at, length)) * 8;
  cursor.x = x;
  cursor.row = row;
}
