// Pixel data in another format: a JPEG, a PNG, or OS/2's fax coding.
import * as l10n from '@vscode/l10n';
import { amountOf, byteCount, dimensions, Refusal, slice } from '../../base';
import { HuffmanFormat, rangeOfBits, readForeign, StreamCodec } from '../../decode';
import type { Instruction } from '../../decode';
import { Bitmap } from '../../inspect';
import type { Check, Examination } from '../examination';
import { rasterise } from '../repair/rasterise';
import { mayFill, reportLostRows, reportNoPixels, reportUnbackedSize } from './truncation';

/** Takes the data into the draft. Gives false where there is none. */
function takeData(exam: Examination): boolean {
  const { hypothesis, stored, suspect } = exam;
  const isAsWritten =
    hypothesis.pixelOffset === stored.pixelOffset && hypothesis.encoding === stored.encoding;
  exam.usedEnd = isAsWritten ? stored.pixelOffset + stored.pixelLength : suspect.dataEnd;
  exam.draft.pixels = slice(suspect.source, hypothesis.pixelOffset, exam.usedEnd);
  if (exam.draft.pixels.length === 0) reportNoPixels(exam);
  return exam.draft.pixels.length > 0;
}

export const checkEmbedded: Check = async (exam) => {
  const { hypothesis, draft } = exam;
  if (
    (hypothesis.encoding !== 'jpeg' && hypothesis.encoding !== 'png') ||
    !takeData(exam) ||
    !exam.scansPixels
  )
    return;
  const format = hypothesis.encoding.toUpperCase();
  const range = { offset: hypothesis.pixelOffset, length: draft.pixels.length };
  try {
    const raster = await readForeign(exam.suspect.source, range, exam.task);
    if (raster.width === hypothesis.width && raster.height === hypothesis.height) return;
    draft.set({ width: raster.width, height: raster.height });
    exam.report({
      code: 'embedded-size-mismatch',
      range: exam.fields('width', 'height'),
      message: l10n.t(
        "The header gives {0} pixels, and the embedded {1} has {2}. Copy the {1}'s size into the header.",
        dimensions(hypothesis),
        format,
        dimensions(raster),
      ),
      altersPicture: true,
    });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    exam.report({
      code: 'embedded-undecodable',
      range,
      message: l10n.t(
        'The header calls for an embedded {0}, and the {1} of pixel data give no picture. {2}',
        format,
        byteCount(range.length),
        error.message,
      ),
      unrepairable: l10n.t('The embedded {0} cannot be decoded.', format),
    });
  }
};

export const checkHuffman: Check = async (exam) => {
  const { hypothesis, draft, suspect, task } = exam;
  if (hypothesis.encoding !== 'huffman' || !takeData(exam)) return;
  if (!mayFill(exam, 0)) {
    reportUnbackedSize(exam, draft.pixels.length);
    return;
  }
  if (!exam.scansPixels) return;
  const dib = { ...exam.stored, pixelOffset: hypothesis.pixelOffset, pixelLength: draft.pixels.length };
  const broken: Instruction[] = [];
  const cursor = await new StreamCodec(suspect.source, dib, new HuffmanFormat(dib)).walk(
    task,
    (instruction) => {
      if (instruction.kind === 'broken' && broken.length === 0) broken.push(instruction);
      return instruction.next.row >= hypothesis.height;
    },
  );
  if (broken.length === 0 && cursor.row >= hypothesis.height) return;

  const change = rasterise(draft, await (await Bitmap.open(draft.assemble().source)).picture(), 'indices');
  if (cursor.row < hypothesis.height) {
    reportLostRows(
      exam,
      l10n.t('The Huffman data stops after {0}.', byteCount(dib.pixelLength)),
      cursor,
      hypothesis.height,
    );
    return;
  }
  exam.report({
    code: 'huffman-code-invalid',
    range: rangeOfBits(broken[0]),
    message: l10n.t(
      'After {0} as stored, the data holds bits that are no code of ITU-T T.4. It is damaged, or its bits are in the wrong order. Write each code highest bit first.',
      amountOf.rows(broken[0].row),
    ),
    change,
    loss: l10n.t(
      'The rest of each row with a bad code is lost for good, and is filled with palette index 0.',
    ),
    altersPicture: true,
  });
};
