// Weighs the hypotheses about a bitmap's layout against its pixel data.
import { clamp } from '../../base';
import type { Task } from '../../base';
import { PLAIN_DEPTHS, rowBytesOf } from '../../format';
import { COST, FEWEST_SHEARED_ROWS, slackOf } from './hypothesis';
import type { Hypothesis, Suspect } from './hypothesis';
import { RowHypotheses } from './rowHypotheses';
import { roughnessCost, Samples, smoothestOf } from './samples';
import type { Roughness } from './samples';
import { Starts } from './starts';
import { streamHypotheses } from './streamHypotheses';

const UNEVEN_PADDING = 1.5;
const TELLING_BLANK_BYTES = 16;

export interface Ranking {
  /** The likeliest first. */
  readonly hypotheses: readonly Hypothesis[];
  /** Of the likeliest. */
  readonly roughness: Roughness;
}

/** The header's own account of uncompressed rows, where it adds up to the byte. */
export function exactAsWritten(suspect: Suspect): Hypothesis | undefined {
  const { stored } = suspect;
  const { pixelOffset, palette, maskBytes, width, height, bitCount, stride, encoding } = stored;
  const addsUp =
    encoding === 'plain' &&
    !stored.obstacle &&
    PLAIN_DEPTHS.includes(bitCount) &&
    pixelOffset >= stored.expectedPixelOffset &&
    pixelOffset === (stored.fileHeader?.values.pixelOffset ?? pixelOffset) &&
    slackOf(suspect, stored) === 0;
  if (!addsUp) return undefined;
  const start = {
    pixelOffset,
    maskBytes,
    paletteCount: palette.count,
    entrySize: palette.entrySize,
    cost: 0,
  };
  return { ...start, width, height, bitCount, stride, encoding, compression: stored.header.compression };
}

/** A buffer of the right size that was filled without padding has pixels in the padding, and an untouched end. */
async function unpaddedInPaddedBuffer(
  { source, dataEnd }: Suspect,
  exact: Hypothesis,
): Promise<Hypothesis[]> {
  const stride = rowBytesOf(exact.width, exact.bitCount);
  const unused = (exact.stride - stride) * exact.height;
  if (unused === 0 || exact.height < FEWEST_SHEARED_ROWS) return [];
  const bytes = await source.read(dataEnd - unused - 4, Math.min(4 + unused, 1024));
  const isBlank = (byte: number): boolean => byte === bytes[4];
  if (!bytes.subarray(4).every(isBlank)) return [];
  const samples = new Samples(source, { offset: exact.pixelOffset, length: dataEnd - exact.pixelOffset });
  if ((await samples.paddingSurprise(exact)) !== undefined) return [];
  const startsExactly = unused >= TELLING_BLANK_BYTES && !bytes.subarray(0, 4).every(isBlank);
  return [{ ...exact, stride, cost: startsExactly ? COST.closeCall : COST.anyStride }];
}

function isExactlyUnpadded(suspect: Suspect, hypothesis: Hypothesis): boolean {
  const { width, height, bitCount, stride } = suspect.stored;
  const isAsDeclared =
    hypothesis.width === width && hypothesis.height === height && hypothesis.bitCount === bitCount;
  return isAsDeclared && hypothesis.stride < stride && slackOf(suspect, hypothesis) === 0;
}

async function weigh(
  suspect: Suspect,
  hypotheses: readonly Hypothesis[],
  samples: Samples,
  task: Task,
): Promise<Hypothesis[]> {
  const measured: Roughness[] = [];
  for (const { stride } of hypotheses) {
    await task.pause();
    measured.push(await samples.roughness(stride));
  }
  // Even padding proves a stride, and not where rows start or end: a column of the picture can be as even.
  const isEven: boolean[] = [];
  const proofs = new Map<number, number>();
  for (const hypothesis of hypotheses) {
    await task.pause();
    const surprise = await samples.paddingSurprise(hypothesis);
    isEven.push(surprise !== undefined);
    proofs.set(
      hypothesis.stride,
      clamp((surprise ?? 0) / 3, proofs.get(hypothesis.stride) ?? 0, COST.fullProof),
    );
  }

  const smoothest = smoothestOf(measured);
  const weighed: Hypothesis[] = [];
  for (const [index, hypothesis] of hypotheses.entries()) {
    let sampleCost = roughnessCost(measured[index], smoothest);
    if (isExactlyUnpadded(suspect, hypothesis)) sampleCost = Math.min(sampleCost, COST.roughExactFit);
    sampleCost += isEven[index] ? -(proofs.get(hypothesis.stride) ?? 0) : UNEVEN_PADDING;
    // Neighbours along the row tell 3-byte pixels from 4-byte ones.
    const otherDepth = 24 + 32 - hypothesis.bitCount;
    if (hypotheses.some(({ bitCount }) => bitCount === otherDepth)) {
      sampleCost += roughnessCost(
        await samples.roughness(hypothesis.bitCount / 8),
        await samples.roughness(otherDepth / 8),
      );
    }
    weighed.push({ ...hypothesis, cost: hypothesis.cost + sampleCost, sampleCost });
  }
  return weighed;
}

export async function rankLayouts(suspect: Suspect, task: Task): Promise<Ranking> {
  const { source, stored, dataEnd } = suspect;
  const unmeasured = smoothestOf([]);
  const exact = exactAsWritten(suspect);
  const rivals = exact ? await unpaddedInPaddedBuffer(suspect, exact) : [];
  if (exact && rivals.length === 0) return { hypotheses: [exact], roughness: unmeasured };

  const starts = await Starts.of(suspect);
  const { palette } = stored;
  const likelyEntries = stored.version === 'core' ? palette.count : starts.likelyEntries;
  const offset =
    exact?.pixelOffset ?? palette.offset + Math.min(palette.declared, likelyEntries) * palette.entrySize;
  const samples = new Samples(source, { offset, length: dataEnd - offset });
  await samples.roughness(1);
  const rows = exact ? [exact, ...rivals] : await new RowHypotheses(suspect, starts, samples).list();
  const streams = exact ? [] : await streamHypotheses(suspect, starts, task);
  const hypotheses = [...(await weigh(suspect, rows, samples, task)), ...streams].sort(
    (a, b) => a.cost - b.cost,
  );
  const stride = hypotheses.at(0)?.stride;
  return { hypotheses, roughness: stride ? await samples.roughness(stride) : unmeasured };
}
