// The strip along the bottom: how the selection is stored, or with no selection what is wrong.
import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { showsProblems } from '../inspector/arrangement';
import { selectedCard } from '../inspector/selection';
import { findings } from '../problems/findings';
import { SeverityIcon } from '../problems/SeverityIcon';
import { Tool } from '../ui/controls';
import { collapsedPanes, setCollapsed } from '../ui/Pane';
import { CardView } from './CardView';

function Words(): JSX.Element {
  const card = selectedCard.value;
  if (card) return <CardView card={card} />;
  const gravest = findings.value.at(0);
  if (!gravest || gravest.severity === 'note' || showsProblems.value)
    return <p class="quiet">{l10n.t('Select a pixel, byte, field or colour to see how it is stored.')}</p>;
  return (
    <p>
      <SeverityIcon severity={gravest.severity} /> {gravest.message}
    </p>
  );
}

export function DetailsPane(): JSX.Element {
  const isOneLine = collapsedPanes.value.includes('details');
  return (
    <section class={`details-pane ${isOneLine ? 'collapsed' : 'open'}`} aria-label={l10n.t('Selection')}>
      <div
        class="details"
        role="status"
        tabIndex={0}
        aria-label={l10n.t('Selection details')}
        data-vscode-context='{"webviewSection":"selection"}'
      >
        <Words />
      </div>
      <Tool
        title={
          isOneLine ? l10n.t('Show more of these details') : l10n.t('Show only one line of these details')
        }
        icon={isOneLine ? 'chevron-right' : 'chevron-down'}
        onClick={() => setCollapsed('details', !isOneLine)}
      />
    </section>
  );
}
