// Weighs the guesses at a bitmap's layout against its pixel data.
import { PLAIN_DEPTHS, rowBytesOf } from '../../layout';
import type { Task } from '../../task';
import { COST, slackOf } from './hypothesis';
import type { Hypothesis, Subject } from './hypothesis';
import { RowGuesses } from './rowGuesses';
import { roughnessCost, Samples, smoothestOf } from './samples';
import type { Roughness } from './samples';
import { Starts } from './starts';
import { streamGuesses } from './streamGuesses';

const MOST_PADDING_CREDIT = 4;
const UNEVEN_PADDING = 1;
const FEWEST_SHEARED_ROWS = 4;

export interface Ranking {
  /** The likeliest first. */
  readonly guesses: readonly Hypothesis[];
  /** Of the likeliest. */
  readonly roughness: Roughness;
}

/** The header's own account of uncompressed rows, where it adds up to the byte. */
export function exactAsWritten(subject: Subject): Hypothesis | undefined {
  const { stored } = subject;
  const { pixelOffset, palette, maskBytes, width, height, bitCount, stride, encoding } = stored;
  const addsUp =
    encoding === 'plain' &&
    !stored.obstacle &&
    PLAIN_DEPTHS.includes(bitCount) &&
    pixelOffset >= stored.expectedPixelOffset &&
    pixelOffset === (stored.fileHeader?.values.pixelOffset ?? pixelOffset) &&
    slackOf(subject, stored) === 0;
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

/** A buffer of the right size that was filled without padding has an untouched end. */
async function unpaddedInPaddedBuffer(subject: Subject, exact: Hypothesis): Promise<Hypothesis[]> {
  const unpadded = { ...exact, stride: rowBytesOf(exact.width, exact.bitCount), cost: COST.commonStride };
  const unused = Math.min(1024, slackOf(subject, unpadded));
  if (unused === 0 || exact.height < FEWEST_SHEARED_ROWS) return [];
  const end = await subject.source.read(subject.dataEnd - unused, unused);
  return end.every((byte) => byte === end[0]) ? [unpadded] : [];
}

async function weigh(guesses: readonly Hypothesis[], samples: Samples, task: Task): Promise<Hypothesis[]> {
  const measured: Roughness[] = [];
  for (const { stride } of guesses) {
    await task.pause();
    measured.push(await samples.roughness(stride));
  }
  const smoothest = smoothestOf(measured);
  const weighed: Hypothesis[] = [];
  for (const [index, guess] of guesses.entries()) {
    await task.pause();
    const surprise = await samples.paddingSurprise(guess);
    let cost = guess.cost + roughnessCost(measured[index], smoothest);
    cost += surprise === undefined ? UNEVEN_PADDING : -Math.min(MOST_PADDING_CREDIT, surprise / 4);
    // Rows of one length may hold 3-byte or 4-byte pixels; neighbours along the row tell which.
    const otherDepth = 24 + 32 - guess.bitCount;
    const hasRival = guesses.some(
      ({ bitCount, stride }) => bitCount === otherDepth && stride === guess.stride,
    );
    if (hasRival)
      cost += roughnessCost(
        await samples.roughness(guess.bitCount / 8),
        await samples.roughness(otherDepth / 8),
      );
    weighed.push({ ...guess, cost });
  }
  return weighed;
}

export async function rankLayouts(subject: Subject, task: Task): Promise<Ranking> {
  const { source, stored, dataEnd } = subject;
  const unmeasured = smoothestOf([]);
  const exact = exactAsWritten(subject);
  const rivals = exact ? await unpaddedInPaddedBuffer(subject, exact) : [];
  if (exact && rivals.length === 0) return { guesses: [exact], roughness: unmeasured };

  const starts = await Starts.of(subject);
  const { palette } = stored;
  const likelyEntries = stored.version === 'core' ? palette.count : starts.likelyEntries;
  const offset =
    exact?.pixelOffset ?? palette.offset + Math.min(palette.declared, likelyEntries) * palette.entrySize;
  const samples = new Samples(source, { offset, length: dataEnd - offset });
  await samples.roughness(1);
  const rows = exact ? [exact, ...rivals] : await new RowGuesses(subject, starts, samples).list();
  const streams = exact ? [] : await streamGuesses(subject, starts, task);
  const guesses = [...(await weigh(rows, samples, task)), ...streams].sort((a, b) => a.cost - b.cost);
  const stride = guesses.at(0)?.stride;
  return { guesses, roughness: stride ? await samples.roughness(stride) : unmeasured };
}
