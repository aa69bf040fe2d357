// One loop for each format whose pixels are not simply one after another.
import { PAGE_ROWS } from '../../format';
import type { PixelFormat } from '../../format';
import type { Paint } from '../codec';
import { maskedColour } from '../plain/unpack';
import { colourOfYuv } from './yuv';

/** The values of one plane for one row of pixels. Value `n` is at bit `start + n * step` of `bytes`. */
export interface PlaneRow {
  readonly bytes: Uint8Array;
  readonly start: number;
  readonly step: number;
  /** The first pixel of the row whose value is beyond the data. */
  readonly endX: number;
}

/** Writes the pixels from `x` up to `endX` of a stored row. Pixel `x` goes to `out[to + x]`. */
export type RowPainter = (
  planes: readonly PlaneRow[],
  row: number,
  x: number,
  endX: number,
  out: Uint32Array,
  to: number,
) => void;

const NO_CHROMA = 128;

const paintYuv: RowPainter = ([y, u, v], _, x, endX, out, to) => {
  const [yStart, yStep, uStart, vStart, step] = [y.start, y.step, u.start, v.start, u.step].map(
    (bits) => (bits / 8) | 0,
  );
  const [luma, blue, red] = [y.bytes, u.bytes, v.bytes];
  for (const colouredEnd = Math.min(endX, u.endX, v.endX); x < colouredEnd; x++) {
    const pair = (x >> 1) * step;
    out[to + x] = colourOfYuv(luma[yStart + x * yStep], blue[uStart + pair], red[vStart + pair]);
  }
  for (; x < endX; x++) out[to + x] = colourOfYuv(luma[yStart + x * yStep], NO_CHROMA, NO_CHROMA);
};

/** The bit of its byte that holds a row of a page. */
export const bitOfPageRow = ({ order }: PixelFormat, row: number): number =>
  order === 'low-first' ? row % PAGE_ROWS : PAGE_ROWS - 1 - (row % PAGE_ROWS);

function pagesPainter(format: PixelFormat, { palette }: Paint): RowPainter {
  return ([{ bytes, start }], row, x, endX, out, to) => {
    const bit = bitOfPageRow(format, row);
    for (let at = start / 8 + x; x < endX; x++) out[to + x] = palette[(bytes[at++] >> bit) & 1];
  };
}

function unpaddedPainter({ palette }: Paint): RowPainter {
  return ([{ bytes, start }], _, x, endX, out, to) => {
    for (let bit = start + x; x < endX; x++, bit++) {
      out[to + x] = palette[(bytes[bit >> 3] >> (7 - (bit & 7))) & 1];
    }
  };
}

function alphaPlanePainter(toColour: (word: number) => number): RowPainter {
  return ([colour, alpha], _, x, endX, out, to) => {
    for (let at = colour.start / 8 + 2 * x; x < endX; x++, at += 2) {
      const opacity = x < alpha.endX ? alpha.bytes[alpha.start / 8 + x] : 255;
      out[to + x] = (toColour(colour.bytes[at] | (colour.bytes[at + 1] << 8)) & 0xffffff) | (opacity << 24);
    }
  };
}

export function rowPainterFor(format: PixelFormat, paint: Paint): RowPainter {
  if (format.kind === 'yuv') return paintYuv;
  if (format.masks) return alphaPlanePainter(maskedColour(format.masks, paint.unscaled));
  return format.arrangement === 'pages' ? pagesPainter(format, paint) : unpaddedPainter(paint);
}
