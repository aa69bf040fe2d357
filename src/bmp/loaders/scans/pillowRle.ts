// Pillow gathers RLE pixels in one list and fails where the list ends up short. It steps through some
// instructions by other lengths than the format's, so the core's walk cannot give that count.
import { CHUNK_BYTES } from '../../base';
import { DELTA, END_OF_BITMAP, END_OF_ROW, LONGEST_INSTRUCTION_BYTES } from '../../decode';
import type { JudgedFile } from '../judgedFile';

class PixelCounter {
  pixels = 0;
  private x = 0;

  constructor(
    private readonly width: number,
    private readonly pixelsPerByte: number,
    private readonly deltaBytes: number,
  ) {}

  /** Takes the instruction at `at` and returns its length, or 0 where reading stops. */
  take(bytes: Uint8Array, at: number, isOddOffset: boolean): number {
    const room = bytes.length - at;
    const [count, code] = [bytes[at], bytes[at + 1]];
    if (room < 2 || (count === 0 && code === END_OF_BITMAP)) return 0;
    if (count > 0) {
      const drawn = Math.min(count, Math.max(0, this.width - this.x));
      this.pixels += drawn;
      this.x += drawn;
      return 2;
    }
    if (code === END_OF_ROW) {
      this.pixels = Math.ceil(this.pixels / this.width) * this.width;
      this.x = 0;
      return 2;
    }
    if (code === DELTA) {
      if (room < this.deltaBytes) return 0;
      this.pixels += bytes[at + this.deltaBytes - 2] + bytes[at + this.deltaBytes - 1] * this.width;
      this.x = this.pixels % this.width;
      return this.deltaBytes;
    }
    const wanted = Math.floor(code / this.pixelsPerByte);
    this.pixels += Math.min(wanted, room - 2) * this.pixelsPerByte;
    this.x += code;
    return 2 + wanted + ((wanted + Number(isOddOffset)) % 2);
  }
}

/** The number of pixels that Pillow gets from the data, where it takes a delta to have `deltaBytes`. */
export async function countPillowPixels(file: JudgedFile, deltaBytes: number): Promise<number> {
  const { dib, bitmap, task } = file;
  const counter = new PixelCounter(dib.width, dib.encoding === 'rle4' ? 2 : 1, deltaBytes);
  for (let base = dib.pixelOffset; ;) {
    await task.pause();
    const bytes = await bitmap.source.read(base, CHUNK_BYTES + LONGEST_INSTRUCTION_BYTES);
    let at = 0;
    while (at < CHUNK_BYTES) {
      const length = counter.take(bytes, at, (base + at) % 2 === 1);
      if (length === 0) return counter.pixels;
      at += length;
    }
    base += at;
  }
}
