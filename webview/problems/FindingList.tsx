// Root causes, each of which unfolds to its consequences when it is selected.
import { batch } from '@preact/signals';
import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { hex } from '../../src/bmp/base';
import type { Finding } from '../../src/bmp/diagnose';
import { ask } from '../host/link';
import { showReading } from '../inspector/commands';
import { select } from '../inspector/selection';
import { anchor, subject } from '../inspector/state';
import { Icon } from '../ui/controls';
import { Listbox } from '../ui/Listbox';
import { SeverityIcon } from './SeverityIcon';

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

function ManualLink({ code }: Pick<Finding, 'code'>): JSX.Element {
  const onClick = (): void => {
    void ask('openManual', { code });
  };
  return (
    <button class="entry" role="link" title={l10n.t('Open this finding in the manual')} onClick={onClick}>
      {code}
    </button>
  );
}

function Fold({ count, isOpen }: { count: number; isOpen: boolean }): JSX.Element {
  return (
    <span class="fold quiet">
      <Icon name={isOpen ? 'chevron-down' : 'chevron-right'} />
      {count === 1
        ? l10n.t('1 more problem follows from this one')
        : l10n.t('{0} more problems follow from this one', count)}
    </span>
  );
}

export function FindingList({ findings }: { findings: readonly Finding[] }): JSX.Element {
  const selected = findings.find(isSelected);
  const unfolded = selected?.cause ?? selected?.code;
  const roots = findings.filter(({ cause }) => cause === undefined);
  const opened = roots.find(({ code }) => code === unfolded);
  const shown = roots.flatMap((root) =>
    root === opened ? [root, ...findings.filter(({ cause }) => cause === root.code)] : [root],
  );
  const consequenceCount = (code: string): number => findings.filter(({ cause }) => cause === code).length;
  return (
    <Listbox
      label={l10n.t('Problems')}
      class="findings"
      isTree
      items={shown}
      isSelected={isSelected}
      onSelect={selectFinding}
      attributes={({ code, cause }) => ({
        'data-code': code,
        'data-cause': cause,
        'aria-level': cause ? 2 : 1,
        'aria-expanded': consequenceCount(code) > 0 ? code === unfolded : undefined,
        'data-vscode-context': '{"webviewSection":"selection"}',
      })}
    >
      {({ severity, message, code, offset }) => {
        const count = consequenceCount(code);
        return (
          <>
            <SeverityIcon severity={severity} />
            <span>
              {message}{' '}
              <span class="code mono quiet">
                <ManualLink code={code} /> {l10n.t('at {0}', hex(offset))}
              </span>
              {count > 0 && <Fold count={count} isOpen={code === unfolded} />}
            </span>
          </>
        );
      }}
    </Listbox>
  );
}
