// Hypotheses about uncompressed rows. One that departs from the header must account for the data to the byte,
// unless the header's own rows are not all there.
import { COMPRESSION, declaresMasks, fullPaletteOf, PLAIN_DEPTHS, rowBytesOf, strideOf } from '../../format';
import { differenceBits, PRIOR } from '../evidence';
import { cutKindOf } from './cuts';
import { holdsRowsAsWritten, lengthOfRows, slackOf } from './hypothesis';
import type { Hypothesis, Rows, Start, Suspect } from './hypothesis';
import { exactEndsOf, fitsExactly, isVouchedFor, lengthBits } from './lengths';
import type { Sample } from './sample';
import type { Starts } from './starts';
import { mistakenStrides } from './strides';

const WIDEST_GUESSED_STRIDE = 2 ** 16;
const MOST_GUESSED_STRIDES = 40;
const LARGEST_LIKELY_SIDE = 2 ** 17;

const paddedRows = (width: number, height: number, bitCount: number): Rows => ({
  width,
  height,
  bitCount,
  stride: strideOf(width, bitCount),
});

/** A side of 0 was never set, so it says nothing of the true one. */
const sideBits = (side: number, claimed: number): number =>
  claimed === 0 ? 0 : differenceBits(side - claimed);

export class RowHypotheses {
  private readonly found = new Map<string, Hypothesis>();
  private readonly claimed: Rows;

  constructor(
    private readonly suspect: Suspect,
    private readonly starts: Starts,
    private readonly sample: Sample,
  ) {
    const { width, height, bitCount } = suspect.stored;
    this.claimed = paddedRows(width, height, bitCount);
  }

  async list(): Promise<Hypothesis[]> {
    const { width, height, bitCount, encoding } = this.suspect.stored;
    const isKnownDepth = PLAIN_DEPTHS.includes(bitCount);
    if (width > 0 && height > 0) {
      if (isKnownDepth) this.addStrides();
      for (const depth of PLAIN_DEPTHS) if (depth !== bitCount) this.addDepth(depth);
    }
    const start = isKnownDepth && encoding === 'plain' ? this.starts.named(bitCount).at(0) : undefined;
    if (start) {
      this.addIcon(start);
      for (const end of exactEndsOf(this.suspect)) await this.addSides(start, end - start.pixelOffset);
    }
    return [...this.found.values()];
  }

  private addStrides(): void {
    const { claimed, suspect } = this;
    const { width, height, bitCount } = claimed;
    const unpadded = { ...claimed, stride: rowBytesOf(width, bitCount) };
    const [common, ...rare] = height > 1 ? mistakenStrides(width, bitCount) : [];
    const isDeclared = suspect.stored.encoding === 'plain';
    const isBroken = isDeclared && !holdsRowsAsWritten(suspect);

    for (const start of this.starts.named(bitCount)) {
      const isAsWritten = !isBroken && isDeclared && start.pixelOffset === suspect.stored.pixelOffset;
      this.add(start, claimed, isAsWritten ? -PRIOR.innocence : 0, isAsWritten || isBroken);
      // A cut whose length tells its cause needs no second mistake.
      const mayAlsoBeCut = isBroken && height > 1 && !cutKindOf({ ...start, ...claimed }, suspect.dataEnd);
      this.add(start, unpadded, height > 1 ? PRIOR.unpaddedRows : PRIOR.rareStride, mayAlsoBeCut);
      if (!fitsExactly(suspect, { ...start, ...claimed }))
        this.add(start, paddedRows(height, width, bitCount), PRIOR.swappedSides);
      if (height === 1) continue;
      this.add(start, { ...claimed, stride: common.stride }, PRIOR.commonStride, mayAlsoBeCut);
      for (const { stride } of rare) this.add(start, { ...claimed, stride }, PRIOR.rareStride);
      for (const end of isDeclared ? exactEndsOf(suspect) : []) {
        const stride = (end - start.pixelOffset) / height;
        if (Number.isInteger(stride) && stride > unpadded.stride)
          this.add(start, { ...claimed, stride }, PRIOR.anyStride + differenceBits(stride - unpadded.stride));
      }
    }
    if (holdsRowsAsWritten(suspect)) return;
    for (const start of this.starts.leaving(lengthOfRows(claimed), bitCount)) this.add(start, claimed, 0);
    for (const start of this.starts.leaving(lengthOfRows(unpadded), bitCount))
      this.add(start, unpadded, PRIOR.unpaddedRows);
  }

  private addDepth(bitCount: number): void {
    const { claimed } = this;
    const rows = paddedRows(claimed.width, claimed.height, bitCount);
    const isKnownDepth = PLAIN_DEPTHS.includes(claimed.bitCount);
    if (isKnownDepth && rows.stride === claimed.stride) return;
    // The field may count bytes, or only the bits that hold colour.
    const isHinted = bitCount === claimed.bitCount * 8 || (claimed.bitCount === 15 && bitCount === 16);
    const mistake = isHinted ? PRIOR.depthInBytes * Number(isKnownDepth) : PRIOR.otherDepth;
    const rarity = bitCount === 2 || bitCount === 64 ? PRIOR.rareDepth : 0;
    for (const start of this.starts.named(bitCount)) {
      const gap =
        start.pixelOffset - this.suspect.stored.palette.offset - start.paletteCount * start.entrySize;
      const suitsDepth = gap <= 0 && start.paletteCount <= fullPaletteOf(bitCount);
      const prior = mistake + rarity + (suitsDepth ? 0 : PRIOR.oddPalette);
      this.add(start, rows, prior, isHinted && !isKnownDepth);
      this.add(start, { ...rows, stride: rowBytesOf(rows.width, bitCount) }, prior + PRIOR.unpaddedRows);
    }
  }

