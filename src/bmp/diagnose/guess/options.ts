// The flags of `convert` that give a guess's picture.
import type { Size } from '../../base';
import type { Overrides, RawLayout } from '../../format';

type Flags = Readonly<Record<string, string | number | boolean | undefined>>;

const spelled = (flags: Flags): string[] =>
  Object.entries(flags).flatMap(([name, value]) => {
    if (value === undefined || value === false) return [];
    return value === true ? [`--${name}`] : [`--${name}`, String(value)];
  });

export const layoutOptions = (layout: RawLayout): string[] =>
  spelled({
    raw: layout.format,
    size: `${layout.width}x${layout.height}`,
    stride: layout.stride,
    offset: layout.offset > 0 && layout.offset,
    flip: layout.flip,
    transpose: layout.transpose,
  });

export function overrideOptions(written: Size, overrides: Overrides, reading?: number): string[] {
  const { width, height } = overrides;
  const isResized = width !== undefined || height !== undefined;
  return spelled({
    reading: reading !== undefined && reading + 1,
    size: isResized && `${width ?? written.width}x${height ?? written.height}`,
    stride: overrides.stride,
    offset: overrides.pixelOffset,
    'bit-count': overrides.bitCount,
    layout16: overrides.layout16,
    'swap-bytes': overrides.swapBytes,
    'low-bits-first': overrides.lowBitsFirst,
    'byte-order': overrides.byteOrder,
    'swap-red-blue': overrides.swapRedBlue,
    alpha: overrides.alpha,
    'invert-bits': overrides.invert,
    flip: overrides.flipRows,
    mirror: overrides.mirror,
    transpose: overrides.transpose,
  });
}
