// An 8-bit PNG, written a band at a time.
import { alphaOf, blueOf, greenOf, redOf } from '../base';
import type { PixelGrid, Raster, Task } from '../base';
import { chunkBytes, COLOUR_TYPE, FILTER, IHDR, paeth, PHYS, PNG_SIGNATURE, UNIT_METRE } from '../decode';
import { writeValues } from '../format';
import type { Artwork } from './artwork/artwork';
import { rowBandsOf } from './artwork/bands';
import { encodeWith } from './conversion';
import type { PictureWriter } from './conversion';
import { joinPieces } from './pieces';
import { isGridOpaque } from './pixels/alpha';
import { packRow } from './pixels/packRow';
import { ownResolution, resolutionOfDpi } from './pixels/resolution';

/** A chunk starts with its length, so it waits in memory. Nearly every file fits the first. */
const FIRST_CHUNK_BYTES = 32 * 2 ** 20;
const LATER_CHUNK_BYTES = 2 ** 20;

interface Storage {
  readonly colourType: number;
  readonly chunks: readonly Uint8Array[];
  /** Each pixel is stored as its lowest `channels` bytes. */
  readonly grid: PixelGrid;
  readonly channels: number;
}

function indexedStorage(palette: Uint32Array, indices: PixelGrid): Storage {
  const colours = Uint8Array.from(
    [...palette].flatMap((entry) => [redOf(entry), greenOf(entry), blueOf(entry)]),
  );
  const alphas = Uint8Array.from(palette, alphaOf);
  const transparency = alphas.some((alpha) => alpha < 255) ? [chunkBytes('tRNS', alphas)] : [];
  const chunks = [chunkBytes('PLTE', colours), ...transparency];
  return { colourType: COLOUR_TYPE.indexed, chunks, grid: indices, channels: 1 };
}

const directStorage = async (grid: PixelGrid, task: Task): Promise<Storage> =>
  (await isGridOpaque(grid, task))
    ? { colourType: COLOUR_TYPE.rgb, chunks: [], grid, channels: 3 }
    : { colourType: COLOUR_TYPE.rgba, chunks: [], grid, channels: 4 };

/** Each line starts with a pixel of zeros, which is the first pixel's left neighbour. */
function filterLine(
  line: Uint8Array,
  above: Uint8Array,
  channels: number,
  out: Uint8Array,
  to: number,
): void {
  for (let at = channels; at < line.length; at++) {
    out[to++] = line[at] - paeth(line[at - channels], above[at], above[at - channels]);
  }
}

async function* filteredBands({ grid, channels }: Storage, task: Task): AsyncGenerator<Uint8Array> {
  const { width } = grid;
  const stride = 1 + width * channels;
  let line = new Uint8Array((1 + width) * channels);
  let above = line.slice();
  for await (const { rows, pixels } of rowBandsOf(grid, task)) {
    const out = new Uint8Array(rows * stride);
    for (let row = 0; row < rows; row++) {
      packRow(pixels.subarray(row * width, (row + 1) * width), 8 * channels, 'low-first', line, channels);
      // Indices have no order, so a neighbour predicts nothing.
      out[row * stride] = channels === 1 ? FILTER.none : FILTER.paeth;
      if (channels === 1) out.set(line.subarray(1), row * stride + 1);
      else filterLine(line, above, channels, out, row * stride + 1);
      [line, above] = [above, line];
    }
    yield out;
  }
}

async function* pixelChunks(storage: Storage, task: Task): AsyncGenerator<Uint8Array> {
  const deflate = (await import('./libraries/deflate')).deflater();
  const waiting: Uint8Array[] = [];
  let waitingBytes = 0;
  let wantedBytes = FIRST_CHUNK_BYTES;
  for await (const band of filteredBands(storage, task)) {
    for (const piece of deflate(band, false)) {
      waiting.push(piece);
      waitingBytes += piece.length;
    }
    if (waitingBytes < wantedBytes) continue;
    yield chunkBytes('IDAT', await joinPieces(waiting.splice(0)));
    waitingBytes = 0;
    wantedBytes = LATER_CHUNK_BYTES;
  }
  yield chunkBytes('IDAT', await joinPieces([...waiting, ...deflate(new Uint8Array(), true)]));
}

async function* pngFile(artwork: Artwork, storage: Storage, task: Task): AsyncGenerator<Uint8Array> {
  const { width, height } = artwork;
  const resolution = ownResolution(artwork);
  yield PNG_SIGNATURE;
  yield chunkBytes('IHDR', writeValues(IHDR, { width, height, depth: 8, colourType: storage.colourType }));
  yield* storage.chunks;
  if (resolution) yield chunkBytes('pHYs', writeValues(PHYS, { ...resolution, unit: UNIT_METRE }));
  yield* pixelChunks(storage, task);
  yield chunkBytes('IEND', new Uint8Array());
}

/** Keeps the palette and indices where the picture has them, and has alpha only where it is used. */
export function pngWriter({ dpi }: { readonly dpi?: number } = {}): PictureWriter {
  const resolution = dpi === undefined ? {} : { pixelsPerMetre: resolutionOfDpi(dpi) };
  return {
    keepsAlpha: () => true,
    async write(artwork, task) {
      const { colours, palette, indices } = artwork;
      const storage =
        palette && indices ? indexedStorage(palette, indices) : await directStorage(colours, task);
      return { pieces: pngFile({ ...artwork, ...resolution }, storage, task), format: 'PNG', notes: [] };
    },
  };
}

export const encodePng = (raster: Raster): Promise<Uint8Array> => encodeWith(pngWriter(), raster);
