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
/** With this much against it, the search is over. */
const HOPELESS_BITS = -64;

export interface Placement {
  readonly bytes: Uint8Array;
  /** Of each 0D that was put in, in `bytes`, in order. */
  readonly offsets: readonly number[];
  /** The bits that this saves, less those that it takes to name the places. */
  readonly gain: number;
}

interface Site {
  offset: number;
  gain: number;
}

class Search {
  readonly bytes: Uint8Array;
  private readonly coder = new PixelCoder();
  measured = 0;

  constructor(
    input: Uint8Array,
    lacking: number,
    private readonly dib: Dib,
    private readonly span: number,
  ) {
    this.bytes = new Uint8Array(input.length + lacking);
    this.bytes.set(input);
  }

  /** Only 0D 0D 0A leaves a 0D 0A behind, so such a place is certain. */
  gainAt(offset: number): number {
    return this.bytes[offset - 1] === CR
      ? Infinity
      : this.bitsFrom(offset, false) - this.bitsFrom(offset, true);
  }

  insertAt(offset: number): void {
    this.bytes.copyWithin(offset + 1, offset)[offset] = CR;
  }

  private bitsFrom(offset: number, inserts: boolean): number {
    const { bytes, coder, dib } = this;
    // A palette is a picture that is one entry wide.
    const stride = offset < dib.pixelOffset ? dib.palette.entrySize : dib.stride;
    const unit = Math.min(stride, Math.ceil(dib.bitCount / 8));
    const byteAt = (at: number): number =>
      !inserts || at < offset ? bytes[Math.max(0, at)] : at === offset ? CR : bytes[at - 1];
    const end = Math.min(bytes.length, offset + Math.min(stride + unit, this.span));
    coder.reset();
    for (let at = offset; at < end; at++)
      coder.add(0, 8, byteAt(at), byteAt(at - unit), byteAt(at - stride), byteAt(at - stride - unit));
    this.measured += end - offset;
    return coder.bits;
  }
}

/** Undefined where the file has too few 0A bytes, too many to try, or none that fit. */
export async function placeReturns(
  input: Uint8Array,
  lacking: number,
  dib: Dib,
  task: Task,
): Promise<Placement | undefined> {
  let sites: Site[] = [];
  const mostSites = MOST_MEASURED / (4 * SHORTEST_SPAN);
  for (
    let at = input.indexOf(LF, dib.palette.offset);
    at >= 0 && sites.length <= mostSites;
    at = input.indexOf(LF, at + 1)
  )
    sites.push({ offset: at, gain: 0 });
  if (sites.length < lacking || sites.length > mostSites || lacking * input.length > MOST_MOVED)
    return undefined;
  if (sites.filter(({ offset }) => input[offset - 1] === CR).length > lacking) return undefined;

  const search = new Search(input, lacking, dib, Math.floor(MOST_MEASURED / (4 * sites.length)));
  let [offsets, gain, stale] = [[] as number[], 0, sites];
  while (offsets.length < lacking) {
    for (const site of stale) {
      await task.pause();
      if (search.measured > MOST_MEASURED) return undefined;
      site.gain = search.gainAt(site.offset);
    }
    const best = sites.reduce((first, site) => (site.gain > first.gain ? site : first));
    gain += Number.isFinite(best.gain) ? best.gain - Math.log2(sites.length / (lacking - offsets.length)) : 0;
    if (gain < HOPELESS_BITS) return undefined;
    search.insertAt(best.offset);
    search.measured += sites.length >> 3;
    offsets = [...offsets.map((offset) => offset + Number(offset > best.offset)), best.offset];
    sites = sites.filter((site) => site !== best);
    for (const site of sites) if (site.offset > best.offset) site.offset++;
    stale = sites.filter(({ offset }) => Math.abs(offset - best.offset) <= dib.stride);
  }
  return { bytes: search.bytes, offsets: offsets.sort((a, b) => a - b), gain };
}
