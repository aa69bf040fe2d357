// Leads from the selection to its elements in an array's source code.
import { computed, effect, untracked } from '@preact/signals';
import { ask } from '../host/link';
import { saved } from '../inspector/saved';
import { resolve, resolvedAnchor, selectedRange } from '../inspector/selection';
import { anchor, outline } from '../inspector/state';
import { origin } from './layout';

const hasText = computed(() => origin.value?.hasText === true);

/** A double click comes before the host has said where its pixel is, so this asks for itself. */
async function selectInText(): Promise<void> {
  const [file, chosen] = [outline.peek(), anchor.peek()];
  const found = file && chosen && (await resolve(file, chosen, new AbortController().signal));
  await ask('showInText', { range: found?.range, takesFocus: true });
}

export function goToSource(): void {
  void selectInText();
}

// Only a new selection scrolls the text. One that an edit works out again must not take it from under the cursor.
effect(() => {
  if (resolvedAnchor.value === saved.anchor || !hasText.peek()) return;
  untracked(() => {
    void ask('showInText', { range: selectedRange.value, takesFocus: false });
  });
});

document.addEventListener('dblclick', ({ target }) => {
  if (hasText.peek() && target instanceof Element && target.closest('.viewport, .hex-view')) goToSource();
});
