// Hypotheses about uncompressed rows. Most are made only where they account for the data to the byte.
import { COMPRESSION, declaresMasks, fullPaletteOf, PLAIN_DEPTHS, rowBytesOf, strideOf } from '../../format';
import { COST, FEWEST_SHEARED_ROWS, slackOf } from './hypothesis';
import type { Hypothesis, Start, Suspect } from './hypothesis';
import type { Samples } from './samples';
import type { Starts } from './starts';

const WIDEST_GUESSED_STRIDE = 2 ** 16;
const MOST_GUESSED_STRIDES = 48;
const LARGEST_LIKELY_SIDE = 2 ** 17;
const SMALL_TRAILER = 3;

type Rows = Pick<Hypothesis, 'width' | 'height' | 'bitCount' | 'stride'>;

const alignUp = (value: number, unit: number): number => Math.ceil(value / unit) * unit;

/** The strides that writers arrive at by mistake, with the reason. */
export function mistakenStrides(width: number, bitCount: number): { stride: number; cause: string }[] {
  const used = rowBytesOf(width, bitCount);
  const hypotheses: [number, string][] = [
    [used + 4 - (used % 4), 'The padding was worked out as 4 - n % 4, which gives 4 where it must give 0.'],
    [
      used + (used % 4),
      'The padding was worked out as n % 4, which is the remainder and not what is lacking.',
    ],
    [used + ((4 - (width % 4)) % 4), 'The padding was worked out from the width in pixels, not in bytes.'],
    [used + 4 - (width % 4), 'The padding was worked out from the width in pixels, not in bytes.'],
    [used + (width % 4), 'The padding was worked out as width % 4, which holds only at 24 bits.'],
    [alignUp(used, 2), 'Rows were padded to 2 bytes, as those of device-dependent bitmaps are.'],
    [rowBytesOf(alignUp(width, 4), bitCount), 'Rows were padded to 4 pixels, not to 4 bytes.'],
    [
      used + (strideOf(width, bitCount) - used) * Math.ceil(bitCount / 8),
      'A whole pixel was written for each byte of padding.',
    ],
    [alignUp(Math.floor((width * bitCount) / 8), 4), 'The division of bits by 8 rounded down.'],
    [Math.floor((width * bitCount) / 8), 'The division of bits by 8 rounded down.'],
    ...[8, 16, 32, 64, 128, 256].map((unit): [number, string] => [
      alignUp(used, unit),
      `Rows keep the pitch of a frame buffer that aligns them to ${unit} bytes.`,
    ]),
  ];
  return hypotheses.map(([stride, cause]) => ({ stride, cause }));
}

export class RowHypotheses {
  private readonly found = new Map<string, Hypothesis>();

  constructor(
    private readonly suspect: Suspect,
    private readonly starts: Starts,
    private readonly samples: Samples,
  ) {}

  async list(): Promise<Hypothesis[]> {
    const { width, height, bitCount } = this.suspect.stored;
    const isKnownDepth = PLAIN_DEPTHS.includes(bitCount);
    if (width > 0 && height > 0) {
      if (isKnownDepth) await this.guessStrides();
      for (const depth of PLAIN_DEPTHS) if (depth !== bitCount) this.guessDepth(depth);
    }
    if (isKnownDepth && this.suspect.stored.encoding === 'plain') await this.guessSides();
    return [...this.found.values()];
  }

