import type { JSX } from 'preact';
import { Select, Tool } from '../ui/controls';
import {
  candidates,
  chosenKind,
  closeFind,
  entry,
  findNext,
  isFinding,
  outcome,
  sought,
  stopSearch,
} from './find';
import { describeSought, LONGEST_ENTRY } from './sought';
import type { Sought } from './sought';
import './find.css';

const KIND_NAMES: Readonly<Record<Sought['kind'], string>> = {
  bytes: 'Bytes',
  text: 'Text',
  colour: 'Colour',
  field: 'Field',
};

const findOnward = (): void => {
  void findNext(1);
};
const findBackward = (): void => {
  void findNext(-1);
};

export function FindBox(): JSX.Element | null {
  if (!isFinding.value) return null;
  const hint = sought.value ? describeSought(sought.value) : 'For example 42 4D, "sRGB", #FF8800 or biWidth.';
  return (
    <div class="floating find" role="search">
      <input
        aria-label="Find bytes, text, a colour or a field"
        aria-invalid={outcome.value?.isMiss}
        placeholder="Find"
        maxLength={LONGEST_ENTRY}
        spellcheck={false}
        value={entry.value}
        onInput={({ currentTarget }) => {
          stopSearch();
          entry.value = currentTarget.value;
          if (entry.value === '') chosenKind.value = undefined;
        }}
        onKeyDown={({ key, shiftKey }) => {
          if (key === 'Enter') void findNext(shiftKey ? -1 : 1);
        }}
      />
      {candidates.value.length > 1 && (
        <Select
          label="Find it as"
          options={candidates.value.map(({ kind }) => [kind, KIND_NAMES[kind]] as const)}
          value={sought.value?.kind}
          onChange={(kind) => {
            stopSearch();
            chosenKind.value = kind;
          }}
        />
      )}
      <Tool title="Previous match (Shift+Enter)" icon="up" onClick={findBackward} />
      <Tool title="Next match (Enter)" icon="down" onClick={findOnward} />
      <Tool title="Close (Escape)" icon="close" onClick={closeFind} />
      <p class="quiet" role="status">
        {outcome.value?.message ?? hint}
      </p>
    </div>
  );
}
