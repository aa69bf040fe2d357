// Layouts from the sizes that clues give, each with whatever explains the length.
import { frameBytesOf, PAGE_ROWS, PIXEL_FORMATS, rawStride, tightStride } from '../../../format';
import type { PixelFormatName, RawLayout } from '../../../format';
import { STRENGTH } from '../hints/clues';
import type { SizeClue } from '../hints/clues';
import { heightWithin, isPaged, isSubsampled, widthWithin } from './fitting';
import { addPitch } from './fromPitches';
import type { Pool } from './pool';
import { FEW_SPARE_BYTES, LAYOUT_PRIOR, MOST_HEADER_BYTES, sizePrior } from './priors';

const MOST_ROW_PADDING = 64;
const MOST_STACKED_PIXELS = 2 ** 17;
const LARGE_FRAME_BYTES = 2 ** 17;

function addLonger(pool: Pool, layout: RawLayout, prior: number, spare: number): void {
  const { format, width, offset } = layout;
  const frameBytes = frameBytesOf(layout);
  if (spare <= FEW_SPARE_BYTES) pool.add(layout, prior + LAYOUT_PRIOR.fewSpare, true);
  else if (spare < frameBytes / 2 || frameBytes > LARGE_FRAME_BYTES)
    pool.add(layout, prior + LAYOUT_PRIOR.trailer);
  if (spare <= Math.min(MOST_HEADER_BYTES, frameBytes / 2))
    pool.add({ ...layout, offset: offset + spare }, prior + LAYOUT_PRIOR.headerOfStatedSize);

  const stride = ((frameBytes + spare) * rawStride(layout)) / frameBytes;
  const padding = stride - tightStride(format, width);
  const isAligned =
    (stride % 2 === 0 && padding < 4) ||
    (stride % 16 === 0 && padding < Math.max(MOST_ROW_PADDING, stride / 4));
  if (isAligned) pool.add({ ...layout, stride }, prior + LAYOUT_PRIOR.longStride);
}

function addSized(pool: Pool, layout: RawLayout, prior: number): void {
  const { format, height, offset } = layout;
  const room = pool.dump.length - offset;
  const frameBytes = frameBytesOf(layout);
  if (room === frameBytes) pool.add(layout, prior, true);
  else if (room < frameBytes) {
    if (room > 0.75 * frameBytes) pool.add(layout, prior + LAYOUT_PRIOR.cutOff);
  } else if (room % frameBytes !== 0) addLonger(pool, layout, prior, room - frameBytes);
  else {
    pool.add(layout, prior + LAYOUT_PRIOR.framesOfStatedSize, true);
    // A font or a few small frames are better seen at once.
    const rows = isPaged(format) ? PAGE_ROWS * Math.ceil(height / PAGE_ROWS) : height;
    const stacked = { ...layout, height: (rows * room) / frameBytes };
    const isSmall = stacked.width * stacked.height <= MOST_STACKED_PIXELS;
    const shape = isSmall ? sizePrior(layout) - sizePrior(stacked) - 1 : 0;
    if (!isSubsampled(format)) pool.add(stacked, prior + LAYOUT_PRIOR.framesOfStatedSize + shape, true);
  }
}

/** The side that a clue leaves out follows from the length. */
function completed(
  { width, height, stride }: SizeClue,
  format: PixelFormatName,
  offset: number,
  room: number,
): RawLayout {
  if (width !== undefined)
    return {
      format,
      offset,
      stride,
      width,
      height: height ?? Math.max(1, heightWithin({ format, offset, width, stride }, room)),
    };
  const probe = { format, offset, width: 1, stride: 8, height: height ?? 1 };
  const pitch = stride ?? Math.floor((room * probe.stride) / frameBytesOf(probe));
  return { ...probe, stride, width: Math.max(1, widthWithin(format, pitch)) };
}

export function addClue(pool: Pool, clue: SizeClue, format: PixelFormatName): void {
  const { width, height, stride, strength } = clue;
  const offset = pool.offsetOf(format, clue.offset);
  const room = pool.dump.length - offset;
  if (width === undefined && height === undefined) {
    if (stride !== undefined) addPitch(pool, format, stride, -strength);
    return;
  }
  const layout = completed(clue, format, offset, room);
  if (width === undefined || height === undefined) {
    if (frameBytesOf(layout) === room) pool.add(layout, -strength);
    return;
  }
  addSized(pool, layout, -strength);
  const isMono = PIXEL_FORMATS[format].bits === 1;
  if (strength >= STRENGTH.stated && !isMono) return;
  // Some people write the height first, and some converters store columns as rows.
  const turned = { format, width: height, height: width, offset };
  if (width !== height) addSized(pool, turned, LAYOUT_PRIOR.columnsAsRows - strength);
  if (isMono && !isPaged(format))
    addSized(pool, { ...turned, transpose: true }, LAYOUT_PRIOR.columnsAsRows + 1 - strength);
}

/** A layout that keeps to a clue however badly it fits, so that there is something to show. */
export function addRegardless(pool: Pool, clue: Omit<SizeClue, 'strength'>, format: PixelFormatName): void {
  const offset = pool.offsetOf(format);
  const room = Math.max(1, pool.dump.length - offset);
  const width =
    clue.width ??
    (clue.height === undefined && clue.stride !== undefined
      ? Math.max(1, widthWithin(format, clue.stride))
      : undefined);
  const layout = completed({ ...clue, width, strength: 0 }, format, offset, room);
  pool.add(layout, LAYOUT_PRIOR.cutOff + Math.abs(Math.log2(room / frameBytesOf(layout))));
}
