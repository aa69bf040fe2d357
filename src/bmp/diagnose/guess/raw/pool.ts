// The layouts that are worth measuring, each with its prior.
import { PIXEL_FORMAT_NAMES, PIXEL_FORMATS, rawPaletteBytes, rawStride, tightStride } from '../../../format';
import type { PixelFormatName, RawLayout } from '../../../format';
import { STRENGTH } from '../hints/clues';
import type { Clues } from '../hints/clues';
import { LARGE_BYTES, scatter, TINY_BYTES } from '../measure/sample';
import type { LayoutCandidate } from '../measure/weigh';
import { isSubsampled } from './fitting';
import { FORMAT_PRIOR, HINTED_ONLY_PRIOR, LAYOUT_PRIOR, sizePrior } from './priors';

/** Bytes that may be pixels, and all that is known of them. */
export interface Dump {
  /** The first of them. */
  readonly data: Uint8Array;
  readonly length: number;
  readonly clues: Clues;
  readonly elementBytes: number;
  readonly known: Partial<RawLayout>;
}

export interface RawCandidate extends LayoutCandidate {
  /** A strong clue gives both its sides, and they fit the length. */
  readonly isStated: boolean;
}

/** No clue makes a format certain. */
const MOST_FORMAT_STRENGTH = 22;
/** The largest e-paper panels have about this many. */
const MOST_USUAL_PACKED_PIXELS = 3e6;
/** A smaller one is more often a matrix's, as in float4x4. */
const LEAST_STATED_SIDE = 5;
const WORDS_PROBED = 4096;
const MOST_CANDIDATES = { ofTiny: 1000, usual: 400, ofLarge: 90 };

/** Among the data's little-endian words, the bits that vary and those that are ever set. */
function usedBits(data: Uint8Array): { varying: number; set: number } {
  const words = data.length >> 1;
  let [set, always] = [0, 0xffff];
  for (let probe = 0; probe < Math.min(words, WORDS_PROBED); probe++) {
    const at = 2 * (words <= WORDS_PROBED ? probe : Math.floor(scatter(probe) * words));
    const word = data[at] | (data[at + 1] << 8);
    set |= word;
    always &= word;
  }
  return { varying: set & ~always, set };
}

function formatPriors({ data, clues, elementBytes, known }: Dump): Map<PixelFormatName, number> {
  if (known.format) return new Map([[known.format, 0]]);
  const priors = new Map<PixelFormatName, number>();
  const { varying, set } = usedBits(data);
  for (const format of PIXEL_FORMAT_NAMES) {
    const { bits, masks, order } = PIXEL_FORMATS[format];
    const strength = clues.formats.reduce(
      (sum, clue) => sum + (clue.formats.includes(format) ? clue.strength : 0),
      0,
    );
    let prior = (FORMAT_PRIOR[format] ?? HINTED_ONLY_PRIOR) - Math.min(strength, MOST_FORMAT_STRENGTH);
    const spare = masks && bits <= 16 ? ~(masks.red | masks.green | masks.blue) & (2 ** bits - 1) : 0;
    if (bits === 8 && ((set | (set >> 8)) & spare) !== 0) continue;
    if (bits === 16 && ((order === 'high-first' ? varying << 8 : varying) & spare) !== 0)
      prior += LAYOUT_PRIOR.spareBitsInUse;
    if (elementBytes > 1 && bits !== 8 * elementBytes)
      prior += bits === 16 ? LAYOUT_PRIOR.pixelsSharingElement : LAYOUT_PRIOR.otherElementSize;
    priors.set(format, prior);
  }
  return priors;
}

export class Pool {
  private readonly priors: ReadonlyMap<PixelFormatName, number>;
  private readonly found = new Map<string, RawCandidate>();

  constructor(readonly dump: Dump) {
    this.priors = formatPriors(dump);
  }

  /** Those that the data allows. */
  get formats(): PixelFormatName[] {
    return [...this.priors.keys()];
  }

  get isEmpty(): boolean {
    return this.found.size === 0;
  }

  /** Where a format's pixels start, after a header of some bytes. */
  offsetOf(format: PixelFormatName, headerBytes = 0): number {
    return this.dump.known.offset ?? headerBytes + rawPaletteBytes(format);
  }

  /** Adds the priors of the format and the size. Passes over a layout that contradicts what is known. */
  add(layout: RawLayout, prior: number, fitsClue = false): void {
    const { known } = this.dump;
    const { format, width, height, offset, transpose } = layout;
    const formatPrior = this.priors.get(format);
    const stride = rawStride(layout);
    const agrees = (['width', 'height', 'offset'] as const).every(
      (key) => (known[key] ?? layout[key]) === layout[key],
    );
    if (formatPrior === undefined || !agrees || (known.stride ?? stride) !== stride) return;
    if (width < 1 || height < 1 || stride < tightStride(format, width)) return;
    const isOdd =
      PIXEL_FORMATS[format].kind === 'yuv' && (width % 2 === 1 || (isSubsampled(format) && height % 2 === 1));
    const isVast = PIXEL_FORMATS[format].bits < 8 && width * height > MOST_USUAL_PACKED_PIXELS;
    const total =
      prior +
      formatPrior +
      sizePrior(layout) +
      (isOdd ? LAYOUT_PRIOR.oddChromaSide : 0) +
      (isVast ? LAYOUT_PRIOR.vastAndShallow : 0);
    const key = `${format} ${width} ${height} ${offset} ${stride} ${transpose ? 'T' : ''}`;
    const rival = this.found.get(key);
    if (rival && rival.prior <= total) return;
    this.found.set(key, {
      layout: {
        format,
        width,
        height,
        offset,
        ...(stride !== tightStride(format, width) && { stride }),
        ...(transpose && { transpose }),
      },
      prior: total,
      isStated: fitsClue && prior < -STRENGTH.far && Math.min(width, height) >= LEAST_STATED_SIDE,
    });
  }

  /** Measuring takes time, so the unlikeliest are left out. */
  likeliest(): RawCandidate[] {
    const { length } = this.dump;
    const { ofTiny, usual, ofLarge } = MOST_CANDIDATES;
    const most = length < TINY_BYTES ? ofTiny : length < LARGE_BYTES ? usual : ofLarge;
    return [...this.found.values()].sort((a, b) => a.prior - b.prior).slice(0, most);
  }
}
