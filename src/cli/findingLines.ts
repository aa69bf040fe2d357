// How `check` words its findings.
import * as l10n from '@vscode/l10n';
import { amountOf, grouped, hex } from '../bmp/base';
import type { Finding, FindingCode, Severity } from '../bmp/diagnose';
import { inputName } from './input';
import { columns, styled } from './output';
import type { Line, Span } from './output';

export const UNREADABLE = 'file-unreadable';

type Reported = Omit<Finding, 'code'> & { readonly code: FindingCode | typeof UNREADABLE };

export interface FileFindings {
  readonly file: string;
  readonly findings: readonly Reported[];
}

const SEVERITIES: Readonly<Record<Severity, { label: Span; amount: (count: number) => string }>> = {
  error: {
    label: styled('red', l10n.t('error')),
    amount: (count) => (count === 1 ? l10n.t('1 error') : l10n.t('{0} errors', grouped(count))),
  },
  warning: {
    label: styled('yellow', l10n.t('warning')),
    amount: (count) => (count === 1 ? l10n.t('1 warning') : l10n.t('{0} warnings', grouped(count))),
  },
  note: {
    label: styled('cyan', l10n.t('note')),
    amount: (count) => (count === 1 ? l10n.t('1 note') : l10n.t('{0} notes', grouped(count))),
  },
};

function rowOf({ offset, severity, code, message }: Reported, isFolded: boolean): Span[] {
  return [
    styled('dim', hex(offset, 4)),
    SEVERITIES[severity].label,
    styled('dim', isFolded ? `└ ${code}` : code),
    isFolded ? styled('dim', message) : message,
  ];
}

/** Each root cause, and under it its consequences. */
function foldedRows(findings: readonly Reported[]): Span[][] {
  const roots = findings.filter(({ cause }) => cause === undefined);
  const rootOf = ({ cause }: Reported): Reported | undefined => roots.find(({ code }) => code === cause);
  return findings
    .filter((finding) => rootOf(finding) === undefined)
    .flatMap((root) => [
      rowOf(root, false),
      ...findings.filter((finding) => rootOf(finding) === root).map((finding) => rowOf(finding, true)),
    ]);
}

export function reportLines({ file, findings }: FileFindings): Line[] {
  const counts = Object.entries(SEVERITIES).flatMap(([severity, { amount }]) => {
    const { length } = findings.filter((finding) => finding.severity === severity);
    return length > 0 ? [amount(length)] : [];
  });
  return [
    [styled('bold', inputName(file)), ': ', counts.join(', ') || styled('green', l10n.t('no problems'))],
    ...columns(foldedRows(findings), [0]),
  ];
}

export type FileTally = typeof UNREADABLE | Severity | undefined;

/** Each file is counted once, under the first of these that it has. */
const TALLIES: readonly (readonly [kind: FileTally, words: (count: string) => string])[] = [
  [UNREADABLE, (count) => l10n.t('{0} unreadable', count)],
  ['error', (count) => l10n.t('{0} with errors', count)],
  ['warning', (count) => l10n.t('{0} with warnings', count)],
  ['note', (count) => l10n.t('{0} with notes', count)],
  [undefined, (count) => l10n.t('{0} with no problems', count)],
];

export const tallyOf = ({ findings }: FileFindings): FileTally =>
  TALLIES.find(([kind]) => findings.some(({ code, severity }) => kind === code || kind === severity))?.[0];

export function closingCount(tallies: readonly FileTally[]): string {
  const counts = TALLIES.flatMap(([kind, words]) => {
    const { length } = tallies.filter((other) => other === kind);
    return length > 0 ? [words(grouped(length))] : [];
  });
  return l10n.t('Checked {0}: {1}.', amountOf.files(tallies.length), counts.join(', '));
}
