// What a file is, in a line, and the values that follow from its headers.
import * as l10n from '@vscode/l10n';
import { amountOf, grouped } from '../../base';
import {
  fitOf,
  foreignFormatName,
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
  'packed-dib': l10n.t('Packed DIB'),
  'os2-array': l10n.t('OS/2 bitmap array'),
  'os2-icon': l10n.t('OS/2 icon or pointer'),
  'windows-1': l10n.t('Windows 1.x bitmap'),
  raw: l10n.t('Raw pixels'),
  foreign: l10n.t('Not a BMP'),
  unknown: l10n.t('Not a BMP'),
};

export const containerName = (file: ParsedFile): string =>
  file.foreignFormat ? foreignFormatName(file.foreignFormat) : CONTAINER_NAMES[file.container];

const ENCODING_NAMES: Readonly<Record<Exclude<Encoding, 'plain'>, string>> = {
  rle4: l10n.t('4-bit RLE4'),
  rle8: l10n.t('8-bit RLE8'),
  rle24: l10n.t('24-bit RLE24'),
  huffman: l10n.t('1-bit Huffman 1D'),
  jpeg: l10n.t('embedded JPEG'),
  png: l10n.t('embedded PNG'),
  cmyk: 'CMYK',
  unknown: l10n.t('unknown compression'),
};

/** "8-bit indexed", "16-bit RGB565". */
export function formatName(dib: Dib): string {
  const { encoding, bitCount, masks } = dib;
  if (dib.raw) return PIXEL_FORMATS[dib.raw.format].label;
  if (encoding !== 'plain') return ENCODING_NAMES[encoding];
  if (isIndexed(dib)) return l10n.t('{0}-bit indexed', bitCount);
  if (bitCount === 64) return l10n.t('64-bit linear RGBA');
  return masks ? l10n.t('{0}-bit {1}', bitCount, maskLayoutName(masks)).trim() : l10n.t('{0}-bit', bitCount);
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
  if (isGrey(dib)) return l10n.t('No palette is needed: each pixel holds its own level of grey.');
  if (dib.raw && !isIndexed(dib)) return l10n.t('No palette is needed: the pixels hold their own colours.');
  if (isIndexed(dib)) {
    return palette.count === 0
      ? l10n.t('At {0} a palette is needed, and the file has none.', amountOf.bits(bitCount))
      : undefined;
  }
  if (palette.count > 0)
    return l10n.t(
      'The pixels hold their own colours. This palette is only a hint for displays with few colours.',
    );
  if (encoding === 'jpeg' || encoding === 'png')
    return l10n.t('No palette is needed: the embedded file holds the colours.');
  return l10n.t('No palette is needed: each {0}-bit pixel holds its own colour.', bitCount);
}

function rowValues({ width, height, bitCount, stride }: Dib): DerivedValue[] {
  const used = rowBytesOf(width, bitCount);
  const isStandard = stride === strideOf(width, bitCount);
  return [
    {
      name: l10n.t('Stride'),
      value: stride,
      arithmetic: isStandard ? `floor((${width} × ${bitCount} + 31) / 32) × 4` : l10n.t('set in “View as”'),
    },
    {
      name: l10n.t('Row padding'),
      value: stride - used,
      arithmetic: `${stride} − ceil(${width} × ${bitCount} / 8)`,
    },
    { name: l10n.t('Pixel bytes'), value: stride * height, arithmetic: `${stride} × ${height}` },
  ];
}

function rawValues(layout: RawLayout, stride: number, length: number): DerivedValue[] {
  const { frameBytes, frames, missingBytes, spareBytes } = fitOf(layout, length);
  const used = tightStride(layout.format, layout.width);
  const room = `${length} − ${layout.offset}`;
  return [
    {
      name: l10n.t('Stride'),
      value: stride,
      arithmetic: l10n.t('{0} for the pixels + {1} of padding', used, stride - used),
    },
    { name: l10n.t('Frame bytes'), value: frameBytes, arithmetic: PIXEL_FORMATS[layout.format].label },
    ...(missingBytes > 0
      ? [
          {
            name: l10n.t('Missing bytes'),
            value: missingBytes,
            arithmetic: l10n.t('the data has {0}', grouped(length)),
          },
        ]
      : [
          { name: l10n.t('Frames'), value: frames, arithmetic: `floor((${room}) / ${frameBytes})` },
          {
            name: l10n.t('Spare bytes'),
            value: spareBytes,
            arithmetic: `${room} − ${frames} × ${frameBytes}`,
          },
        ]),
  ];
}

export function derivedValues(file: ParsedFile, dib: Dib): DerivedValue[] {
  if (dib.raw) return rawValues(dib.raw, dib.stride, file.length);
  const isPlain = dib.encoding === 'plain';
  const dataBytes = isPlain ? dib.stride * dib.height : dib.pixelLength;
  const values = isPlain
    ? rowValues(dib)
    : [{ name: l10n.t('Pixel bytes'), value: dataBytes, arithmetic: l10n.t('compressed, as stored') }];
  if (!isPlain && dib.bitCount > 0) {
    values.push({
      name: l10n.t('Uncompressed'),
      value: dib.stride * dib.height,
      arithmetic: `${dib.stride} × ${dib.height}`,
    });
  }
  // In arrays and icons, several bitmaps share the file.
  if (file.dibs.length > 1 || file.container === 'os2-array') return values;

  const parts = [dib.expectedPixelOffset, dataBytes, ...(dib.profile ? [dib.profile.length] : [])];
  return [
    ...values,
    { name: l10n.t('Expected offset'), value: dib.expectedPixelOffset, arithmetic: pixelOffsetSum(dib) },
    {
      name: l10n.t('Expected file size'),
      value: parts.reduce((sum, part) => sum + part),
      arithmetic: l10n.t('{0}; the file has {1}', parts.join(' + '), grouped(file.length)),
    },
  ];
}
