// Other ways that a bitmap's rows may be stored: another pitch, size, depth, start or order of bits.
import type { Task } from '../../../base';
import { MASKS_565, rowBytesOf, strideOf } from '../../../format';
import type { Dib, Overrides, PixelFormatName, RawLayout } from '../../../format';
import { PitchFinder } from '../measure/pitches';
import { LARGE_BYTES, scatter } from '../measure/sample';
import type { LayoutCandidate } from '../measure/weigh';
import { Scales } from '../measure/weigh';
import type { Scored } from '../measure/shortlist';
import { sizePrior } from '../raw/priors';
import { shiftedStarts } from './seams';

export interface Change {
  readonly overrides: Overrides;
  /** In bits, as for raw layouts. */
  readonly prior: number;
}

export interface Storage extends Scored {
  readonly overrides: Overrides;
}

/** By how often people report each mistake. */
const PRIOR = {
  swappedBytes: 2,
  otherMasks: 3,
  /** For or against other masks, by whether the top bit varies. */
  topBit: 3.5,
  lowBitsFirst: 3,
  exchangedSides: 1.5,
  otherPitch: 4,
  oddPitch: 2,
  otherWidth: 6,
  unevenRows: 2,
  otherDepth: 5,
  /** The file is not as long as rows of that depth would make it. */
  unfittingDepth: 7,
  /** For each doubling of the pitch, or of the width, from the header's. */
  farPitch: 1.5,
};
const PEAKS = 3;
const WORDS_PROBED = 2048;
const MOST_EXTRA_BYTES = 256;
const LEAST_SIDE = 6;
const ALIGNMENTS = [1, 2, 8, 16, 32, 64];

/** Indices are measured as levels of grey: equal ones stay equal, which is most of what counts. */
function formatOf(
  dib: Dib,
  { bitCount = dib.bitCount, lowBitsFirst, swapBytes, layout16 }: Overrides,
): PixelFormatName {
  const is565 = layout16 ? layout16 === '565' : dib.masks?.green === MASKS_565.green;
  if (bitCount === 1) return lowBitsFirst ? 'mono-rows-lsb' : 'mono-rows-msb';
  if (bitCount === 2) return lowBitsFirst ? 'grey2-lsb' : 'grey2';
  if (bitCount === 4) return lowBitsFirst ? 'grey4-lsb' : 'grey4';
  if (bitCount === 16) return `rgb${is565 ? '565' : '555'}-${swapBytes ? 'be' : 'le'}`;
  return bitCount === 8 ? 'grey8' : bitCount === 24 ? 'bgr888' : 'bgra8888';
}

function measuredAs(dib: Dib, overrides: Overrides): RawLayout {
  const { width = dib.width, height = dib.height, bitCount = dib.bitCount } = overrides;
  const { stride = strideOf(width, bitCount) } = overrides;
  return { format: formatOf(dib, overrides), width, height, stride, offset: 0 };
}

/** RGB555 leaves each word's top bit alone. */
function usesTopBit(data: Uint8Array): boolean {
  for (let probe = 1; probe < WORDS_PROBED; probe++)
    if ((data[2 * Math.floor(scatter(probe) * (data.length >> 1)) + 1] ^ data[1]) & 0x80) return true;
  return false;
}

function* bitOrders(dib: Dib, data: Uint8Array): Generator<Change> {
  if (dib.bitCount < 8) yield { overrides: { lowBitsFirst: true }, prior: PRIOR.lowBitsFirst };
  if (dib.bitCount !== 16) return;
  yield { overrides: { swapBytes: true }, prior: PRIOR.swappedBytes };
  for (const layout16 of ['565', '555'] as const) {
    if (formatOf(dib, { layout16 }) === formatOf(dib, {})) continue;
    const isBorneOut = usesTopBit(data) === (layout16 === '565');
    yield { overrides: { layout16 }, prior: PRIOR.otherMasks + (isBorneOut ? -PRIOR.topBit : PRIOR.topBit) };
    yield {
      overrides: { layout16, swapBytes: true },
      prior: PRIOR.otherMasks + (layout16 === '565' ? 0.5 : 3),
    };
  }
}

