import { effect, signal } from '@preact/signals';
import type { ReadonlySignal } from '@preact/signals';
import { reportTrouble } from './link';

/**
 * The answer to a question that is asked again whenever a signal that `load` reads changes. Answers to
 * earlier questions are dropped. With `keepLast`, the old answer stands until the new one is in.
 */
export function query<Answer>(
  load: (abort: AbortSignal) => Promise<Answer> | undefined,
  { keepLast = false } = {},
): ReadonlySignal<Answer | undefined> {
  const answer = signal<Answer>();
  effect(() => {
    const controller = new AbortController();
    const asked = load(controller.signal);
    if (!asked || !keepLast) answer.value = undefined;
    asked?.then(
      (value) => {
        if (!controller.signal.aborted) answer.value = value;
      },
      (error: unknown) => {
        if (!controller.signal.aborted) reportTrouble(error);
      },
    );
    return () => controller.abort();
  });
  return answer;
}
