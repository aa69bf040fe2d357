import { computePosition, flip, offset, shift } from '@floating-ui/dom';
import { signal } from '@preact/signals';
import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Point } from '../../src/bmp/base';
import { failureOf } from '../host/link';
import type { Card } from './cards';
import { CardView } from './CardView';

const shown = signal<readonly Card[]>([]);
const pointer = signal<Point>({ x: 0, y: 0 });
/** The tooltip moves when its words change: a frame drawn before that would hold up the answer. */
let latestPointer = pointer.peek();
let hoveredKey: string | undefined;
/** The oldest question is left to finish, so that the tooltip keeps up with a pointer that never rests. */
let questions: AbortController[] = [];

function dropQuestions(dropped: readonly AbortController[]): void {
  for (const question of dropped) question.abort();
  questions = questions.filter(({ signal }) => !signal.aborted);
}

export function endHover(): void {
  dropQuestions(questions);
  hoveredKey = undefined;
  if (shown.peek().length > 0) shown.value = [];
}

function cardsOfFailure(error: unknown): Card[] {
  const message = failureOf(error);
  return message === undefined
    ? []
    : [{ title: l10n.t('This cannot be explained'), facts: [], lines: [message] }];
}

/** Shows the cards of the thing under the pointer. `key` names it, so that it is asked about only once. */
export function hover(
  event: MouseEvent,
  key: string,
  load: (abort: AbortSignal) => Card[] | Promise<Card[]>,
): void {
  latestPointer = { x: event.clientX, y: event.clientY };
  if (hoveredKey === key) {
    pointer.value = latestPointer;
    return;
  }
  hoveredKey = key;
  dropQuestions(questions.slice(1));
  const question = new AbortController();
  questions.push(question);
  void Promise.resolve(load(question.signal))
    .catch(cardsOfFailure)
    .then((cards) => {
      if (question.signal.aborted) return;
      dropQuestions(questions.slice(0, questions.indexOf(question) + 1));
      shown.value = cards;
      pointer.value = latestPointer;
    });
}

window.addEventListener('keydown', endHover, { capture: true });

export function Tooltip(): JSX.Element | null {
  const box = useRef<HTMLDivElement>(null);
  const cards = shown.value;
  const { x, y } = pointer.value;
  useLayoutEffect(() => {
    const element = box.current;
    if (!element) return;
    const atPointer = { getBoundingClientRect: () => new DOMRect(x, y, 0, 0) };
    const middleware = [
      offset({ mainAxis: 18, alignmentAxis: 12 }),
      flip(),
      shift({ padding: 4, crossAxis: true }),
    ];
    void computePosition(atPointer, element, {
      placement: 'bottom-start',
      strategy: 'fixed',
      middleware,
    }).then((place) => {
      element.style.translate = `${Math.round(place.x)}px ${Math.round(place.y)}px`;
    });
  });
  if (cards.length === 0) return null;
  return (
    <div ref={box} class="tooltip" role="tooltip">
      {cards.map((card, index) => (
        <CardView key={index} card={card} />
      ))}
    </div>
  );
}
