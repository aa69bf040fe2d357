// The cost of 1-bit pixels. In a drawing a pixel is like its nearest neighbours. In dither it is unlike them, and
// follows the tone around it. There is a model of each, and the one that has lately done better counts for more.

/** In log odds, for left, above, corner, above right, and the two beyond left and above. */
const DRAWING_PULLS = [1.5, 1.5, -0.7, 0.35, 0.2, 0.2];
/** For each of the two beside, the two diagonal and the eight farther pixels. */
const DITHER_PULLS = { beside: -0.8, diagonal: 0.1, farther: 0.42 };
const FARTHER = 8;
/** Those odds count for this many pixels seen. An icon is too small to learn them from. */
const TRUST = 6;
/** The chance at each pixel that the picture changes from one kind to the other. */
const SWITCHING = 0.002;
const FIRST_DRAWING_WEIGHT = 0.9;

/** The counts of a clear and a set pixel in each context. */
const firstCounts = (contexts: number, oddsOf: (context: number) => number): Float32Array =>
  Float32Array.from(
    { length: 2 * contexts },
    (_, at) => TRUST / (1 + Math.exp((at & 1 ? -1 : 1) * oddsOf(at >> 1))),
  );

const START = {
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
  private drawingWeight = FIRST_DRAWING_WEIGHT;

  /** Codes `line` from `from` up to `to`. The lines are valid for two more pixels on each side. */
  addLine(line: Int32Array, above: Int32Array, twoAbove: Int32Array, from: number, to: number): void {
    const { drawing, dither } = this;
    let weight = this.drawingWeight;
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
      const either = asDrawing + ((1 - weight) * dither[tone + pixel]) / (dither[tone] + dither[tone + 1]);
      drawing[near + pixel] += weight;
      dither[tone + pixel] += 1 - weight;
      weight = SWITCHING + ((1 - 2 * SWITCHING) * asDrawing) / either;
      chance *= either;
      if (chance < 1e-200) {
        this.bits -= Math.log2(chance);
        chance = 1;
      }
    }
    this.bits -= Math.log2(chance);
    this.drawingWeight = weight;
  }

  reset(): void {
    this.bits = 0;
    this.drawing.set(START.drawing);
    this.dither.set(START.dither);
    this.drawingWeight = FIRST_DRAWING_WEIGHT;
  }
}
