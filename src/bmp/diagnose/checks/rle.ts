// RLE data, instruction by instruction.
import * as l10n from '@vscode/l10n';
import { amountOf, byteCount, concat, dimensions, grouped, slice } from '../../base';
import type { ByteRange } from '../../base';
import { RLE_DEPTHS, rleStreamOf } from '../../decode';
import { Bitmap } from '../../inspect';
import type { Check, Examination } from '../examination';
import { rasterise } from '../repair/rasterise';
import { rewriteRle, RLE_END, rleFiller } from '../repair/rleRewrite';
import { MOST_PADDING_PIXELS, RLE_SAMPLE_BYTES, RleSurvey } from '../rleSurvey';
import type { Tally } from '../rleSurvey';
import { reportHighIndices } from './indices';
import { lastByteOf, mayFill, reportLostRows, reportNoPixels, reportUnbackedSize } from './truncation';

/** The editor's first, quick look goes no further than this. */
const QUICK_BYTES = 4 * RLE_SAMPLE_BYTES;

const placeOf = ({ hypothesis }: Examination, { first }: Tally): ByteRange => ({
  offset: hypothesis.pixelOffset + first.offset,
  length: first.length,
});

function reportInstructions(exam: Examination, { stream, overruns, strays }: RleSurvey): void {
  const { hypothesis } = exam;
  const start = { offset: hypothesis.pixelOffset, length: 2 };
  if (stream.omitsLiteralPadding) {
    exam.report({
      code: 'rle-literal-unpadded',
      range: start,
      message: l10n.t(
        'The data makes rows of {0} only if literals of an odd number of bytes have no padding. Write a 00 after each such literal, so that every instruction starts at an even offset.',
        amountOf.pixels(hypothesis.width),
      ),
      change: l10n.t('Padded each literal to an even number of bytes.'),
      altersPicture: true,
    });
  }
  if (stream.omitsRowEnds) {
    exam.report({
      code: 'rle-row-ends-missing',
      range: start,
      message: l10n.t(
        'The runs go on past the {0} of a row with no end-of-row marker. Readers do not move to the next row by themselves. Encode each row alone, and end it with 00 00.',
        amountOf.pixels(hypothesis.width),
      ),
      change: l10n.t('Ended each of {0} with 00 00.', amountOf.rows(hypothesis.height)),
      altersPicture: true,
    });
  }
  if (overruns.count > 0) {
    const cause =
      overruns.most <= MOST_PADDING_PIXELS
        ? l10n.t("The encoder probably compressed each row's padding too.")
        : l10n.t("The encoder does not stop at a row's end, or the data is damaged.");
    exam.report({
      code: 'rle-run-past-row',
      range: placeOf(exam, overruns),
      message: l10n.t(
        'Runs pass the end of the {0}-pixel row in {1}, by up to {2}. Some readers clip them, some wrap them and some refuse the file. {3} Encode exactly {4} for each row.',
        grouped(hypothesis.width),
        amountOf.places(overruns.count),
        amountOf.pixels(overruns.most),
        cause,
        amountOf.pixels(hypothesis.width),
      ),
      change: l10n.t('Clipped runs at the end of the row, in {0}.', amountOf.places(overruns.count)),
    });
  }
  if (strays.count > 0) {
    exam.report({
      code: 'rle-outside-picture',
      range: placeOf(exam, strays),
      message: l10n.t(
        'The data draws or moves outside the {0} picture in {1}. The height is too small, or a delta goes too far. Stop after the last row, with 00 01.',
        dimensions(hypothesis),
        amountOf.places(strays.count),
      ),
      change: l10n.t(
        'Removed or shortened instructions outside the picture, in {0}.',
        amountOf.places(strays.count),
      ),
    });
  }
}

function reportEnd(exam: Examination, { cursor, isComplete, stream, length, drawn }: RleSurvey): void {
  const { draft, hypothesis } = exam;
  if (isComplete) {
    draft.pixels = concat(draft.pixels, RLE_END);
    exam.report({
      code: 'rle-end-missing',
      range: lastByteOf(exam),
      message: l10n.t(
        'The {0} of RLE data cover all {1} and stop without the end-of-bitmap marker. Some readers take the file to be cut short. Write 00 01 after the last row.',
        byteCount(length),
        amountOf.rows(hypothesis.height),
      ),
      change: l10n.t('Added the end-of-bitmap marker, 00 01.'),
    });
  } else if (drawn === 0) {
    reportNoPixels(exam);
  } else {
    const from = cursor.x >= hypothesis.width ? { row: cursor.row + 1, x: 0 } : cursor;
    draft.filler = concat(rleFiller(stream, cursor), RLE_END);
    reportLostRows(
      exam,
      l10n.t('The RLE data stops after {0}, with no end-of-bitmap marker.', byteCount(length)),
      from,
      hypothesis.height,
    );
  }
}

async function checkRowOrder(exam: Examination, hasSkippedPixels: boolean): Promise<void> {
  const { draft } = exam;
  if (draft.header.height > 0 || exam.isUnrepairable) return;
  const range = exam.field('height');
  const picture = await (await Bitmap.open(draft.assemble().source)).picture();
  const opaqueForm = draft.header.bitCount === 24 ? 'rgb' : 'indices';
  exam.report({
    code: 'rle-top-down',
    range,
    message: l10n.t(
      '{0} is {1}, and compressed rows cannot be stored top-down. Encode the bottom row first and write a positive height, or leave the rows uncompressed.',
      range.name,
      grouped(draft.header.height),
    ),
    change: rasterise(draft, picture, hasSkippedPixels ? 'rgba' : opaqueForm),
  });
}

export const checkRle: Check = async (exam) => {
  const { hypothesis, draft, suspect, task } = exam;
  const depth = RLE_DEPTHS[hypothesis.encoding];
  if (!depth || !hypothesis.rleHabits) return;
  const data = slice(suspect.source, hypothesis.pixelOffset, suspect.dataEnd);
  if (data.length === 0) {
    reportNoPixels(exam);
    return;
  }
  if (!mayFill(exam, 0)) {
    reportUnbackedSize(exam, data.length);
    return;
  }

  const stream = rleStreamOf(hypothesis, depth, hypothesis.rleHabits);
  const survey = await new RleSurvey(stream, draft.paletteCount).run(
    data,
    task,
    exam.scansPixels ? Infinity : QUICK_BYTES,
  );
  const { cursor, highIndices } = survey;
  const isWhole = cursor.ended || survey.length >= data.length;
  const before = exam.findings.length;
  draft.pixels = cursor.ended ? slice(data, 0, survey.length) : data;
  exam.usedEnd = hypothesis.pixelOffset + draft.pixels.length;
  reportInstructions(exam, survey);
  if (!isWhole) {
    exam.isProvisional = exam.findings.length > before || draft.header.height < 0;
    if (draft.header.height < 0) await checkRowOrder(exam, false);
    return;
  }
  const needsRewriting = exam.findings.length > before || survey.endsInsideInstruction;
  if (needsRewriting) draft.pixels = await rewriteRle(data, stream, task);
  if (!cursor.ended) reportEnd(exam, survey);
  else if (needsRewriting) draft.pixels = concat(draft.pixels, RLE_END);
  if (highIndices.count > 0) await reportHighIndices(exam, highIndices.most, placeOf(exam, highIndices));
  const reached =
    cursor.ended || survey.isComplete
      ? hypothesis.width * hypothesis.height
      : cursor.row * hypothesis.width + Math.min(cursor.x, hypothesis.width);
  await checkRowOrder(exam, survey.drawn < reached);
};
