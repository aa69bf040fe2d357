// The layouts worth measuring: those that the clues suggest, and those whose rows the bytes bear out.
import type { Task } from '../../../base';
import {
  frameBytesOf,
  PAGE_ROWS,
  PIXEL_FORMAT_NAMES,
  PIXEL_FORMATS,
  rawPaletteBytes,
  rawStride,
  tightStride,
} from '../../../format';
import type { PixelFormatName, RawLayout } from '../../../format';
import type { Clues, SizeClue } from '../hints/clues';
import { PitchFinder } from '../measure/pitches';
import { scatter } from '../measure/sample';
import type { LayoutCandidate } from '../measure/weigh';
import { withoutPadding } from './edges';
import { divisorsOf, heightWithin, isPaged, planarPitches, widthWithin } from './fitting';
import { COMMON_SIZES, FORMAT_PRIOR, HINTED_ONLY_PRIOR, LAYOUT_PRIOR, sizePrior } from './priors';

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
  /** A clue gives both its sides, and they fit the length. */
  readonly isStated?: boolean;
}

const LONGEST_PITCH = 2 ** 18;
const PITCHES_TRIED = { small: 10, large: 4, peaks: 2 };
const SMALL_BYTES = 2 ** 17;
const SHORT_PITCH = 16;
const MOST_SPARE_BYTES = 4;
const MOST_HEADER_BYTES = 1078;
const MOST_ROW_PADDING = 64;
const MOST_SIZE_CLUES = 16;
/** No clue makes a format certain. */
const MOST_FORMAT_STRENGTH = 14;

/** The bits that vary among bytes at even places and at odd ones, and those that are ever set. */
function usedBits(data: Uint8Array): { varying: number; set: number } {
  const words = data.length >> 1;
  let [set, always] = [0, 0xffff];
  for (let probe = 0; probe < Math.min(words, 4096); probe++) {
    const at = 2 * (words <= 4096 ? probe : Math.floor(scatter(probe) * words));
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
    if (masks && bits <= 16) {
      const spare = ~(masks.red | masks.green | masks.blue) & (2 ** bits - 1);
      if (bits === 8 && ((set | (set >> 8)) & spare) !== 0) continue;
      if (bits === 16 && ((order === 'high-first' ? varying << 8 : varying) & spare) !== 0)
        prior += LAYOUT_PRIOR.spareBitsInUse;
    }
    if (elementBytes > 1 && bits !== 8 * elementBytes)
      prior += bits === 16 ? LAYOUT_PRIOR.pixelsSharingElement : LAYOUT_PRIOR.otherElementSize;
    priors.set(format, prior);
  }
  return priors;
}

function isSubsampled(format: PixelFormatName): boolean {
  const { kind, bits } = PIXEL_FORMATS[format];
  return kind === 'yuv' && bits === 8;
}

class CandidateFinder {
  private readonly found = new Map<string, RawCandidate>();
  private readonly formats: ReadonlyMap<PixelFormatName, number>;
  private readonly finder: PitchFinder;
  private readonly start: number;
  private readonly room: number;

  constructor(
    private readonly dump: Dump,
    private readonly task: Task,
  ) {
    this.formats = formatPriors(dump);
    this.finder = new PitchFinder(dump.data);
    this.start = dump.known.offset ?? 0;
    this.room = dump.length - this.start;
  }

  async run(): Promise<RawCandidate[]> {
    const { clues, known } = this.dump;
    const given = known.width ?? known.height ?? known.stride;
    const sizes = [...clues.sizes].sort((a, b) => b.strength - a.strength).slice(0, MOST_SIZE_CLUES);
    for (const clue of given === undefined ? sizes : [{ ...known, strength: 0 }, ...sizes]) {
      await this.task.pause();
      for (const format of clue.formats ?? this.formats.keys()) this.addClue(clue, format);
    }
    if (given === undefined && this.room > 0) await this.addPitches();
    return [...this.found.values()];
  }

  private add(layout: RawLayout, prior: number, isStated = false): void {
    const { known } = this.dump;
    const { format, width, height, offset, transpose } = layout;
    const formatPrior = this.formats.get(format);
    const stride = rawStride(layout);
    const agrees = (['width', 'height', 'offset'] as const).every(
      (key) => (known[key] ?? layout[key]) === layout[key],
    );
    if (
      formatPrior === undefined ||
      !agrees ||
      (known.stride ?? stride) !== stride ||
      width < 1 ||
      height < 1
    )
      return;
    const isOdd =
      PIXEL_FORMATS[format].kind === 'yuv' && (width % 2 === 1 || (isSubsampled(format) && height % 2 === 1));
    const total = prior + formatPrior + sizePrior(layout) + (isOdd ? LAYOUT_PRIOR.oddChromaSide : 0);
    const key = [format, width, height, offset, stride, transpose].join();
    if (total >= (this.found.get(key)?.prior ?? Infinity)) return;
    const plain: RawLayout = {
      format,
      width,
      height,
      offset,
      ...(stride !== tightStride(format, width) && { stride }),
      ...(transpose && { transpose }),
    };
    this.found.set(key, { layout: plain, prior: total, isStated });
  }

