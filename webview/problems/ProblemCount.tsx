import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { grouped } from '../../src/bmp/base';
import { showPane } from '../inspector/arrangement';
import { report } from '../inspector/scans';
import { Icon, Tool } from '../ui/controls';
import { findings } from './findings';

/** Always in the toolbar, whichever pane is shown. */
export function ProblemCount(): JSX.Element {
  const all = findings.value;
  return (
    <span class="problem-count">
      {all.length > 0 ? (
        <Tool title={l10n.t('Show the problems')} icon={all[0].severity} onClick={() => showPane('problems')}>
          {all.length === 1 ? l10n.t('1 problem') : l10n.t('{0} problems', grouped(all.length))}
        </Tool>
      ) : (
        report.value && (
          <span class="quiet">
            <Icon name="pass" /> {l10n.t('No problems')}
          </span>
        )
      )}
    </span>
  );
}
