import { batch, computed } from '@preact/signals';
import type { JSX } from 'preact';
import { counted, hex } from '../../src/bmp/base';
import type { Finding, Severity } from '../../src/bmp/diagnose';
import type { Report } from '../../src/protocol';
import { saveRepaired, showReading } from '../inspector/commands';
import { report } from '../inspector/scans';
import { select } from '../inspector/selection';
import { anchor, subject } from '../inspector/state';
import { Icon, Tool } from '../ui/controls';
import { Listbox } from '../ui/Listbox';
import { Pane } from '../ui/Pane';
import './problems.css';

const SEVERITIES: readonly Severity[] = ['error', 'warning', 'note'];

export const findings = computed(() => report.value?.findings ?? []);

function tally(all: readonly Finding[]): string {
  const counts = SEVERITIES.map(
    (name) => [name, all.filter(({ severity }) => severity === name).length] as const,
  );
  return counts.flatMap(([name, count]) => (count > 0 ? counted(count, name) : [])).join(', ');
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
    <ul class="repair" aria-label="Changes in the repaired copy">
      {reading.losses.map((loss) => (
        <li key={loss}>
          <Icon name="warning" label="Lost" /> {loss}
        </li>
      ))}
      {reading.changes.map((change) => (
        <li key={change}>
          <Icon name="pass" label="Changed" /> {change}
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
    <Tool title="Write a copy without these problems" onClick={saveRepaired}>
      Save Repaired Copy
    </Tool>
  );
  return (
    <Pane name="problems" title="Problems" summary={tally(findings.value)} tools={save}>
      <Listbox
        label="Problems"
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
            <Icon name={severity} label={severity} />
            <span>
              {message}{' '}
              <span class="code mono quiet">
                {code} at {hex(offset)}
              </span>
            </span>
          </>
        )}
      </Listbox>
      {shown && <Repair reading={shown} />}
      {unrepairable !== undefined && <p class="note">{unrepairable}</p>}
    </Pane>
  );
}
