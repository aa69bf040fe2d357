// The exported bytes as a picture.
import * as l10n from '@vscode/l10n';
import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import type { Point } from '../../src/bmp/base';
import { pixelCard } from '../details/cards';
import type { Card } from '../details/cards';
import { ask, settings, trouble } from '../host/link';
import { LongWork } from '../ui/LongWork';
import { Failure } from '../viewport/Failure';
import type { Framing } from '../viewport/framing';
import { drawGrid, drawOutline } from '../viewport/marks';
import { Viewport } from '../viewport/Viewport';
import type { SheetSpec } from '../viewport/Viewport';
import { camera, outcome, paint } from './state';

const cursor = signal<Point>();

function sheets(): SheetSpec[] {
  const { summary, serial } = outcome.value ?? {};
  if (!summary || serial === undefined) return [];
  const source: SheetSpec['source'] = {
    width: summary.width,
    height: summary.height,
    key: String(serial),
    fetch: (spec, abort) => ask('exportTile', { serial, spec }, abort),
  };
  return [{ name: 'preview', source, onPaint: (state) => (paint.value = state) }];
}

function drawMarks(context: CanvasRenderingContext2D, framing: Framing): void {
  if (outcome.value?.serial === undefined) return;
  if (settings.value.pixelGrid) drawGrid(context, framing);
  if (cursor.value) drawOutline(context, framing, { ...cursor.value, width: 1, height: 1 });
}

async function describe(point: Point, abort: AbortSignal): Promise<Card[]> {
  const serial = outcome.value?.serial;
  return serial === undefined ? [] : [pixelCard(await ask('exportPixel', { serial, point }, abort))];
}

export function Preview(): JSX.Element {
  const { summary, serial, failure = trouble.value } = outcome.value ?? {};
  return (
    <div class="stage">
      <Viewport
        label={l10n.t('The picture as the display will show it')}
        camera={camera}
        sheets={sheets()}
        cursor={cursor}
        drawMarks={drawMarks}
        describe={describe}
        onPick={(pixel) => (cursor.value = pixel)}
      />
      {failure !== undefined && <Failure message={failure} />}
      {summary && serial === undefined && (
        <p class="failure">{l10n.t('The picture is too large to preview. It can still be saved.')}</p>
      )}
      <LongWork />
    </div>
  );
}
