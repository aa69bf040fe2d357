import * as l10n from '@vscode/l10n';
import { greyRamp, Refusal } from '../../base';
import type { PixelGrid, Raster, Task } from '../../base';
import { flipRow, fullPaletteOf, strideOf } from '../../format';
import type { ChannelMasks, RowOrder } from '../../format';
import type { Artwork } from '../artwork/artwork';
import type { RowBand } from '../artwork/bands';
import { encodeWith, flatteningNotes } from '../conversion';
import type { PictureWriter } from '../conversion';
import { heldPieces, lengthOf } from '../pieces';
import { isWhollyTransparent } from '../pixels/alpha';
import { indexedPicture, paddedPalette } from '../pixels/choosePalette';
import type { CodedPicture } from '../pixels/choosePalette';
import { colourCoder, storedBands, withAlpha } from '../pixels/coder';
import type { Coder } from '../pixels/coder';
import { GREY_LEVELS, maskCoding } from '../pixels/coding';
import { packRow } from '../pixels/packRow';
import { ownResolution, resolutionOfDpi } from '../pixels/resolution';
import { formatLike } from './formatLike';
import { BMP_FORMATS, holdsAlpha, isRunLength } from './formats';
import type { BmpFormat, BmpFormatName } from './formats';
import { headersOf } from './headers';
import type { FilePlan } from './headers';
import { runLengthBand } from './runLengths';

export interface EncodeOptions {
  readonly format: BmpFormatName;
  /** Bottom-up by default. */
  readonly rowOrder?: RowOrder;
  /** By default the picture's own resolution, or else 72. */
  readonly dpi?: number;
  readonly dither?: boolean;
}

async function alphaCoder(grid: PixelGrid, masks: ChannelMasks, task: Task): Promise<Coder> {
  const coder = withAlpha(colourCoder(grid, maskCoding(masks)), masks.alpha);
  if (!(await isWhollyTransparent(grid, task))) return coder;
  return {
    grid,
    code(band) {
      coder.code(band);
      // Readers show a picture opaque where every alpha is 0. One pixel of alpha 1 prevents that, unseen.
      if (band.y === 0) band.pixels[0] |= masks.alpha & -masks.alpha;
    },
  };
}

async function codePicture(
  artwork: Artwork,
  format: BmpFormat,
  dither: boolean,
  task: Task,
): Promise<CodedPicture> {
  const { colours } = artwork;
  const { masks, bitCount } = format;
  if (format.isGrey) return { palette: greyRamp(256), coder: colourCoder(colours, GREY_LEVELS) };
  if (!masks) return indexedPicture(artwork, 2 ** bitCount, dither, task);
  const coder = holdsAlpha(format)
    ? await alphaCoder(colours, masks, task)
    : colourCoder(colours, maskCoding(masks), dither && bitCount < 24);
  return { palette: new Uint32Array(), coder };
}

async function* plainFile(plan: FilePlan, coder: Coder, task: Task): AsyncGenerator<Uint8Array> {
  const { width, height, rowOrder, format } = plan;
  const stride = strideOf(width, format.bitCount);
  const order = format.bitCount < 8 ? 'high-first' : 'low-first';
  const store = ({ rows, pixels }: RowBand): Uint8Array => {
    const bytes = new Uint8Array(stride * rows);
    for (let row = 0; row < rows; row++) {
      const codes = pixels.subarray(row * width, (row + 1) * width);
      packRow(codes, format.bitCount, order, bytes, stride * flipRow({ rowOrder, height: rows }, row));
    }
    return bytes;
  };
  yield headersOf(plan, stride * height);
  yield* storedBands(coder, store, task, rowOrder);
}

/** The headers give the data's length, so the data waits in memory. */
async function* runLengthFile(plan: FilePlan, coder: Coder, task: Task): AsyncGenerator<Uint8Array> {
  const store = (band: RowBand): Uint8Array => runLengthBand(band, plan.format.bitCount);
  const data = await heldPieces(storedBands(coder, store, task, plan.rowOrder));
  yield headersOf(plan, lengthOf(data));
  yield* data;
}

/** With no format, it takes the nearest to the picture's own that loses nothing. */
export function bmpWriter(options: Partial<EncodeOptions>): PictureWriter {
  const { format: named, rowOrder = 'bottom-up', dpi, dither = false } = options;
  if (named && isRunLength(BMP_FORMATS[named]) && rowOrder === 'top-down') {
    throw new Refusal(
      l10n.t('The format does not allow top-down rows with RLE. Write {0} bottom-up.', named),
    );
  }
  const givenResolution = dpi === undefined ? undefined : resolutionOfDpi(dpi);
  return {
    keepsAlpha: () => !named || holdsAlpha(BMP_FORMATS[named]),
    async write(artwork, task) {
      const name = named ?? (await formatLike(artwork, rowOrder, task));
      const format = BMP_FORMATS[name];
      const notes = holdsAlpha(format) ? [] : await flatteningNotes(artwork, name, task);
      const coded = await codePicture(artwork, format, dither, task);
      // Several loaders misread a short palette.
      const palette = paddedPalette(coded.palette, fullPaletteOf(format.bitCount));
      const resolution = givenResolution ?? ownResolution(artwork) ?? resolutionOfDpi();
      const plan = { format, width: artwork.width, height: artwork.height, rowOrder, resolution, palette };
      const pieces = (isRunLength(format) ? runLengthFile : plainFile)(plan, coded.coder, task);
      return { pieces, format: name, notes };
    },
  };
}

export const encodeBmp = async (raster: Raster, options: EncodeOptions): Promise<Uint8Array> =>
  encodeWith(bmpWriter(options), raster);
