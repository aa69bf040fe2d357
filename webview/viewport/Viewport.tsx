// A pane that shows layers of tiles through a camera.
import { useSignal, useSignalEffect } from '@preact/signals';
import type { ReadonlySignal } from '@preact/signals';
import type { JSX, RefObject } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { clamp, intersect, wholeOf } from '../../src/bmp/geometry';
import type { Point } from '../../src/bmp/geometry';
import type { Card } from '../details/cards';
import { endHover, hover } from '../details/Tooltip';
import { settings } from '../host/link';
import { ARROWS, consume, hasCommandKey } from '../ui/keys';
import { useSize } from '../ui/useSize';
import type { Camera } from './camera';
import { pixelAt, toCanvas, visibleArea } from './frame';
import type { Frame } from './frame';
import { listenForGestures } from './gestures';
import type { TileSource } from './levels';
import { TileLayer } from './tileLayer';
import type { PaintState } from './tileLayer';
import './viewport.css';

const KEY_PAN_PIXELS = 64;

export interface LayerSpec {
  /** A layer keeps its tiles for as long as one of this name is shown. */
  readonly name: string;
  readonly source: TileSource;
  readonly look?: 'dimmed' | 'hidden';
  readonly onPaint?: (state: PaintState) => void;
}

export interface ViewportProps {
  readonly label: string;
  readonly camera: Camera;
  readonly layers: readonly LayerSpec[];
  /** The pixel that the arrow keys move. */
  readonly cursor: ReadonlySignal<Point | undefined>;
  /** Runs again whenever a signal that it reads changes. */
  readonly drawMarks: (context: CanvasRenderingContext2D, frame: Frame) => void;
  readonly describe: (pixel: Point, abort: AbortSignal) => Promise<Card[]>;
  readonly onPick: (pixel: Point | undefined) => void;
}

function contextFor(ref: RefObject<HTMLCanvasElement>, frame: Frame): CanvasRenderingContext2D | undefined {
  const canvas = ref.current;
  if (canvas && (canvas.width !== frame.width || canvas.height !== frame.height)) {
    Object.assign(canvas, { width: frame.width, height: frame.height });
    Object.assign(canvas.style, {
      width: `${frame.width / frame.ratio}px`,
      height: `${frame.height / frame.ratio}px`,
    });
  }
  return canvas?.getContext('2d') ?? undefined;
}

function LayerCanvas({ camera, source, look, onPaint }: LayerSpec & { camera: Camera }): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const arrivals = useSignal(0);
  const layer = useMemo(() => new TileLayer(() => arrivals.value++), []);
  const frame = camera.frame.value;
  useLayoutEffect(() => () => layer.dispose(), []);
  useLayoutEffect(() => {
    const context = frame && contextFor(canvas, frame);
    if (!context) return;
    const state = layer.update(source, frame);
    layer.draw(context, source, frame);
    onPaint?.(state);
  }, [frame, source.key, arrivals.value]);
  return <canvas ref={canvas} class={look} />;
}

function MarksCanvas({ camera, drawMarks }: Pick<ViewportProps, 'camera' | 'drawMarks'>): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  useSignalEffect(() => {
    const frame = camera.frame.value;
    const context = frame && contextFor(canvas, frame);
    context?.clearRect(0, 0, context.canvas.width, context.canvas.height);
    if (context) drawMarks(context, frame);
  });
  return <canvas ref={canvas} />;
}

function Backing({ camera, source }: { camera: Camera; source: TileSource }): JSX.Element | null {
  const frame = camera.frame.value;
  const box = frame && intersect(toCanvas(frame, wholeOf(source)), wholeOf(frame));
  if (!box) return null;
  const { ratio } = frame;
  const style = {
    left: box.x / ratio,
    top: box.y / ratio,
    width: box.width / ratio,
    height: box.height / ratio,
  };
  return <div class="backing" data-background={settings.value.background} style={style} />;
}

function moveCursor({ camera, cursor, onPick }: ViewportProps, frame: Frame, step: Point): void {
  const { x = 0, y = 0 } = visibleArea(frame, 'whole pixels') ?? {};
  const from = cursor.value;
  const { width, height } = frame.picture;
  const to = from
    ? { x: clamp(from.x + step.x, 0, width - 1), y: clamp(from.y + step.y, 0, height - 1) }
    : { x, y };
  camera.reveal({ ...to, width: 1, height: 1 });
  onPick(to);
}

function onKey(props: ViewportProps, event: KeyboardEvent): void {
  const { camera, cursor } = props;
  const frame = camera.frame.value;
  const arrow = ARROWS[event.key];
  if (!frame || hasCommandKey(event) || event.altKey) return;
  const box = cursor.value && toCanvas(frame, { ...cursor.value, width: 1, height: 1 });
  const about = box && {
    x: (box.x + box.width / 2) / frame.ratio,
    y: (box.y + box.height / 2) / frame.ratio,
  };

  if (arrow && event.shiftKey) camera.panBy({ x: -arrow.x * KEY_PAN_PIXELS, y: -arrow.y * KEY_PAN_PIXELS });
  else if (arrow) moveCursor(props, frame, arrow);
  else if (event.key === '+' || event.key === '=') camera.zoomStep('in', about);
  else if (event.key === '-') camera.zoomStep('out', about);
  else if (event.key === '0') camera.fit();
  else if (event.key === '1') camera.zoomTo(1, about);
  else return;
  consume(event);
}

export function Viewport(props: ViewportProps): JSX.Element {
  const { label, camera, layers, drawMarks, describe, onPick } = props;
  const element = useRef<HTMLDivElement>(null);
  useSize(element, ({ width, height }) => {
    const pane = { width, height, ratio: window.devicePixelRatio };
    if (JSON.stringify(pane) !== JSON.stringify(camera.pane.peek())) camera.pane.value = pane;
  });
  useLayoutEffect(() => {
    if (!element.current) return undefined;
    const under = (point?: Point): Point | undefined =>
      point && camera.frame.value && pixelAt(camera.frame.value, point);
    listenForGestures(element.current, camera, {
      pick: (point) => onPick(under(point)),
      hover(event, point) {
        const pixel = under(point);
        if (pixel) hover(event, `pixel ${pixel.x} ${pixel.y}`, (abort) => describe(pixel, abort));
        else endHover();
      },
    });
    return endHover;
  }, []);

  return (
    <div
      ref={element}
      class="viewport"
      role="application"
      tabIndex={0}
      aria-label={label}
      aria-description="Arrow keys move the pixel cursor, or pan with Shift. Plus and minus zoom; 0 fits; 1 is 100%."
      onKeyDown={(event) => onKey(props, event)}
    >
      {layers.length > 0 && <Backing camera={camera} source={layers[0].source} />}
      {layers.map((layer) => (
        <LayerCanvas key={layer.name} camera={camera} {...layer} />
      ))}
      <MarksCanvas camera={camera} drawMarks={drawMarks} />
    </div>
  );
}
