// Layouts whose rows the bytes themselves bear out.
import type { Task } from '../../../base';
import { frameBytesOf, PIXEL_FORMATS, rawStride, tightStride } from '../../../format';
import type { PixelFormatName, RawLayout } from '../../../format';
import { PitchFinder } from '../measure/pitches';
import type { Likeness } from '../measure/pitches';
import { LARGE_BYTES } from '../measure/sample';
import { withoutPadding } from './edges';
import { divisorsOf, heightWithin, isPaged, isSubsampled, planarPitches, widthWithin } from './fitting';
import type { Pool } from './pool';
import { FEW_SPARE_BYTES, FORMAT_PRIOR, heightsCommonAt, LAYOUT_PRIOR, MOST_HEADER_BYTES } from './priors';

const LONGEST_PITCH = 2 ** 18;
const USUAL_PITCH = 2 ** 14;
const LONGEST_PLANAR_PITCH = 2 ** 14;
/** The more data there is, the plainer its pitch. */
const PITCHES_TRIED = { small: 8, large: 3, parts: 2, peaks: 2 };
const SMALL_BYTES = 2 ** 16;
const MOST_FRAME_HEIGHTS = 24;
const SHORT_PITCH = 16;
/** One page of a display is a picture too. */
const WIDEST_PAGE = 256;

const isDisplay = (rowBytes: number, rows: number): boolean =>
  [1, 4, 8, 16, 24, 32].some((bits) => heightsCommonAt((8 * rowBytes) / bits).includes(rows));

/** Adds the layouts whose rows fill the data, or with `mayLeaveBytes` nearly so. Gives the widest. */
export function addPitch(
  pool: Pool,
  format: PixelFormatName,
  stride: number,
  prior: number,
  mayLeaveBytes = false,
): RawLayout | undefined {
  const { data, length, known } = pool.dump;
  const offset = pool.offsetOf(format);
  const width = widthWithin(format, stride);
  const hasPadding = tightStride(format, width) < stride;
  if (width < 1 || (hasPadding && stride % 4 !== 0 && known.stride === undefined)) return undefined;
  const rows = { format, width, stride, offset };
  const layout = { ...rows, height: heightWithin(rows, length - offset) };
  if (layout.height < 1) return undefined;
  const cost = prior + (hasPadding ? LAYOUT_PRIOR.alignedRows : 0);
  const spare = length - offset - frameBytesOf(layout);
  if (spare === 0) {
    pool.add(layout, cost);
    for (const cut of withoutPadding(data, layout)) pool.add(cut.layout, prior + cut.prior);
  } else if (mayLeaveBytes) {
    pool.add(layout, cost + LAYOUT_PRIOR.trailer - (spare <= FEW_SPARE_BYTES ? 1 : 0));
    pool.add({ ...layout, offset: offset + spare }, cost + LAYOUT_PRIOR.header);
  }
  return layout;
}

function framesPrior(finder: PitchFinder, layout: RawLayout): number {
  const frameBytes = frameBytesOf(layout);
  const aThird = rawStride(layout) * Math.ceil(layout.height / 3);
  const repeats = finder.mismatch(frameBytes) < 0.75 * finder.mismatch(frameBytes - aThird);
  return LAYOUT_PRIOR.frames - (repeats ? LAYOUT_PRIOR.repeatingFrames : 0);
}

/** Pictures as wide as `whole`, of which the data holds several, or one with more or fewer bytes than it needs. */
function addFrames(pool: Pool, finder: PitchFinder, whole: RawLayout, prior: number, isPeak: boolean): void {
  const room = pool.dump.length - whole.offset;
  // Where whole rows fill the data, the eye could not tell a picture with fewer from it.
  const fillsData = frameBytesOf(whole) === room;
  for (const height of heightsCommonAt(whole.width)) {
    const layout = { ...whole, height };
    const spare = room - frameBytesOf(layout);
    if (spare > 0 && spare % frameBytesOf(layout) === 0)
      pool.add(layout, prior + framesPrior(finder, layout));
    else if (!isPeak || spare === 0 || fillsData) continue;
    else if (spare < 0) {
      if (-spare < room / 2) pool.add(layout, prior + LAYOUT_PRIOR.cutOff + 1);
    } else {
      pool.add(layout, prior + LAYOUT_PRIOR.trailer + 1);
      if (spare <= 4 * MOST_HEADER_BYTES)
        pool.add({ ...layout, offset: whole.offset + spare }, prior + LAYOUT_PRIOR.header);
    }
  }
  if (room < SMALL_BYTES || !isPeak || whole.height < whole.width || !finder.standsOut(rawStride(whole)))
    return;
  const isPlausible = (height: number): boolean =>
    height < whole.height && height > whole.width / 4 && height < 3 * whole.width;
  for (const height of divisorsOf(whole.height).filter(isPlausible).slice(0, MOST_FRAME_HEIGHTS)) {
    const layout = { ...whole, height };
    const cost = room % frameBytesOf(layout) === 0 ? framesPrior(finder, layout) : Infinity;
    if (cost >= LAYOUT_PRIOR.frames) continue;
    // Two frames repeat as one does, so the shortest is the frame.
    pool.add(layout, prior + cost);
    return;
  }
}

