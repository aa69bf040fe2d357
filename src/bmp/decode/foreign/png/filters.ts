// A PNG stores each byte of a row as its difference from a prediction.
import { Refusal } from '../../../base';

export const FILTER = { none: 0, left: 1, above: 2, mean: 3, paeth: 4 } as const;

/** Of three neighbours, the nearest to left + above − corner. It has no branch, which grain would mispredict. */
export function paeth(left: number, above: number, corner: number): number {
  const fromLeft = Math.abs(above - corner);
  const fromAbove = Math.abs(left - corner);
  const fromCorner = Math.abs(left + above - 2 * corner);
  const cornerWins = (fromCorner - fromAbove) >> 31;
  const other = above ^ ((above ^ corner) & cornerWins);
  const fromOther = fromAbove ^ ((fromAbove ^ fromCorner) & cornerWins);
  return left ^ ((left ^ other) & ((fromOther - fromLeft) >> 31));
}

function addPaeth(line: Uint8Array, above: Uint8Array, step: number): void {
  for (let at = step; at < line.length; at++) line[at] += paeth(line[at - step], above[at], above[at - step]);
}

/** Both lines start with `step` zeros, which are the first pixel's left neighbour. */
export function unfilter(filter: number, line: Uint8Array, above: Uint8Array, step: number): void {
  switch (filter) {
    case FILTER.none:
      return;
    case FILTER.left:
      for (let at = step; at < line.length; at++) line[at] += line[at - step];
      return;
    case FILTER.above:
      for (let at = step; at < line.length; at++) line[at] += above[at];
      return;
    case FILTER.mean:
      for (let at = step; at < line.length; at++) line[at] += (line[at - step] + above[at]) >> 1;
      return;
    case FILTER.paeth:
      addPaeth(line, above, step);
      return;
    default:
      throw new Refusal(`A row of the PNG names filter ${filter}, which the format does not define.`);
  }
}
