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
  ['side-by-side', 'Side by side'],
  ['flip', 'Flip'],
  ['difference', 'Difference'],
];

const CLOSE_ZOOM = 16;

function Verdict(): JSX.Element {
  const result = comparison.value;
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
          (isCancelled.value ? 'The comparison was cancelled.' : 'Comparing…')}
      </p>
      {isCancelled.value && <Button onClick={() => attempts.value++}>Compare Again</Button>}
      {largest && (
        <Tool
          title="Zoom to the largest difference"
          icon="zoom-in"
          onClick={() => showLargest(largest.x, largest.y)}
        >
          <span>Show largest</span>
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
      <div class="toolbar" role="group" aria-label="View">
        <ZoomTools camera={camera} />
        <span class="spacer" />
        {mode.value === 'flip' && (
          <Switch
            label="File"
            options={SIDES.map((side) => [side, side.toUpperCase()] as const)}
            value={flippedTo.value}
            // Either button flips, so that one spot can be clicked, or one key pressed, again and again.
            onChange={() => (flippedTo.value = flippedTo.value === 'a' ? 'b' : 'a')}
          />
        )}
        <Switch
          label="Mode"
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
