// What checks report: a finding, with what its repair does.
import { clamp } from '../base';
import type { ByteRange } from '../base';
import type { Obstacle } from '../format';
import { CATALOGUE } from './codes';
import type { FindingCode, Severity } from './codes';
import type { Finding } from './finding';

export interface DetailedFinding {
  readonly code: FindingCode;
  readonly range: ByteRange;
  readonly message: string;
  readonly severity?: Severity;
  readonly label?: string;
  /** Changes to header fields are listed without being named here. */
  readonly change?: string;
  readonly loss?: string;
  readonly altersPicture?: boolean;
  /** Why no repair is possible. */
  readonly unrepairable?: string;
}

export const obstacleFinding = (
  { code, message, offset, length }: Obstacle,
  unrepairable?: string,
): DetailedFinding => ({
  code,
  message,
  range: { offset, length },
  unrepairable,
});

const severityOf = (finding: DetailedFinding): Severity =>
  finding.severity ?? CATALOGUE[finding.code].severity;

const SEVERITIES: readonly Severity[] = ['error', 'warning', 'note'];

export const gravestFirst = (findings: readonly DetailedFinding[]): DetailedFinding[] =>
  findings.toSorted((a, b) => SEVERITIES.indexOf(severityOf(a)) - SEVERITIES.indexOf(severityOf(b)));

export function plainFinding(finding: DetailedFinding, fileLength: number): Finding {
  const offset = clamp(finding.range.offset, 0, Math.max(0, fileLength - 1));
  const length = Math.min(Math.max(1, finding.range.length), fileLength - offset);
  return { code: finding.code, severity: severityOf(finding), offset, length, message: finding.message };
}
