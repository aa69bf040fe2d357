// The cost of 1-bit pixels. In a drawing a pixel is like its nearest neighbours. In diffused dither it is unlike them,
// and follows the tone around it. In ordered dither it repeats after 8. Each has a model, and the one that has lately
// done best counts for most.

/** The period of ordered dither. */
const TILE = 8;
/** How far to the left a line must be valid. */
export const BIT_REACH = TILE + 1;

/** In log odds, for left, above, corner, above right, and the two beyond left and above. */
const DRAWING_PULLS = [1.5, 1.5, -0.7, 0.35, 0.2, 0.2];
/** For each of the two beside, the two diagonal and the eight farther pixels. */
const DITHER_PULLS = { beside: -0.8, diagonal: 0.1, farther: 0.42 };
const FARTHER = 8;
/** Those odds count for this many pixels seen. An icon is too small to learn them from. */
const TRUST = 6;
/** The chance at each pixel that the picture changes from one kind to the other. */
const SWITCHING = 0.002;
const FIRST_WEIGHTS = { drawing: 0.9, tiled: 0.001 };
const TILED_PULL = 1.5;

/** The counts of a clear and a set pixel in each context. */
const firstCounts = (contexts: number, oddsOf: (context: number) => number): Float32Array =>
  Float32Array.from(
    { length: 2 * contexts },
    (_, at) => TRUST / (1 + Math.exp((at & 1 ? -1 : 1) * oddsOf(at >> 1))),
  );

const START = {
  tiled: firstCounts(2 ** 7, (context) => (context & 1 ? TILED_PULL : -TILED_PULL)),
  drawing: firstCounts(2 ** DRAWING_PULLS.length, (context) =>
    DRAWING_PULLS.reduce((odds, pull, bit) => odds + ((context >> bit) & 1 ? pull : -pull), 0),
  ),
  dither: firstCounts(9 * (FARTHER + 1), (context) => {
    const [beside, diagonal, farther] = [context % 3, Math.floor(context / 3) % 3, Math.floor(context / 9)];
    return (
      2 *
      (DITHER_PULLS.beside * (beside - 1) +
        DITHER_PULLS.diagonal * (diagonal - 1) +
        DITHER_PULLS.farther * (farther - FARTHER / 2))
    );
  }),
};

export class BitCoder {
  bits = 0;
  private readonly drawing = START.drawing.slice();
  private readonly dither = START.dither.slice();
  private readonly tiled = START.tiled.slice();
  private weights = FIRST_WEIGHTS;

  /** Codes `line` from `from` up to `to`. The lines are valid for two more pixels to the right. */
  addLine(line: Int32Array, above: Int32Array, twoAbove: Int32Array, from: number, to: number): void {
    const { drawing, dither, tiled } = this;
    let weight = this.weights.drawing;
    let tiledWeight = this.weights.tiled;
    let chance = 1;
    let top = twoAbove[from - 2] + twoAbove[from - 1] + twoAbove[from] + twoAbove[from + 1];
    for (let x = from; x < to; x++) {
      const pixel = line[x];
      const left = line[x - 1];
      const up = above[x];
      const corner = above[x - 1];
      const next = above[x + 1];
      top += twoAbove[x + 2];
      const near =
        2 * (left | (up << 1) | (corner << 2) | (next << 3) | (line[x - 2] << 4) | (twoAbove[x] << 5));
      const tone =
        2 * (left + up + 3 * (corner + next) + 9 * (top + line[x - 2] + above[x - 2] + above[x + 2]));
      top -= twoAbove[x - 2];
      const asDrawing = (weight * drawing[near + pixel]) / (drawing[near] + drawing[near + 1]);
      const tile =
        2 *
        (line[x - TILE] |
          (up << 1) |
          (above[x - TILE] << 2) |
          (left << 3) |
          (line[x - TILE - 1] << 4) |
          (twoAbove[x] << 5) |
          (twoAbove[x - TILE] << 6));
      const ditherWeight = 1 - weight - tiledWeight;
      const asTiled = (tiledWeight * tiled[tile + pixel]) / (tiled[tile] + tiled[tile + 1]);
      const any =
        asDrawing + asTiled + (ditherWeight * dither[tone + pixel]) / (dither[tone] + dither[tone + 1]);
      drawing[near + pixel] += weight;
      dither[tone + pixel] += ditherWeight;
      tiled[tile + pixel] += tiledWeight;
      weight = SWITCHING + ((1 - 3 * SWITCHING) * asDrawing) / any;
      tiledWeight = SWITCHING / 8 + ((1 - 3 * SWITCHING) * asTiled) / any;
      chance *= any;
      if (chance < 1e-200) {
        this.bits -= Math.log2(chance);
        chance = 1;
      }
    }
    this.bits -= Math.log2(chance);
    this.weights = { drawing: weight, tiled: tiledWeight };
  }

  reset(): void {
    this.bits = 0;
    this.drawing.set(START.drawing);
    this.dither.set(START.dither);
    this.tiled.set(START.tiled);
    this.weights = FIRST_WEIGHTS;
  }
}
