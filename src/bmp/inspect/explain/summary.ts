// What a file is, in a line, and the values that follow from its headers.
import { counted, grouped } from '../../base';
import {
  fitOf,
  isGrey,
  isIndexed,
  maskLayoutName,
  PIXEL_FORMATS,
  pixelOffsetSum,
  rowBytesOf,
  strideOf,
  tightStride,
} from '../../format';
import type { Container, Dib, Encoding, ParsedFile, RawLayout } from '../../format';

export interface DerivedValue {
  readonly name: string;
  readonly value: number;
  readonly arithmetic: string;
}

const CONTAINER_NAMES: Readonly<Record<Container, string>> = {
  bmp: 'BMP',
  'packed-dib': 'Packed DIB',
  'os2-array': 'OS/2 bitmap array',
  'os2-icon': 'OS/2 icon or pointer',
  'windows-1': 'Windows 1.x bitmap',
  raw: 'Raw pixels',
  foreign: 'Not a BMP',
  unknown: 'Not a BMP',
};

export const containerName = (file: ParsedFile): string =>
  file.foreignFormat ?? CONTAINER_NAMES[file.container];

const ENCODING_NAMES: Readonly<Record<Exclude<Encoding, 'plain'>, string>> = {
  rle4: '4-bit RLE4',
  rle8: '8-bit RLE8',
  rle24: '24-bit RLE24',
  huffman: '1-bit Huffman 1D',
  jpeg: 'embedded JPEG',
  png: 'embedded PNG',
  cmyk: 'CMYK',
  unknown: 'unknown compression',
};

/** "8-bit indexed", "16-bit RGB565". */
export function formatName(dib: Dib): string {
  const { encoding, bitCount, masks } = dib;
  if (dib.raw) return PIXEL_FORMATS[dib.raw.format].label;
  if (encoding !== 'plain') return ENCODING_NAMES[encoding];
  if (isIndexed(dib)) return `${bitCount}-bit indexed`;
  if (bitCount === 64) return '64-bit linear RGBA';
  return masks ? `${bitCount}-bit ${maskLayoutName(masks)}`.trim() : `${bitCount}-bit`;
}

/** A pixel's width over its height, where the two resolutions give a believable ratio other than 1. */
export function pixelAspect({ header }: Dib): number | undefined {
  const ratio = header.yPixelsPerMetre / header.xPixelsPerMetre;
  return header.xPixelsPerMetre > 0 && ratio >= 1 / 16 && ratio <= 16 && Math.abs(ratio - 1) > 0.005
    ? ratio
    : undefined;
}

/** Why the palette is absent or idle, where it is. */
export function paletteNote(dib: Dib): string | undefined {
  const { palette, encoding, bitCount } = dib;
  if (isGrey(dib)) return 'No palette is needed: each pixel holds its own level of grey.';
  if (dib.raw && !isIndexed(dib)) return 'No palette is needed: the pixels hold their own colours.';
  if (isIndexed(dib)) {
    return palette.count === 0
      ? `At ${counted(bitCount, 'bit')} a palette is needed, and the file has none.`
      : undefined;
  }
  if (palette.count > 0)
    return 'The pixels hold their own colours. This palette is only a hint for displays with few colours.';
  if (encoding === 'jpeg' || encoding === 'png')
    return 'No palette is needed: the embedded file holds the colours.';
  return `No palette is needed: each ${bitCount}-bit pixel holds its own colour.`;
}

function rowValues({ width, height, bitCount, stride }: Dib): DerivedValue[] {
  const used = rowBytesOf(width, bitCount);
  const isStandard = stride === strideOf(width, bitCount);
  return [
    {
      name: 'Stride',
      value: stride,
      arithmetic: isStandard ? `floor((${width} × ${bitCount} + 31) / 32) × 4` : 'set in “View as”',
    },
    { name: 'Row padding', value: stride - used, arithmetic: `${stride} − ceil(${width} × ${bitCount} / 8)` },
    { name: 'Pixel bytes', value: stride * height, arithmetic: `${stride} × ${height}` },
  ];
}

function rawValues(layout: RawLayout, stride: number, length: number): DerivedValue[] {
  const { frameBytes, frames, missingBytes, spareBytes } = fitOf(layout, length);
  const used = tightStride(layout.format, layout.width);
  const room = `${length} − ${layout.offset}`;
  return [
    { name: 'Stride', value: stride, arithmetic: `${used} for the pixels + ${stride - used} of padding` },
    { name: 'Frame bytes', value: frameBytes, arithmetic: PIXEL_FORMATS[layout.format].description },
    ...(missingBytes > 0
      ? [{ name: 'Missing bytes', value: missingBytes, arithmetic: `the data has ${grouped(length)}` }]
      : [
          { name: 'Frames', value: frames, arithmetic: `floor((${room}) / ${frameBytes})` },
          { name: 'Spare bytes', value: spareBytes, arithmetic: `${room} − ${frames} × ${frameBytes}` },
        ]),
  ];
}

export function derivedValues(file: ParsedFile, dib: Dib): DerivedValue[] {
  if (dib.raw) return rawValues(dib.raw, dib.stride, file.length);
  const isPlain = dib.encoding === 'plain';
  const dataBytes = isPlain ? dib.stride * dib.height : dib.pixelLength;
  const values = isPlain
    ? rowValues(dib)
    : [{ name: 'Pixel bytes', value: dataBytes, arithmetic: 'compressed, as stored' }];
  if (!isPlain && dib.bitCount > 0) {
    values.push({
      name: 'Uncompressed',
      value: dib.stride * dib.height,
      arithmetic: `${dib.stride} × ${dib.height}`,
    });
  }
  // In arrays and icons, several bitmaps share the file.
  if (file.dibs.length > 1 || file.container === 'os2-array') return values;

  const parts = [dib.expectedPixelOffset, dataBytes, ...(dib.profile ? [dib.profile.length] : [])];
  return [
    ...values,
    { name: 'Expected offset', value: dib.expectedPixelOffset, arithmetic: pixelOffsetSum(dib) },
    {
      name: 'Expected file size',
      value: parts.reduce((sum, part) => sum + part),
      arithmetic: `${parts.join(' + ')}; the file has ${grouped(file.length)}`,
    },
  ];
}
