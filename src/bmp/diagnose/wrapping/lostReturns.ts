// A file that is short because some 0A bytes lack the 0D that was before them. That is what turning 0D 0A into
// 0A leaves. It is also what undoing text mode leaves, where git added a 0D only to each 0A that had none.
import * as l10n from '@vscode/l10n';
import { amountOf, byteCount, bytesSource, clamp, copyOf, grouped } from '../../base';
import type { Task } from '../../base';
import type { DetailedFinding } from '../detailedFinding';
import { differenceBits, PRIOR } from '../evidence';
import { slackOf } from '../layout/hypothesis';
import type { Suspect } from '../layout/hypothesis';
import { stackRestorations } from '../restoration';
import type { Restoration } from '../restoration';
import { KEEP_BINARY } from './filters';
import { placeReturns } from './placeReturns';

/** The search holds the file in memory. docs/findings.md states this. */
const LONGEST_SEARCHED_BYTES = 2 ** 24;
/** The places were picked for their gain, so only a part of it counts. */
const SHARE_OF_GAIN = 0.5;
const MOST_CREDIT = 4;

/** bfSize also knows of a few bytes after the rows. */
function lackingBytes(suspect: Suspect): number {
  const { source, stored } = suspect;
  const short = -slackOf(suspect, stored);
  const declared = (stored.fileHeader?.values.fileSize ?? 0) - source.length;
  if (declared === 0) return 0;
  return declared >= short && declared - short < 4 ? declared : short;
}

function findingOf(lacking: number, length: number, offset: number): DetailedFinding {
  return {
    code: 'line-ends-shortened',
    range: { offset, length: 1 },
    message: l10n.t(
      'The file is {0} short of {1}, and its rows line up again with a 0D put back before a 0A, in {2}. git or FTP took the file for text and changed its line ends, turning each 0D 0A into 0A. {3}',
      byteCount(lacking),
      grouped(length),
      amountOf.places(lacking),
      KEEP_BINARY,
    ),
    change: l10n.t('Put a 0D before a 0A, in {0}.', amountOf.places(lacking)),
    altersPicture: true,
  };
}

const fromGit = (finding: DetailedFinding, added: number, kept: number): DetailedFinding => ({
  ...finding,
  message: l10n.t(
    "Every 0A byte follows a 0D, and the file is {0} too long. git or FTP took the file for text and changed its line ends: each lone 0A became 0D 0A, and the file's own 0D 0A, in {1}, stayed. {2}",
    byteCount(added),
    amountOf.places(kept),
    KEEP_BINARY,
  ),
  change: l10n.t('Removed the 0D before a 0A, in {0}.', amountOf.places(added)),
});

/** `suspect` is what `restoration` holds, and `lengthBefore` is that of the file before any text mode was undone. */
export async function withReturnsPutBack(
  restoration: Restoration,
  suspect: Suspect,
  lengthBefore: number,
  task: Task,
): Promise<Restoration | undefined> {
  const { source, stored } = suspect;
  const lacking = lackingBytes(suspect);
  const undidTextMode = restoration.findings.some(({ code }) => code === 'text-mode-newlines');
  const added = undidTextMode ? lengthBefore - source.length - lacking : undefined;
  const isWorthTrying =
    stored.encoding === 'plain' &&
    !stored.obstacle &&
    lacking > 0 &&
    lacking < source.length &&
    (added ?? 1) > 0;
  if (!isWorthTrying || source.length > LONGEST_SEARCHED_BYTES) return undefined;
  const placement = await placeReturns(await copyOf(source, task), lacking, stored, task);
  if (!placement) return undefined;

  const { bytes, offsets, gain } = placement;
  const loss = l10n.t(
    'Which {0} had a 0D of their own is told from the pixels, so some pixels near them may be wrong.',
    amountOf.places(lacking),
  );
  const stacked = await stackRestorations(restoration, {
    source: bytesSource(bytes),
    origin: (offset) => Promise.resolve(offset - offsets.filter((each) => each < offset).length),
    prior:
      (added ? 0 : PRIOR.recoding) +
      differenceBits(lacking) -
      clamp(SHARE_OF_GAIN * gain, -PRIOR.proof, MOST_CREDIT),
    findings: added ? [] : [{ ...findingOf(lacking, bytes.length, offsets[0]), loss }],
  });
  const findings = stacked.findings.map((finding) =>
    added && finding.code === 'text-mode-newlines' ? { ...fromGit(finding, added, lacking), loss } : finding,
  );
  return { ...stacked, findings };
}
