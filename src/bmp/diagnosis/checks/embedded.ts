// Pixel data in another format: a JPEG, a PNG, or OS/2's fax coding.
import { Bitmap } from '../../bitmap';
import { readForeign } from '../../foreign/readForeign';
import { rangeOfBits } from '../../pixels/stream/format';
import type { Instruction } from '../../pixels/stream/format';
import { HuffmanFormat } from '../../pixels/stream/huffman';
import { StreamCodec } from '../../pixels/stream/streamCodec';
import { Refusal } from '../../refusal';
import { slice } from '../../repair/pieces';
import { rasterise } from '../../repair/rasterise';
import { byteCount, counted, dimensions } from '../../text';
import type { Check, Examination } from '../examination';
import { mayFill, reportLostRows, reportNoPixels, reportUnbackedSize } from './truncation';

/** Takes the data into the draft. Gives false where there is none. */
function takeData(exam: Examination): boolean {
  const { guess, stored, subject } = exam;
  const isAsWritten = guess.pixelOffset === stored.pixelOffset && guess.encoding === stored.encoding;
  exam.usedEnd = isAsWritten ? stored.pixelOffset + stored.pixelLength : subject.dataEnd;
  exam.draft.pixels = slice(subject.source, guess.pixelOffset, exam.usedEnd);
  if (exam.draft.pixels.length === 0) reportNoPixels(exam);
  return exam.draft.pixels.length > 0;
}

export const checkEmbedded: Check = async (exam) => {
  const { guess, draft } = exam;
  if ((guess.encoding !== 'jpeg' && guess.encoding !== 'png') || !takeData(exam) || !exam.scansPixels) return;
  const format = guess.encoding.toUpperCase();
  const range = { offset: guess.pixelOffset, length: draft.pixels.length };
  try {
    const raster = await readForeign(exam.subject.source, range, exam.task);
    if (raster.width === guess.width && raster.height === guess.height) return;
    draft.set({ width: raster.width, height: raster.height });
    exam.report({
      code: 'embedded-size-mismatch',
      range: exam.fields('width', 'height'),
      message: `The header gives ${dimensions(guess)} pixels, and the embedded ${format} has ${dimensions(raster)}. Copy the ${format}'s size into the header.`,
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
  const { guess, draft, subject, task } = exam;
  if (guess.encoding !== 'huffman' || !takeData(exam)) return;
  if (!mayFill(exam, 0)) {
    reportUnbackedSize(exam, draft.pixels.length);
    return;
  }
  if (!exam.scansPixels) return;
  const dib = { ...exam.stored, pixelOffset: guess.pixelOffset, pixelLength: draft.pixels.length };
  const broken: Instruction[] = [];
  const cursor = await new StreamCodec(subject.source, dib, new HuffmanFormat(dib)).walk(
    task,
    (instruction) => {
      if (instruction.kind === 'broken' && broken.length === 0) broken.push(instruction);
      return instruction.next.row >= guess.height;
    },
  );
  if (broken.length === 0 && cursor.row >= guess.height) return;

  const change = rasterise(draft, await (await Bitmap.open(draft.assemble().source)).picture(), 'indices');
  if (cursor.row < guess.height) {
    reportLostRows(exam, `The Huffman data stops after ${byteCount(dib.pixelLength)}.`, cursor, guess.height);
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
