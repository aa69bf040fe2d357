import { bandsOf } from '../../base';
import type { PixelGrid, Task } from '../../base';
import type { Paint, PixelCodec } from '../../decode';
import { INDEX_TABLE } from '../../format';
import type { Dib } from '../../format';

/** Whether some bits are all 0 in every pixel, all 1 in every pixel, or neither. */
export type Levels = 'zero' | 'full' | 'mixed';

/** Decoding with these masks gives each pixel's stored word. */
const STORED_WORDS: Paint = {
  palette: INDEX_TABLE,
  masks: { red: 0xff, green: 0xff00, blue: 0xff0000, alpha: 0xff000000 },
};

function allEqual(words: Uint32Array, mask: number, expected: number): boolean {
  for (let pixel = 0; pixel < words.length; pixel++) {
    if ((words[pixel] & mask) !== expected) return false;
  }
  return true;
}

export async function scanLevels(codec: PixelCodec, dib: Dib, mask: number, task: Task): Promise<Levels> {
  const inPixel = mask % 2 ** dib.bitCount;
  if (inPixel === 0) return 'zero';
  const { width, height } = dib;
  const words: PixelGrid = { width, height, read: (area, out) => codec.read(area, out, STORED_WORDS, task) };
  let [isZero, isFull] = [true, inPixel === mask];
  for await (const { pixels } of bandsOf(words, task)) {
    isZero &&= allEqual(pixels, inPixel, 0);
    isFull &&= allEqual(pixels, inPixel, inPixel | 0);
    if (!isZero && !isFull) return 'mixed';
  }
  return isZero ? 'zero' : 'full';
}
