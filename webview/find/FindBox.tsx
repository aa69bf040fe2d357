import * as l10n from '@vscode/l10n';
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
  bytes: l10n.t('Bytes'),
  text: l10n.t('Text'),
  colour: l10n.t('Colour'),
  field: l10n.t('Field'),
};

const findOnward = (): void => {
  void findNext(1);
};
const findBackward = (): void => {
  void findNext(-1);
};

export function FindBox(): JSX.Element | null {
  if (!isFinding.value) return null;
  const hint = sought.value
    ? describeSought(sought.value)
    : l10n.t('For example 42 4D, "sRGB", #FF8800 or biWidth.');
  return (
    <div class="floating find" role="search">
      <input
        aria-label={l10n.t('Find bytes, text, a colour or a field')}
        aria-invalid={outcome.value?.isMiss}
        placeholder={l10n.t('Find')}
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
          label={l10n.t('Find it as')}
          options={candidates.value.map(({ kind }) => [kind, KIND_NAMES[kind]] as const)}
          value={sought.value?.kind}
          onChange={(kind) => {
            stopSearch();
            chosenKind.value = kind;
          }}
        />
      )}
      <Tool title={l10n.t('Previous match (Shift+Enter)')} icon="up" onClick={findBackward} />
      <Tool title={l10n.t('Next match (Enter)')} icon="down" onClick={findOnward} />
      <Tool title={l10n.t('Close (Escape)')} icon="close" onClick={closeFind} />
      <p class="quiet" role="status">
        {outcome.value?.message ?? hint}
      </p>
    </div>
  );
}