  private addIcon(start: Start): void {
    const { width, height, bitCount } = this.claimed;
    const { fileHeader } = this.suspect.stored;
    if (height % 2 === 1) return;
    const rows = paddedRows(width, height / 2, bitCount);
    this.add(
      start,
      { ...rows, andMaskBytes: strideOf(width, 1) * rows.height },
      PRIOR.doubledHeight + (fileHeader ? PRIOR.iconWithFileHeader : 0),
    );
    // With alpha, an icon may do without its mask.
    if (bitCount === 32 && !fileHeader) this.add(start, { ...rows, andMaskBytes: 0 }, PRIOR.doubledHeight);
  }

  /** Other sides that take exactly `room` bytes. */
  private async addSides(start: Start, room: number): Promise<void> {
    const { width, height, bitCount, stride } = this.claimed;
    const claimed = { ...this.claimed, pixelOffset: start.pixelOffset };
    if (room <= 0) return;
    // Where a size field agrees with the height, it is the data that has rows too many or too few.
    const isHeightInDoubt = height === 0 || (room % stride === 0 && !isVouchedFor(this.suspect, claimed));
    if (stride > 0 && isHeightInDoubt && room !== stride * height) {
      const rows = paddedRows(width, Math.floor(room / stride), bitCount);
      const seamBits =
        this.suspect.stored.header.imageSize === room
          ? 0
          : await this.sample.seamBits(this.hypothesisOf(start, rows, 0), height);
      this.add(start, rows, PRIOR.otherHeight + sideBits(rows.height, height) + seamBits, true);
    }
    for (let wide = width; Math.max(width, height) < 256 && wide < 256 * MOST_GUESSED_STRIDES; wide += 256) {
      const rows = room / strideOf(wide, bitCount);
      if (rows % 256 === height) this.add(start, paddedRows(wide, rows, bitCount), PRIOR.lowBytesOnly);
    }
    if (height > Number(width > 0) && room % (4 * height) === 0 && room !== stride * height) {
      const rows = await this.narrowestRows(start, room / height, height);
      const addsBlankColumns =
        room > stride * height && (await this.sample.hasClearPadding({ ...claimed, stride: room / height }));
      const blankBits = width > 0 && addsBlankColumns ? PRIOR.blankColumns : 0;
      if (rows) this.add(start, rows, PRIOR.otherWidth + sideBits(rows.width, width) + blankBits);
    }

    const areUnset =
      width + height === 0 || (Math.max(width, height) > LARGEST_LIKELY_SIDE && room < stride * height);
    const widest = areUnset ? Math.min(WIDEST_GUESSED_STRIDE, room / 4) : 0;
    for (let other = 8, tried = 0; other <= widest && tried < MOST_GUESSED_STRIDES; other += 4) {
      const rows = room % other === 0 ? await this.narrowestRows(start, other, room / other) : undefined;
      if (!rows) continue;
      this.add(start, rows, PRIOR.unsetSides);
      tried++;
    }
  }

  /** Rows of a stride, as narrow as their padding shows them to be. */
  private async narrowestRows(
    { pixelOffset }: Start,
    stride: number,
    height: number,
  ): Promise<Rows | undefined> {
    const { bitCount } = this.claimed;
    const widest = Math.floor((stride * 8) / bitCount);
    let found: Rows | undefined;
    for (let width = widest; width > 0 && strideOf(width, bitCount) === stride; width--) {
      const rows = paddedRows(width, height, bitCount);
      if (found && !(await this.sample.hasClearPadding({ ...rows, pixelOffset }))) break;
      found = rows;
    }
    return found;
  }

  private add(start: Start, rows: Rows, mistakeBits: number, mayMisfit = false): void {
    const { suspect } = this;
    const { stored } = suspect;
    const placed = { ...start, ...rows };
    const isEmptyGuess = mistakeBits > 0 && start.pixelOffset >= suspect.dataEnd;
    if (isEmptyGuess || rows.stride <= 0 || rows.height <= 0) return;
    const hasDeclaredLength =
      rows.stride !== stored.stride &&
      stored.header.imageSize === lengthOfRows(rows) &&
      slackOf(suspect, placed) > 0;
    if (!mayMisfit && !hasDeclaredLength && !fitsExactly(suspect, placed)) return;

    const compressionBits = stored.encoding === 'plain' ? 0 : PRIOR.otherCompression;
    const prior = start.prior + mistakeBits + compressionBits + lengthBits(suspect, placed);
    const key = [start.pixelOffset, rows.width, rows.height, rows.bitCount, rows.stride].join();
    if (prior >= (this.found.get(key)?.prior ?? Infinity)) return;
    this.found.set(key, this.hypothesisOf(start, rows, prior));
  }

  private hypothesisOf(start: Start, rows: Rows, prior: number): Hypothesis {
    const { version, header, bitCount } = this.suspect.stored;
    const keepsMasks = declaresMasks(version, header.compression) && rows.bitCount === bitCount;
    const compression = keepsMasks ? header.compression : COMPRESSION.rgb;
    return { ...start, ...rows, compression, encoding: 'plain', prior };
  }
}
