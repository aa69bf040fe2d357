// A PNG's rows, inflated and checked. The library would inflate without bound, and name no cause.
import * as l10n from '@vscode/l10n';
import { byteCount, dimensions, messageOf, Refusal } from '../../../base';
import { rowBytesOf } from '../../../format';
import { requireEnoughData } from '../claimedSize';
import { FILTER } from './filters';
import type { PngHeader } from './header';
import { inflateWithin } from './zlib';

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
  readonly rows: number;
  /** With the byte that names the row's filter. */
  readonly stride: number;
}

const passesOf = ({ width, height, depth, channels, interlace }: PngHeader): Pass[] =>
  (interlace ? ADAM7 : WHOLE)
    .filter(([x, y]) => x < width && y < height)
    .map(([x, y, xStep, yStep]) => ({
      rows: Math.ceil((height - y) / yStep),
      stride: 1 + rowBytesOf(Math.ceil((width - x) / xStep), depth * channels),
    }));

const inflatedLength = (header: PngHeader): number =>
  passesOf(header).reduce((sum, { rows, stride }) => sum + rows * stride, 0);

export function requireEnoughPixelData(header: PngHeader, compressed: Uint8Array): void {
  requireEnoughData('PNG', header, compressed.length, inflatedLength(header) / BEST_DEFLATE_RATIO);
}

function requireKnownFilters(header: PngHeader, data: Uint8Array): void {
  let start = 0;
  for (const { rows, stride } of passesOf(header)) {
    for (let row = 0; row < rows; row++, start += stride) {
      if (data[start] <= FILTER.paeth) continue;
      throw new Refusal(
        l10n.t('A row of the PNG names filter {0}, which the format does not define.', data[start]),
      );
    }
  }
}

export async function checkedRows(header: PngHeader, compressed: Uint8Array): Promise<Uint8Array> {
  const needed = inflatedLength(header);
  const data = await inflateWithin(compressed, needed + TOLERATED_EXCESS_BYTES).catch((error: unknown) => {
    throw new Refusal(l10n.t("The PNG's pixel data is damaged: {0}.", messageOf(error)));
  });
  if (!data) {
    throw new Refusal(
      l10n.t(
        "The PNG's pixel data inflates to far more than the {0} that {1} pixels need.",
        byteCount(needed),
        dimensions(header),
      ),
    );
  }
  if (data.length < needed) {
    throw new Refusal(
      l10n.t(
        "The PNG's pixel data inflates to {0}, less than the {1} that {2} pixels need.",
        byteCount(data.length),
        byteCount(needed),
        dimensions(header),
      ),
    );
  }
  requireKnownFilters(header, data);
  return data.subarray(0, needed);
}