  private async guessStrides(): Promise<void> {
    const { stored, dataEnd } = this.suspect;
    const { width, height, bitCount, stride, encoding } = stored;
    const used = rowBytesOf(width, bitCount);
    const rows = { width, height, bitCount, stride };
    const isDeclared = encoding === 'plain';
    const mistaken = new Set(
      height > 1 ? mistakenStrides(width, bitCount).map((hypothesis) => hypothesis.stride) : [],
    );
    const unpaddedCost = height > 1 ? COST.commonStride : COST.rareStride;

    for (const start of this.starts.named(bitCount)) {
      const room = dataEnd - start.pixelOffset;
      const isShort = room < stride * height;
      this.add(start, rows, 0, isDeclared);
      const mayMisfit = isDeclared && height > 1 && (isShort || this.agreeingSizes(start, used * height) > 0);
      this.add(start, { ...rows, stride: used }, unpaddedCost, mayMisfit);
      for (const [rank, other] of [...mistaken].entries()) {
        const hypothesis = { width, height, bitCount, stride: other, pixelOffset: start.pixelOffset };
        const mayBeCut =
          isDeclared && rank === 0 && (await this.samples.paddingSurprise(hypothesis)) !== undefined;
        this.add(start, hypothesis, rank === 0 ? COST.commonStride : COST.rareStride, mayBeCut);
      }
      if (isDeclared && height > 1 && room % height === 0 && room > used * height) {
        this.add(start, { ...rows, stride: room / height }, COST.anyStride);
      }
      const swapped = { width: height, height: width, bitCount, stride: strideOf(height, bitCount) };
      if (await this.prefersOwnSides(start, swapped.stride)) continue;
      this.add(start, swapped, COST.swappedSides * (Math.min(width, height) < FEWEST_SHEARED_ROWS ? 3 : 1));
    }
    for (const start of this.starts.leaving(stride * height, bitCount)) this.add(start, rows, 0);
    for (const start of this.starts.leaving(used * height, bitCount)) {
      this.add(start, { ...rows, stride: used }, unpaddedCost);
    }
  }

  /** Data that fits the sides as they are, padded or not, often fits them swapped too. */
  private async prefersOwnSides(start: Start, swappedStride: number): Promise<boolean> {
    const { width, height, bitCount, stride } = this.suspect.stored;
    if (slackOf(this.suspect, { pixelOffset: start.pixelOffset, stride, height }) === 0) return true;
    if (!this.fitsUnpadded(start)) return false;
    const standsOut = (lag: number): Promise<boolean> => this.samples.standsOut(lag, bitCount);
    return (await standsOut(rowBytesOf(width, bitCount))) || !(await standsOut(swappedStride));
  }

  private guessDepth(bitCount: number): void {
    const { width, height, bitCount: storedBits, stride: storedStride } = this.suspect.stored;
    const stride = strideOf(width, bitCount);
    const isKnownDepth = PLAIN_DEPTHS.includes(storedBits);
    // The field may count bytes, or only the bits that hold colour.
    const isHinted = bitCount === storedBits * 8 || (storedBits === 15 && bitCount === 16);
    if (isKnownDepth && stride === storedStride) return;
    const knownCost = bitCount > storedBits ? COST.deeperPixels : COST.shallowerPixels;
    const rarity = bitCount === 2 || bitCount === 64 ? 1.5 : 0;
    const cost = (isKnownDepth ? knownCost : -Number(isHinted) * COST.fullProof) + rarity;
    for (const start of this.starts.named(bitCount)) {
      const unexplained =
        start.pixelOffset - this.suspect.stored.palette.offset - start.paletteCount * start.entrySize;
      const oddity = Number(unexplained > 0) + Number(start.paletteCount > fullPaletteOf(bitCount));
      const rows = { width, height, bitCount, stride };
      this.add(start, rows, cost + oddity, isHinted && !isKnownDepth);
      this.add(start, { ...rows, stride: rowBytesOf(width, bitCount) }, cost + oddity + COST.commonStride);
    }
  }

  private async guessSides(): Promise<void> {
    const { stored, dataEnd } = this.suspect;
    const { width, height, bitCount, stride } = stored;
    const start = this.starts.named(bitCount).at(0);
    if (!start) return;
    const room = dataEnd - start.pixelOffset;
    if (stride > 0 && (room % stride === 0 || height === 0)) {
      const rows = Math.floor(room / stride);
      this.add(
        start,
        { width, height: rows, bitCount, stride },
        rows > height ? COST.moreRows : COST.fewerRows,
        true,
      );
    }
    for (let wide = width; Math.max(width, height) < 256 && wide < 256 * MOST_GUESSED_STRIDES; wide += 256) {
      const rows = {
        width: wide,
        height: room / strideOf(wide, bitCount),
        bitCount,
        stride: strideOf(wide, bitCount),
      };
      if (rows.height % 256 === height) this.add(start, rows, COST.lowBytesOnly);
    }
    if (height > Number(width > 0) && room % (4 * height) === 0 && room !== stride * height) {
      await this.addWithStride(start, room / height, COST.otherWidth);
    }
    if (!this.hasAbsurdSides(start) || this.found.size > 0 === (width * height === 0)) return;
    const limit = this.found.size + MOST_GUESSED_STRIDES;
    for (
      let hypothesis = 8;
      hypothesis <= Math.min(WIDEST_GUESSED_STRIDE, room / 4) && this.found.size < limit;
      hypothesis += 4
    ) {
      if (room % hypothesis === 0) await this.addWithStride(start, hypothesis, COST.otherSides);
    }
  }

