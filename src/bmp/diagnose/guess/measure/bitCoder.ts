// The cost of 1-bit pixels. A pixel's six neighbours say more there than a predicted level does.

/** How strongly each neighbour foretells a pixel, in log odds: left, above, corner, above right, and the two beyond. */
const PULLS = [1.5, 1.5, -0.7, 0.35, 0.2, 0.2];
const CONTEXTS = 2 ** PULLS.length;
/** Those odds count for this many pixels seen. An icon is too small to learn them from. */
const TRUST = 6;

const FIRST_COUNTS = Float32Array.from({ length: 2 * CONTEXTS }, (_, at) => {
  const odds = PULLS.reduce(
    (sum, pull, bit) => sum + (((at >> (bit + 1)) & 1) === (at & 1) ? pull : -pull),
    0,
  );
  return TRUST / (1 + Math.exp(-odds));
});

export class BitCoder {
  bits = 0;
  private readonly counts = FIRST_COUNTS.slice();

  /** Codes `line` from `from` up to `to`. The lines are valid from `from - 2` to `to`. */
  addLine(line: Int32Array, above: Int32Array, twoAbove: Int32Array, from: number, to: number): void {
    const { counts } = this;
    let chance = 1;
    for (let x = from; x < to; x++) {
      const near = line[x - 1] | (above[x] << 1) | (above[x - 1] << 2) | (above[x + 1] << 3);
      const context = 2 * (near | (line[x - 2] << 4) | (twoAbove[x] << 5));
      chance *= counts[context + line[x]] / (counts[context] + counts[context + 1]);
      counts[context + line[x]]++;
      if (chance < 1e-200) {
        this.bits -= Math.log2(chance);
        chance = 1;
      }
    }
    this.bits -= Math.log2(chance);
  }

  reset(): void {
    this.bits = 0;
    this.counts.set(FIRST_COUNTS);
  }
}
