// The arithmetic of fitting a layout to a length.
import { frameBytesOf, PAGE_ROWS, PIXEL_FORMATS, tightStride } from '../../../format';
import type { PixelFormatName, RawLayout } from '../../../format';

export const isPaged = (format: PixelFormatName): boolean => PIXEL_FORMATS[format].arrangement === 'pages';

export function isSubsampled(format: PixelFormatName): boolean {
  const { kind, bits } = PIXEL_FORMATS[format];
  return kind === 'yuv' && bits === 8;
}

/** The most pixels that a row of some bytes holds. */
export function widthWithin(format: PixelFormatName, bytes: number): number {
  const width = isPaged(format) ? bytes : Math.floor((8 * bytes) / PIXEL_FORMATS[format].bits);
  return tightStride(format, width) > bytes ? width - 1 : width;
}

/** The most rows that some bytes hold. */
export function heightWithin(layout: Omit<RawLayout, 'height'>, bytes: number): number {
  const bytesAt = (height: number): number => frameBytesOf({ ...layout, height });
  let height = Math.floor((bytes * PAGE_ROWS) / bytesAt(PAGE_ROWS));
  while (height > 0 && bytesAt(height) > bytes) height--;
  return height;
}

export function divisorsOf(whole: number): number[] {
  const divisors: number[] = [];
  for (let small = 1; small * small <= whole; small++) {
    if (whole % small === 0) divisors.push(small, ...(small * small < whole ? [whole / small] : []));
  }
  return divisors.sort((a, b) => a - b);
}

/** Row lengths at which 4:2:0 planes fill some bytes. Odd sides round the chroma up. */
export function planarPitches(bytes: number, longest: number): number[] {
  const pitches: number[] = [];
  for (let width = 2; width <= longest; width++) {
    const chroma = width + (width % 2);
    const rest = bytes % (2 * width + chroma);
    if (rest === 0 || rest === width + chroma) pitches.push(width);
  }
  return pitches;
}
