import type { FindingCode, Severity } from './codes';

/** The range refers to the file as it is, and lies within it. */
export interface Finding {
  readonly code: FindingCode;
  readonly severity: Severity;
  readonly offset: number;
  readonly length: number;
  readonly message: string;
  /** Present on a consequence: the code of its root cause, which is listed before it. */
  readonly cause?: FindingCode;
}
