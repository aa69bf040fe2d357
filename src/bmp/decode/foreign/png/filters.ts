// A PNG stores each byte of a row as its difference from a prediction.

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
