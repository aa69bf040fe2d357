// Pixel data in another format: a JPEG, a PNG, or OS/2's fax coding.
import { byteCount, counted, dimensions, Refusal, slice } from '../../base';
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
      message: `The header gives ${dimensions(hypothesis)} pixels, and the embedded ${format} has ${dimensions(raster)}. Copy the ${format}'s size into the header.`,
      altersPicture: true,
    });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    exam.report({
      code: 'embedded-undecodable',
      range,
      message: `The header calls for an embedded ${format}, and the ${byteCount(range.length)} of pixel data give no picture. ${error.message}`,
      unrepairable: `The embedded ${format} cannot be decoded.`,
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
      `The Huffman data stops after ${byteCount(dib.pixelLength)}.`,
      cursor,
      hypothesis.height,
    );
    return;
  }
  exam.report({
    code: 'huffman-code-invalid',
    range: rangeOfBits(broken[0]),
    message: `After ${counted(broken[0].row, 'stored row')} the data holds bits that are no code of ITU-T T.4. It is damaged, or its bits are in the wrong order. Write each code highest bit first.`,
    change,
    loss: 'The rest of each row with a bad code is lost for good, and is filled with palette index 0.',
    altersPicture: true,
  });
};
