// What the difference map's colours mean, and how large a difference it leaves out.
import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { grouped } from '../../src/bmp/base';
import { countBeyond, LARGEST_TOLERANCE, tolerance } from './state';

const TICKS = [1, 16, 64, 144, 255];

/** The map's colours run from yellow to red along this square root. */
const placeOf = (amount: number): string => `${100 * Math.sqrt((amount - 1) / 254)}%`;

export function DifferenceScale(): JSX.Element {
  return (
    <div class="toolbar difference-scale">
      {l10n.t('Largest difference in a channel')}
      <span class="scale" role="img" aria-label={l10n.t('From yellow for 1 to red for 255')}>
        {tolerance.value > 0 && <i style={{ width: placeOf(tolerance.value + 0.5) }} />}
        {TICKS.map((amount) => (
          <span key={amount} style={{ left: placeOf(amount) }}>
            {amount}
          </span>
        ))}
      </span>
      <label title={l10n.t('Pixels whose channels all differ by this much or less are left out of the map')}>
        {l10n.t('Tolerance')}{' '}
        <input
          type="number"
          min={0}
          max={LARGEST_TOLERANCE}
          value={tolerance.value}
          onInput={({ currentTarget }) => {
            if (currentTarget.value !== '' && currentTarget.checkValidity())
              tolerance.value = currentTarget.valueAsNumber;
          }}
        />
      </label>
      <span role="status">
        {countBeyond.value !== undefined &&
          l10n.t('Pixels beyond the tolerance: {0}', grouped(countBeyond.value))}
      </span>
    </div>
  );
}
