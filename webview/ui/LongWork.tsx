import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import type { RequestName } from '../../src/protocol';
import { cancel, longWork } from '../host/link';
import { Tool } from './controls';

const DRAWING = l10n.t('Drawing the picture');
/** These stop by themselves when the view moves on. */
const TILE_REQUESTS: readonly RequestName[] = ['tile', 'compareTile', 'differenceTile'];

const LABELS: Readonly<Partial<Record<RequestName, string>>> = {
  tile: DRAWING,
  compareTile: DRAWING,
  differenceTile: DRAWING,
  findBytes: l10n.t('Searching'),
  findColour: l10n.t('Searching'),
  countBeyond: l10n.t('Counting differences'),
  loaders: l10n.t('Checking loaders'),
  diagnose: l10n.t('Checking pixels'),
  paletteUse: l10n.t('Counting each colour’s pixels'),
  histogram: l10n.t('Making the histogram'),
  comparison: l10n.t('Comparing'),
};

/** The progress of a long scan, with a way to stop it. */
export function LongWork(): JSX.Element | null {
  const work = longWork.value;
  if (!work) return null;
  const label = LABELS[work.name] ?? l10n.t('Reading pixels');
  return (
    <div class="floating long-work">
      {label}
      <progress aria-label={label} value={work.fraction} />
      {!TILE_REQUESTS.includes(work.name) && (
        <Tool title={l10n.t('Cancel')} icon="close" onClick={() => cancel(work.ticket)} />
      )}
    </div>
  );
}
