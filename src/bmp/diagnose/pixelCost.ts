// The one measure of pixels: the bits that they take once each is predicted from its neighbours.
// Bytes that are read in the right way make a picture, and a picture is cheap.

export const MOST_CHANNELS = 4;
const ALPHA = 3;

/** The lowest bit and the depth of each channel in a 16-bit word. */
export type WordChannels = readonly (readonly [shift: number, depth: number])[];

export const CHANNELS_565: WordChannels = [
  [5, 6],
  [11, 5],
  [0, 5],
];
/** With the unused bit, which must be accounted for too. */
export const CHANNELS_555: WordChannels = [
  [5, 5],
  [10, 5],
  [0, 5],
  [15, 1],
];

const AS_LEFT = 0;
const AS_ABOVE = 1;
const AS_CORNER = 2;
/** Misses its prediction as the last one in such a place did, as along a gradient. */
const AS_BEFORE = 3;
/** Any other level costs this symbol plus the bit length of its miss, and then those bits. */
const MISS = 4;
const SYMBOLS = MISS + 9;
const SHAPES = 11;
/** The channel before was as its left neighbour, as the one above, or neither. */
const SIBLINGS = 3;
const CONTEXTS = MOST_CHANNELS * SIBLINGS * SHAPES;

/** A symbol that was never seen counts an eighth of one that was. */
const SIGHTING = 8;
const MOST_COUNTED = 2 ** 13;
let logarithms: Float32Array | undefined;

const bitLength = (value: number): number => 32 - Math.clz32(value);

/** A difference of levels, taken the shorter way round. */
const wrapped = (difference: number, depth: number): number => (difference << (32 - depth)) >> (32 - depth);

/** Which neighbours are alike and, where there is an edge, how steep it is. */
function shapeOf(left: number, above: number, corner: number): number {
  if (left === above) return left === corner ? 0 : 1;
  const edge = left === corner ? 0 : above === corner ? 1 : 2;
  return 2 + 3 * edge + Math.min(2, bitLength(Math.abs(left - above)) >> 1);
}

/** The median-edge predictor of JPEG-LS. */
function predict(left: number, above: number, corner: number): number {
  const least = Math.min(left, above);
  const most = Math.max(left, above);
  return corner >= most ? least : corner <= least ? most : left + above - corner;
}

/** Counts the bits that an adaptive coder would write. It suits flat fills and dither as well as photographs. */
export class PixelCoder {
  bits = 0;
  private readonly counts = new Uint16Array(CONTEXTS * SYMBOLS);
  private readonly totals = new Uint16Array(CONTEXTS);
  private readonly lastMisses = new Int16Array(CONTEXTS);
  private readonly log2 = (logarithms ??= new Float32Array(MOST_COUNTED + 2 * SYMBOLS).map((_, at) =>
    Math.log2(at),
  ));
  /** The channels of one pixel tend to change together. */
  private previous = AS_LEFT;
  /** By how much the channel before missed its prediction, scaled to 8 bits. */
  private previousMiss = 0;

  /** One channel of one pixel, as a level of `depth` bits, at most 8. A pixel's channels come in order from 0. */
  add(channel: number, depth: number, level: number, left: number, above: number, corner: number): void {
    const sibling = channel === 0 ? AS_LEFT : this.previous;
    const context = (channel * SIBLINGS + sibling) * SHAPES + shapeOf(left, above, corner);
    const miss = left === above && level === left ? 0 : wrapped(level - predict(left, above, corner), depth);
    let symbol =
      level === left ? AS_LEFT : level === above ? AS_ABOVE : level === corner ? AS_CORNER : AS_BEFORE;
    if (symbol === AS_BEFORE && miss !== this.lastMisses[context]) {
      const expectedMiss = channel === 0 || channel === ALPHA ? 0 : this.previousMiss >> (8 - depth);
      const missBits = Math.min(depth, bitLength(Math.abs(miss - expectedMiss)));
      symbol = MISS + missBits;
      this.bits += Math.min(missBits, depth - 1);
      this.lastMisses[context] = miss;
    }
    this.count(context, symbol);
    this.previous = Math.min(symbol, SIBLINGS - 1);
    this.previousMiss = miss << (8 - depth);
  }

  addWord(channels: WordChannels, word: number, left: number, above: number, corner: number): void {
    for (let channel = 0; channel < channels.length; channel++) {
      const [shift, depth] = channels[channel];
      const mask = (1 << depth) - 1;
      this.add(
        channel,
        depth,
        (word >> shift) & mask,
        (left >> shift) & mask,
        (above >> shift) & mask,
        (corner >> shift) & mask,
      );
    }
  }

  reset(): void {
    this.bits = 0;
    this.counts.fill(0);
    this.totals.fill(0);
    this.lastMisses.fill(0);
  }

  private count(context: number, symbol: number): void {
    const { counts, totals, log2 } = this;
    const first = context * SYMBOLS;
    this.bits += log2[totals[context] + SYMBOLS] - log2[counts[first + symbol] + 1];
    counts[first + symbol] += SIGHTING;
    totals[context] += SIGHTING;
    if (totals[context] < MOST_COUNTED) return;
    totals[context] = 0;
    for (let at = first; at < first + SYMBOLS; at++) totals[context] += counts[at] >>= 1;
  }
}
