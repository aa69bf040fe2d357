import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { grouped } from '../../src/bmp/base';
import type { Finding, Severity } from '../../src/bmp/diagnose';
import type { Report } from '../../src/protocol';
import { saveRepaired } from '../inspector/commands';
import { report } from '../inspector/scans';
import { subject } from '../inspector/state';
import { ConvertForProject } from '../loaders/ConvertForProject';
import { Icon, Tool } from '../ui/controls';
import { listed } from '../ui/listed';
import { Pane } from '../ui/Pane';
import { FindingList } from './FindingList';
import { findings } from './findings';
import './problems.css';

const COUNTS: Readonly<Record<Severity, (count: number) => string>> = {
  error: (count) => (count === 1 ? l10n.t('1 error') : l10n.t('{0} errors', grouped(count))),
  warning: (count) => (count === 1 ? l10n.t('1 warning') : l10n.t('{0} warnings', grouped(count))),
  note: (count) => (count === 1 ? l10n.t('1 note') : l10n.t('{0} notes', grouped(count))),
};

function tally(all: readonly Finding[]): string {
  return listed(
    Object.entries(COUNTS).map(([name, textOf]) => {
      const count = all.filter(({ severity }) => severity === name).length;
      return count > 0 && textOf(count);
    }),
  );
}

function Repair({ reading }: { reading: Report['readings'][number] }): JSX.Element {
  return (
    <ul class="repair" aria-label={l10n.t('Changes in the repaired copy')}>
      {reading.losses.map((loss) => (
        <li key={loss}>
          <Icon name="warning" label={l10n.t('Lost')} /> {loss}
        </li>
      ))}
      {reading.changes.map((change) => (
        <li key={change}>
          <Icon name="pass" label={l10n.t('Changed')} /> {change}
        </li>
      ))}
    </ul>
  );
}

export function ProblemsPane(): JSX.Element | null {
  if (findings.value.length === 0) return null;
  const { readings = [], unrepairable } = report.value ?? {};
  const shown = subject.value?.reading && readings.at(subject.value.reading.index);
  // Where the picture changes, the banner has this button.
  const save = readings.length > 0 && !readings.some(({ altersPicture }) => altersPicture) && (
    <Tool title={l10n.t('Write a copy without these problems')} onClick={saveRepaired}>
      {l10n.t('Save Repaired Copy')}
    </Tool>
  );
  return (
    <Pane
      name="problems"
      title={l10n.t('Problems')}
      summary={tally(findings.value)}
      tools={
        <>
          {save}
          <ConvertForProject />
        </>
      }
    >
      <FindingList findings={findings.value} />
      {shown && <Repair reading={shown} />}
      {unrepairable !== undefined && <p class="note">{unrepairable}</p>}
    </Pane>
  );
}
