// Findings that follow from another one, and go away with it.
import type { FindingCode } from './codes';
import type { Finding } from './finding';

/** Bytes that are out of step, or that never were the bitmap's, hold any value. */
const STRAY_VALUES: readonly FindingCode[] = [
  'index-out-of-range',
  'fourth-byte-ambiguous',
  'palette-fourth-byte',
];
const WRAPPING: readonly FindingCode[] = ['leading-bytes', 'trailing-bytes'];

const CONSEQUENCES: Readonly<Partial<Record<FindingCode, readonly FindingCode[]>>> = {
  'base64-text': WRAPPING,
  'hex-text': WRAPPING,
  'http-chunked': WRAPPING,
  'utf8-reencoded': WRAPPING,
  'utf16-reencoded': [...WRAPPING, 'text-mode-newlines'],
  'utf8-lossy': WRAPPING,
  'code-page-lossy': WRAPPING,
  'leading-bytes': ['trailing-bytes'],
  'line-ends-shortened': STRAY_VALUES,
  'line-ends-exchanged': ['index-out-of-range'],
  'fields-big-endian': ['pixels-big-endian'],
  'header-size-invalid': ['masks-missing'],
  'icon-height-doubled': ['file-header-missing'],
  'bit-count-wrong': [
    'palette-missing',
    'palette-count-wrong',
    'pixel-offset-wrong',
    'fourth-byte-ambiguous',
  ],
  'bit-count-invalid': ['palette-missing', 'fourth-byte-ambiguous'],
  'palette-missing': ['pixel-offset-wrong'],
  'palette-count-wrong': ['pixel-offset-wrong', 'index-out-of-range'],
  'palette-entry-size-wrong': ['pixel-offset-wrong'],
  'masks-missing': ['pixel-offset-wrong'],
  'pixel-offset-wrong': ['file-size-wrong'],
};

/** Keeps the order of the root causes, and puts the consequences of each straight after it. */
export function rootCausesFirst(findings: readonly Finding[]): Finding[] {
  const directCauseOf = (finding: Finding): Finding | undefined =>
    findings.find(({ code }) => CONSEQUENCES[code]?.includes(finding.code));
  const rootOf = (finding: Finding): Finding => {
    const cause = directCauseOf(finding);
    return cause ? rootOf(cause) : finding;
  };
  return [...new Set(findings.map(rootOf))].flatMap((root) => [
    root,
    ...findings
      .filter((each) => each !== root && rootOf(each) === root)
      .map((each) => ({ ...each, cause: root.code })),
  ]);
}
