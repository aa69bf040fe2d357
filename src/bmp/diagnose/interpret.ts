// Finds the restoration of a file under which its headers and its data agree best.
import { LIMITS } from '../base';
import type { ByteSource, Task } from '../base';
import { ranked } from './evidence';
import { bestShape, SOUND_HEADER } from './header/dialects';
import { withHeadersInOrder } from './header/headerOrder';
import { withHeaderCutShort } from './header/headerSize';
import { addsUp, interpretationOf, isPresumedSound, isSettled, measured } from './interpretation';
import type { Interpretation } from './interpretation';
import { innocentAsWritten } from './layout/rank';
import { placeInFile, stackRestorations, untouched } from './restoration';
import type { Impasse, Restoration } from './restoration';
import { unwrap } from './transport/unwrap';
import { withLineEndsExchanged } from './wrapping/exchangedLineEnds';
import { startsWithSignature, withoutLeadingBytes } from './wrapping/leadingBytes';
import { withReturnsPutBack } from './wrapping/lostReturns';
import { lossyTextFinding } from './wrapping/lossyText';
import { HEAD_BYTES, recodedRestorations, suspectedRecoding } from './wrapping/recodings';

/** A quick look may read a file of this size whole. */
const SMALL_FILE_BYTES = 2 ** 20;

function mayBeWrapped({ file }: Interpretation, head: Uint8Array): boolean {
  if (file.foreignFormat) return ['HTML or XML', 'Base64 text of a bitmap'].includes(file.foreignFormat);
  const { score, isStandard } = bestShape(head);
  const hasOwnHeader = (isStandard || startsWithSignature(head)) && score >= SOUND_HEADER - 2;
  return file.container !== 'packed-dib' && !hasOwnHeader;
}

/** Undoes the damage that a pattern proves by itself, whatever the rest of the file holds. */
async function uncover(
  source: ByteSource,
  written: Interpretation,
  mayReadWhole: boolean,
  task: Task,
): Promise<Restoration | Impasse> {
  let start = untouched(source);
  const head = await start.source.read(0, HEAD_BYTES);
  if (mayBeWrapped(written, head) && !withHeadersInOrder(start.source, head)) {
    const inside =
      (await unwrap(start.source, head, mayReadWhole, task)) ?? withoutLeadingBytes(start.source, head);
    if (inside && 'impasse' in inside) return inside;
    start = inside ?? start;
  }
  const ordered = withHeadersInOrder(start.source, await start.source.read(0, HEAD_BYTES));
  return ordered ? stackRestorations(start, ordered) : start;
}

/** `lengthBefore` is that of the file before the last recoding was undone. */
async function furtherRestorations(
  { restoration, file, suspect }: Interpretation,
  lengthBefore: number,
  mayReadWhole: boolean,
  task: Task,
): Promise<Restoration[]> {
  const later = [
    file.container === 'bmp' && file.dibs.length > 0 && withHeaderCutShort(restoration.source, file.dibs[0]),
    suspect && (await withLineEndsExchanged(suspect, task)),
  ];
  const further: Restoration[] = [];
  for (const each of later) if (each) further.push(await stackRestorations(restoration, each));
  const putBack =
    suspect && mayReadWhole && (await withReturnsPutBack(restoration, suspect, lengthBefore, task));
  return putBack ? [...further, putBack] : further;
}

/** Restorations that only the arithmetic of the whole file can bear out. */
async function rivalsOf(
  plain: Interpretation,
  start: Restoration,
  mayReadWhole: boolean,
  task: Task,
): Promise<Interpretation[]> {
  const recoded: Interpretation[] = [];
  for (const each of mayReadWhole ? await recodedRestorations(start, task) : [])
    recoded.push(await interpretationOf(each, task));
  const rivals = [...recoded];
  let lengthBefore = plain.restoration.source.length;
  for (const base of [plain, ...recoded]) {
    for (const each of isSettled(base)
      ? []
      : await furtherRestorations(base, lengthBefore, mayReadWhole, task)) {
      const rival = await interpretationOf(each, task);
      if (addsUp(rival)) rivals.push(rival);
    }
    lengthBefore = base.restoration.source.length;
  }
  return rivals;
}

export async function interpret(
  source: ByteSource,
  task: Task,
  scansPixels: boolean,
): Promise<Interpretation | Impasse> {
  const written = await interpretationOf(untouched(source), task);
  const { container, pictures } = written.file;
  const isOs2 = container.startsWith('os2') && pictures.some(({ obstacle }) => !obstacle);
  if (isSettled(written) || isOs2 || source.length > LIMITS.fileBytes) return written;

  const mayReadWhole = scansPixels || source.length <= SMALL_FILE_BYTES;
  const start = await uncover(source, written, mayReadWhole, task);
  if ('impasse' in start) return start;
  const plain = start.findings.length > 0 ? await interpretationOf(start, task) : written;
  const head = await start.source.read(0, HEAD_BYTES);
  if (isSettled(plain)) return plain;

  const isInnocent = plain.suspect && innocentAsWritten(plain.suspect);
  const lossy = isInnocent ? undefined : lossyTextFinding(head);
  if (!lossy && !startsWithSignature(head)) return plain;
  const impasse = lossy ?? (mayReadWhole || isInnocent ? undefined : suspectedRecoding(head));
  if (impasse) return { impasse: [...start.findings, ...(await placeInFile(start, [impasse]))] };

  const rivals = await rivalsOf(plain, start, mayReadWhole, task);
  const allowed = isPresumedSound(plain) ? rivals.filter(addsUp) : rivals;
  return allowed.length === 0 ? plain : ranked(await Promise.all([plain, ...allowed].map(measured)))[0];
}
