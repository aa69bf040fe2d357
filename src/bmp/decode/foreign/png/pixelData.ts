// The rows of a PNG as they are inflated, and no more data than they need: no fast library offers that bound.
import { byteCount, dimensions, messageOf, Refusal } from '../../../base';
import { rowBytesOf } from '../../../format';
import { requireEnoughData } from '../claimedSize';
import { unfilter } from './filters';
import type { PngHeader } from './header';
import { inflate } from './inflate';

const BEST_DEFLATE_RATIO = 1032;
/** Some writers leave a little after the last row, and readers let it pass. */
const TOLERATED_EXCESS_BYTES = 2 ** 16;

/** For each pass: x, y, and the steps from there. */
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

interface Pass {
  readonly x: number;
  readonly y: number;
  readonly xStep: number;
  readonly yStep: number;
  readonly across: number;
  readonly down: number;
  readonly rowBytes: number;
}

/** A row of `count` pixels, which belong at every `step`th place of the picture from `first`. */
export type TakeRow = (bytes: Uint8Array, count: number, first: number, step: number) => void;

const passesOf = ({ width, height, depth, channels, interlace }: PngHeader): Pass[] =>
  (interlace ? ADAM7 : WHOLE)
    .map(([x, y, xStep, yStep]) => {
      const across = Math.ceil((width - x) / xStep);
      const down = Math.ceil((height - y) / yStep);
      return { x, y, xStep, yStep, across, down, rowBytes: rowBytesOf(across, depth * channels) };
    })
    .filter(({ across, down }) => across > 0 && down > 0);

/** Each row has a byte more, which names its filter. */
const neededBytes = (header: PngHeader): number =>
  passesOf(header).reduce((sum, { down, rowBytes }) => sum + down * (1 + rowBytes), 0);

export function requireEnoughPixelData(header: PngHeader, compressed: Uint8Array): void {
  requireEnoughData('PNG', header, compressed.length, neededBytes(header) / BEST_DEFLATE_RATIO);
}

/** Yields each place that the data is to fill next, and takes the row once that is done. */
function* rowPlaces(header: PngHeader, take: TakeRow): Generator<Uint8Array, undefined> {
  const pixelBytes = rowBytesOf(1, header.depth * header.channels);
  for (const { x, y, xStep, yStep, across, down, rowBytes } of passesOf(header)) {
    let line = new Uint8Array(pixelBytes + rowBytes);
    let above = line.slice();
    for (let row = 0; row < down; row++) {
      // The filter's byte lands on the last of the zeros that precede the row.
      yield line.subarray(pixelBytes - 1);
      const filter = line[pixelBytes - 1];
      line[pixelBytes - 1] = 0;
      unfilter(filter, line, above, pixelBytes);
      take(line.subarray(pixelBytes), across, (y + row * yStep) * header.width + x, xStep);
      [line, above] = [above, line];
    }
  }
}

async function* inflatedPixelData(compressed: Uint8Array): AsyncGenerator<Uint8Array> {
  try {
    yield* inflate(compressed);
  } catch (error) {
    throw new Refusal(`The PNG's pixel data is damaged: ${messageOf(error)}.`);
  }
}

export async function readRows(header: PngHeader, compressed: Uint8Array, take: TakeRow): Promise<void> {
  const needed = neededBytes(header);
  const need = `the ${byteCount(needed)} that ${dimensions(header)} pixels need`;
  const places = rowPlaces(header, take);
  let place = places.next().value;
  let length = 0;
  for await (const piece of inflatedPixelData(compressed)) {
    length += piece.length;
    if (length > needed + TOLERATED_EXCESS_BYTES) {
      throw new Refusal(`The PNG's pixel data inflates to far more than ${need}.`);
    }
    for (let at = 0; place && at < piece.length;) {
      const part = piece.subarray(at, at + place.length);
      place.set(part);
      at += part.length;
      place = part.length < place.length ? place.subarray(part.length) : places.next().value;
    }
  }
  if (place) throw new Refusal(`The PNG's pixel data inflates to ${byteCount(length)}, less than ${need}.`);
}
