// How rival accounts of a file are weighed. Arithmetic admits an account; its cost, in bits, ranks it.

/**
 * What each departure from a sound file costs: n bits stand for about one file in 2^n. Shares of real files
 * give the first group. The others order mistakes by how often people report them, and were checked against
 * the tuning half of `npm run accuracy`.
 */
export const PRIOR = {
  /** Photoshop adds two zeros, and wrote over a third of the real files. */
  photoshopEnd: 1,
  stalePadding: 7,
  filledPadding: 3,
  /** Fourth bytes that are not all 0 or all 255, or entries that are all alike. */
  irregularPalette: 7,

  /** Taken off where the file as written has no error: a false alarm is as bad as eight misses. */
  innocence: 3,
  /** Each of these two also pays for its length, which is why an exact fit tells so much. */
  trailer: 5,
  cut: 5,
  /** A length that a known cause accounts for, out of the few that there are. */
  tellingLength: 3,

  /** For each of bfSize and biSizeImage: worked out from a wrong header, or measured on a wrong file. */
  sizeFromHeader: 2,
  sizeWithTrailer: 2,
  sizeOfCutFile: 4,
  sizeUnexplained: 6,

  recoding: 8,
  headerCutShort: 3,
  /** For each header field that no writer would have meant. */
  unsoundField: 5,

  wrongOffset: 5,
  sizeofOffset: 2,
  /** Between the tables and the pixels. */
  gapOfTwo: 8,
  shortPalette: 5,
  entryByteAsPixel: 1.5,
  unwrittenTable: 6,
  oddPalette: 7,
  undeclaredGap: 10,

  unpaddedRows: 4,
  commonStride: 5,
  rareStride: 8,
  /** These three also pay for the size of the difference. */
  anyStride: 8,
  otherWidth: 6,
  otherHeight: 5,
  /** A wider picture whose new columns are all zeros, as padding is. */
  blankColumns: 5,
  swappedSides: 9,
  doubledHeight: 5,
  iconWithFileHeader: 3,
  lowBytesOnly: 8,
  unsetSides: 18,
  depthInBytes: 6,
  otherDepth: 8,
  rareDepth: 4,
  otherCompression: 6,
  /** RGB555 whose unused bit varies. */
  spareBitInUse: 4,
  /** Taken off for each fill of a grey or a pure colour. */
  plainColour: 5,

  /** The most that is taken off for padding that is all zeros. */
  clearPadding: 4,
  /** Taken off for each bit by which a byte of padding is dearer than a byte of pixels. */
  noisyPadding: 2.5,
  /** The most that is taken off where a pattern that chance would not give bears an account out. */
  proof: 15,
} as const;

/** An account that costs no more than this above the best is offered too. */
export const CLOSE_CALL = 2.5;

/**
 * What it costs to make the pixels twice as dear. Their own bits cannot be used as they are: neighbours are
 * not independent, so a large picture would overrule any arithmetic, and a diagonal pattern is cheaper sheared.
 */
const BITS_PER_DOUBLING = 48;
const FLOOR_BITS = 200;
const FLOOR_BITS_PER_BYTE = 0.5;

/** A sample's bits over a floor, so that little is decided by a few pixels, or between two all but perfect pictures. */
export const overFloor = (bits: number, bytes: number): number =>
  bits + FLOOR_BITS + FLOOR_BITS_PER_BYTE * bytes;

/** The cost of naming a difference, where small ones are likelier. */
export const differenceBits = (difference: number): number =>
  Math.min(12, 1.5 * Math.log2(Math.abs(difference)));

export interface Account {
  /** The cost of its mistakes, and of the numbers that it leaves unexplained. */
  readonly prior: number;
  /** What the data takes when it is read this way. Where that is not measured, it counts as the least. */
  readonly pixelBits?: number;
}

/** The likeliest first. Among equals, the earlier stays ahead. */
export function ranked<Rival extends Account>(rivals: readonly Rival[]): (Rival & { cost: number })[] {
  const least = Math.min(...rivals.map(({ pixelBits = Infinity }) => pixelBits));
  const costOf = ({ prior, pixelBits }: Account): number =>
    prior + (pixelBits === undefined ? 0 : BITS_PER_DOUBLING * Math.log2(pixelBits / least));
  return rivals.map((rival) => ({ ...rival, cost: costOf(rival) })).sort((a, b) => a.cost - b.cost);
}
