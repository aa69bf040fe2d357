import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Outline } from '../../src/protocol';
import { select } from '../inspector/selection';
import { readDestination } from './destination';
import { goToByte } from './HexView';

export function GoTo({ file }: { file: Outline }): JSX.Element {
  const [entry, setEntry] = useState('');
  const { message, offset, pixel } = readDestination(entry, file.length, file.picture);
  const go = (typed: string): void => {
    const to = readDestination(typed, file.length, file.picture);
    if (to.pixel) select({ kind: 'pixel', ...to.pixel });
    else if (to.offset !== undefined) goToByte(to.offset);
    else return;
    document.querySelector<HTMLElement>(to.pixel ? '.viewport' : '.hex-grid')?.focus();
  };
  return (
    <span class="go-to">
      <input
        aria-label={l10n.t('Go to an offset or a pixel')}
        aria-invalid={entry !== '' && offset === undefined && !pixel}
        placeholder={l10n.t('Go to offset')}
        title={l10n.t('Go to an offset or a pixel (Ctrl+G)')}
        spellcheck={false}
        onFocus={({ currentTarget }) => currentTarget.select()}
        onInput={({ currentTarget }) => setEntry(currentTarget.value)}
        onKeyDown={({ key, currentTarget }) => {
          if (key === 'Enter') go(currentTarget.value);
          if (key === 'Escape') document.querySelector<HTMLElement>('.hex-grid')?.focus();
        }}
      />
      <span class="floating" role="status">
        {message}
      </span>
    </span>
  );
}
