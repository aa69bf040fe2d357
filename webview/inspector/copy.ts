// Copying what is selected.
import { colourText, hex } from '../../src/bmp/base';
import { ask } from '../host/link';
import { findings } from '../problems/findings';
import { resolve } from './selection';
import type { Selection } from './selection';
import { anchor, outline, subject } from './state';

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

export async function copyBytes(as: 'hex' | 'c'): Promise<void> {
  const { range } = await currentSelection();
  if (range && subject.value) await ask('copyBytes', { subject: subject.value, range, as });
}

function selectedProblemText(): string | undefined {
  const chosen = anchor.value;
  return chosen?.kind === 'problem'
    ? findings.value.find(({ code, offset }) => code === chosen.code && offset === chosen.offset)?.message
    : undefined;
}

export const copyColour = (): Promise<void> =>
  copy(({ colour }) => (colour === undefined ? undefined : colourText(colour)));
export const copyValue = (): Promise<void> => copy(({ value }) => selectedProblemText() ?? value);
export const copyOffset = (): Promise<void> => copy(({ range }) => range && hex(range.offset));

/** Ctrl+C: marked text comes first, and then the selection in its most natural form. */
export function copySelected(): Promise<void> {
  const text = getSelection()?.toString();
  if (text) return ask('copyText', { text });
  const kind = anchor.value?.kind;
  if (kind === 'pixel' || kind === 'palette') return copyColour();
  return kind === 'field' || selectedProblemText() !== undefined ? copyValue() : copyBytes('hex');
}
