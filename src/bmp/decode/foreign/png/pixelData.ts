// The bounded inflate, which no PNG library offers.
import { byteCount, dimensions, messageOf, Refusal } from '../../../base';
import { rowBytesOf } from '../../../format';
import { requireEnoughData } from '../claimedSize';
import type { PngHeader } from './header';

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

/** Each row has a byte more, which names its filter. */
const neededBytes = ({ width, height, depth, channels, interlace }: PngHeader): number =>
  (interlace ? ADAM7 : WHOLE).reduce((sum, [x, y, xStep, yStep]) => {
    const across = Math.ceil((width - x) / xStep);
    const down = Math.ceil((height - y) / yStep);
    return across > 0 ? sum + down * (1 + rowBytesOf(across, depth * channels)) : sum;
  }, 0);

/**
 * The rows as a stream that is known to hold them and no more. The library gets this in place of the
 * file's own, because it inflates interlaced data without a bound and then refuses any excess.
 */
export async function checkedPixelData(header: PngHeader, compressed: Uint8Array): Promise<Uint8Array> {
  const needed = neededBytes(header);
  requireEnoughData('PNG', header, compressed.length, needed / BEST_DEFLATE_RATIO);
  const { inflate, store } = await import('../../libraries/zlib');
  const rows = new Uint8Array(needed);
  let length = 0;
  try {
    for (const piece of inflate(compressed)) {
      if (length < needed) rows.set(piece.subarray(0, needed - length), length);
      length += piece.length;
      if (length > needed + TOLERATED_EXCESS_BYTES) break;
    }
  } catch (error) {
    throw new Refusal(`The PNG's pixel data is damaged: ${messageOf(error)}.`);
  }
  const need = `the ${byteCount(needed)} that ${dimensions(header)} pixels need`;
  if (length < needed)
    throw new Refusal(`The PNG's pixel data inflates to ${byteCount(length)}, less than ${need}.`);
  if (length > needed + TOLERATED_EXCESS_BYTES) {
    throw new Refusal(`The PNG's pixel data inflates to far more than ${need}.`);
  }
  return store(rows);
}
