import type { JSX } from 'preact';
import { clamp, counted } from '../../src/bmp/base';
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
  const summary = `${counts.findIndex(Boolean)} to ${counts.findLastIndex(Boolean)}, mean ${mean.toFixed(1)}`;

  const onPointerMove = (event: PointerEvent): void => {
    const level = clamp(Math.floor(event.offsetX), 0, 255);
    hover(event, `level ${level}`, () => [
      { title: `Level ${level}`, facts: [], lines: [counted(counts[level], 'pixel')] },
    ]);
  };
  return (
    <div class="floating histogram">
      <svg
        width={256}
        height={HEIGHT}
        role="img"
        aria-label={`Histogram of ${channel.value ?? ''}`}
        onPointerMove={onPointerMove}
        onPointerLeave={endHover}
      >
        <path d={bars.join('')} data-channel={channel.value} />
      </svg>
      <p class="quiet">{summary}</p>
    </div>
  );
}
