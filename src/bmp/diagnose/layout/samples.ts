// What a few kilobytes of pixel data say about the length of its rows.
import { clamp, endOf } from '../../base';
import type { ByteRange, ByteSource } from '../../base';
import { rowBytesOf } from '../../format';
import type { Hypothesis } from './hypothesis';

const WINDOWS = 24;
const WINDOW_BYTES = 256;
const PADDED_ROWS = 32;
const STANDING_OUT = 1.05;
const BITS_OF_DIFFERENCE = Float64Array.from({ length: 256 }, (_, difference) => Math.log2(1 + difference));

export interface Roughness {
  /** The mean number of bits by which bytes differ. */
  readonly bits: number;
  readonly samples: number;
}

/** Up to `most` whole numbers below `count`, evenly spread. */
export const spread = (count: number, most: number): number[] =>
  Array.from({ length: Math.max(0, Math.min(count, most)) }, (_, step) =>
    count <= most ? step : Math.floor(((step + 0.5) * count) / most),
  );

/** The cost of being rougher than the smoothest hypothesis, by more than chance explains. */
export function roughnessCost(own: Roughness, smoothest: Roughness): number {
  const chance = 3 / Math.sqrt(Math.min(own.samples, smoothest.samples));
  return Math.min(5, 8 * Math.max(0, own.bits - smoothest.bits - chance));
}

export function smoothestOf(all: readonly Roughness[]): Roughness {
  const bound = ({ bits, samples }: Roughness): number => bits + 3 / Math.sqrt(samples);
  return all.reduce((best, each) => (bound(each) < bound(best) ? each : best), { bits: 0, samples: 0 });
}

export class Samples {
  private readonly measured = new Map<number, Roughness>();
  /** Of each value, at each of the four places in a 32-bit word. */
  private readonly frequencies = new Uint32Array(256 * 4);
  private counted = 0;

  constructor(
    private readonly source: ByteSource,
    private readonly range: ByteRange,
  ) {}

  /** How much bytes differ from those `lag` further on. In a picture that is least at its stride. */
  async roughness(lag: number): Promise<Roughness> {
    const known = this.measured.get(lag);
    if (known) return known;
    const span = this.range.length - lag;
    let [sum, samples] = [0, 0];
    for (const window of spread(Math.ceil(span / WINDOW_BYTES), WINDOWS)) {
      const offset = this.range.offset + window * WINDOW_BYTES;
      const there = await this.source.read(
        offset + lag,
        Math.min(WINDOW_BYTES, span - window * WINDOW_BYTES),
      );
      const here = await this.source.read(offset, there.length);
      for (let at = 0; at < here.length; at++) {
        sum += BITS_OF_DIFFERENCE[Math.abs(here[at] - there[at])];
        this.frequencies[here[at] * 4 + (at & 3)]++;
      }
      samples += here.length;
    }
    this.counted += samples;
    const roughness = { bits: sum / Math.max(1, samples), samples };
    this.measured.set(lag, roughness);
    return roughness;
  }

  /** Whether the data is smoother at a lag than two pixels to either side. Stripes are smooth at any lag. */
  async standsOut(lag: number, bitCount: number): Promise<boolean> {
    const shift = Math.ceil(bitCount / 4);
    const { bits } = await this.roughness(lag);
    for (const other of [lag - shift, lag + shift]) {
      if (other > 0 && (await this.roughness(other)).bits <= bits * STANDING_OUT) return false;
    }
    return true;
  }

  /**
   * How surprising it is, in bits, that the padding has one value in every row. Undefined where it has
   * not. Call `roughness` first, which counts how common each value is.
   */
  async paddingSurprise(
    rows: Pick<Hypothesis, 'pixelOffset' | 'stride' | 'width' | 'height' | 'bitCount'>,
  ): Promise<number | undefined> {
    const used = rowBytesOf(rows.width, rows.bitCount);
    const length = Math.min(WINDOW_BYTES, rows.stride - used);
    const held = Math.min(rows.height, Math.floor((endOf(this.range) - rows.pixelOffset) / rows.stride));
    const chosen = length > 0 ? spread(held, PADDED_ROWS) : [];
    let value: number | undefined;
    for (const row of chosen) {
      const padding = await this.source.read(rows.pixelOffset + row * rows.stride + used, length);
      value ??= padding[0];
      if (padding.some((byte) => byte !== value)) return undefined;
    }
    if (value === undefined) return 0;
    // The fourth byte of 32-bit pixels is as even as padding, so the commonest place counts.
    const commonest = Math.max(...this.frequencies.subarray(value * 4, value * 4 + 4));
    const total = this.frequencies.subarray(value * 4, value * 4 + 4).reduce((sum, count) => sum + count);
    const share = ((length === 1 ? 4 * commonest : total) + 2) / (this.counted + 2);
    return (chosen.length - Math.sign(value)) * -Math.log2(clamp(share, 1 / 64, 1));
  }
}