function* exchangedSides({ width, height, bitCount }: Dib, room: number): Generator<Change> {
  if (width === height) return;
  const overrides = { width: height, height: width };
  const [padded, tight] = [strideOf(height, bitCount), rowBytesOf(height, bitCount)];
  yield { overrides, prior: PRIOR.exchangedSides + (padded * width === room ? 0 : 2 * PRIOR.unevenRows) };
  if (tight < padded)
    yield { overrides: { ...overrides, stride: tight }, prior: PRIOR.exchangedSides + PRIOR.unevenRows };
}

function* atPitch(dib: Dib, stride: number, room: number): Generator<Change> {
  const { bitCount } = dib;
  const far = PRIOR.farPitch * Math.abs(Math.log2(stride / dib.stride));
  const isOdd = stride % 4 !== 0 && (8 * stride) % bitCount !== 0;
  if (stride >= rowBytesOf(dib.width, bitCount))
    yield { overrides: { stride }, prior: PRIOR.otherPitch + far + (isOdd ? PRIOR.oddPitch : 0) };
  const width = Math.floor((8 * stride) / bitCount);
  const height = Math.floor(room / stride);
  if (isOdd || Math.min(width, height) < LEAST_SIDE || width === dib.width || width === dib.height) return;
  const shape = far + Math.max(0, sizePrior({ width, height }) - sizePrior(dib)) / 2;
  const sides = { width, ...(strideOf(width, bitCount) !== stride && { stride }) };
  yield {
    overrides: { ...sides, height },
    prior: PRIOR.otherWidth + shape + (room % stride === 0 ? 0 : PRIOR.unevenRows),
  };
  if (Math.abs(height - dib.height) < dib.height / 4)
    yield { overrides: sides, prior: PRIOR.otherWidth + PRIOR.unevenRows };
}

async function otherPitches(dib: Dib, data: Uint8Array, room: number, task: Task): Promise<number[]> {
  const { width, height, bitCount, stride } = dib;
  const finder = new PitchFinder(data);
  if (data.length >= LARGE_BYTES && finder.isRowLength(stride)) return [];
  const rowBytes = rowBytesOf(width, bitCount);
  const aligned = ALIGNMENTS.map((alignment) => Math.ceil(rowBytes / alignment) * alignment);
  const longer = Array.from({ length: MOST_EXTRA_BYTES }, (_, extra) => rowBytes + extra);
  const likeness = bitCount < 8 ? 'bits' : 'levels';
  const found = [
    ...(await finder.peaks(PEAKS, 4 * Math.max(stride, strideOf(height, bitCount)), task)),
    ...finder.best(longer, PEAKS, likeness),
    ...finder.best(aligned, 2, likeness),
  ];
  // Every other row is alike too, and so is every icon of a strip.
  return [...new Set(found)].filter(
    (pitch) => pitch % stride !== 0 || (pitch > stride && pitch * height === room),
  );
}

/** `data` starts at the pixels, of which the file holds `room` bytes. The storage as written scores 0. */
export async function storagesOf(dib: Dib, data: Uint8Array, room: number, task: Task): Promise<Storage[]> {
  const { bitCount } = dib;
  const pitches = await otherPitches(dib, data, room, task);
  const fits = (depth: number): boolean =>
    [strideOf, rowBytesOf].some((bytesOf) => bytesOf(dib.width, depth) * dib.height === room);
  const depths = bitCount < 8 ? [] : [8, 16, 24, 32].filter((depth) => depth !== bitCount);
  const changes: Change[] = [
    { overrides: {}, prior: 0 },
    ...bitOrders(dib, data),
    ...exchangedSides(dib, room),
    ...pitches.flatMap((pitch) => [...atPitch(dib, pitch, room)]),
    ...depths.map((depth) => ({
      overrides: { bitCount: depth },
      prior: PRIOR.otherDepth + (fits(depth) ? 0 : PRIOR.unfittingDepth),
    })),
  ];
  const candidates = changes.map((change): Change & LayoutCandidate => ({
    ...change,
    layout: measuredAs(dib, change.overrides),
  }));
  const weighed = await new Scales(data, task).weigh(candidates);
  const written = weighed.find(({ overrides }) => overrides === changes[0].overrides)?.score ?? 0;
  return [
    ...weighed.map(({ overrides, score }) => ({ overrides, score: score - written })),
    ...shiftedStarts(dib, data, room),
  ];
}
