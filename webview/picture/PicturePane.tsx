import { computed, effect } from '@preact/signals';
import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import type { Point } from '../../src/bmp/base';
import type { Sheet } from '../../src/protocol';
import { pixelCard } from '../details/cards';
import type { Card } from '../details/cards';
import { FindBox } from '../find/FindBox';
import { ask } from '../host/link';
import { saved } from '../inspector/saved';
import { report, survey } from '../inspector/scans';
import { resolvedAnchor, select, selectedPixel, selection } from '../inspector/selection';
import {
  appliesProfile,
  camera,
  channel,
  lastPaint,
  paintState,
  picture,
  pictureSubject,
  showsGrid,
  subject,
} from '../inspector/state';
import { LongWork } from '../ui/LongWork';
import { Failure } from '../viewport/Failure';
import type { Framing } from '../viewport/framing';
import type { TileSource } from '../viewport/levels';
import { drawGrid, drawHotspot, drawMissing, drawOutline } from '../viewport/marks';
import { Viewport } from '../viewport/Viewport';
import type { SheetSpec } from '../viewport/Viewport';
import { Banners } from './Banners';
import { drawCellValues } from './cellValues';
import { Histogram } from './Histogram';
import { ViewAs } from './ViewAs';
import './picture.css';

const litIndex = computed(() => {
  const { isEntry, paletteIndex = 256 } = selection.value;
  return isEntry && picture.value?.isIndexed && paletteIndex < 256 ? paletteIndex : undefined;
});
const alphaTurnedUp = computed(() => survey.value?.pictureChanged === true);

const sheets = computed((): SheetSpec[] => {
  const about = pictureSubject.value;
  const size = picture.value;
  if (!about || !size) return [];
  const sourceOf = (sheet: Sheet): TileSource => ({
    width: size.width,
    height: size.height,
    key: JSON.stringify([about, sheet, alphaTurnedUp.value]),
    fetch: (spec, abort) => ask('tile', { subject: about, sheet, spec }, abort),
  });
  const index = litIndex.value;
  const base: SheetSpec = {
    name: 'picture',
    source: sourceOf(
      channel.value
        ? { kind: 'channel', channel: channel.value }
        : { kind: 'colours', profile: appliesProfile.value },
    ),
    look: index === undefined ? undefined : 'dimmed',
    onPaint: (state) => (lastPaint.value = { state, subject: about }),
  };
  return index === undefined
    ? [base]
    : [base, { name: `index ${index}`, source: sourceOf({ kind: 'index', index }) }];
});

// A selection made elsewhere pans to its pixels; one restored with the view leaves the view alone.
effect(() => {
  const area = resolvedAnchor.value === saved.anchor ? undefined : selection.peek().pixels?.at(0);
  if (area) camera.reveal(area);
});

function drawMarks(context: CanvasRenderingContext2D, framing: Framing): void {
  for (const area of survey.value?.missing ?? []) drawMissing(context, framing, area);
  if (showsGrid.value) drawGrid(context, framing);
  if (showsGrid.value && litIndex.value === undefined) drawCellValues(context, framing);
  if (picture.value?.hotspot) drawHotspot(context, framing, picture.value.hotspot);
  for (const area of selection.value.pixels ?? []) drawOutline(context, framing, area);
}

async function describe(point: Point, abort: AbortSignal): Promise<Card[]> {
  const about = pictureSubject.value;
  if (!about) return [];
  const card = pixelCard(await ask('locate', { subject: about, point }, abort));
  const hotspot = picture.value?.hotspot;
  return [
    hotspot?.x === point.x && hotspot.y === point.y
      ? {
          ...card,
          lines: [
            ...card.lines,
            l10n.t('This is the hotspot: the pixel that the icon or pointer points with.'),
          ],
        }
      : card,
  ];
}

/** The parser knows only the symptom that stopped it; the diagnosis, once it is in, knows the cause. */
const failure = computed(() => {
  const state = paintState.value;
  if (state.stage !== 'failed') return undefined;
  const about = subject.value;
  const isAsWritten =
    about && !about.reading && about.picture === 0 && Object.keys(about.overrides).length === 0;
  const errors = isAsWritten
    ? report.value?.findings.filter(({ severity }) => severity === 'error')
    : undefined;
  return errors?.length === 1 ? errors[0].message : state.message;
});

function Stage(): JSX.Element {
  return (
    <div class="stage" data-vscode-context='{"webviewSection":"picture"}'>
      <Viewport
        label={l10n.t('Picture')}
        camera={camera}
        sheets={sheets.value}
        cursor={selectedPixel}
        drawMarks={drawMarks}
        describe={describe}
        onPick={(pixel) => select(pixel && { kind: 'pixel', ...pixel })}
      />
      {failure.value !== undefined && <Failure message={failure.value} />}
      <FindBox />
      <Histogram />
      <LongWork />
    </div>
  );
}

export function PicturePane(): JSX.Element {
  return (
    <section class="picture-pane" aria-label={l10n.t('Picture')}>
      <ViewAs />
      <Banners />
      <Stage />
    </section>
  );
}
