// The cost of pixels of 2 bits or more. Diagnosis compares readings of one format, channel by channel. Here formats
// are compared, so a pixel is taken whole: otherwise a flat fill or a known colour costs more the more channels it has.

/** Each channel's lowest bit and then its depth, which is at most 8. */
export type Channels = readonly number[];

const AS_LEFT = 0;
const AS_ABOVE = 1;
const SEEN_BEFORE = 2;
const PREDICTED = 3;
/** Ordered dither and a sensor's mosaic repeat at every other pixel. */
const AS_TWO_ABOVE = 4;
const AS_TWO_LEFT = 5;
/** The last count is the sum. */
const WAYS = 7;

/** The bits of a context: which neighbours are equal. */
const LEFT_ABOVE = 1;
const LEFT_CORNER = 2;
const ABOVE_CORNER = 4;
const ABOVE_NEXT = 8;
/** The left neighbour repeats only from two rows up, and the upper one from two columns back. */
const REPEATS_DOWN = 16;
const REPEATS_ACROSS = 32;
const CONTEXTS = 64;

/** An icon is too small to learn from, so the counts start as they are in most pictures. */
function firstNearWays(context: number): number[] {
  if (context & LEFT_ABOVE)
    return context & LEFT_CORNER ? [context & ABOVE_NEXT ? 8 : 4, 0, 0.4, 0.4] : [2, 0, 1, 1];
  if (context & LEFT_CORNER) return [0.6, 2.4, 0.5, 0.5];
  return context & ABOVE_CORNER ? [2.4, 0.6, 0.5, 0.5] : [0.5, 0.5, 1, 2];
}

const firstWays = (context: number): number[] => [
  ...firstNearWays(context),
  context & REPEATS_DOWN ? 1 : 0.05,
  context & REPEATS_ACROSS ? 1 : 0.05,
];

/** A miss costs its bit length, from 0 to 8, and then those bits. The last count is the sum. */
const LENGTHS = 10;
const FIRST_LENGTHS = {
  leading: [0.6, 0.6, 0.6, 0.6, 0.6, 0.5, 0.4, 0.3, 0.3],
  following: [1, 0.7, 0.5, 0.4, 0.3, 0.2, 0.2, 0.1, 0.1],
};
const STEEPNESSES = 4;
const ALPHA = 3;

const withSum = (counts: readonly number[]): number[] => [
  ...counts,
  counts.reduce((sum, count) => sum + count),
];
const START = {
  ways: Float32Array.from(
    Array.from({ length: CONTEXTS }, (_, context) => withSum(firstWays(context))).flat(),
  ),
  lengths: Float32Array.from(
    Array.from({ length: 2 * STEEPNESSES + 1 }, (_, at) =>
      withSum(at < STEEPNESSES ? FIRST_LENGTHS.leading : FIRST_LENGTHS.following),
    ).flat(),
  ),
};

const SLOT_BITS = 9;
const slotOf = (word: number): number => Math.imul(word, 0x9e3779b1) >>> (32 - SLOT_BITS);
const bitLength = (value: number): number => 32 - Math.clz32(value);

export class WordCoder {
  bits = 0;
  private readonly ways = START.ways.slice();
  private readonly lengths = START.lengths.slice();
  /** The colours that turned up where no neighbour had them, and how often. */
  private readonly colours = new Int32Array(2 ** SLOT_BITS);
  private readonly sightings = new Int32Array(2 ** SLOT_BITS);
  private allSightings = 0;

