import { batch, computed } from '@preact/signals';
import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { grouped, hex } from '../../src/bmp/base';
import type { Finding, Severity } from '../../src/bmp/diagnose';
import type { Report } from '../../src/protocol';
import { saveRepaired, showReading } from '../inspector/commands';
import { report } from '../inspector/scans';
import { select } from '../inspector/selection';
import { anchor, subject } from '../inspector/state';
import { Icon, Tool } from '../ui/controls';
import { Listbox } from '../ui/Listbox';
import { Pane } from '../ui/Pane';
import { SeverityIcon } from './SeverityIcon';
import './problems.css';

const COUNTS: Readonly<Record<Severity, (count: number) => string>> = {
  error: (count) => (count === 1 ? l10n.t('1 error') : l10n.t('{0} errors', grouped(count))),
  warning: (count) => (count === 1 ? l10n.t('1 warning') : l10n.t('{0} warnings', grouped(count))),
  note: (count) => (count === 1 ? l10n.t('1 note') : l10n.t('{0} notes', grouped(count))),
};

export const findings = computed(() => report.value?.findings ?? []);

function tally(all: readonly Finding[]): string {
  return Object.entries(COUNTS)
    .flatMap(([name, textOf]) => {
      const count = all.filter(({ severity }) => severity === name).length;
      return count > 0 ? textOf(count) : [];
    })
    .join(', ');
}

function selectFinding({ code, offset, length }: Finding): void {
  batch(() => {
    // A finding's range is in the file as written.
    if (subject.value?.reading) showReading(undefined);
    select({ kind: 'problem', code, offset, length });
  });
}

function isSelected({ code, offset }: Finding): boolean {
  const chosen = anchor.value;
  return chosen?.kind === 'problem' && chosen.code === code && chosen.offset === offset;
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
    <Pane name="problems" title={l10n.t('Problems')} summary={tally(findings.value)} tools={save}>
      <Listbox
        label={l10n.t('Problems')}
        class="findings"
        items={findings.value}
        isSelected={isSelected}
        onSelect={selectFinding}
        attributes={({ code }) => ({
          'data-code': code,
          'data-vscode-context': '{"webviewSection":"selection"}',
        })}
      >
        {({ severity, message, code, offset }) => (
          <>
            <SeverityIcon severity={severity} />
            <span>
              {message} <span class="code mono quiet">{l10n.t('{0} at {1}', code, hex(offset))}</span>
            </span>
          </>
        )}
      </Listbox>
      {shown && <Repair reading={shown} />}
      {unrepairable !== undefined && <p class="note">{unrepairable}</p>}
    </Pane>
  );
}
