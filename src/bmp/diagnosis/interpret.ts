// Finds the view of a file under which its headers and its data agree best.
import { LIMITS } from '../limits';
import type { ParsedFile } from '../model';
import { parseFile } from '../parse/parseFile';
import type { ByteSource } from '../source';
import type { Task } from '../task';
import { plainView, stackViews } from './fault';
import type { Fault, View } from './fault';
import { bestShape, SOUND_HEADER } from './header/dialects';
import { withTrueHeaderSize } from './header/headerSize';
import { standardiseHeaders } from './header/standardise';
import { COST, slackOf, subjectOf } from './layout/hypothesis';
import type { Subject } from './layout/hypothesis';
import { exactAsWritten, rankLayouts } from './layout/rank';
import type { Ranking } from './layout/rank';
import { roughnessCost, smoothestOf } from './layout/samples';
import { startsWithSignature, withoutLeadingBytes } from './wrapping/leadingBytes';
import { lossyTextFault } from './wrapping/lossyText';
import { HEAD_BYTES, recodedViews, suspectedRecoding } from './wrapping/recodings';

const HEADER_BYTES = 512;
/** A quick look may read a file of this size whole. */
const SMALL_FILE_BYTES = 2 ** 20;
const NO_LAYOUT = 20;

export interface Interpretation extends Ranking {
  readonly view: View;
  readonly file: ParsedFile;
  /** Present for a lone bitmap whose headers are whole. */
  readonly subject?: Subject;
  readonly cost: number;
  /** The cost before samples of the pixels are weighed. */
  readonly arithmetic: number;
}

/** A fault that makes all that the headers say meaningless, until it is undone. */
export interface Verdict {
  readonly verdict: readonly Fault[];
}

async function interpretView(start: View, task: Task): Promise<Interpretation> {
  let view = start;
  const head = await view.source.read(0, HEADER_BYTES);
  const { shape, score, isStandard } = bestShape(head);
  let file = await parseFile(view.source);
  if (!isStandard && (startsWithSignature(head) || score === SOUND_HEADER)) {
    view = await stackViews(view, standardiseHeaders(view.source, head, shape));
    file = await parseFile(view.source);
  }
  const isLone = file.container === 'bmp' || file.container === 'packed-dib';
  const resized =
    isLone && file.dibs.length > 0 ? await withTrueHeaderSize(view.source, file.dibs[0]) : undefined;
  if (resized) {
    view = await stackViews(view, resized);
    file = await parseFile(view.source);
  }

  const stored = isLone ? file.dibs.at(0) : undefined;
  const isWhole =
    stored && stored.headerOffset + stored.headerLength <= file.length && stored.encoding !== 'cmyk';
  const subject = isWhole ? subjectOf(view.source, stored) : undefined;
  const ranking = subject ? await rankLayouts(subject, task) : { guesses: [], roughness: smoothestOf([]) };
  const { cost = NO_LAYOUT, sampleCost = 0 } = ranking.guesses.at(0) ?? {};
  const total = cost + 2 * (SOUND_HEADER - score);
  return { ...ranking, view, file, subject, cost: total, arithmetic: total - sampleCost };
}

/** Whether the file adds up so well that no trip through text need be looked for. */
function isSettled({ subject, guesses, cost }: Interpretation): boolean {
  if (!subject) return false;
  const hasTrueSize = subject.stored.fileHeader?.values.fileSize === subject.source.length;
  if (exactAsWritten(subject)) return hasTrueSize || !subject.stored.fileHeader;
  return hasTrueSize && guesses.at(0)?.encoding !== 'plain' && cost <= 0;
}

function mayHaveLeadingBytes({ file }: Interpretation, head: Uint8Array): boolean {
  if (file.foreignFormat) return file.foreignFormat === 'HTML or XML';
  const { score, isStandard } = bestShape(head);
  const hasOwnHeader = (isStandard || startsWithSignature(head)) && score >= SOUND_HEADER - 2;
  return file.container !== 'packed-dib' && !hasOwnHeader;
}

/** Whether the rows account for the data to the byte, which chance seldom brings about. */
function addsUp({ subject, guesses }: Interpretation): boolean {
  const guess = guesses.at(0);
  return subject !== undefined && guess?.encoding === 'plain' && slackOf(subject, guess) === 0;
}

export async function interpret(
  source: ByteSource,
  task: Task,
  scansPixels: boolean,
): Promise<Interpretation | Verdict> {
  let start = plainView(source);
  let best = await interpretView(start, task);
  const isOs2 = best.file.container.startsWith('os2') && best.file.pictures.some(({ obstacle }) => !obstacle);
  if (isSettled(best) || isOs2 || source.length > LIMITS.fileBytes) return best;

  let head = await source.read(0, HEAD_BYTES);
  const stripped = mayHaveLeadingBytes(best, head) ? withoutLeadingBytes(source, head) : undefined;
  if (stripped) {
    start = stripped;
    head = await start.source.read(0, HEAD_BYTES);
    best = await interpretView(start, task);
  }
  if (isSettled(best) || !startsWithSignature(head)) return best;

  const isExact = best.subject && exactAsWritten(best.subject);
  const lossy = isExact ? undefined : lossyTextFault(head);
  const isTooLong = !scansPixels && source.length > SMALL_FILE_BYTES;
  const verdict = lossy ?? (isTooLong && !isExact ? suspectedRecoding(head) : undefined);
  if (verdict) return { verdict: (await stackViews(start, { ...start, faults: [verdict] })).faults };
  if (isTooLong) return best;

  const rivals = [best];
  for (const view of await recodedViews(start, task)) {
    const rival = await interpretView(view, task);
    rivals.push({ ...rival, cost: rival.cost + view.cost, arithmetic: rival.arithmetic + view.cost });
  }
  const smoothest = smoothestOf(rivals.map(({ roughness }) => roughness));
  const costOf = (rival: Interpretation): number =>
    addsUp(rival)
      ? rival.arithmetic - COST.fullProof
      : rival.cost + roughnessCost(rival.roughness, smoothest);
  return rivals.reduce((first, rival) => (costOf(rival) < costOf(first) ? rival : first));
}
