// A picture in any format of the table of raw pixels: top row first, with no padding beyond a whole byte.
import { alphaOf, bytesOf, swapRedAndBlue } from '../../base';
import type { PixelGrid, Size, Task } from '../../base';
import { frameBytesOf, PAGE_ROWS, PIXEL_FORMATS, rawPaletteBytes, rowBytesOf } from '../../format';
import type { PixelFormat, PixelFormatName, RawLayout } from '../../format';
import type { Artwork } from '../artwork/artwork';
import { rowBandsOf } from '../artwork/bands';
import type { RowBand } from '../artwork/bands';
import { indexedPicture, paddedPalette } from '../pixels/choosePalette';
import { colourCoder, storedBands, withAlpha } from '../pixels/coder';
import type { Coder } from '../pixels/coder';
import { greyCoding, maskCoding } from '../pixels/coding';
import { packRow } from '../pixels/packRow';
import { yuvFrame } from './yuv';

export const layoutOfExport = ({ width, height }: Size, format: PixelFormatName): RawLayout => ({
  format,
  width,
  height,
  offset: rawPaletteBytes(format),
});

/** With the palette, where the format has one. */
export const rawLength = (size: Size, format: PixelFormatName): number =>
  rawPaletteBytes(format) + frameBytesOf(layoutOfExport(size, format));

export const storesAlpha = ({ masks, arrangement }: PixelFormat): boolean =>
  arrangement === 'alpha-plane' || (masks?.alpha ?? 0) !== 0;

function coderFor(grid: PixelGrid, format: PixelFormat, dither: boolean): Coder {
  const { kind, bits, masks } = format;
  if (kind === 'grey' || !masks) return colourCoder(grid, greyCoding(masks?.red ?? 2 ** bits - 1), dither);
  const coder = colourCoder(grid, maskCoding(masks), dither);
  return storesAlpha(format) ? withAlpha(coder, masks.alpha) : coder;
}

function packPages({ rows, pixels }: RowBand, width: number, { order }: PixelFormat): Uint8Array {
  const bytes = new Uint8Array(width * Math.ceil(rows / PAGE_ROWS));
  for (let row = 0; row < rows; row++) {
    const start = Math.floor(row / PAGE_ROWS) * width;
    const bit = order === 'low-first' ? row % PAGE_ROWS : PAGE_ROWS - 1 - (row % PAGE_ROWS);
    for (let x = 0; x < width; x++) bytes[start + x] |= pixels[row * width + x] << bit;
  }
  return bytes;
}

function packRows({ pixels }: RowBand, width: number, { bits, order }: PixelFormat): Uint8Array {
  const stride = rowBytesOf(width, bits);
  const bytes = new Uint8Array((stride * pixels.length) / width);
  for (let row = 0; row * width < pixels.length; row++) {
    packRow(pixels.subarray(row * width, (row + 1) * width), bits, order, bytes, row * stride);
  }
  return bytes;
}

function pack(band: RowBand, width: number, format: PixelFormat): Uint8Array {
  if (format.arrangement === 'pages') return packPages(band, width, format);
  return packRows(band, format.arrangement === 'unpadded' ? band.pixels.length : width, format);
}

export async function* rawPixels(
  artwork: Artwork,
  name: PixelFormatName,
  dither: boolean,
  task: Task,
): AsyncGenerator<Uint8Array> {
  const { colours, width } = artwork;
  const format = PIXEL_FORMATS[name];
  const store = (band: RowBand): Uint8Array => pack(band, width, format);
  if (format.kind === 'yuv') {
    yield await yuvFrame(colours, layoutOfExport(artwork, name), task);
  } else if (format.kind === 'indexed') {
    const { palette, coder } = await indexedPicture(artwork, 2 ** format.bits, dither, task);
    yield bytesOf(paddedPalette(palette.map(swapRedAndBlue), 2 ** format.bits));
    yield* storedBands(coder, store, task);
  } else {
    yield* storedBands(coderFor(colours, format, dither), store, task);
  }
  if (format.arrangement !== 'alpha-plane') return;
  for await (const { pixels } of rowBandsOf(colours, task)) yield new Uint8Array(pixels.map(alphaOf));
}
