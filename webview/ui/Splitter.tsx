import type { Signal } from '@preact/signals';
import type { JSX } from 'preact';
import { clamp } from '../../src/bmp/base';
import { isDragButton } from './pointer';

const KEY_STEPS: Readonly<Partial<Record<string, number>>> = {
  ArrowLeft: 2,
  ArrowUp: 2,
  ArrowRight: -2,
  ArrowDown: -2,
};

interface SplitterProps {
  readonly label: string;
  readonly orientation: 'vertical' | 'horizontal';
  /** The share of the parent that lies after the splitter, in percent. */
  readonly share: Signal<number>;
}

export function Splitter({ label, orientation, share }: SplitterProps): JSX.Element {
  const resize = (percent: number): void => {
    share.value = clamp(Math.round(percent * 10) / 10, 15, 85);
  };
  return (
    <div
      class="splitter"
      role="separator"
      tabIndex={0}
      aria-label={label}
      aria-orientation={orientation}
      aria-valuenow={share.value}
      onPointerDown={(event) => {
        if (isDragButton(event)) event.currentTarget.setPointerCapture(event.pointerId);
      }}
      onPointerMove={({ currentTarget, pointerId, clientX, clientY }) => {
        const box = currentTarget.closest('.panes')?.getBoundingClientRect();
        if (!box || !currentTarget.hasPointerCapture(pointerId)) return;
        resize(
          100 *
            (orientation === 'vertical'
              ? (box.right - clientX) / box.width
              : (box.bottom - clientY) / box.height),
        );
      }}
      onKeyDown={({ key }) => resize(share.value + (KEY_STEPS[key] ?? 0))}
    />
  );
}
