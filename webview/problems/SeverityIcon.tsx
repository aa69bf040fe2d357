import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import type { Severity } from '../../src/bmp/diagnose';
import { Icon } from '../ui/controls';

const NAMES: Readonly<Record<Severity, string>> = {
  error: l10n.t('Error'),
  warning: l10n.t('Warning'),
  note: l10n.t('Note'),
};

export function SeverityIcon({ severity }: { severity: Severity }): JSX.Element {
  return <Icon name={severity} label={NAMES[severity]} />;
}
