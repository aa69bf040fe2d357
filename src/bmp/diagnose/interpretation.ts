// One restoration of a file, with its headers read and its likeliest layouts.
import type { Task } from '../base';
import { parseFile } from '../format';
import type { ParsedFile } from '../format';
import { PRIOR } from './evidence';
import type { Account } from './evidence';
import { bestShape, SOUND_HEADER } from './header/dialects';
import { withTrueHeaderSize } from './header/headerSize';
import { standardiseHeaders } from './header/standardise';
import { holdsRowsAsWritten, slackOf, suspectOf } from './layout/hypothesis';
import type { Hypothesis, Suspect } from './layout/hypothesis';
import { fitsExactly } from './layout/lengths';
import { innocentAsWritten, rankLayouts } from './layout/rank';
import { Sample } from './layout/sample';
import { stackRestorations } from './restoration';
import type { Restoration } from './restoration';
import { startsWithSignature } from './wrapping/leadingBytes';

const HEADER_BYTES = 512;
/** Dearer than any layout that a real mistake gives. */
const NO_LAYOUT_BITS = 80;

export interface Interpretation extends Account {
  readonly restoration: Restoration;
  readonly file: ParsedFile;
  /** Present for a lone bitmap whose headers are whole. */
  readonly suspect?: Suspect;
  /** The likeliest, and any that come close to it. */
  readonly hypotheses: readonly Hypothesis[];
}

export async function interpretationOf(start: Restoration, task: Task): Promise<Interpretation> {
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
  const hypotheses = suspect ? await rankLayouts(suspect, task) : [];
  const { prior = NO_LAYOUT_BITS, pixelBits } = hypotheses.at(0) ?? {};
  const headerBits = PRIOR.unsoundField * (SOUND_HEADER - score);
  return { restoration, file, suspect, hypotheses, prior: restoration.prior + headerBits + prior, pixelBits };
}

/** Rows that add up are not measured until there is a rival. */
export async function measured(interpretation: Interpretation): Promise<Interpretation> {
  const { suspect, hypotheses, prior, pixelBits } = interpretation;
  const best = hypotheses.at(0);
  if (!suspect || best?.encoding !== 'plain' || pixelBits !== undefined) return interpretation;
  const weighed = await (await Sample.of(suspect)).measure(best);
  return { ...interpretation, prior: prior + weighed.prior - best.prior, pixelBits: weighed.pixelBits };
}

const hasTrueSize = ({ stored, source }: Suspect): boolean =>
  stored.fileHeader?.values.fileSize === source.length;

/** Whether the file agrees with itself so well that no damage from outside need be looked for. */
export function isSettled({ suspect, hypotheses, restoration }: Interpretation): boolean {
  const best = hypotheses.at(0);
  if (!suspect || !best) return false;
  if (innocentAsWritten(suspect)) {
    // Rewritten headers have a bfSize that was made to fit.
    const isExact = restoration.findings.length === 0 || slackOf(suspect, suspect.stored) === 0;
    return isExact && (hasTrueSize(suspect) || !suspect.stored.fileHeader);
  }
  return hasTrueSize(suspect) && best.encoding !== 'plain' && best.prior <= 0;
}

/** Whether readers find every row where the header says, and no other layout is likelier. */
export function isPresumedSound({ suspect, hypotheses }: Interpretation): boolean {
  const best = hypotheses.at(0);
  if (!suspect || !best || !holdsRowsAsWritten(suspect)) return false;
  return (['pixelOffset', 'width', 'height', 'stride'] as const).every(
    (key) => best[key] === suspect.stored[key],
  );
}

/** Whether the data is accounted for to the byte, which chance seldom brings about. */
export function addsUp({ suspect, hypotheses }: Interpretation): boolean {
  const best = hypotheses.at(0);
  if (!suspect || !best) return false;
  return hasTrueSize(suspect) || (best.encoding === 'plain' && fitsExactly(suspect, best));
}
