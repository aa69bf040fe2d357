// Ranks the hypotheses about a bitmap's layout that its arithmetic allows.
import type { Task } from '../../base';
import { END_OF_BITMAP } from '../../decode';
import { rowBytesOf } from '../../format';
import { CLOSE_CALL, PRIOR, ranked } from '../evidence';
import { holdsRowsAsWritten, slackOf } from './hypothesis';
import type { Hypothesis, Suspect } from './hypothesis';
import { lengthBits } from './lengths';
import { RowHypotheses } from './rowHypotheses';
import { Sample } from './sample';
import { Starts } from './starts';
import { streamHypotheses } from './streamHypotheses';

/** Up to this many bytes after the rows prove nothing: writers round a file's length up. */
const FEW_BYTES = 3;
/** Fewer blank bytes than this end a picture by chance. */
const TELLING_BLANK_BYTES = 16;
const MOST_MEASURED = 48;

/** The header's own account of uncompressed rows, where it agrees with itself and with the file's length. */
export function innocentAsWritten(suspect: Suspect): Hypothesis | undefined {
  const { stored } = suspect;
  if (!holdsRowsAsWritten(suspect) || slackOf(suspect, stored) > FEW_BYTES) return undefined;
  const { pixelOffset, palette, maskBytes, width, height, bitCount, stride, encoding, header } = stored;
  return {
    pixelOffset,
    maskBytes,
    paletteCount: palette.count,
    entrySize: palette.entrySize,
    width,
    height,
    bitCount,
    stride,
    encoding,
    compression: header.compression,
    prior: lengthBits(suspect, stored) - PRIOR.innocence,
  };
}

/**
 * Unpadded rows in a buffer of the padded size. The lengths agree, so the only proof is that the buffer's
 * unwritten end starts within a pixel of where those rows end, and that the padding is not clear.
 */
async function unpaddedInPaddedBuffer(
  suspect: Suspect,
  innocent: Hypothesis,
): Promise<Hypothesis | undefined> {
  const { pixelOffset, height } = innocent;
  const stride = rowBytesOf(innocent.width, innocent.bitCount);
  const unused = (innocent.stride - stride) * height;
  if (unused < TELLING_BLANK_BYTES || slackOf(suspect, innocent) > 0) return undefined;
  const bytes = await suspect.source.read(pixelOffset + stride * height - 4, Math.min(4 + unused, 1024));
  const isBlank = (byte: number): boolean => byte === bytes[4];
  if (!bytes.subarray(4).every(isBlank) || bytes.subarray(0, 4).every(isBlank)) return undefined;
  if (await (await Sample.of(suspect)).hasClearPadding(innocent)) return undefined;
  return { ...innocent, stride, prior: innocent.prior + PRIOR.unpaddedRows };
}

/** RLE data under BI_RGB may pass the length of the rows by a few bytes. */
async function endsLikeRle(suspect: Suspect): Promise<boolean> {
  const { source, stored, dataEnd } = suspect;
  if (slackOf(suspect, stored) === 0 || (stored.bitCount !== 4 && stored.bitCount !== 8)) return false;
  const [escape, code] = await source.read(dataEnd - 2, 2);
  return escape === 0 && code === END_OF_BITMAP;
}

async function measureAll(
  sample: Sample,
  hypotheses: readonly Hypothesis[],
  task: Task,
): Promise<Hypothesis[]> {
  const measured: Hypothesis[] = [];
  for (const hypothesis of hypotheses.toSorted((a, b) => a.prior - b.prior).slice(0, MOST_MEASURED)) {
    await task.pause();
    measured.push(await sample.measure(hypothesis));
  }
  return measured;
}

async function allowedBy(suspect: Suspect, task: Task): Promise<Hypothesis[]> {
  const innocent = innocentAsWritten(suspect);
  if (innocent && !(await endsLikeRle(suspect))) {
    const rival = await unpaddedInPaddedBuffer(suspect, innocent);
    return rival ? measureAll(await Sample.of(suspect), [innocent, rival], task) : [innocent];
  }
  const starts = await Starts.of(suspect);
  const streams = await streamHypotheses(suspect, starts, task);
  if (innocent) return [innocent, ...streams];
  const isProved = streams.some(
    ({ prior, encoding }) => prior <= -PRIOR.proof && encoding === suspect.stored.encoding,
  );
  if (isProved) return streams;
  const sample = await Sample.of(suspect);
  const rows = await new RowHypotheses(suspect, starts, sample).list();
  return [...(await measureAll(sample, rows, task)), ...streams];
}

/** The likeliest, and any other that comes close. Pixels can mislead, so the arithmetic's own favourite is kept too. */
export async function rankLayouts(suspect: Suspect, task: Task): Promise<Hypothesis[]> {
  const hypotheses = ranked(await allowedBy(suspect, task));
  const leastPrior = Math.min(...hypotheses.map(({ prior }) => prior));
  return hypotheses.filter(
    (each) =>
      each.cost <= hypotheses[0].cost + CLOSE_CALL ||
      (each.prior === leastPrior && each.stride > 0 && slackOf(suspect, each) === 0),
  );
}
