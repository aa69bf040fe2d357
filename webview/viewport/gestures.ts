// Turns pointers and wheels into pans, zooms, hovers and picks.
import type { Point } from '../../src/bmp/base';
import { settings } from '../host/link';
import { isDragButton } from '../ui/pointer';
import type { Camera } from './camera';

export interface GestureHandlers {
  /** Points are in the pane's CSS pixels; a hover without one has left. */
  hover(event: PointerEvent, point?: Point): void;
  pick(point: Point): void;
}

/** A press that moves less than this is a click. */
const DRAG_FROM = 4;
const LINE_PIXELS = 16;
const WHEEL_PIXELS_TO_DOUBLE = 300;
/** A touchpad's pinch arrives as a wheel with Ctrl, in much smaller steps. */
const PINCH_PIXELS_TO_DOUBLE = 70;
const LARGEST_WHEEL_STEP = 0.6;

const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

export function listenForGestures(element: HTMLElement, camera: Camera, handlers: GestureHandlers): void {
  const pressed = new Map<number, Point>();
  let isDragging = false;
  const pointOf = ({ clientX, clientY }: MouseEvent): Point => {
    const { left, top } = element.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  };

  const release = (event: PointerEvent): void => {
    if (pressed.delete(event.pointerId) && !isDragging && event.type === 'pointerup')
      handlers.pick(pointOf(event));
    if (pressed.size === 0) isDragging = false;
    element.classList.remove('dragging');
  };

  element.addEventListener('pointerdown', (event) => {
    if (event.button !== 1 && !isDragButton(event)) {
      handlers.pick(pointOf(event));
      return;
    }
    element.setPointerCapture(event.pointerId);
    isDragging = pressed.size > 0;
    pressed.set(event.pointerId, pointOf(event));
  });

  element.addEventListener('pointermove', (event) => {
    if (event.buttons === 0) release(event);
    const point = pointOf(event);
    const last = pressed.get(event.pointerId);
    isDragging ||= last !== undefined && distance(last, point) >= DRAG_FROM;
    if (!last || !isDragging) {
      handlers.hover(event, point);
      return;
    }
    handlers.hover(event);
    element.classList.add('dragging');
    const other = [...pressed].find(([id]) => id !== event.pointerId)?.[1];
    if (other) camera.zoomBy(distance(other, point) / Math.max(1, distance(other, last)), other);
    else camera.panBy({ x: point.x - last.x, y: point.y - last.y });
    pressed.set(event.pointerId, point);
  });

  element.addEventListener('pointerup', release);
  element.addEventListener('pointercancel', release);
  element.addEventListener('pointerleave', (event) => handlers.hover(event));

  const onWheel = (event: WheelEvent): void => {
    event.preventDefault();
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : LINE_PIXELS;
    const { deltaX, deltaY, shiftKey } = event;
    const isUpright = Math.abs(deltaY) > Math.abs(deltaX);
    if (!event.ctrlKey && !event.metaKey && !(settings.value.wheel === 'zoom' && isUpright && !shiftKey)) {
      const [x, y] = shiftKey && isUpright ? [deltaY, 0] : [deltaX, deltaY];
      camera.scrollBy({ x: x * unit, y: y * unit });
      return;
    }
    const doublings =
      (event.deltaY * unit) / (event.ctrlKey ? PINCH_PIXELS_TO_DOUBLE : WHEEL_PIXELS_TO_DOUBLE);
    camera.zoomBy(
      2 ** -(Math.sign(doublings) * Math.min(LARGEST_WHEEL_STEP, Math.abs(doublings))),
      pointOf(event),
    );
  };
  element.addEventListener('wheel', onWheel, { passive: false });
}
