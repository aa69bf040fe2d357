// Hypotheses about compressed data, judged by how its first kilobytes decode.
import { slice } from '../../base';
import type { Task } from '../../base';
import { RLE_DEPTHS, rleStreamOf } from '../../decode';
import type { RleHabits } from '../../decode';
import { COMPRESSION, identifyForeign } from '../../format';
import { PRIOR } from '../evidence';
import { MOST_PADDING_PIXELS, RLE_SAMPLE_BYTES, RleSurvey } from '../rleSurvey';
import type { Hypothesis, Start, Suspect } from './hypothesis';
import type { Starts } from './starts';

type StreamKind = Pick<Hypothesis, 'encoding' | 'compression' | 'bitCount'>;

const RLE8: StreamKind = { encoding: 'rle8', compression: COMPRESSION.rle8, bitCount: 8 };
const RLE4: StreamKind = { encoding: 'rle4', compression: COMPRESSION.rle4, bitCount: 4 };
const HABITS: readonly RleHabits[] = [false, true].flatMap((omitsRowEnds) =>
  [false, true].map((omitsLiteralPadding) => ({ omitsRowEnds, omitsLiteralPadding })),
);

/** In bits, like every prior. */
const STREAM_PRIOR = {
  blemish: 2,
  garbled: 9,
  cut: 7.5,
  unconfirmedLength: 4,
  habit: 1.25,
  undeclared: 2.5,
  /** Taken off for each row whose runs add up to the width. */
  fullRow: 2.5,
} as const;

function decodingBits(survey: RleSurvey, dataLength: number): number {
  const { overruns, strays, cursor, drawn, stream, isComplete } = survey;
  const { width, height } = stream;
  if (stream.omitsRowEnds && survey.rowEnds > 1) return Infinity;
  const endsEarly = cursor.ended && !isComplete && dataLength - survey.length > 4;
  const isCut = !cursor.ended && !isComplete && survey.length >= dataLength;
  const isGarbled = overruns.most > MOST_PADDING_PIXELS || cursor.row > height + 1 || endsEarly;
  const blemishes = Number(overruns.count > 0) + Number(strays.count > 0);
  const passed = Math.max(1, cursor.ended ? width * height : Math.min(height, cursor.row) * width);
  const skipped = Math.max(0, 1 - drawn / passed);
  return (
    (isGarbled ? STREAM_PRIOR.garbled : 0) +
    (isCut ? STREAM_PRIOR.cut : 0) +
    STREAM_PRIOR.blemish * blemishes +
    Math.min(STREAM_PRIOR.blemish, 20 * skipped)
  );
}

function hypothesisOf(
  { stored, source, dataEnd }: Suspect,
  start: Start,
  format: StreamKind,
  prior: number,
): Hypothesis {
  const isConfirmed =
    stored.fileHeader?.values.fileSize === source.length ||
    stored.header.imageSize === dataEnd - start.pixelOffset;
  const { width, height } = stored;
  return {
    ...start,
    ...format,
    width,
    height,
    stride: 0,
    prior: start.prior + prior + (isConfirmed ? 0 : STREAM_PRIOR.unconfirmedLength),
  };
}

async function rleHypotheses(
  suspect: Suspect,
  starts: Starts,
  format: StreamKind,
  task: Task,
): Promise<Hypothesis[]> {
  const { stored, source, dataEnd } = suspect;
  const isDeclared = format.encoding === stored.encoding && stored.bitCount <= format.bitCount;
  const depth = RLE_DEPTHS[format.encoding];
  const hypotheses: Hypothesis[] = [];
  if (!depth || stored.width * stored.height === 0) return hypotheses;
  for (const start of starts.named(format.bitCount)) {
    const data = slice(source, start.pixelOffset, dataEnd);
    const [escape, code] = await data.read(Math.max(0, data.length - 2), 2);
    if (!isDeclared && (escape !== 0 || code !== 1)) continue;
    let best: Hypothesis | undefined;
    for (const rleHabits of HABITS) {
      const survey = await new RleSurvey(rleStreamOf(stored, depth, rleHabits)).run(
        data,
        task,
        RLE_SAMPLE_BYTES,
      );
      const decoding = decodingBits(survey, data.length);
      const habits =
        STREAM_PRIOR.habit * (Number(rleHabits.omitsRowEnds) + Number(rleHabits.omitsLiteralPadding));
      const proof =
        Math.min(PRIOR.proof, STREAM_PRIOR.fullRow * survey.fullRows) *
        Number(decoding < STREAM_PRIOR.garbled);
      const prior = decoding + habits + STREAM_PRIOR.undeclared * Number(!isDeclared) - proof;
      const hypothesis = { ...hypothesisOf(suspect, start, format, prior), rleHabits };
      // What the header does not say needs data that decodes cleanly.
      const isCredible =
        (isDeclared && habits === 0) || decoding < STREAM_PRIOR.blemish / 2 || proof === PRIOR.proof;
      if (isCredible && hypothesis.prior < (best?.prior ?? Infinity)) best = hypothesis;
      if (decoding === 0) break;
    }
    if (best) hypotheses.push(best);
    if (best && start.prior === 0 && best.prior <= -PRIOR.proof) break;
  }
  return hypotheses;
}

async function embeddedHypotheses(suspect: Suspect, starts: Starts): Promise<Hypothesis[]> {
  for (const start of starts.named(0)) {
    const format = identifyForeign(await suspect.source.read(start.pixelOffset, 4));
    if (format !== 'PNG' && format !== 'JPEG') continue;
    const encoding = format === 'PNG' ? 'png' : 'jpeg';
    const isDeclared = encoding === suspect.stored.encoding;
    // Three bytes of pixels can look like the start of a JPEG.
    const end = await suspect.source.read(suspect.dataEnd - 2, 2);
    if (!isDeclared && encoding === 'jpeg' && (end[0] !== 0xff || end[1] !== 0xd9)) continue;
    return [
      hypothesisOf(
        suspect,
        start,
        { encoding, compression: COMPRESSION[encoding], bitCount: 0 },
        STREAM_PRIOR.undeclared * Number(!isDeclared),
      ),
    ];
  }
  return [];
}

export async function streamHypotheses(suspect: Suspect, starts: Starts, task: Task): Promise<Hypothesis[]> {
  const { encoding, bitCount, header, width, height } = suspect.stored;
  const declared = { encoding, bitCount, compression: header.compression };
  const rleFormats = [RLE8, RLE4].filter(
    (format) => format.encoding === encoding || format.bitCount === bitCount,
  );
  const hypotheses = await embeddedHypotheses(suspect, starts);
  for (const format of encoding === 'rle24' && bitCount === 24 ? [declared] : rleFormats) {
    hypotheses.push(...(await rleHypotheses(suspect, starts, format, task)));
  }
  const isOpaque = (encoding === 'huffman' && bitCount === 1) || encoding === 'jpeg' || encoding === 'png';
  if (isOpaque && width * height > 0) {
    // After a Windows header, Huffman's number is more likely BI_BITFIELDS by mistake.
    const prior = encoding === 'huffman' && header.size !== 40 ? -2 * PRIOR.proof : STREAM_PRIOR.garbled;
    hypotheses.push(
      ...starts
        .named(bitCount)
        .slice(0, 1)
        .map((start) => hypothesisOf(suspect, start, declared, prior)),
    );
  }
  return hypotheses;
}
