// Checks on the size that a PNG or JPEG claims, made before anything is allocated for it.
import type { Size } from '../geometry';
import { LIMITS } from '../limits';
import { Refusal } from '../refusal';
import { byteCount, dimensions, grouped } from '../text';

type Format = 'PNG' | 'JPEG';

export function requireUsableSize(format: Format, size: Size): void {
  const pixels = size.width * size.height;
  if (pixels === 0) throw new Refusal(`The ${format} is ${dimensions(size)}, so it has no pixels.`);
  if (pixels > LIMITS.foreignPixels) {
    throw new Refusal(
      `The ${format} is ${dimensions(size)}. The limit for a PNG or JPEG is ${grouped(LIMITS.foreignPixels)} pixels.`,
    );
  }
}

export function requireEnoughData(format: Format, size: Size, held: number, leastNeeded: number): void {
  if (held < leastNeeded) {
    throw new Refusal(
      `The ${format} claims ${dimensions(size)} pixels, more than its ${byteCount(held)} of pixel data can hold.`,
    );
  }
}