  /** Codes a line from `from` up to `to`. `lines` holds it and the two above, of which the picture has `rowsAbove`. */
  addLine(
    channels: Channels,
    lines: readonly Int32Array[],
    rowsAbove: number,
    from: number,
    to: number,
  ): void {
    const { ways } = this;
    const line = lines[0];
    const above = lines[1];
    const twoAbove = lines[rowsAbove > 1 ? 2 : 1];
    const isFirst = rowsAbove === 0;
    let chance = 1;
    for (let x = from; x < to; x++) {
      const word = line[x];
      const left = line[x - 1];
      const up = isFirst ? left : above[x];
      const corner = isFirst ? line[x - 2] : above[x - 1];
      let context = left === up ? LEFT_ABOVE : 0;
      if (isFirst || up === above[x + 1]) context |= ABOVE_NEXT;
      if (left === corner) context |= LEFT_CORNER;
      else if (!isFirst && left === twoAbove[x - 1]) context |= REPEATS_DOWN;
      if (up === corner) context |= ABOVE_CORNER;
      else if (!isFirst && up === above[x - 2]) context |= REPEATS_ACROSS;
      const at = WAYS * context;
      const total = ways[at + WAYS - 1]++;
      if (word === left) chance *= ways[at + AS_LEFT]++ / total;
      else if (word === up) chance *= ways[at + AS_ABOVE]++ / total;
      else {
        const twoUp = !isFirst && word === twoAbove[x] ? ways[at + AS_TWO_ABOVE] : 0;
        const twoLeft = word === line[x - 2] ? ways[at + AS_TWO_LEFT] : 0;
        const seen = ways[at + SEEN_BEFORE] * this.chanceAsSeen(word, left, up);
        const predicted = ways[at + PREDICTED] * this.chanceAsPredicted(channels, word, left, up, corner);
        const any = twoUp + twoLeft + seen + predicted;
        ways[at + AS_TWO_ABOVE] += twoUp / any;
        ways[at + AS_TWO_LEFT] += twoLeft / any;
        ways[at + SEEN_BEFORE] += seen / any;
        ways[at + PREDICTED] += predicted / any;
        chance *= any / total;
      }
      if (chance < 1e-200) {
        this.bits -= Math.log2(chance);
        chance = 1;
      }
    }
    this.bits -= Math.log2(chance);
  }

  reset(): void {
    this.bits = this.allSightings = 0;
    this.ways.set(START.ways);
    this.lengths.set(START.lengths);
    this.sightings.fill(0);
  }

  private sightingsOf(word: number): number {
    const slot = slotOf(word);
    return this.colours[slot] === word ? this.sightings[slot] : 0;
  }

  private chanceAsSeen(word: number, left: number, up: number): number {
    const count = this.sightingsOf(word);
    const chance =
      count === 0
        ? 0
        : count / (this.allSightings - this.sightingsOf(left) - (up === left ? 0 : this.sightingsOf(up)));
    const slot = slotOf(word);
    this.allSightings += count + 1 - this.sightings[slot];
    this.colours[slot] = word;
    this.sightings[slot] = count + 1;
    return chance;
  }

  /** By the median-edge predictor of JPEG-LS. Colours are expected to miss as the first channel did. */
  private chanceAsPredicted(
    channels: Channels,
    word: number,
    left: number,
    up: number,
    corner: number,
  ): number {
    const { lengths } = this;
    let chance = 1;
    let firstMiss = 0;
    let steepness = 0;
    for (let channel = 0; 2 * channel < channels.length; channel++) {
      const shift = channels[2 * channel];
      const depth = channels[2 * channel + 1];
      const mask = (1 << depth) - 1;
      const a = (left >> shift) & mask;
      const b = (up >> shift) & mask;
      const c = (corner >> shift) & mask;
      let miss = ((word >> shift) & mask) - Math.max(Math.min(a, b), Math.min(Math.max(a, b), a + b - c));
      let context = 2 * STEEPNESSES;
      if (channel === 0) {
        firstMiss = miss << (8 - depth);
        context = Math.min(STEEPNESSES - 1, bitLength(Math.abs(a - c) + Math.abs(b - c)) >> 1);
        steepness = Math.min(STEEPNESSES - 1, bitLength(Math.abs(firstMiss)) >> 1);
      } else if (channel !== ALPHA) {
        miss -= (firstMiss / (256 >> depth)) | 0;
        context = STEEPNESSES + steepness;
      }
      const length = bitLength(Math.abs((miss << (32 - depth)) >> (32 - depth)));
      const first = context * LENGTHS;
      chance *=
        lengths[first + length]++ / (lengths[first + LENGTHS - 1]++ * (1 << (length === depth ? 0 : length)));
    }
    return chance;
  }
}
