// A start that is off by some bytes wraps each row around, and leaves a seam where the picture's sides meet.
import { rowBytesOf } from '../../../format';
import type { Dib, Overrides } from '../../../format';
import { LEVEL_COST } from '../measure/pitches';
import type { Scored } from '../measure/shortlist';

const ROWS_READ = 96;
const BYTES_READ = 2 ** 17;
const SEAMS_OFFERED = 2;

const PRIOR = {
  shifted: 5.5,
  /** The file is longer or shorter than its rows by just the shift. */
  fitsLength: 1,
  /** Taken off for each doubling of a seam's sharpness over that of the picture's own sides. */
  sharper: 2.5,
  /** Taken off where the shift puts zeros into the padding, which has none as written. */
  clearsPadding: 5,
  mostEvidence: 4,
};

/** For each byte of a row, how unlike it is to its channel in the pixel before, and how often it is not zero. */
function profileOf(
  { stride }: Dib,
  data: Uint8Array,
  back: number,
): { steps: Float32Array; filled: Float32Array } {
  const rows = Math.floor(data.length / stride) - 1;
  const count = Math.min(rows, ROWS_READ, Math.ceil(BYTES_READ / stride));
  const [steps, filled] = [new Float32Array(stride), new Float32Array(stride)];
  for (let taken = 0; taken < count; taken++) {
    const start = (1 + Math.floor((taken * rows) / count)) * stride;
    for (let column = 0; column < stride; column++) {
      steps[column] += LEVEL_COST[Math.abs(data[start + column] - data[start + column - back])] / count;
      if (data[start + column] !== 0) filled[column]++;
    }
  }
  return { steps, filled };
}

export function shiftedStarts(
  dib: Dib,
  data: Uint8Array,
  room: number,
): (Scored & { overrides: Overrides })[] {
  const { stride, bitCount, pixelOffset, height } = dib;
  if (data.length < 3 * stride) return [];
  const pixelBytes = Math.ceil(bitCount / 8);
  const padding = stride - rowBytesOf(dib.width, bitCount);
  const { steps, filled } = profileOf(dib, data, pixelBytes + padding * Number(padding % pixelBytes === 0));
  const sumOf = (values: Float32Array, from: number, count: number): number => {
    let sum = 0;
    for (let at = from; at < from + count; at++) sum += values[((at % stride) + stride) % stride];
    return sum;
  };
  const sharpness = (shift: number): number => 2 + sumOf(steps, shift, pixelBytes) / pixelBytes;
  const isClear = (shift: number): number =>
    Number(padding > 0 && sumOf(filled, shift - padding, padding) === 0);
  const evidenceOf = (shift: number): number =>
    Math.min(PRIOR.mostEvidence, PRIOR.sharper * Math.log2(sharpness(shift) / sharpness(0))) +
    PRIOR.clearsPadding * (isClear(shift) - isClear(0));

  const seams = Array.from({ length: stride - 1 }, (_, at) => ({
    shift: at + 1,
    evidence: evidenceOf(at + 1) + sharpness(at + 1) / 100,
  }))
    .sort((a, b) => b.evidence - a.evidence)
    .slice(0, SEAMS_OFFERED);
  const exact = [room - stride * height, dib.expectedPixelOffset - pixelOffset].filter(
    (shift) => shift !== 0,
  );
  return [
    ...exact.map((shift) => ({ shift, score: PRIOR.fitsLength - Math.max(0, evidenceOf(shift)) })),
    ...seams.flatMap(({ shift, evidence }, rank) => {
      const score = PRIOR.shifted + 2 * rank - evidence;
      // The shorter way round is the likelier.
      return [
        { shift, score: score + (shift > stride / 2 ? 1.5 : 0) },
        { shift: shift - stride, score: score + (shift > stride / 2 ? 0.5 : 3) },
      ];
    }),
  ].flatMap(({ shift, score }) =>
    pixelOffset + shift > 0 ? [{ overrides: { pixelOffset: pixelOffset + shift }, score }] : [],
  );
}
