// The stored values, written inside the pixels when those are large enough.
import { computed } from '@preact/signals';
import { intersect, wholeOf } from '../../src/bmp/base';
import type { Rect } from '../../src/bmp/base';
import type { Sheet } from '../../src/protocol';
import { ask } from '../host/link';
import { query } from '../host/query';
import { camera, channel, picture, pictureSubject } from '../inspector/state';
import { toCanvas, visibleArea } from '../viewport/framing';
import type { Framing } from '../viewport/framing';
import { cellSize } from '../viewport/marks';

const ONE_LINE_FROM = 32;
const LINE_HEIGHT = 13;
/** Values are fetched in whole blocks, so that a small pan needs no new ones. */
const BLOCK = 32;

const lineCount = computed(() =>
  picture.value?.isIndexed || channel.value ? 1 : (picture.value?.channelCount ?? 3),
);

const hasRoom = (framing: Framing): boolean =>
  cellSize(framing) >= Math.max(ONE_LINE_FROM, (lineCount.value + 0.5) * LINE_HEIGHT);

/** As text, so that an equal area is no change. */
const wantedArea = computed(() => {
  const framing = camera.framing.value;
  const area = framing && hasRoom(framing) ? visibleArea(framing) : undefined;
  if (!framing || !area) return undefined;
  const x = area.x - (area.x % BLOCK);
  const y = area.y - (area.y % BLOCK);
  const span = (size: number): number => BLOCK * (Math.ceil(size / BLOCK) + 1);
  return JSON.stringify(
    intersect({ x, y, width: span(area.width), height: span(area.height) }, wholeOf(framing.picture)),
  );
});

const cells = query(
  (abort) => {
    const subject = pictureSubject.value;
    if (!subject || wantedArea.value === undefined) return undefined;
    const area = JSON.parse(wantedArea.value) as Rect;
    const tileOf = (sheet: Sheet): Promise<Uint8Array> =>
      ask('tile', { subject, sheet, spec: { area, stepX: 1, stepY: 1, quality: 'sampled' } }, abort);
    const viewed = channel.value && ({ kind: 'channel', channel: channel.value } as const);
    return Promise.all([
      tileOf(viewed ?? { kind: 'values' }),
      tileOf(viewed ?? { kind: 'colours', profile: false }),
    ]).then(([values, colours]) => ({ area, values, colours }));
  },
  { keepLast: true },
);

export function drawCellValues(context: CanvasRenderingContext2D, framing: Framing): void {
  const visible = visibleArea(framing);
  if (!cells.value || !visible || !hasRoom(framing)) return;
  const { area, values, colours } = cells.value;
  const { x: left = 0, y: top = 0, width = 0, height = 0 } = intersect(area, visible) ?? {};
  const lines = lineCount.value;
  const theme = getComputedStyle(context.canvas);
  const themeInk = theme.color;
  context.font = `${10 * framing.ratio}px ${theme.getPropertyValue('--mono')}`;
  context.textAlign = 'center';
  context.textBaseline = 'middle';

  for (let y = top; y < top + height; y++) {
    for (let x = left; x < left + width; x++) {
      const at = 4 * ((y - area.y) * area.width + x - area.x);
      // Without an alpha channel, a clear pixel is one that the file does not give.
      if (lines < 4 && values[at + 3] === 0) continue;
      const isLight = 0.299 * colours[at] + 0.587 * colours[at + 1] + 0.114 * colours[at + 2] > 140;
      context.fillStyle = colours[at + 3] < 128 ? themeInk : isLight ? '#000c' : '#fffd';
      const box = toCanvas(framing, { x, y, width: 1, height: 1 });
      for (let line = 0; line < lines; line++) {
        const text =
          lines === 1 ? String(values[at]) : `${'RGBA'[line]} ${String(values[at + line]).padStart(3)}`;
        const rise = (line - (lines - 1) / 2) * LINE_HEIGHT * framing.ratio;
        context.fillText(text, box.x + box.width / 2, box.y + box.height / 2 + rise);
      }
    }
  }
}
