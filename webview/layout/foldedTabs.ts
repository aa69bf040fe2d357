// Beside code, raw pixels need the room more than the Fields tab, which repeats the layout bar.
import { signal } from '@preact/signals';

/** Until the person turns to the tabs or their splitter. */
export const foldsTabs = signal(true);

// Not on the press: the tabs would move from under the pointer before it made a click.
for (const type of ['click', 'keyup']) {
  document.addEventListener(type, ({ target }) => {
    if (target instanceof Element && target.closest('[role="tab"], [role="separator"]'))
      foldsTabs.value = false;
  });
}
