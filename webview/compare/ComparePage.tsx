import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import type { Comparison } from '../../src/bmp/inspect';
import { Tooltip } from '../details/Tooltip';
import { trouble } from '../host/link';
import { Button, Icon, Switch, Tool } from '../ui/controls';
import type { IconName } from '../ui/controls';
import { LongWork } from '../ui/LongWork';
import { keepKeysWorking } from '../viewport/pageKeys';
import { ZoomTools } from '../viewport/ZoomTools';
import { Differences } from './Differences';
import { DifferenceScale } from './DifferenceScale';
import { Pictures } from './Pictures';
import { attempts, camera, comparison, cursor, files, flippedTo, isCancelled, mode, SIDES } from './state';
import type { Mode } from './state';
import './compare.css';

const ICONS: Readonly<Record<Comparison['verdict'], IconName>> = {
  identical: 'pass',
  'same-pixels': 'pass',
  'pixels-differ': 'warning',
  'sizes-differ': 'warning',
  unreadable: 'error',
};

const MODES: readonly (readonly [Mode, string])[] = [
  ['side-by-side', l10n.t('Side by side')],
  ['flip', l10n.t('Flip')],
  ['difference', l10n.t('Difference')],
];

const CLOSE_ZOOM = 16;

function Verdict(): JSX.Element {
  const result = isCancelled.value ? undefined : comparison.value;
  const largest = result?.picture === undefined ? result?.largestDifference : undefined;
  const showLargest = (x: number, y: number): void => {
    cursor.value = { x, y };
    camera.position.value = {
      zoom: Math.max(CLOSE_ZOOM, camera.position.value?.zoom ?? 0),
      x: x + 0.5,
      y: y + 0.5,
    };
  };
  return (
    <div class="toolbar verdict" data-verdict={result?.verdict}>
      {result && <Icon name={ICONS[result.verdict]} />}
      <p role="status">
        {trouble.value ??
          result?.message ??
          (isCancelled.value ? l10n.t('The comparison was cancelled.') : l10n.t('Comparing…'))}
      </p>
      {isCancelled.value && <Button onClick={() => attempts.value++}>{l10n.t('Compare Again')}</Button>}
      {largest && (
        <Tool
          title={l10n.t('Zoom to the largest difference')}
          icon="zoom-in"
          onClick={() => showLargest(largest.x, largest.y)}
        >
          <span>{l10n.t('Show largest')}</span>
        </Tool>
      )}
    </div>
  );
}

keepKeysWorking(camera);

export function Page(): JSX.Element {
  return (
    <>
      <Verdict />
      <div class="toolbar" role="group" aria-label={l10n.t('View')}>
        <ZoomTools camera={camera} />
        <span class="spacer" />
        {mode.value === 'flip' && (
          <Switch
            label={l10n.t('File')}
            options={SIDES.map((side) => [side, side.toUpperCase()] as const)}
            value={flippedTo.value}
            // Either button flips, so that one spot can be clicked, or one key pressed, again and again.
            onChange={() => (flippedTo.value = flippedTo.value === 'a' ? 'b' : 'a')}
          />
        )}
        <Switch
          label={l10n.t('Mode')}
          options={MODES}
          value={mode.value}
          onChange={(chosen) => (mode.value = chosen)}
        />
      </div>
      {mode.value === 'difference' && <DifferenceScale />}
      <div class="figures">
        {files.value && <Pictures files={files.value} />}
        <LongWork />
      </div>
      <Differences comparison={comparison.value} />
      <Tooltip />
    </>
  );
}
