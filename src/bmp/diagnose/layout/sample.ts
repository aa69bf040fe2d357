// The same few kilobytes of a file, measured under each hypothesis.
import { bytesSource, clamp } from '../../base';
import type { ByteSource } from '../../base';
import { rowBytesOf, strideOf } from '../../format';
import { overFloor, PRIOR } from '../evidence';
import type { Hypothesis, PlacedRows, Suspect } from './hypothesis';
import { RowCoder } from './rowCoder';
import type { Window } from './rowCoder';

const WINDOWS = 24;
const WINDOW_BYTES = 1024;
/** The left neighbour of a 64-bit pixel. */
const MARGIN_BYTES = 8;
/** Up to this size, one read is quicker than many. */
const READ_WHOLE_BYTES = 2 ** 18;
const CHECKED_ROWS = 48;

/** Up to `most` whole numbers below `count`, evenly spread, with the first and the last. */
export const spread = (count: number, most: number): number[] =>
  Array.from({ length: Math.max(0, Math.min(Math.ceil(count), most)) }, (_, step) =>
    count <= most ? step : Math.floor((step * (count - 1)) / (most - 1)),
  );

export class Sample {
  private constructor(
    private readonly source: ByteSource,
    /** Tables are sampled too, since hypotheses differ on where they end. */
    private readonly start: number,
    private readonly end: number,
  ) {}

  static async of({ source, stored, dataEnd }: Suspect): Promise<Sample> {
    const quick = dataEnd <= READ_WHOLE_BYTES ? bytesSource(await source.read(0, dataEnd)) : source;
    return new Sample(quick, stored.headerOffset + stored.headerLength, dataEnd);
  }

  /** The hypothesis with the bits that the data takes under it, and with the cost of what its padding holds. */
  async measure(hypothesis: Hypothesis): Promise<Hypothesis> {
    const coder = new RowCoder(hypothesis, this.start);
    let [sampled, zeros] = [0, 0];
    for (const number of spread((this.end - this.start) / WINDOW_BYTES, WINDOWS)) {
      const first = this.start + number * WINDOW_BYTES;
      const length = Math.min(WINDOW_BYTES, this.end - first);
      const window = await this.window(first, length, hypothesis.stride);
      coder.add(window);
      if (first + length > hypothesis.pixelOffset) zeros += window.bytes.filter((byte) => byte === 0).length;
      sampled += length;
    }
    const pixelBits = overFloor(coder.bits, sampled) * (sampled > 0 ? (this.end - this.start) / sampled : 1);
    const isPitch = hypothesis.stride > strideOf(hypothesis.width, hypothesis.bitCount);
    const paddingBits = await this.paddingBits(
      hypothesis,
      isPitch ? coder.paddingExcess : 0,
      (zeros + 1) / (sampled + 1),
    );
    return { ...hypothesis, pixelBits, prior: hypothesis.prior + paddingBits };
  }

  /** How much dearer it is to take what follows the first `rows` for more of the picture than for other data. */
  async seamBits(hypothesis: Hypothesis, rows: number): Promise<number> {
    const { pixelOffset, stride, height } = hypothesis;
    if (rows === 0 || rows >= height) return 0;
    const seam = pixelOffset + rows * stride;
    const first = Math.max(pixelOffset, seam - 4 * WINDOW_BYTES);
    const after = await this.window(seam, Math.min(WINDOW_BYTES, (height - rows) * stride), stride);
    const [joined, apart] = [new RowCoder(hypothesis, this.start), new RowCoder(hypothesis, this.start)];
    joined.add(await this.window(first, seam - first, stride));
    const before = joined.bits;
    joined.add(after);
    apart.add(after);
    return clamp((joined.bits - before - apart.bits) / 2, 0, PRIOR.proof);
  }

  /** Whether all that follows each row's last pixel is zero, to the bit. */
  async hasClearPadding(rows: PlacedRows): Promise<boolean> {
    const pixelBits = rows.width * rows.bitCount;
    const spareBits = 0xff >> (pixelBits % 8);
    const tails = await this.tailsOf(rows, Math.floor(pixelBits / 8));
    return tails.every((tail) => tail.every((byte, at) => (at === 0 ? byte & spareBits : byte) === 0));
  }

  /** Padding speaks for a stride where it is unlike the picture: zeros where those are rare, or noise. */
  private async paddingBits(rows: PlacedRows, excess: number, shareOfZeros: number): Promise<number> {
    const tails = await this.tailsOf(rows, rowBytesOf(rows.width, rows.bitCount));
    const fill = tails.at(0)?.[0] ?? 0;
    // A cut file has no exact fit to its credit, so its padding is all that tells its stride.
    const weight = rows.pixelOffset + rows.stride * rows.height > this.end ? 2 : 1;
    if (tails.some((tail) => tail.some((byte) => byte !== fill)))
      return weight * PRIOR.stalePadding - PRIOR.noisyPadding * excess;
    if (fill !== 0) return weight * PRIOR.filledPadding;
    return -clamp((tails.length / 2) * -Math.log2(shareOfZeros), 0, PRIOR.clearPadding);
  }

  /** Of some rows, the bytes from a column on. */
  private async tailsOf({ pixelOffset, stride, height }: PlacedRows, column: number): Promise<Uint8Array[]> {
    const held = column < stride ? Math.min(height, Math.floor((this.end - pixelOffset) / stride)) : 0;
    const tails: Uint8Array[] = [];
    for (const row of spread(held, CHECKED_ROWS)) {
      tails.push(await this.source.read(pixelOffset + row * stride + column, Math.min(64, stride - column)));
    }
    return tails;
  }

  private async window(first: number, length: number, stride: number): Promise<Window> {
    const offset = first - MARGIN_BYTES;
    const bytes = await this.source.read(offset, MARGIN_BYTES + length);
    const above = new Uint8Array(bytes.length);
    const lacking = Math.max(0, stride - offset);
    if (lacking < above.length)
      above.set(await this.source.read(offset - stride + lacking, above.length - lacking), lacking);
    return { offset, first: MARGIN_BYTES, bytes, above };
  }
}
