// A pane that shows sheets of tiles through a camera.
import { useSignal, useSignalEffect } from '@preact/signals';
import type { ReadonlySignal } from '@preact/signals';
import * as l10n from '@vscode/l10n';
import type { JSX, RefObject } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { clamp, intersect, wholeOf } from '../../src/bmp/base';
import type { Point } from '../../src/bmp/base';
import type { Card } from '../details/cards';
import { endHover, hover } from '../details/Tooltip';
import { settings } from '../host/link';
import { ARROWS, consume, hasCommandKey } from '../ui/keys';
import { useSize } from '../ui/useSize';
import type { Camera } from './camera';
import { pixelAt, toCanvas, visibleArea } from './framing';
import type { Framing } from './framing';
import { listenForGestures } from './gestures';
import type { TileSource } from './levels';
import { focusPictureIfIdle, onZoomKey } from './pageKeys';
import { TileSheet } from './tileSheet';
import type { PaintState } from './tileSheet';
import './viewport.css';

const KEY_PAN_PIXELS = 64;

export interface SheetSpec {
  /** A sheet keeps its tiles for as long as one of this name is shown. */
  readonly name: string;
  readonly source: TileSource;
  readonly look?: 'dimmed' | 'hidden';
  readonly onPaint?: (state: PaintState) => void;
}

export interface ViewportProps {
  readonly label: string;
  readonly camera: Camera;
  readonly sheets: readonly SheetSpec[];
  /** The pixel that the arrow keys move. */
  readonly cursor: ReadonlySignal<Point | undefined>;
  /** Runs again whenever a signal that it reads changes. */
  readonly drawMarks: (context: CanvasRenderingContext2D, framing: Framing) => void;
  readonly describe: (pixel: Point, abort: AbortSignal) => Promise<Card[]>;
  readonly onPick: (pixel: Point | undefined) => void;
}

function contextFor(
  ref: RefObject<HTMLCanvasElement>,
  framing: Framing,
): CanvasRenderingContext2D | undefined {
  const canvas = ref.current;
  if (canvas && (canvas.width !== framing.width || canvas.height !== framing.height)) {
    Object.assign(canvas, { width: framing.width, height: framing.height });
    Object.assign(canvas.style, {
      width: `${framing.width / framing.ratio}px`,
      height: `${framing.height / framing.ratio}px`,
    });
  }
  return canvas?.getContext('2d') ?? undefined;
}

function SheetCanvas({ camera, source, look, onPaint }: SheetSpec & { camera: Camera }): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const arrivals = useSignal(0);
  const sheet = useMemo(() => new TileSheet(() => arrivals.value++), []);
  const framing = camera.framing.value;
  useLayoutEffect(() => () => sheet.dispose(), []);
  useLayoutEffect(() => {
    const context = framing && contextFor(canvas, framing);
    if (!context) return;
    const state = sheet.update(source, framing);
    sheet.draw(context, source, framing);
    onPaint?.(state);
  }, [framing, source.key, arrivals.value]);
  return <canvas ref={canvas} class={look} />;
}

function MarksCanvas({ camera, drawMarks }: Pick<ViewportProps, 'camera' | 'drawMarks'>): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  useSignalEffect(() => {
    const framing = camera.framing.value;
    const context = framing && contextFor(canvas, framing);
    context?.clearRect(0, 0, context.canvas.width, context.canvas.height);
    if (context) drawMarks(context, framing);
  });
  return <canvas ref={canvas} />;
}

function Backing({ camera, source }: { camera: Camera; source: TileSource }): JSX.Element | null {
  const framing = camera.framing.value;
  const box = framing && intersect(toCanvas(framing, wholeOf(source)), wholeOf(framing));
  if (!box) return null;
  const { ratio } = framing;
  const style = {
    left: box.x / ratio,
    top: box.y / ratio,
    width: box.width / ratio,
    height: box.height / ratio,
  };
  return <div class="backing" data-background={settings.value.background} style={style} />;
}

function moveCursor({ camera, cursor, onPick }: ViewportProps, framing: Framing, step: Point): void {
  const { x = 0, y = 0 } = visibleArea(framing, 'whole pixels') ?? {};
  const from = cursor.value;
  const { width, height } = framing.picture;
  const to = from
    ? { x: clamp(from.x + step.x, 0, width - 1), y: clamp(from.y + step.y, 0, height - 1) }
    : { x, y };
  camera.reveal({ ...to, width: 1, height: 1 });
  onPick(to);
}

function onKey(props: ViewportProps, event: KeyboardEvent): void {
  const { camera, cursor } = props;
  const framing = camera.framing.value;
  const arrow = ARROWS[event.key];
  if (!framing || hasCommandKey(event) || event.altKey) return;
  const box = cursor.value && toCanvas(framing, { ...cursor.value, width: 1, height: 1 });
  const about = box && {
    x: (box.x + box.width / 2) / framing.ratio,
    y: (box.y + box.height / 2) / framing.ratio,
  };

  if (!arrow) {
    onZoomKey(camera, event, about);
    return;
  }
  if (event.shiftKey) camera.panBy({ x: -arrow.x * KEY_PAN_PIXELS, y: -arrow.y * KEY_PAN_PIXELS });
  else moveCursor(props, framing, arrow);
  consume(event);
}

export function Viewport(props: ViewportProps): JSX.Element {
  const { label, camera, sheets, drawMarks, describe, onPick } = props;
  const element = useRef<HTMLDivElement>(null);
  useSize(element, ({ width, height }) => {
    const pane = { width, height, ratio: window.devicePixelRatio };
    if (JSON.stringify(pane) !== JSON.stringify(camera.pane.peek())) camera.pane.value = pane;
  });
  useLayoutEffect(() => {
    if (!element.current) return undefined;
    const under = (point?: Point): Point | undefined =>
      point && camera.framing.value && pixelAt(camera.framing.value, point);
    listenForGestures(element.current, camera, {
      pick: (point) => onPick(under(point)),
      hover(event, point) {
        const pixel = under(point);
        if (pixel) hover(event, `pixel ${pixel.x} ${pixel.y}`, (abort) => describe(pixel, abort));
        else endHover();
      },
    });
    focusPictureIfIdle();
    return endHover;
  }, []);

  return (
    <div
      ref={element}
      class="viewport"
      role="application"
      tabIndex={0}
      aria-label={label}
      aria-description={l10n.t(
        'Arrow keys move the pixel cursor, or pan with Shift. Plus and minus zoom; 0 fits; 1 is 100%.',
      )}
      onKeyDown={(event) => onKey(props, event)}
    >
      {sheets.length > 0 && <Backing camera={camera} source={sheets[0].source} />}
      {sheets.map((sheet) => (
        <SheetCanvas key={sheet.name} camera={camera} {...sheet} />
      ))}
      <MarksCanvas camera={camera} drawMarks={drawMarks} />
    </div>
  );
}
