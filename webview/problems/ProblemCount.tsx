import type { JSX } from 'preact';
import { counted } from '../../src/bmp/base';
import { showPane } from '../inspector/arrangement';
import { report } from '../inspector/scans';
import { Icon, Tool } from '../ui/controls';
import { findings } from './ProblemsPane';

/** Always in the toolbar, whichever pane is shown. */
export function ProblemCount(): JSX.Element {
  const all = findings.value;
  return (
    <span class="problem-count">
      {all.length > 0 ? (
        <Tool title="Show the problems" icon={all[0].severity} onClick={() => showPane('problems')}>
          {counted(all.length, 'problem')}
        </Tool>
      ) : (
        report.value && (
          <span class="quiet">
            <Icon name="pass" /> No problems
          </span>
        )
      )}
    </span>
  );
}
