// Browsers cap an element's height far below the rows of a large file, so the hex view has its own bar.
import type { JSX, TargetedPointerEvent } from 'preact';
import { useRef } from 'preact/hooks';
import { isDragButton } from '../ui/pointer';
import { hexArea, lastTopRow, scrollToRow, topRow, wholeRows } from './pages';

const SHORTEST_THUMB = 24;

export function Scrollbar(): JSX.Element | null {
  const grip = useRef(0);
  const last = lastTopRow.value;
  if (last === 0) return null;
  const { height } = hexArea.value;
  const thumb = Math.max(SHORTEST_THUMB, (height * wholeRows.value) / (last + wholeRows.value));
  const top = ((height - thumb) * topRow.value) / last;

  const drag = (event: TargetedPointerEvent<HTMLDivElement>): void => {
    const y = event.clientY - event.currentTarget.getBoundingClientRect().top;
    if (event.type === 'pointerdown' && isDragButton(event)) {
      event.currentTarget.setPointerCapture(event.pointerId);
      grip.current = y >= top && y <= top + thumb ? y - top : thumb / 2;
    }
    if (event.currentTarget.hasPointerCapture(event.pointerId))
      scrollToRow((last * (y - grip.current)) / (height - thumb));
  };
  return (
    <div class="scrollbar" aria-hidden="true" onPointerDown={drag} onPointerMove={drag}>
      <div style={{ height: thumb, translate: `0 ${top}px` }} />
    </div>
  );
}
