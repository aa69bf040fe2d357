// Checks on the size that a PNG or JPEG claims, made before anything is allocated for it.
import { byteCount, dimensions, grouped, LIMITS, Refusal } from '../../base';
import type { Size } from '../../base';

type FormatName = 'PNG' | 'JPEG';

export function requireUsableSize(format: FormatName, size: Size): void {
  const pixels = size.width * size.height;
  if (pixels === 0) throw new Refusal(`The ${format} is ${dimensions(size)}, so it has no pixels.`);
  if (pixels > LIMITS.foreignPixels) {
    throw new Refusal(
      `The ${format} is ${dimensions(size)}. The limit for a PNG or JPEG is ${grouped(LIMITS.foreignPixels)} pixels.`,
    );
  }
}

export function requireEnoughData(format: FormatName, size: Size, held: number, leastNeeded: number): void {
  if (held < leastNeeded) {
    throw new Refusal(
      `The ${format} claims ${dimensions(size)} pixels, more than its ${byteCount(held)} of pixel data can hold.`,
    );
  }
}
