// The rows of the hex view, and the bytes that they need.
import { computed, signal } from '@preact/signals';
import { clamp, endOf, rangeHolds } from '../../src/bmp/base';
import type { Size } from '../../src/bmp/base';
import type { Outline } from '../../src/protocol';
import { ask, settings } from '../host/link';
import { query } from '../host/query';
import { firstByte, outline } from '../inspector/state';

export const ROW_HEIGHT = 18;
/** A byte takes three characters in hex and one as text. */
const CHARACTERS_PER_BYTE = 4;
/** For the offset, the gaps and the scrollbar. */
const OTHER_CHARACTERS = 13;
const PAGE = 8192;

export const hexArea = signal<Size & { character: number }>({ width: 0, height: 0, character: 7 });

export const bytesPerRow = computed(() => {
  const { width, character } = hexArea.value;
  const fitting = [32, 16, 8].find(
    (count) => (count * CHARACTERS_PER_BYTE + OTHER_CHARACTERS) * character <= width,
  );
  return settings.value.bytesPerRow || (fitting ?? 4);
});

export const wholeRows = computed(() => Math.max(1, Math.floor(hexArea.value.height / ROW_HEIGHT)));
export const lastTopRow = computed(() =>
  Math.max(0, Math.ceil((outline.value?.length ?? 0) / bytesPerRow.value) - wholeRows.value),
);
export const topRow = computed(() =>
  clamp(Math.floor(firstByte.value / bytesPerRow.value), 0, lastTopRow.value),
);

export function scrollToRow(row: number): void {
  firstByte.value = clamp(Math.round(row), 0, lastTopRow.peek()) * bytesPerRow.peek();
}

/** Scrolls as little as it can to the next row, and puts a distant one near the top. */
export function revealByte(offset: number): void {
  const row = Math.floor(offset / bytesPerRow.peek());
  const top = topRow.peek();
  const rows = wholeRows.peek();
  if (row === top + rows) scrollToRow(top + 1);
  else if (row === top - 1) scrollToRow(row);
  else if (row < top || row > top + rows) scrollToRow(row - Math.floor(rows / 3));
}

const wantedPage = computed(() => Math.floor((topRow.value * bytesPerRow.value) / PAGE));

/** The page in view and one on either side, so that ordinary scrolling never waits. */
const loaded = query(
  (abort) => {
    const file = outline.value;
    const offset = Math.max(0, wantedPage.value - 1) * PAGE;
    if (!file?.length) return undefined;
    return ask('bytes', { subject: file.subject, range: { offset, length: 3 * PAGE } }, abort).then(
      (bytes) => ({ file, offset, bytes }),
    );
  },
  { keepLast: true },
);

export interface VisibleBytes {
  readonly file: Outline;
  readonly offset: number;
  readonly bytes: Uint8Array;
}

let lastVisible: VisibleBytes | undefined;

/** After a jump the old rows stay until the new ones are in, so the view is never blank. */
export const visibleBytes = computed(() => {
  if (!loaded.value) return (lastVisible = undefined);
  const { file, offset, bytes } = loaded.value;
  const first = topRow.value * bytesPerRow.value;
  const end = Math.min(file.length, first + (wholeRows.value + 1) * bytesPerRow.value);
  const held = { offset, length: bytes.length };
  if (rangeHolds(held, first) && end <= endOf(held)) {
    lastVisible = { file, offset: first, bytes: bytes.subarray(first - offset, end - offset) };
  }
  return lastVisible;
});
