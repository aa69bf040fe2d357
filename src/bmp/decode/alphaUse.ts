// Whether a declared alpha channel is in use. Where every value is 0, readers show the picture opaque.
import { chunksOf, viewOf } from '../base';
import type { ByteSource, Task } from '../base';
import { hasPlainRows, rowBytesOf } from '../format';
import type { Dib } from '../format';
import { readWord } from './plain/unpack';

export type AlphaUse = 'none' | 'used' | 'all-zero' | 'zero-so-far';

/** A multiple of every pixel size. */
const PIECE_BYTES = 12 * 2 ** 16;
const PROBES = 32;
const PROBE_BYTES = 12 * 2 ** 10;

export const declaresAlpha = (dib: Dib): boolean => hasPlainRows(dib) && (dib.masks?.alpha ?? 0) !== 0;

/** `start` counts from the first pixel byte. */
function holdsAlpha(dib: Dib, bytes: Uint8Array, start: number): boolean {
  const data = viewOf(bytes);
  const mask = dib.masks?.alpha ?? 0;
  const size = dib.bitCount / 8;
  const rowBytes = rowBytesOf(dib.width, dib.bitCount);
  for (let row = -(start % dib.stride); row < bytes.length; row += dib.stride) {
    const end = Math.min(row + rowBytes, bytes.length) - size;
    for (let at = row < 0 ? ((row % size) + size) % size : row; at <= end; at += size) {
      if ((readWord(data, at, dib) & mask) !== 0) return true;
    }
  }
  return false;
}

export async function scanAlpha(source: ByteSource, dib: Dib, task: Task): Promise<AlphaUse> {
  if (!declaresAlpha(dib)) return 'none';
  const range = { offset: dib.pixelOffset, length: dib.pixelLength };
  for await (const { offset, bytes } of chunksOf(source, task, range, PIECE_BYTES)) {
    if (holdsAlpha(dib, bytes, offset - range.offset)) return 'used';
  }
  return 'all-zero';
}

/** Looks at a few places in a large file, so that its first picture need not wait for a scan. */
export async function probeAlpha(source: ByteSource, dib: Dib, task: Task): Promise<AlphaUse> {
  if (!declaresAlpha(dib) || dib.pixelLength <= 4 * PIECE_BYTES) return scanAlpha(source, dib, task);
  for (let probe = 0; probe < PROBES; probe++) {
    const start = Math.floor((probe * (dib.pixelLength - PROBE_BYTES)) / (PROBES - 1));
    if (holdsAlpha(dib, await source.read(dib.pixelOffset + start, PROBE_BYTES), start)) return 'used';
  }
  return 'zero-so-far';
}