  private addClue(clue: SizeClue, format: PixelFormatName): void {
    const { width, height, stride, strength } = clue;
    const offset = this.dump.known.offset ?? (clue.offset ?? 0) + rawPaletteBytes(format);
    const room = this.dump.length - offset;
    if (width !== undefined && height !== undefined) {
      this.addSized({ format, width, height, stride, offset }, -strength);
      if (PIXEL_FORMATS[format].bits !== 1 && clue.formats) return;
      // Some converters store columns as rows, and some people write the height first.
      const turned = { format, width: height, height: width, offset };
      if (width !== height) this.addSized(turned, LAYOUT_PRIOR.columnsAsRows - strength);
      if (PIXEL_FORMATS[format].bits === 1 && !isPaged(format))
        this.addSized({ ...turned, transpose: true }, LAYOUT_PRIOR.columnsAsRows - strength);
    } else if (width !== undefined) {
      const rows = heightWithin({ format, width, stride, offset }, room);
      this.addFilling(
        { format, width, stride, offset, height: Math.max(1, rows) },
        -strength,
        strength === 0,
      );
    } else if (stride !== undefined) {
      this.addPitch(format, stride, -strength, strength === 0);
    } else if (height !== undefined) {
      const pitch = Math.floor(
        (room * PAGE_ROWS * 4) / frameBytesOf({ format, offset, width: 1, stride: 4 * PAGE_ROWS, height }),
      );
      this.addFilling(
        { format, offset, height, width: widthWithin(format, pitch) },
        -strength,
        strength === 0,
      );
    }
  }

  /** A layout whose height follows from the length. */
  private addFilling(layout: RawLayout, prior: number, mayLeaveBytes: boolean): void {
    const spare = this.dump.length - layout.offset - frameBytesOf(layout);
    if (spare === 0 || mayLeaveBytes) this.add(layout, prior + (spare === 0 ? 0 : LAYOUT_PRIOR.trailer));
  }

  /** A layout whose sides are given, with whatever explains the length. */
  private addSized(layout: RawLayout, prior: number): void {
    const { format, width, height, offset } = layout;
    const room = this.dump.length - offset;
    const frameBytes = frameBytesOf(layout);
    const spare = room - frameBytes;
    if (this.dump.known.width !== undefined) this.add(layout, prior + LAYOUT_PRIOR.cutOff);
    if (spare === 0) this.add(layout, prior, true);
    else if (spare < 0) {
      if (room > 0.75 * frameBytes) this.add(layout, prior + LAYOUT_PRIOR.cutOff);
    } else if (spare % frameBytes === 0) {
      const frames = room / frameBytes;
      const rows = isPaged(format) ? PAGE_ROWS * Math.ceil(height / PAGE_ROWS) : height;
      // Two or three frames of a shallow format are as long as one of a deep format.
      this.add(layout, prior + LAYOUT_PRIOR.frames + 2, true);
      if (!isSubsampled(format))
        this.add({ ...layout, height: rows * frames }, prior + LAYOUT_PRIOR.frames + 2, true);
    } else {
      if (spare <= MOST_SPARE_BYTES) this.add(layout, prior + LAYOUT_PRIOR.fewSpare, true);
      else if (spare < frameBytes / 2 || frameBytes > SMALL_BYTES)
        this.add(layout, prior + LAYOUT_PRIOR.trailer);
      if (spare <= Math.min(MOST_HEADER_BYTES, frameBytes / 2))
        this.add({ ...layout, offset: offset + spare }, prior + LAYOUT_PRIOR.header - 3);
      const stride = (room * rawStride(layout)) / frameBytes;
      const padding = stride - tightStride(format, width);
      const isAligned = stride % 2 === 0 && padding < 4;
      if (
        Number.isInteger(stride) &&
        (isAligned || (stride % 16 === 0 && padding < Math.max(MOST_ROW_PADDING, stride / 4)))
      )
        this.add({ ...layout, stride }, prior + LAYOUT_PRIOR.longStride, true);
    }
  }

