import type { JSX } from 'preact';
import type { RequestName } from '../../src/protocol';
import { cancel, longWork } from '../host/link';
import { Tool } from './controls';

const SMOOTHING = 'Drawing the picture';

const LABELS: Readonly<Partial<Record<RequestName, string>>> = {
  tile: SMOOTHING,
  compareTile: SMOOTHING,
  differenceTile: SMOOTHING,
  findBytes: 'Searching',
  findColour: 'Searching',
  countBeyond: 'Counting differences',
  loaders: 'Checking loaders',
  diagnose: 'Checking pixels',
  paletteUse: 'Counting each colour’s pixels',
  histogram: 'Making the histogram',
  comparison: 'Comparing',
};

/** The progress of a long scan, with a way to stop it. */
export function LongWork(): JSX.Element | null {
  const work = longWork.value;
  if (!work) return null;
  const label = LABELS[work.name] ?? 'Reading pixels';
  return (
    <div class="floating long-work">
      {label}
      <progress aria-label={label} value={work.fraction} />
      {label !== SMOOTHING && <Tool title="Cancel" icon="close" onClick={() => cancel(work.ticket)} />}
    </div>
  );
}
