// The hex view's pointer and keyboard.
import { computed, effect } from '@preact/signals';
import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { clamp, rangeHolds } from '../../src/bmp/base';
import { byteCard } from '../details/cards';
import { endHover, hover } from '../details/Tooltip';
import { ask } from '../host/link';
import { saved } from '../inspector/saved';
import { resolvedAnchor, selectByte, selectedRange, selection } from '../inspector/selection';
import { anchor, outline, subject } from '../inspector/state';
import { ARROWS, consume, hasCommandKey, shortcutKey } from '../ui/keys';
import { isDragButton } from '../ui/pointer';
import { useSize } from '../ui/useSize';
import { ColumnHeader, HexRows } from './HexRows';
import {
  bytesPerRow,
  hexArea,
  revealByte,
  ROW_HEIGHT,
  scrollToRow,
  topRow,
  visibleBytes,
  wholeRows,
} from './pages';
import { Scrollbar } from './Scrollbar';

const cursor = computed(() =>
  anchor.value?.kind === 'bytes' ? anchor.value.cursor : selectedRange.value?.offset,
);

effect(() => {
  const from = resolvedAnchor.value;
  const { range } = selection.peek();
  if (range && from !== saved.anchor && from?.kind !== 'bytes') revealByte(range.offset);
});

export function goToByte(offset: number, extend = false): void {
  const chosen = anchor.value;
  const start = chosen?.kind === 'bytes' ? chosen.start : cursor.value;
  selectByte(offset, extend ? start : offset);
  revealByte(offset);
}

function offsetUnder({ target }: Event): number | undefined {
  const { offset, textOffset } = target instanceof HTMLElement ? target.dataset : ({} as DOMStringMap);
  const found = offset ?? textOffset;
  return found === undefined ? undefined : Number(found);
}

let isDragging = false;

function onPointerDown(event: PointerEvent): void {
  const offset = offsetUnder(event);
  const range = selectedRange.value;
  isDragging = offset !== undefined && isDragButton(event);
  // A right click inside the selection is about the whole of it.
  if (offset === undefined || (!isDragging && range && rangeHolds(range, offset))) return;
  goToByte(offset, event.shiftKey);
}

function onPointerMove(event: PointerEvent): void {
  const offset = offsetUnder(event);
  const about = subject.value;
  isDragging &&= event.buttons === 1;
  if (offset === undefined || !about || isDragging) {
    endHover();
    if (offset !== undefined && offset !== cursor.value) goToByte(offset, true);
    return;
  }
  hover(event, `byte ${offset}`, async (abort) => [
    byteCard(await ask('explain', { subject: about, offset }, abort)),
  ]);
}

function onKeyDown(event: KeyboardEvent): void {
  const last = (outline.value?.length ?? 0) - 1;
  const perRow = bytesPerRow.value;
  const from = cursor.value ?? topRow.value * perRow;
  const arrow = ARROWS[event.key];
  const rowStart = from - (from % perRow);
  const page = wholeRows.value * perRow;
  if (shortcutKey(event) === 'a' && hasCommandKey(event)) {
    consume(event);
    selectByte(last, 0);
    return;
  }
  const jumps: Partial<Record<string, number>> = hasCommandKey(event)
    ? { Home: 0, End: last }
    : { Home: rowStart, End: rowStart + perRow - 1, PageUp: from - page, PageDown: from + page };
  const to = arrow ? from + (cursor.value === undefined ? 0 : arrow.x + arrow.y * perRow) : jumps[event.key];
  if (to === undefined || event.altKey) return;
  consume(event);
  goToByte(clamp(to, 0, last), event.shiftKey);
}

let wheelRows = 0;

function onWheel(event: WheelEvent): void {
  if (event.deltaY === 0) return;
  event.preventDefault();
  endHover();
  // A touchpad sends less than a row at a time.
  wheelRows += event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY / ROW_HEIGHT : event.deltaY;
  scrollToRow(topRow.value + Math.trunc(wheelRows));
  wheelRows %= 1;
}

export function HexView(): JSX.Element {
  const area = useRef<HTMLDivElement>(null);
  const ruler = useRef<HTMLSpanElement>(null);
  useSize(
    area,
    (size) => (hexArea.value = { ...size, character: ruler.current?.getBoundingClientRect().width ?? 7 }),
  );
  const shown = visibleBytes.value;
  const isCursorInView =
    shown && rangeHolds({ offset: shown.offset, length: shown.bytes.length }, cursor.value ?? -1);
  return (
    <>
      <ColumnHeader />
      <div ref={area} class="hex-view mono" onWheel={onWheel}>
        <span ref={ruler} class="ruler" />
        <div
          class="hex-grid"
          role="grid"
          tabIndex={0}
          aria-label={l10n.t('Bytes in hex')}
          aria-multiselectable="true"
          aria-rowcount={Math.ceil((outline.value?.length ?? 0) / bytesPerRow.value)}
          aria-activedescendant={isCursorInView ? 'byte-cursor' : undefined}
          data-vscode-context='{"webviewSection":"bytes"}'
          onPointerDown={onPointerDown}
          onPointerMove={onPointerMove}
          onPointerLeave={endHover}
          onKeyDown={onKeyDown}
        >
          <HexRows cursor={cursor.value} />
        </div>
        <Scrollbar />
      </div>
    </>
  );
}
