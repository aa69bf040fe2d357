// From stored header values to the way that the pixels are read.
import { compressionOf, declaresMasks } from '../fields/compression';
import type { InfoHeader } from '../headerValues';
import { strideOf } from '../layout';
import { defaultMasks, MASKS_555, MASKS_565, MASKS_8888, masksOfBytes } from '../masks';
import type { ChannelMasks } from '../masks';
import type { HeaderVersion, Overrides, PixelLayout } from '../model';

function masksOf(version: HeaderVersion, header: InfoHeader): ChannelMasks | undefined {
  const defaults = defaultMasks(header.bitCount);
  if (!defaults) return undefined;
  const inPixel = (mask: number): number => mask % 2 ** header.bitCount;
  const alpha = inPixel(header.alphaMask);
  if (declaresMasks(version, header.compression)) {
    return {
      red: inPixel(header.redMask),
      green: inPixel(header.greenMask),
      blue: inPixel(header.blueMask),
      alpha,
    };
  }
  const isSpare = (alpha & (defaults.red | defaults.green | defaults.blue)) === 0;
  return isSpare ? { ...defaults, alpha } : defaults;
}

export function layoutOf(version: HeaderVersion, header: InfoHeader, pixelOffset: number): PixelLayout {
  const width = Math.abs(header.width);
  return {
    width,
    height: Math.abs(header.height),
    rowOrder: header.height < 0 ? 'top-down' : 'bottom-up',
    bitCount: header.bitCount,
    encoding: compressionOf(version, header.compression)?.encoding ?? 'unknown',
    stride: strideOf(width, header.bitCount),
    pixelOffset,
    masks: masksOf(version, header),
  };
}

function overriddenMasks(
  layout: PixelLayout,
  bitCount: number,
  overrides: Overrides,
): ChannelMasks | undefined {
  let masks = bitCount === layout.bitCount ? layout.masks : defaultMasks(bitCount);
  if (!masks) return undefined;
  if (bitCount === 16 && overrides.layout16) masks = overrides.layout16 === '565' ? MASKS_565 : MASKS_555;
  if (overrides.byteOrder?.length === bitCount / 8) masks = masksOfBytes(overrides.byteOrder);
  if (overrides.alpha === 'ignore') return { ...masks, alpha: 0 };
  if (overrides.alpha !== 'fourth-byte' || bitCount !== 32) return masks;
  const spareBits = ~(masks.red | masks.green | masks.blue) >>> 0;
  return spareBits === 0 ? MASKS_8888 : { ...masks, alpha: spareBits };
}

export function applyOverrides(layout: PixelLayout, overrides: Overrides): PixelLayout {
  const { width = layout.width, height = layout.height, bitCount = layout.bitCount } = overrides;
  const otherOrder = layout.rowOrder === 'top-down' ? 'bottom-up' : 'top-down';
  return {
    width,
    height,
    bitCount,
    rowOrder: overrides.flipRows ? otherOrder : layout.rowOrder,
    // A depth or a stride only has a meaning for uncompressed rows.
    encoding: bitCount !== layout.bitCount || overrides.stride !== undefined ? 'plain' : layout.encoding,
    stride: overrides.stride ?? strideOf(width, bitCount),
    pixelOffset: overrides.pixelOffset ?? layout.pixelOffset,
    masks: overriddenMasks(layout, bitCount, overrides),
    swapRedBlue: overrides.swapRedBlue,
    swapBytes: overrides.swapBytes === true && bitCount === 16,
    lowBitsFirst: overrides.lowBitsFirst === true && bitCount < 8,
    invert: overrides.invert,
    mirror: overrides.mirror,
    transpose: overrides.transpose,
  };
}