  private async addPitches(): Promise<void> {
    const { finder, room } = this;
    const count = room < SMALL_BYTES ? PITCHES_TRIED.small : PITCHES_TRIED.large;
    const divisors = divisorsOf(room).filter((pitch) => pitch <= LONGEST_PITCH);
    const planar = planarPitches(room, Math.min(room / 3, LONGEST_PITCH / 16));
    const best = async (pitches: number[], likeness: 'levels' | 'bits' | 'pages'): Promise<number[]> => {
      await this.task.pause();
      // Neighbours within a row are alike too, so short pitches would crowd the true one out.
      const short = room < SMALL_BYTES ? pitches.filter((pitch) => pitch <= SHORT_PITCH) : [];
      const long = pitches.filter((pitch) => pitch > SHORT_PITCH);
      return [...finder.best(short, count, likeness), ...finder.best(long, count, likeness)];
    };
    const peaks = await finder.peaks(PITCHES_TRIED.peaks, this.task);
    const displays = COMMON_SIZES.flatMap(({ width, height }) =>
      width * height === 8 * room ? [width, height] : [],
    );
    const [levels, bits, planes] = [
      await best(divisors, 'levels'),
      await best(divisors, 'bits'),
      await best(planar, 'levels'),
    ];
    const pages = [...(await best(divisors, 'pages')), ...displays, ...(room <= 256 ? [room] : [])];

    for (const format of this.formats.keys()) {
      if (FORMAT_PRIOR[format] === undefined && this.formats.size > 1) continue;
      await this.task.pause();
      const { arrangement, bits: depth } = PIXEL_FORMATS[format];
      let pitches = depth < 8 ? bits : levels;
      if (isPaged(format)) pitches = pages;
      else if (isSubsampled(format) || arrangement === 'alpha-plane') pitches = planes;
      for (const pitch of new Set([...pitches, ...peaks]))
        this.addPitch(format, pitch, 0, peaks.includes(pitch));
    }
    // Whatever the length, there is something to show.
    for (const format of this.found.size === 0 ? this.formats.keys() : []) {
      const width = Math.max(1, Math.floor(Math.sqrt(widthWithin(format, room))));
      this.addClue({ width, strength: 0 }, format);
    }
  }

  private addPitch(format: PixelFormatName, stride: number, prior: number, mayLeaveBytes: boolean): void {
    const offset = this.dump.known.offset ?? rawPaletteBytes(format);
    const room = this.dump.length - offset;
    const width = widthWithin(format, stride);
    const hasPadding = tightStride(format, width) < stride;
    if (width < 1 || (hasPadding && stride % 4 !== 0 && this.dump.known.stride === undefined)) return;
    const layout = {
      format,
      width,
      stride,
      offset,
      height: heightWithin({ format, width, stride, offset }, room),
    };
    if (layout.height < 1) return;
    const cost = prior + (hasPadding ? LAYOUT_PRIOR.alignedRows : 0);
    const spare = room - frameBytesOf(layout);
    if (spare === 0) {
      this.add(layout, cost);
      for (const cut of withoutPadding(this.dump.data, layout)) this.add(cut.layout, prior + cut.prior);
    } else if (mayLeaveBytes) {
      this.add(layout, cost + (spare <= MOST_SPARE_BYTES ? LAYOUT_PRIOR.trailer - 2 : LAYOUT_PRIOR.trailer));
      this.add({ ...layout, offset: offset + spare }, cost + LAYOUT_PRIOR.header);
    }
    if (spare === 0 || mayLeaveBytes) this.addFrames(layout, cost, mayLeaveBytes);
  }

  /** Shorter pictures of the same width, of which the data holds several, or one and a header. */
  private addFrames(whole: RawLayout, prior: number, mayLeaveBytes: boolean): void {
    const room = this.dump.length - whole.offset;
    for (const { width, height } of COMMON_SIZES) {
      if (width !== whole.width && height !== whole.width) continue;
      const layout = { ...whole, height: width === whole.width ? height : width };
      const spare = room - frameBytesOf(layout);
      if (spare > 0 && spare % frameBytesOf(layout) === 0)
        this.add(layout, prior + this.framesPrior(layout) + 1);
      else if (mayLeaveBytes && spare > 0) {
        this.add(layout, prior + LAYOUT_PRIOR.trailer + 1);
        if (spare <= 4 * MOST_HEADER_BYTES)
          this.add({ ...layout, offset: whole.offset + spare }, prior + LAYOUT_PRIOR.header);
      } else if (mayLeaveBytes && spare < 0 && -spare < room / 2)
        this.add(layout, prior + LAYOUT_PRIOR.cutOff + 1);
    }
    if (room < SMALL_BYTES || !mayLeaveBytes || whole.height < whole.width) return;
    for (const height of divisorsOf(whole.height)) {
      const layout = { ...whole, height };
      if (
        height < whole.height &&
        height > whole.width / 4 &&
        height < 3 * whole.width &&
        this.framesPrior(layout) < 0
      )
        this.add(layout, prior + this.framesPrior(layout) + 2);
    }
  }

  private framesPrior(layout: RawLayout): number {
    const frameBytes = frameBytesOf(layout);
    const aThird = rawStride(layout) * Math.ceil(layout.height / 3);
    const repeats = this.finder.mismatch(frameBytes) < 0.75 * this.finder.mismatch(frameBytes - aThird);
    return LAYOUT_PRIOR.frames - (repeats ? LAYOUT_PRIOR.repeatingFrames : 0);
  }
}

export const candidatesFor = (dump: Dump, task: Task): Promise<RawCandidate[]> =>
  new CandidateFinder(dump, task).run();
