import type { JSX } from 'preact';
import { selectedCard } from '../inspector/selection';
import { Pane } from '../ui/Pane';
import { CardView } from './CardView';

export function DetailsPane(): JSX.Element {
  const card = selectedCard.value;
  return (
    <Pane name="details" title="Selection">
      <div
        class="details"
        role="status"
        tabIndex={0}
        aria-label="Selection details"
        data-vscode-context='{"webviewSection":"selection"}'
      >
        {card ? (
          <CardView card={card} />
        ) : (
          <p class="quiet">Select a pixel, byte, field or colour to see how it is stored.</p>
        )}
      </div>
    </Pane>
  );
}
