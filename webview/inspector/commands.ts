// What the host's commands do in the page, and what the page tells the host in return.
import { computed, effect } from '@preact/signals';
import { dimensions } from '../../src/bmp/base';
import type { EditorStatus, ViewCommand } from '../../src/protocol';
import { endHover } from '../details/Tooltip';
import { closeFind, findNext, isFinding } from '../find/find';
import { openGallery } from '../gallery/choice';
import { ask, onCommand, otherCamera } from '../host/link';
import { consume, hasCommandKey, isTyping, shortcutKey } from '../ui/keys';
import { keepKeysWorking } from '../viewport/pageKeys';
import { showStage } from '../viewport/pageState';
import { showPane } from './arrangement';
import { copyBytes, copyColour, copyOffset, copySelected, copyValue } from './copy';
import { isScanned, report } from './scans';
import { select } from './selection';
import {
  appliesProfile,
  camera,
  changeView,
  isOverridden,
  outline,
  paintState,
  showsViewAs,
  subject,
  toggleGrid,
} from './state';

export function showReading(index: number | undefined): void {
  changeView({
    reading: index === undefined ? undefined : { index, scanned: report.value?.scanned ?? false },
  });
}

export function saveRepaired(): void {
  if (subject.value) void ask('saveRepaired', subject.value);
}

export function openFind(): void {
  isFinding.value = true;
  focusSoon('.find input');
}

function focusSoon(selector: string): void {
  window.focus();
  // Rendering takes a microtask. A frame's wait would lose the first letters typed.
  setTimeout(() => {
    const element = document.querySelector<HTMLElement>(selector);
    element?.focus();
    if (element instanceof HTMLInputElement) element.select();
  });
}

const COMMANDS: Readonly<Record<ViewCommand, () => unknown>> = {
  zoomIn: () => camera.zoomStep('in'),
  zoomOut: () => camera.zoomStep('out'),
  zoomToFit: () => camera.fit(),
  actualSize: () => camera.zoomTo(1),
  toggleGrid,
  toggleMeant: () => showReading(subject.value?.reading ? undefined : 0),
  viewAs() {
    showsViewAs.value = true;
    focusSoon('.view-as input, .layout-bar input');
  },
  looksWrong: openGallery,
  showLoaders() {
    showPane('loaders');
    focusSoon('[role="tab"][aria-selected="true"]');
  },
  goToOffset() {
    showPane('bytes');
    focusSoon('.go-to input');
  },
  find: openFind,
  copyColour,
  copyValue,
  copyOffset,
  copyBytes: () => copyBytes('hex'),
  copyBytesAsC: () => copyBytes('c'),
};

function actionOf(event: KeyboardEvent): (() => unknown) | undefined {
  const key = shortcutKey(event);
  if (key === 'f3') return () => findNext(event.shiftKey ? -1 : 1);
  if (key === 'escape' && isFinding.value) return closeFind;
  if (key === 'escape') return isTyping(event) ? undefined : () => select(undefined);
  if (!hasCommandKey(event) || event.shiftKey || event.altKey) return undefined;
  if (key === 'f') return openFind;
  if (key === 'g' && event.ctrlKey) return COMMANDS.goToOffset;
  return key === 'c' && !isTyping(event) ? copySelected : undefined;
}

function onKey(event: KeyboardEvent): void {
  const action = actionOf(event);
  if (!action) return;
  // Escape also closes VS Code's own notifications.
  if (event.key !== 'Escape') consume(event);
  action();
}

/** The picture and the bytes cannot be marked as text, so a press there would leave old text marked. */
function unmarkText({ target }: Event): void {
  if (target instanceof Element && target.closest('.viewport, .hex-view')) getSelection()?.removeAllRanges();
}

function shareCameraWithOtherSide(): void {
  let shared = camera.position.peek();
  otherCamera.subscribe((moved) => {
    if (moved) camera.position.value = shared = moved.position;
  });
  camera.position.subscribe((position) => {
    if (position !== shared) void ask('movedCamera', { position });
    shared = position;
  });
}

const status = computed((): EditorStatus | undefined => {
  const file = outline.value;
  if (!file) return undefined;
  return {
    view: file.subject,
    profile: appliesProfile.value,
    size: file.picture && dimensions(file.picture),
    format: file.format,
    zoom: file.picture && camera.zoomText.value,
    canRepair: isOverridden.value || (report.value?.readings.length ?? 0) > 0,
  };
});

export function connectToHost(): void {
  onCommand((command) => {
    void COMMANDS[command]();
  });
  document.addEventListener('keydown', onKey);
  document.addEventListener('pointerdown', unmarkText);
  keepKeysWorking(camera);
  shareCameraWithOtherSide();
  window.addEventListener('focus', () => {
    void ask('tookFocus', null);
  });
  subject.subscribe(endHover);
  effect(() => showStage(paintState.value.stage));
  effect(() => {
    document.body.dataset.scanned = String(isScanned.value);
  });
  effect(() => {
    if (status.value) void ask('showStatus', status.value);
  });
}
