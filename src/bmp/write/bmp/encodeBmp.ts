import { greyRamp, LIMITS, Refusal, requirePixelsWithin } from '../../base';
import type { Raster } from '../../base';
import { flipRow, fullPaletteOf, strideOf } from '../../format';
import type { RowOrder } from '../../format';
import { indexedPicture } from '../pixels/choosePalette';
import type { IndexedPicture } from '../pixels/choosePalette';
import { argbRows, codedRows } from '../pixels/codedRows';
import type { CodedRows } from '../pixels/codedRows';
import { GREY_LEVELS, maskCoding } from '../pixels/coding';
import { packRow } from '../pixels/packRow';
import { ownResolution, resolutionOfDpi } from '../pixels/resolution';
import { BMP_FORMATS, holdsAlpha, isRunLength } from './formats';
import type { BmpFormat, BmpFormatName } from './formats';
import { fileWithHeaders } from './headers';
import type { FilePlan } from './headers';
import { runLengthData } from './runLengths';

export interface EncodeOptions {
  readonly format: BmpFormatName;
  /** Bottom-up by default. */
  readonly rowOrder?: RowOrder;
  /** By default the picture's own resolution, or else 72. */
  readonly dpi?: number;
  readonly dither?: boolean;
}

async function codePicture(raster: Raster, format: BmpFormat, dither: boolean): Promise<IndexedPicture> {
  if (format.isGrey) return { palette: greyRamp(256), rows: codedRows(raster, GREY_LEVELS) };
  if (!format.masks) return indexedPicture(raster, 2 ** format.bitCount, dither);
  const rows = holdsAlpha(format) ? argbRows(raster) : codedRows(raster, maskCoding(format.masks), dither);
  return { palette: new Uint32Array(), rows };
}

/** Several loaders misread a short palette. */
function padded(palette: Uint32Array, entries: number): Uint32Array {
  const full = new Uint32Array(entries);
  full.set(palette);
  return full;
}

function plainFile(plan: FilePlan, rows: CodedRows): Uint8Array {
  const { width, height, format } = plan;
  const stride = strideOf(width, format.bitCount);
  const { file, pixels } = fileWithHeaders(plan, stride * height);
  const order = format.bitCount < 8 ? 'high-first' : 'low-first';
  let y = 0;
  for (const row of rows) {
    packRow(row, format.bitCount, order, pixels, stride * flipRow(plan, y));
    y++;
  }
  return file;
}

function runLengthFile(plan: FilePlan, rows: CodedRows): Uint8Array {
  const data = runLengthData(rows, plan, plan.format.bitCount);
  const { file, pixels } = fileWithHeaders(plan, data.length);
  pixels.set(data);
  return file;
}

export async function encodeBmp(raster: Raster, options: EncodeOptions): Promise<Uint8Array> {
  const { rowOrder = 'bottom-up', dpi, dither = false } = options;
  const format = BMP_FORMATS[options.format];
  requirePixelsWithin(LIMITS.wholePicturePixels, raster);
  if (isRunLength(format) && rowOrder === 'top-down') {
    throw new Refusal(`The format does not allow top-down rows with RLE. Write ${options.format} bottom-up.`);
  }
  const resolution = (dpi === undefined ? ownResolution(raster) : undefined) ?? resolutionOfDpi(dpi);

  const coded = await codePicture(raster, format, dither);
  const palette = padded(coded.palette, fullPaletteOf(format.bitCount));
  const plan = { format, width: raster.width, height: raster.height, rowOrder, resolution, palette };
  return isRunLength(format) ? runLengthFile(plan, coded.rows) : plainFile(plan, coded.rows);
}
