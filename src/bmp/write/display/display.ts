// Pixels as displays take them: top row first, with no header and no padding beyond a whole byte.
import { LIMITS, requirePixelsWithin } from '../../base';
import type { Raster, Size } from '../../base';
import { MASKS_565, MASKS_888, rowBytesOf } from '../../format';
import { codedRows } from '../pixels/codedRows';
import type { CodedRows } from '../pixels/codedRows';
import { BLACK_AND_WHITE, GREY_LEVELS, maskCoding } from '../pixels/coding';
import type { ColourCoding } from '../pixels/coding';
import { packRow } from '../pixels/packRow';
import type { Significance } from '../pixels/packRow';
import { cHeader, requireArrayWithinLimit } from './cHeader';

export interface DisplayFormat {
  /** In ASCII, since it also heads the C file. */
  readonly description: string;
  readonly bits: number;
  readonly coding: ColourCoding;
  readonly order: Significance;
  /** A byte holds eight pixels of one column. */
  readonly inPages?: boolean;
}

const RGB565 = { bits: 16, coding: maskCoding(MASKS_565) };
const MONO = { bits: 1, coding: BLACK_AND_WHITE };
const MONO_PAGES = { ...MONO, inPages: true };

const FORMATS = {
  'rgb565-le': { description: 'RGB565, low byte first', ...RGB565, order: 'low-first' },
  'rgb565-be': { description: 'RGB565, high byte first', ...RGB565, order: 'high-first' },
  rgb888: {
    description: 'RGB888, a byte each of red, green and blue',
    bits: 24,
    coding: maskCoding(MASKS_888),
    order: 'high-first',
  },
  grey8: { description: 'Grey, a byte for each pixel', bits: 8, coding: GREY_LEVELS, order: 'high-first' },
  'mono-rows-msb': {
    description: '1 bit by rows, left pixel in the high bit, 1 is white',
    ...MONO,
    order: 'high-first',
  },
  'mono-rows-lsb': {
    description: '1 bit by rows, left pixel in the low bit, 1 is white',
    ...MONO,
    order: 'low-first',
  },
  'mono-pages-lsb': {
    description: '1 bit by pages of 8 rows, top pixel in the low bit, 1 is white',
    ...MONO_PAGES,
    order: 'low-first',
  },
  'mono-pages-msb': {
    description: '1 bit by pages of 8 rows, top pixel in the high bit, 1 is white',
    ...MONO_PAGES,
    order: 'high-first',
  },
} satisfies Record<string, DisplayFormat>;

export type DisplayFormatName = keyof typeof FORMATS;

export const DISPLAY_FORMATS: Readonly<Record<DisplayFormatName, DisplayFormat>> = FORMATS;

export interface DisplayOptions {
  readonly format: DisplayFormatName;
  readonly as: 'c' | 'binary';
  /** Any text; the C identifiers are made from it. */
  readonly name: string;
  readonly dither?: boolean;
}

const PAGE_ROWS = 8;

const packedLength = ({ width, height }: Size, { bits, inPages }: DisplayFormat): number =>
  inPages ? width * Math.ceil(height / PAGE_ROWS) : rowBytesOf(width, bits) * height;

function pack(rows: CodedRows, size: Size, format: DisplayFormat): Uint8Array {
  const { bits, order, inPages } = format;
  const data = new Uint8Array(packedLength(size, format));
  let y = 0;
  for (const row of rows) {
    if (inPages) {
      const start = Math.floor(y / PAGE_ROWS) * size.width;
      const bit = order === 'low-first' ? y % PAGE_ROWS : PAGE_ROWS - 1 - (y % PAGE_ROWS);
      for (let x = 0; x < row.length; x++) data[start + x] |= row[x] << bit;
    } else {
      packRow(row, bits, order, data, y * rowBytesOf(size.width, bits));
    }
    y++;
  }
  return data;
}

function displayBytes(raster: Raster, options: DisplayOptions): Uint8Array {
  const format = DISPLAY_FORMATS[options.format];
  requirePixelsWithin(LIMITS.wholePicturePixels, raster);
  if (options.as === 'c') requireArrayWithinLimit(packedLength(raster, format));
  const data = pack(codedRows(raster, format.coding, options.dither), raster, format);
  return options.as === 'c' ? cHeader(data, raster, options.name, format.description) : data;
}

/** A promise like every other job, which a refusal rejects. */
export const encodeDisplay = (raster: Raster, options: DisplayOptions): Promise<Uint8Array> =>
  new Promise((resolve) => resolve(displayBytes(raster, options)));
