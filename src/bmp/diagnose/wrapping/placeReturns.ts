// Finds which 0A bytes lost a 0D before them. After each such place, one row's worth of bytes is out of step
// with the row before, so putting the 0D back makes those bytes cheaper.
import type { Task } from '../../base';
import type { Dib } from '../../format';
import { PixelCoder } from '../pixelCost';
import { CR, LF } from './filters';

/** Bytes that are measured, and bytes that are moved. These keep any file to about a second. */
const MOST_MEASURED = 2 ** 25;
const MOST_MOVED = 2 ** 32;
const SHORTEST_SPAN = 16;
const MOST_SITES = MOST_MEASURED / (4 * SHORTEST_SPAN);
const TAKEN = -Infinity;
const SITES_BETWEEN_PAUSES = 16;
/** With this much against it, the search is over. */
const HOPELESS_BITS = -64;

export interface Placement {
  readonly bytes: Uint8Array;
  /** Of each 0D that was put in, in `bytes`, in order. */
  readonly offsets: readonly number[];
  /** The bits that this saves, less those that it takes to name the places. */
  readonly gain: number;
}

/** As the bytes would be with a 0D put in at `place`. */
const byteAt = (bytes: Uint8Array, at: number, place: number): number =>
  at < place ? bytes[Math.max(0, at)] : at === place ? CR : bytes[at - 1];

class Search {
  readonly bytes: Uint8Array;
  private readonly coder = new PixelCoder();
  private readonly span: number;
  /** For each site, what a 0D would save there. */
  private readonly gains: Float64Array;
  /** The sites whose gain is still to be measured. */
  private stale: { first: number; end: number };
  measured = 0;

  constructor(
    input: Uint8Array,
    lacking: number,
    private readonly dib: Dib,
    private readonly sites: Uint32Array,
  ) {
    this.bytes = new Uint8Array(input.length + lacking);
    this.bytes.set(input);
    this.span = Math.floor(MOST_MEASURED / (4 * sites.length));
    this.gains = new Float64Array(sites.length);
    this.stale = { first: 0, end: sites.length };
  }

  /** Gives false where none was left to weigh. */
  weighSome(): boolean {
    const { stale, sites, gains } = this;
    if (stale.first >= stale.end) return false;
    for (
      const end = Math.min(stale.end, stale.first + SITES_BETWEEN_PAUSES);
      stale.first < end;
      stale.first++
    ) {
      if (gains[stale.first] !== TAKEN) gains[stale.first] = this.gainAt(sites[stale.first]);
    }
    return true;
  }

  /** Puts a 0D in where it saves most. That changes the gains within a row of it. */
  takeBest(): { offset: number; gain: number } {
    const { sites, gains } = this;
    let best = 0;
    for (let index = 1; index < gains.length; index++) if (gains[index] > gains[best]) best = index;
    const [offset, gain] = [sites[best], gains[best]];
    this.bytes.copyWithin(offset + 1, offset)[offset] = CR;
    gains[best] = TAKEN;
    for (let index = best; index < sites.length; index++) sites[index]++;
    this.measured += sites.length >> 3;
    const isNear = (site: number): boolean => Math.abs(site - offset) <= this.dib.stride;
    this.stale = { first: sites.findIndex(isNear), end: sites.findLastIndex(isNear) + 1 };
    return { offset, gain };
  }

  /** Only 0D 0D 0A leaves a 0D 0A behind, so such a place is certain. */
  private gainAt(offset: number): number {
    return this.bytes[offset - 1] === CR
      ? Infinity
      : this.bitsFrom(offset, false) - this.bitsFrom(offset, true);
  }

  private bitsFrom(offset: number, inserts: boolean): number {
    const { bytes, coder, dib } = this;
    // A palette is a picture that is one entry wide.
    const stride = offset < dib.pixelOffset ? dib.palette.entrySize : dib.stride;
    const unit = Math.min(stride, Math.ceil(dib.bitCount / 8));
    const end = Math.min(bytes.length, offset + Math.min(stride + unit, this.span));
    const place = inserts ? offset : end;
    coder.reset();
    for (let at = offset; at < end; at++) {
      coder.add(
        0,
        8,
        byteAt(bytes, at, place),
        byteAt(bytes, at - unit, place),
        byteAt(bytes, at - stride, place),
        byteAt(bytes, at - stride - unit, place),
      );
    }
    this.measured += end - offset;
    return coder.bits;
  }
}

/** The offset of each 0A from `start` on, or undefined where there are too many to try. */
function lineFeedsIn(input: Uint8Array, start: number): Uint32Array | undefined {
  let count = 0;
  for (let at = input.indexOf(LF, start); at >= 0; at = input.indexOf(LF, at + 1)) {
    if (++count > MOST_SITES) return undefined;
  }
  const sites = new Uint32Array(count);
  for (let index = 0, at = start - 1; index < count; index++) sites[index] = at = input.indexOf(LF, at + 1);
  return sites;
}

/** Undefined where the file has too few 0A bytes, too many to try, or none that fit. */
export async function placeReturns(
  input: Uint8Array,
  lacking: number,
  dib: Dib,
  task: Task,
): Promise<Placement | undefined> {
  const sites = lineFeedsIn(input, dib.palette.offset);
  if (!sites || sites.length < lacking || lacking * input.length > MOST_MOVED) return undefined;
  if (sites.filter((offset) => input[offset - 1] === CR).length > lacking) return undefined;

  const search = new Search(input, lacking, dib, sites);
  let [offsets, gain] = [[] as number[], 0];
  while (offsets.length < lacking) {
    while (search.weighSome()) {
      await task.pause();
      if (search.measured > MOST_MEASURED) return undefined;
    }
    const best = search.takeBest();
    const namingBits = Math.log2((sites.length - offsets.length) / (lacking - offsets.length));
    gain += Number.isFinite(best.gain) ? best.gain - namingBits : 0;
    if (gain < HOPELESS_BITS) return undefined;
    offsets = [...offsets.map((offset) => offset + Number(offset > best.offset)), best.offset];
  }
  return { bytes: search.bytes, offsets: offsets.sort((a, b) => a - b), gain };
}
