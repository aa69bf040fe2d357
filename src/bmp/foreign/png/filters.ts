// Each byte of a row is stored as its difference from a prediction.
import { Refusal } from '../../refusal';

export const FILTER = { none: 0, sub: 1, up: 2, average: 3, paeth: 4 } as const;

export function paeth(left: number, up: number, upLeft: number): number {
  const fromLeft = Math.abs(up - upLeft);
  const fromUp = Math.abs(left - upLeft);
  const fromUpLeft = Math.abs(left + up - 2 * upLeft);
  if (fromLeft <= fromUp && fromLeft <= fromUpLeft) return left;
  return fromUp <= fromUpLeft ? up : upLeft;
}

/** Restores a row in place. `step` is the number of bytes in a pixel, and at least 1. */
export function unfilter(filter: number, row: Uint8Array, above: Uint8Array, step: number): void {
  const { length } = row;
  switch (filter) {
    case FILTER.none:
      return;
    case FILTER.sub:
      for (let at = step; at < length; at++) row[at] += row[at - step];
      return;
    case FILTER.up:
      for (let at = 0; at < length; at++) row[at] += above[at];
      return;
    case FILTER.average:
      for (let at = 0; at < length; at++) row[at] += ((at < step ? 0 : row[at - step]) + above[at]) >> 1;
      return;
    case FILTER.paeth:
      for (let at = 0; at < length; at++) {
        row[at] += at < step ? above[at] : paeth(row[at - step], above[at], above[at - step]);
      }
      return;
    default:
      throw new Refusal(`The PNG is damaged: a row has filter ${filter}, which the format does not define.`);
  }
}
