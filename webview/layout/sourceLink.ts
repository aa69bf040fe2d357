// Leads from the selection to its elements in an array's source code.
import { computed, effect, untracked } from '@preact/signals';
import { ask } from '../host/link';
import { saved } from '../inspector/saved';
import { resolvedAnchor, selectedRange } from '../inspector/selection';
import { origin } from './layout';

const hasText = computed(() => origin.value?.hasText === true);

export function goToSource(): void {
  void ask('showInText', { range: selectedRange.peek(), takesFocus: true });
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
