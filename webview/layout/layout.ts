// The layout of raw pixels, as the person changes it.
import { computed } from '@preact/signals';
import type { ChosenLayout } from '../../src/rawProtocol';
import { ask } from '../host/link';
import { changeView, outline } from '../inspector/state';

export const origin = computed(() => outline.value?.origin);
export const layoutOutline = computed(() => origin.value?.layout);

/** The host's answer lags behind a held key, so a change builds on the last one. */
let lastChosen: ChosenLayout | undefined;

/** With no layout, the picture follows the likeliest guess. */
export function chooseLayout(layout: ChosenLayout | undefined): void {
  lastChosen = layout;
  // The host is told first, or it would answer "no layout" with the one that it had kept.
  void ask('keepLayout', { layout });
  changeView({ raw: layout });
}

export function changeLayout(change: Partial<ChosenLayout>): void {
  const current = lastChosen ?? layoutOutline.peek()?.chosen;
  if (current) chooseLayout({ ...current, ...change });
}