  /** Rows of a stride, as narrow as their padding shows them to be. */
  private async addWithStride(start: Start, stride: number, cost: number): Promise<void> {
    const { bitCount } = this.suspect.stored;
    const height = (this.suspect.dataEnd - start.pixelOffset) / stride;
    const widths = [3, 2, 1, 0]
      .map((padding) => Math.floor(((stride - padding) * 8) / bitCount))
      .filter((width) => strideOf(width, bitCount) === stride);
    for (const width of widths) {
      const rows = { width, height, bitCount, stride };
      if (
        width === widths.at(-1) ||
        (await this.samples.paddingSurprise({ ...start, ...rows })) !== undefined
      ) {
        this.add(start, rows, cost);
        return;
      }
    }
  }

  private hasAbsurdSides(start: Start): boolean {
    const { width, height, stride } = this.suspect.stored;
    const isUnbacked =
      this.agreeingSizes(start, stride * height) === 0 &&
      slackOf(this.suspect, { pixelOffset: start.pixelOffset, stride, height }) < 0;
    return width * height === 0 || (Math.max(width, height) > LARGEST_LIKELY_SIDE && isUnbacked);
  }

  private agreeingSizes({ pixelOffset }: Start, pixelBytes: number): number {
    const { fileHeader, header } = this.suspect.stored;
    const fileSize = (fileHeader?.values.fileSize ?? 0) - header.profileSize;
    return Number(fileSize === pixelOffset + pixelBytes) + Number(header.imageSize === pixelBytes);
  }

  private fitsUnpadded({ pixelOffset }: Start): boolean {
    const { width, height, bitCount, stride } = this.suspect.stored;
    const used = rowBytesOf(width, bitCount);
    const slack = slackOf(this.suspect, { pixelOffset, stride: used, height });
    return used < stride && slack === 0 && height >= FEWEST_SHEARED_ROWS;
  }

  private misfitCost(start: Start, slack: number): number {
    const { stored, source } = this.suspect;
    const isFinished = stored.fileHeader?.values.fileSize === source.length;
    if (slack === 0) return 0;
    if (slack > 0)
      return (
        (slack > SMALL_TRAILER ? COST.trailer : COST.smallTrailer) - Number(isFinished) * COST.agreeingSize
      );
    if (this.fitsUnpadded(start) && this.agreeingSizes(start, this.suspect.dataEnd - start.pixelOffset) > 0) {
      return COST.cutAsDeclared;
    }
    return this.hasAbsurdSides(start)
      ? COST.absurdSides
      : COST.truncation + Number(isFinished) * COST.finishedYetShort;
  }

  private add(start: Start, rows: Rows, cost: number, mayMisfit = false): void {
    const { stored } = this.suspect;
    const slack = slackOf(this.suspect, {
      pixelOffset: start.pixelOffset,
      stride: rows.stride,
      height: rows.height,
    });
    const isEmptyGuess = cost !== 0 && start.pixelOffset >= this.suspect.dataEnd;
    if (isEmptyGuess || rows.stride <= 0 || rows.height <= 0 || (slack !== 0 && !mayMisfit)) return;
    const isDeclared = stored.encoding === 'plain';
    const keepsMasks =
      declaresMasks(stored.version, stored.header.compression) && rows.bitCount === stored.bitCount;
    const total =
      start.cost +
      cost +
      (isDeclared ? 0 : COST.otherCompression) +
      this.misfitCost(start, slack) -
      COST.agreeingSize * this.agreeingSizes(start, rows.stride * rows.height);
    const key = [start.pixelOffset, rows.width, rows.height, rows.bitCount, rows.stride].join();
    if (total >= (this.found.get(key)?.cost ?? Infinity)) return;
    const compression = keepsMasks ? stored.header.compression : COMPRESSION.rgb;
    this.found.set(
      key,
      Object.assign({ compression, encoding: 'plain' as const }, start, rows, { cost: total }),
    );
  }
}
