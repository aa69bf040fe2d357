// Padding shows as an edge that is blank in every row. The picture may end where it starts.
import { PAGE_ROWS, PIXEL_FORMATS, rawStride, tightStride } from '../../../format';
import type { RawLayout } from '../../../format';
import type { LayoutCandidate } from '../measure/weigh';
import { isPaged, widthWithin } from './fitting';
import { LAYOUT_PRIOR } from './priors';

const ROWS_CHECKED = 256;
const ALIGNMENT = 4;

/** Of some bytes, the bits that are set in any and the bits that are set in all. */
function bitsAmong(
  data: Uint8Array,
  first: number,
  step: number,
  count: number,
): { any: number; all: number } {
  const skip = step * Math.ceil(count / ROWS_CHECKED);
  let [any, all] = [0, 255];
  for (let at = first; at < Math.min(data.length, first + count * step); at += skip) {
    any |= data[at];
    all &= data[at];
  }
  return { any, all };
}

/** How many of a byte's last pixels are all clear, or else all set. */
function blankPixels(
  { format }: RawLayout,
  { any, all }: { any: number; all: number },
): { clear: number; set: number } {
  const { bits, order } = PIXEL_FORMATS[format];
  const run = (used: number): number => {
    const spare =
      order === 'high-first' ? 31 - Math.clz32((used | 256) & -(used | 256)) : Math.clz32(used) - 24;
    return Math.min(Math.floor(spare / bits), 8 / bits - 1);
  };
  return { clear: run(any), set: run(~all & 255) };
}

function* withinLastByte(data: Uint8Array, layout: RawLayout): Generator<LayoutCandidate> {
  const { offset, format, width, height } = layout;
  const stride = rawStride(layout);
  const paged = isPaged(format);
  const edge = paged
    ? bitsAmong(data, offset + (height / PAGE_ROWS - 1) * stride, 1, width)
    : bitsAmong(data, offset + tightStride(format, width) - 1, stride, height);
  const { clear, set } = blankPixels(layout, edge);
  const blank = Math.max(clear, set);
  for (let cut = 1; cut <= blank; cut++) {
    // A picture's last columns are often blank too, and its side is more often even than odd.
    const side = (paged ? height : width) - cut;
    const within = LAYOUT_PRIOR.withinBlankEdge + (side % 2) * LAYOUT_PRIOR.oddSide;
    const prior = (cut === blank ? LAYOUT_PRIOR.blankEdge : within) + (set > 0 ? LAYOUT_PRIOR.setPadding : 0);
    yield { layout: paged ? { ...layout, height: height - cut } : { ...layout, width: width - cut }, prior };
  }
}

/** Narrower or shorter layouts, where the one that fills the rows has a blank edge. */
export function* withoutPadding(data: Uint8Array, layout: RawLayout): Generator<LayoutCandidate> {
  const { offset, format, height } = layout;
  const isPacked = PIXEL_FORMATS[format].bits < 8;
  if (isPacked) yield* withinLastByte(data, layout);
  const stride = rawStride(layout);
  if (stride % ALIGNMENT !== 0 || isPaged(format) || height < 4) return;

  let used = stride;
  while (used > stride / 2 && bitsAmong(data, offset + used - 1, stride, height).any === 0) used--;
  const width = widthWithin(format, used) + (tightStride(format, widthWithin(format, used)) < used ? 1 : 0);
  if (width >= layout.width || used <= stride / 2) return;
  const narrower = { ...layout, width, stride };
  const prior = stride - used < ALIGNMENT ? LAYOUT_PRIOR.alignedRows : LAYOUT_PRIOR.longStride;
  yield { layout: narrower, prior };
  if (!isPacked) return;
  for (const within of withinLastByte(data, narrower)) yield { ...within, prior: prior + within.prior };
}
