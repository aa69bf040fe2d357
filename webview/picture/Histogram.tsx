import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { amountOf, clamp } from '../../src/bmp/base';
import { endHover, hover } from '../details/Tooltip';
import { histogram } from '../inspector/scans';
import { channel } from '../inspector/state';

const HEIGHT = 56;

export function Histogram(): JSX.Element | null {
  const counts = histogram.value;
  if (!counts) return null;
  const tallest = Math.max(...counts);
  const bars = counts.map(
    (count, level) => `M${level + 0.5} ${HEIGHT}v${-Math.ceil((HEIGHT * count) / tallest)}`,
  );
  const total = counts.reduce((sum, count) => sum + count);
  const mean = counts.reduce((sum, count, level) => sum + count * level, 0) / total;
  const summary = l10n.t(
    'Levels {0} to {1}, mean {2}',
    counts.findIndex(Boolean),
    counts.findLastIndex(Boolean),
    mean.toFixed(1),
  );

  const onPointerMove = (event: PointerEvent): void => {
    const level = clamp(Math.floor(event.offsetX), 0, 255);
    hover(event, `level ${level}`, () => [
      { title: l10n.t('Level {0}', level), facts: [], lines: [amountOf.pixels(counts[level])] },
    ]);
  };
  return (
    <div class="floating histogram">
      <svg
        width={256}
        height={HEIGHT}
        role="img"
        aria-label={l10n.t('Histogram of this channel')}
        onPointerMove={onPointerMove}
        onPointerLeave={endHover}
      >
        <path d={bars.join('')} data-channel={channel.value} />
      </svg>
      <p class="quiet">{summary}</p>
    </div>
  );
}
