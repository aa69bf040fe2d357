// Finding the next match from the selection, and selecting it.
import { computed, signal } from '@preact/signals';
import * as l10n from '@vscode/l10n';
import { hex } from '../../src/bmp/base';
import type { SearchCourse } from '../../src/bmp/inspect';
import type { Outline } from '../../src/protocol';
import { revealByte } from '../bytes/pages';
import { ask, failureOf } from '../host/link';
import type { Anchor } from '../inspector/anchor';
import { showPane } from '../inspector/arrangement';
import { select, selectedPixel, selectedRange } from '../inspector/selection';
import { outline } from '../inspector/state';
import { isNamedBy, readSought } from './sought';
import type { Sought } from './sought';

type Step = SearchCourse['step'];

interface Match {
  readonly anchor: Anchor;
  readonly message: string;
}

export const isFinding = signal(false);
export const entry = signal('');
/** Overrides the likeliest kind. */
export const chosenKind = signal<Sought['kind']>();
/** How the last search went. */
export const outcome = signal<{ readonly message: string; readonly isMiss?: boolean }>();

const fields = computed(() => outline.value?.structures.flatMap((structure) => structure.fields) ?? []);

export const candidates = computed(() =>
  readSought(
    entry.value,
    fields.value.map(({ name }) => name),
  ).filter(({ kind }) => kind !== 'colour' || outline.value?.picture),
);
export const sought = computed(
  () => candidates.value.find(({ kind }) => kind === chosenKind.value) ?? candidates.value.at(0),
);

let search: AbortController | undefined;

/** From just past the selection, or without one from the near end. */
const courseFrom = (place: number | undefined, step: Step): SearchCourse => ({
  from: place === undefined ? Math.min(0, step) : place + step,
  step,
});

function nextField(part: string, step: Step): Match | undefined {
  const named = fields.value.filter(({ name }) => isNamedBy(name, part));
  const inOrder = step > 0 ? named : named.toReversed();
  const from = selectedRange.value?.offset;
  const field =
    inOrder.find(({ offset }) => from !== undefined && step * (offset - from) > 0) ?? inOrder.at(0);
  if (!field) return undefined;
  const { name, offset, length } = field;
  showPane('fields');
  return { anchor: { kind: 'field', offset, length }, message: l10n.t('Found {0}.', name) };
}

async function nextMatch(
  file: Outline,
  what: Sought,
  step: Step,
  abort: AbortSignal,
): Promise<Match | undefined> {
  const { subject, picture } = file;
  if (what.kind === 'field') return nextField(what.part, step);
  if (what.kind === 'colour') {
    const from = selectedPixel.value;
    const course = courseFrom(from && picture && from.y * picture.width + from.x, step);
    const pixel = await ask('findColour', { subject, pattern: what.pattern, course }, abort);
    return (
      pixel && {
        anchor: { kind: 'pixel', ...pixel },
        message: l10n.t('Found at pixel ({0}, {1}).', pixel.x, pixel.y),
      }
    );
  }
  const course = courseFrom(selectedRange.value?.offset, step);
  const offset = await ask('findBytes', { subject, pattern: what.pattern, course }, abort);
  if (offset === undefined) return undefined;
  return {
    anchor: { kind: 'bytes', start: offset + what.pattern.bytes.length - 1, cursor: offset },
    message: l10n.t('Found at {0}.', hex(offset)),
  };
}

export function stopSearch(): void {
  search?.abort();
  outcome.value = undefined;
}

export async function findNext(step: Step): Promise<void> {
  isFinding.value = true;
  if (!outline.value || !sought.value) return;
  stopSearch();
  const { signal: abort } = (search = new AbortController());
  outcome.value = { message: l10n.t('Searching…') };
  try {
    const match = await nextMatch(outline.value, sought.value, step, abort);
    if (abort.aborted) return;
    outcome.value = match ?? { message: l10n.t('There is no match in this file.'), isMiss: true };
    if (match) select(match.anchor);
    if (match?.anchor.kind !== 'bytes') return;
    showPane('bytes');
    revealByte(match.anchor.cursor);
  } catch (error) {
    if (!abort.aborted) outcome.value = { message: failureOf(error) ?? l10n.t('The search was stopped.') };
  }
}

export function closeFind(): void {
  stopSearch();
  isFinding.value = false;
  document.querySelector<HTMLElement>('.viewport')?.focus();
}
