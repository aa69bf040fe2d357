// The rows that a PNG stores: those of the picture, or of seven interlaced parts of it.
import type { Point, Size } from '../../geometry';
import { rowBytesOf } from '../../layout';
import type { PngHeader } from './header';

export interface Pass extends Point, Size {
  readonly xStep: number;
  readonly yStep: number;
  /** Without the byte that names the filter. */
  readonly rowBytes: number;
}

/** x, y, and the steps from there. */
const WHOLE = [[0, 0, 1, 1]];
const ADAM7 = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

export const passesOf = (header: PngHeader): Pass[] =>
  (header.interlace ? ADAM7 : WHOLE).flatMap(([x, y, xStep, yStep]) => {
    const width = Math.ceil((header.width - x) / xStep);
    const height = Math.ceil((header.height - y) / yStep);
    const rowBytes = rowBytesOf(width, header.depth * header.channels);
    return width > 0 && height > 0 ? [{ x, y, xStep, yStep, width, height, rowBytes }] : [];
  });
