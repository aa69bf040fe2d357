import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { Tool } from '../ui/controls';
import { canGuess, openGallery } from './choice';

export function LooksWrong(): JSX.Element | null {
  if (!canGuess.value) return null;
  return (
    <Tool title={l10n.t('Choose from other ways to read these pixels')} onClick={openGallery}>
      {l10n.t('Looks wrong?')}
    </Tool>
  );
}
