// How the panes are laid out: what the person has chosen, and what the page has room for.
import { computed, signal } from '@preact/signals';
import type { ReadonlySignal } from '@preact/signals';
import { ask } from '../host/link';
import { collapsedPanes, setCollapsed } from '../ui/Pane';
import { saved } from './saved';
import type { Arrangement, TabName } from './savedState';

function mediaSignal(query: string): ReadonlySignal<boolean> {
  const media = matchMedia(query);
  const matches = signal(media.matches);
  media.addEventListener('change', () => (matches.value = media.matches));
  return matches;
}

/** The tabs go under the picture, and the bytes become one of them. */
export const isNarrow = mediaSignal('(width < 720px)');
/** The 16 usual fields leave room for other panes below them. */
export const isTall = mediaSignal('(width >= 720px) and (height >= 540px)');

export const chosenTab = signal(saved.arrangement.tab);
export const sideShare = signal(saved.arrangement.sideShare);
export const bytesShare = signal(saved.arrangement.bytesShare);
export const stackShare = signal(saved.arrangement.stackShare);
export const paletteAsList = signal(saved.arrangement.paletteAsList);
collapsedPanes.value = saved.arrangement.collapsed;

export const arrangement = computed((): Arrangement => ({
  version: 1,
  tab: chosenTab.value,
  sideShare: sideShare.value,
  bytesShare: bytesShare.value,
  stackShare: stackShare.value,
  collapsed: collapsedPanes.value,
  paletteAsList: paletteAsList.value,
}));

export const showsProblems = computed(
  () =>
    chosenTab.value === 'problems' ||
    (chosenTab.value === 'fields' && isTall.value && !collapsedPanes.value.includes('problems')),
);

export function showPane(name: TabName): void {
  if (name === 'bytes' && !isNarrow.value) setCollapsed(name, false);
  else chosenTab.value = name;
}

/** Only a change counts as a choice: showing an old tab again must not undo a newer one. */
const atStart = arrangement.peek();
arrangement.subscribe((chosen) => {
  if (chosen !== atStart) void ask('keepArrangement', chosen);
});
