// A byte each of red, green, blue and perhaps alpha, not interlaced: the kind of PNG that is large.
// The library reads every other kind. With this one, a whole conversion takes half as long again.
import { OPAQUE_BLACK } from '../../../base';
import { FILTER, paeth } from './filters';
import type { PngHeader } from './header';

export const isPhotograph = ({ depth, channels, interlace }: PngHeader): boolean =>
  depth === 8 && channels >= 3 && interlace === 0;

/** One channel at a time, so that the neighbours stay in registers. */
function addPaeth(line: Uint8Array, above: Uint8Array, step: number): void {
  for (let channel = 0; channel < step; channel++) {
    for (let at = channel, left = 0, corner = 0; at < line.length; at += step) {
      const over = above[at];
      left = (line[at] + paeth(left, over, corner)) & 255;
      line[at] = left;
      corner = over;
    }
  }
}

function unfilter(filter: number, line: Uint8Array, above: Uint8Array, step: number): void {
  if (filter === FILTER.paeth) {
    addPaeth(line, above, step);
  } else if (filter === FILTER.left) {
    for (let at = step; at < line.length; at++) line[at] += line[at - step];
  } else if (filter === FILTER.above) {
    for (let at = 0; at < line.length; at++) line[at] += above[at];
  } else if (filter === FILTER.mean) {
    for (let at = 0; at < line.length; at++) line[at] += ((at < step ? 0 : line[at - step]) + above[at]) >> 1;
  }
}

function addAlpha(line: Uint8Array, out: Uint32Array): void {
  for (let x = 0, at = 0; x < out.length; x++, at += 3) {
    out[x] = OPAQUE_BLACK | line[at] | (line[at + 1] << 8) | (line[at + 2] << 16);
  }
}

/** `rows` are checked already, and are changed in place. */
export function photographPixels({ width, height, channels }: PngHeader, rows: Uint8Array): Uint32Array {
  const pixels = new Uint32Array(width * height);
  const bytes = new Uint8Array(pixels.buffer);
  const stride = 1 + width * channels;
  let above: Uint8Array = new Uint8Array(width * channels);
  for (let y = 0; y < height; y++) {
    const line = rows.subarray(y * stride + 1, (y + 1) * stride);
    unfilter(rows[y * stride], line, above, channels);
    if (channels === 4) bytes.set(line, y * line.length);
    else addAlpha(line, pixels.subarray(y * width, (y + 1) * width));
    above = line;
  }
  return pixels;
}
