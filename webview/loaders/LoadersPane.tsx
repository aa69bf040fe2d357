import type { JSX } from 'preact';
import type { LoaderVerdict } from '../../src/bmp/loaders';
import { loaders } from '../inspector/scans';
import { select } from '../inspector/selection';
import { anchor, outline } from '../inspector/state';
import { Icon } from '../ui/controls';
import type { IconName } from '../ui/controls';
import { Listbox } from '../ui/Listbox';
import { Pane } from '../ui/Pane';
import './loaders.css';

const OUTCOMES: Readonly<Record<LoaderVerdict['outcome'], readonly [IconName, string]>> = {
  loads: ['pass', 'Loads'],
  refused: ['error', 'Refused'],
  'shown-wrongly': ['warning', 'Shown wrongly'],
};

function isSelected({ id }: LoaderVerdict): boolean {
  const chosen = anchor.value;
  return chosen?.kind === 'problem' && chosen.code === id;
}

/** One line, which opens to its reasons when it is selected. */
function Verdict({ verdict }: { verdict: LoaderVerdict }): JSX.Element {
  const { name, version, evidence, outcome, reasons, assumes } = verdict;
  const [icon, text] = OUTCOMES[outcome];
  const basis = evidence === 'tested' ? `Tested against ${version}.` : `Read from the source of ${version}.`;
  const lines = [...reasons.map(({ message }) => message), assumes ?? [], basis].flat();
  return (
    <>
      <Icon name={icon} />
      <span>
        {name} <span class="quiet">{evidence === 'tested' ? 'tested' : 'from source'}</span>
      </span>
      <span>
        {text} <span class="mono quiet">{reasons.at(0)?.field}</span>
      </span>
      {isSelected(verdict) && <p class="quiet">{lines.join(' ')}</p>}
    </>
  );
}

function selectReason({ id, reasons }: LoaderVerdict): void {
  const { offset = 0, length = 0 } = reasons.at(0) ?? {};
  select({ kind: 'problem', code: id, offset, length });
}

export function LoadersPane(): JSX.Element | null {
  if (!outline.value?.structures.length) return null;
  const verdicts = loaders.value;
  const loading = verdicts?.filter(({ outcome }) => outcome === 'loads');
  return (
    <Pane
      name="loaders"
      title="Will my device load it?"
      summary={loading && `${loading.length} of ${verdicts?.length ?? 0} do`}
    >
      {verdicts && (
        <Listbox
          label="Loaders"
          class="verdicts"
          items={verdicts}
          isSelected={isSelected}
          onSelect={selectReason}
          attributes={({ id }) => ({ 'data-loader': id })}
        >
          {(verdict) => <Verdict verdict={verdict} />}
        </Listbox>
      )}
    </Pane>
  );
}
