// Finds the restoration of a file under which its headers and its data agree best.
import { LIMITS } from '../base';
import type { ByteSource, Task } from '../base';
import { parseFile } from '../format';
import type { ParsedFile } from '../format';
import type { DetailedFinding } from './detailedFinding';
import { bestShape, SOUND_HEADER } from './header/dialects';
import { withTrueHeaderSize } from './header/headerSize';
import { standardiseHeaders } from './header/standardise';
import { COST, slackOf, suspectOf } from './layout/hypothesis';
import type { Suspect } from './layout/hypothesis';
import { exactAsWritten, rankLayouts } from './layout/rank';
import type { Ranking } from './layout/rank';
import { roughnessCost, smoothestOf } from './layout/samples';
import { stackRestorations, untouched } from './restoration';
import type { Restoration } from './restoration';
import { startsWithSignature, withoutLeadingBytes } from './wrapping/leadingBytes';
import { lossyTextFinding } from './wrapping/lossyText';
import { HEAD_BYTES, recodedRestorations, suspectedRecoding } from './wrapping/recodings';

const HEADER_BYTES = 512;
/** A quick look may read a file of this size whole. */
const SMALL_FILE_BYTES = 2 ** 20;
const NO_LAYOUT = 20;

export interface Interpretation extends Ranking {
  readonly restoration: Restoration;
  readonly file: ParsedFile;
  /** Present for a lone bitmap whose headers are whole. */
  readonly suspect?: Suspect;
  readonly cost: number;
  /** The cost before samples of the pixels are weighed. */
  readonly arithmetic: number;
}

/** Damage that makes all that the headers say meaningless, until it is undone. */
export interface Impasse {
  readonly impasse: readonly DetailedFinding[];
}

async function interpretRestoration(start: Restoration, task: Task): Promise<Interpretation> {
  let restoration = start;
  const head = await restoration.source.read(0, HEADER_BYTES);
  const { shape, score, isStandard } = bestShape(head);
  let file = await parseFile(restoration.source);
  if (!isStandard && (startsWithSignature(head) || score === SOUND_HEADER)) {
    restoration = await stackRestorations(restoration, standardiseHeaders(restoration.source, head, shape));
    file = await parseFile(restoration.source);
  }
  const isLone = file.container === 'bmp' || file.container === 'packed-dib';
  const resized =
    isLone && file.dibs.length > 0 ? await withTrueHeaderSize(restoration.source, file.dibs[0]) : undefined;
  if (resized) {
    restoration = await stackRestorations(restoration, resized);
    file = await parseFile(restoration.source);
  }

  const stored = isLone ? file.dibs.at(0) : undefined;
  const isWhole =
    stored && stored.headerOffset + stored.headerLength <= file.length && stored.encoding !== 'cmyk';
  const suspect = isWhole ? suspectOf(restoration.source, stored) : undefined;
  const ranking = suspect ? await rankLayouts(suspect, task) : { hypotheses: [], roughness: smoothestOf([]) };
  const { cost = NO_LAYOUT, sampleCost = 0 } = ranking.hypotheses.at(0) ?? {};
  const total = cost + 2 * (SOUND_HEADER - score);
  return { ...ranking, restoration, file, suspect, cost: total, arithmetic: total - sampleCost };
}

/** Whether the file adds up so well that no trip through text need be looked for. */
function isSettled({ suspect, hypotheses, cost }: Interpretation): boolean {
  if (!suspect) return false;
  const hasTrueSize = suspect.stored.fileHeader?.values.fileSize === suspect.source.length;
  if (exactAsWritten(suspect)) return hasTrueSize || !suspect.stored.fileHeader;
  return hasTrueSize && hypotheses.at(0)?.encoding !== 'plain' && cost <= 0;
}

function mayHaveLeadingBytes({ file }: Interpretation, head: Uint8Array): boolean {
  if (file.foreignFormat) return file.foreignFormat === 'HTML or XML';
  const { score, isStandard } = bestShape(head);
  const hasOwnHeader = (isStandard || startsWithSignature(head)) && score >= SOUND_HEADER - 2;
  return file.container !== 'packed-dib' && !hasOwnHeader;
}

/** Whether the rows account for the data to the byte, which chance seldom brings about. */
function addsUp({ suspect, hypotheses }: Interpretation): boolean {
  const hypothesis = hypotheses.at(0);
  return suspect !== undefined && hypothesis?.encoding === 'plain' && slackOf(suspect, hypothesis) === 0;
}

export async function interpret(
  source: ByteSource,
  task: Task,
  scansPixels: boolean,
): Promise<Interpretation | Impasse> {
  let start = untouched(source);
  let best = await interpretRestoration(start, task);
  const isOs2 = best.file.container.startsWith('os2') && best.file.pictures.some(({ obstacle }) => !obstacle);
  if (isSettled(best) || isOs2 || source.length > LIMITS.fileBytes) return best;

  let head = await source.read(0, HEAD_BYTES);
  const stripped = mayHaveLeadingBytes(best, head) ? withoutLeadingBytes(source, head) : undefined;
  if (stripped) {
    start = stripped;
    head = await start.source.read(0, HEAD_BYTES);
    best = await interpretRestoration(start, task);
  }
  if (isSettled(best) || !startsWithSignature(head)) return best;

  const isExact = best.suspect && exactAsWritten(best.suspect);
  const lossy = isExact ? undefined : lossyTextFinding(head);
  const isTooLong = !scansPixels && source.length > SMALL_FILE_BYTES;
  const impasse = lossy ?? (isTooLong && !isExact ? suspectedRecoding(head) : undefined);
  if (impasse)
    return { impasse: (await stackRestorations(start, { ...start, findings: [impasse] })).findings };
  if (isTooLong) return best;

  const rivals = [best];
  for (const restoration of await recodedRestorations(start, task)) {
    const rival = await interpretRestoration(restoration, task);
    rivals.push({
      ...rival,
      cost: rival.cost + restoration.cost,
      arithmetic: rival.arithmetic + restoration.cost,
    });
  }
  const smoothest = smoothestOf(rivals.map(({ roughness }) => roughness));
  const costOf = (rival: Interpretation): number =>
    addsUp(rival)
      ? rival.arithmetic - COST.fullProof
      : rival.cost + roughnessCost(rival.roughness, smoothest);
  return rivals.reduce((first, rival) => (costOf(rival) < costOf(first) ? rival : first));
}
