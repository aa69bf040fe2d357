// What the host's commands do in the page, and what the page tells the host in return.
import { computed, effect } from '@preact/signals';
import { colourText, dimensions, hex } from '../../src/bmp/base';
import type { EditorStatus, ViewCommand } from '../../src/protocol';
import { endHover } from '../details/Tooltip';
import { ask, onCommand } from '../host/link';
import { consume, hasCommandKey } from '../ui/keys';
import { showStage } from '../viewport/pageState';
import { showPane } from './arrangement';
import { report } from './scans';
import { resolve, select } from './selection';
import type { Selection } from './selection';
import {
  anchor,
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

/** A right click selects and opens the menu at once, so the selection is worked out afresh. */
async function currentSelection(): Promise<Selection> {
  return outline.value && anchor.value
    ? resolve(outline.value, anchor.value, new AbortController().signal)
    : {};
}

async function copy(textOf: (selection: Selection) => string | undefined): Promise<void> {
  const text = textOf(await currentSelection());
  if (text !== undefined) await ask('copyText', { text });
}

async function copyBytes(as: 'hex' | 'c'): Promise<void> {
  const { range } = await currentSelection();
  if (range && subject.value) await ask('copyBytes', { subject: subject.value, range, as });
}

function focusSoon(selector: string): void {
  window.focus();
  requestAnimationFrame(() => document.querySelector<HTMLElement>(selector)?.focus());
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
    focusSoon('.view-as input');
  },
  showLoaders() {
    showPane('loaders');
    focusSoon('[role="tab"][aria-selected="true"]');
  },
  goToOffset() {
    showPane('bytes');
    focusSoon('.go-to input');
  },
  copyColour: () => copy(({ colour }) => (colour === undefined ? undefined : colourText(colour))),
  copyValue: () => copy(({ value }) => value),
  copyOffset: () => copy(({ range }) => range && hex(range.offset)),
  copyBytes: () => copyBytes('hex'),
  copyBytesAsC: () => copyBytes('c'),
};

function onKey(event: KeyboardEvent): void {
  if (event.target instanceof HTMLInputElement || getSelection()?.isCollapsed === false) return;
  if (event.key === 'Escape') select(undefined);
  if (event.key !== 'c' || !hasCommandKey(event) || !anchor.value) return;
  consume(event);
  const { kind } = anchor.value;
  COMMANDS[
    kind === 'field' ? 'copyValue' : kind === 'pixel' || kind === 'palette' ? 'copyColour' : 'copyBytes'
  ]();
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
  subject.subscribe(endHover);
  effect(() => showStage(paintState.value.stage));
  effect(() => {
    document.body.dataset.scanned = String(report.value?.scanned === true);
  });
  effect(() => {
    if (status.value) void ask('showStatus', status.value);
  });
}
