// Makes keys work with no click, and wherever in the page the focus is.
import type { Point } from '../../src/bmp/base';
import { consume, hasCommandKey, isTyping } from '../ui/keys';
import type { Camera } from './camera';

export function onZoomKey(camera: Camera, event: KeyboardEvent, about?: Point): void {
  if (hasCommandKey(event) || event.altKey || isTyping(event)) return;
  if (event.key === '+' || event.key === '=') camera.zoomStep('in', about);
  else if (event.key === '-') camera.zoomStep('out', about);
  else if (event.key === '0') camera.fit();
  else if (event.key === '1') camera.zoomTo(1, about);
  else return;
  consume(event);
}

/** Moves the focus within the page only: it never takes it from the rest of the window. */
export function focusPictureIfIdle(): void {
  if (document.hasFocus() && document.activeElement === document.body)
    document.querySelector<HTMLElement>('.viewport')?.focus({ focusVisible: false });
}

export function keepKeysWorking(camera: Camera): void {
  document.addEventListener('keydown', (event) => onZoomKey(camera, event));
  window.addEventListener('focus', focusPictureIfIdle);
}