/** The few of some pitches at which the bytes are most alike. */
function likeliestOf(
  finder: PitchFinder,
  pitches: readonly number[],
  likeness: Likeness,
  room: number,
): number[] {
  const count = room < SMALL_BYTES ? PITCHES_TRIED.small : PITCHES_TRIED.large;
  // Neighbours within a row are alike too, so short pitches would crowd the true one out.
  const short = room < SMALL_BYTES ? pitches.filter((pitch) => pitch <= SHORT_PITCH) : [];
  const long = pitches.filter((pitch) => pitch > SHORT_PITCH);
  const found = finder.best(long, count, likeness);
  // In a strip of icons, each icon is more like the last than its rows are like each other.
  const parts = long.filter((pitch) => found[0] % pitch === 0 && !found.includes(pitch));
  const all = [
    ...finder.best(short, count, likeness),
    ...found,
    ...finder.best(parts, PITCHES_TRIED.parts, likeness),
  ];
  return room < LARGE_BYTES ? all : all.filter((pitch, at) => at < 2 || finder.standsOut(pitch));
}

/** Frames are more alike than rows are, and would pass for rows. One is told by having rows of its own. */
function longestRow(finder: PitchFinder, room: number): number {
  const lags = divisorsOf(room).filter((lag) => lag > SHORT_PITCH && lag <= LONGEST_PITCH);
  let longest = LONGEST_PITCH;
  for (;;) {
    const [frame] = finder.best(
      lags.filter((lag) => lag <= longest),
      1,
    );
    const parts = lags.filter(
      (lag) => frame % lag === 0 && (frame > USUAL_PITCH ? lag <= frame / 2 : isDisplay(lag, frame / lag)),
    );
    if (!finder.best(parts, 1).some((part) => finder.standsOut(part))) return longest;
    longest = frame / 2;
  }
}

export async function addPitches(pool: Pool, task: Task): Promise<void> {
  const { data, length, known } = pool.dump;
  const room = length - (known.offset ?? 0);
  if (room < 1) return;
  const finder = new PitchFinder(data);
  const longest = longestRow(finder, room);
  const divisors = divisorsOf(room).filter((pitch) => pitch <= longest);
  const best = async (likeness: Likeness, pitches = divisors): Promise<number[]> => {
    await task.pause();
    return likeliestOf(finder, pitches, likeness, room);
  };
  const levels = await best('levels');
  const isPlain = room >= LARGE_BYTES && levels.length > 0 && finder.isRowLength(levels[0]);
  const peaks = isPlain
    ? levels.slice(0, 1)
    : await finder.peaks((room < SMALL_BYTES ? 2 : 1) * PITCHES_TRIED.peaks, longest, task);
  // So much data is seldom of one bit, and its rows show whatever the measure.
  const bestOfBits = async (likeness: Likeness): Promise<number[]> =>
    room < LARGE_BYTES ? best(likeness) : levels.slice(0, 1);
  const [bits, tones] = [await bestOfBits('bits'), await bestOfBits('tones')];
  const planes = await best('levels', planarPitches(room, Math.min(room / 3, longest, LONGEST_PLANAR_PITCH)));
  const pages = [
    ...(await bestOfBits('low-pages')),
    ...(await bestOfBits('high-pages')),
    ...tones,
    ...(room <= WIDEST_PAGE ? [room] : []),
  ];
  // Ordered dither repeats only after 2, 4 or 8 rows.
  const undithered = peaks
    .slice(0, 1)
    .flatMap((peak) => [peak / 2, peak / 4, peak / 8])
    .filter((pitch) => pitch > SHORT_PITCH && divisors.includes(pitch));
  const pitchesOf = (format: PixelFormatName): number[] => {
    const { arrangement, bits: depth } = PIXEL_FORMATS[format];
    if (isPaged(format)) return pages;
    if (isSubsampled(format) || arrangement === 'alpha-plane') return planes;
    return [
      ...(depth < 8 ? bits : levels),
      ...(depth === 1 ? tones : []),
      ...(depth <= 16 ? undithered : []),
    ];
  };
  const multiples = new Set(
    [...new Set([...levels, ...planes, ...peaks])].filter((pitch) => finder.isMultiple(pitch)),
  );

  for (const format of pool.formats) {
    if (FORMAT_PRIOR[format] === undefined && !known.format) continue;
    await task.pause();
    const pitches = pitchesOf(format);
    for (const pitch of new Set([...pitches, ...peaks])) {
      const prior = multiples.has(pitch) ? LAYOUT_PRIOR.sideBySide : 0;
      const isPeak = peaks.includes(pitch);
      const whole = addPitch(pool, format, pitch, prior, isPeak);
      if (whole) addFrames(pool, finder, whole, prior, isPeak || pitches.indexOf(pitch) === 0);
    }
  }
}
