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

function Verdict({ verdict }: { verdict: LoaderVerdict }): JSX.Element {
  const { name, version, evidence, outcome, reasons } = verdict;
  const [icon, text] = OUTCOMES[outcome];
  return (
    <>
      <Icon name={icon} />
      <span>
        {name}{' '}
        <span class="quiet">
          {evidence === 'tested' ? `${version}, tested` : `${version}, read from source`}
        </span>
      </span>
      <span>{text}</span>
      {reasons.map(({ message }) => (
        <p key={message} class="quiet">
          {message}
        </p>
      ))}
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
  const chosen = anchor.value;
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
          isSelected={({ id }) => chosen?.kind === 'problem' && chosen.code === id}
          onSelect={selectReason}
          attributes={({ id }) => ({ 'data-loader': id })}
        >
          {(verdict) => <Verdict verdict={verdict} />}
        </Listbox>
      )}
    </Pane>
  );
}
