// The checks' shared state: one hypothesis about the layout, the findings under it, and the repair so far.
import type { ByteRange, Task } from '../base';
import { fileField, infoField } from '../format';
import type { Dib, FieldPlace, FileHeaderKey, InfoKey } from '../format';
import type { FindingCode } from './codes';
import type { DetailedFinding } from './detailedFinding';
import type { Hypothesis, Suspect } from './layout/hypothesis';
import { Draft } from './repair/draft';

/** Reports what it finds, and mends it in the draft. */
export type Check = (exam: Examination) => void | Promise<void>;

/** What all examinations of one file share. */
export interface ExamContext {
  readonly suspect: Suspect;
  readonly task: Task;
  readonly scansPixels: boolean;
  /** The damage that was undone before the headers could be read. */
  readonly earlier: readonly DetailedFinding[];
  /** With that damage. */
  readonly fileLength: number;
}

export class Examination implements ExamContext {
  readonly suspect: Suspect;
  readonly task: Task;
  readonly scansPixels: boolean;
  readonly earlier: readonly DetailedFinding[];
  readonly fileLength: number;
  readonly stored: Dib;
  draft: Draft;
  findings: DetailedFinding[] = [];
  /** Other repairs of the same findings, already examined. */
  readonly alternatives: Examination[] = [];
  /** The end of the last byte that the bitmap uses, as far as is known. */
  usedEnd: number;
  /** Set where a quick look finds damage that only a whole pass can repair. */
  isProvisional = false;

  constructor(
    { suspect, task, scansPixels, earlier, fileLength }: ExamContext,
    readonly hypothesis: Hypothesis,
  ) {
    this.suspect = suspect;
    this.task = task;
    this.scansPixels = scansPixels;
    this.earlier = earlier;
    this.fileLength = fileLength;
    this.stored = suspect.stored;
    this.draft = new Draft(suspect.source, suspect.stored);
    this.usedEnd = suspect.dataEnd;
  }

  get isUnrepairable(): boolean {
    return this.findings.some((finding) => finding.unrepairable !== undefined);
  }

  report(finding: DetailedFinding): void {
    this.findings.push(finding);
  }

  has(...codes: FindingCode[]): boolean {
    return this.findings.some(({ code }) => codes.includes(code));
  }

  /** Offers a second reading that departs from the present state. */
  fork(): Examination {
    const other = new Examination(this, this.hypothesis);
    other.draft = this.draft.clone();
    other.findings = [...this.findings];
    this.alternatives.push(other);
    return other;
  }

  field(key: InfoKey): FieldPlace {
    return infoField(this.stored, key);
  }

  fileField(key: FileHeaderKey): FieldPlace {
    return fileField(key);
  }

  /** From the start of one field to the end of a later one. */
  fields(first: InfoKey, last: InfoKey): ByteRange {
    const [from, to] = [this.field(first), this.field(last)];
    return { offset: from.offset, length: Math.max(from.length, to.offset + to.length - from.offset) };
  }

  /** Where a byte of the draft's uncompressed rows is stored. */
  placeOfPixelByte(offset: number, length = 1): ByteRange {
    const { stride } = this.draft.layout;
    const inRows = Math.floor(offset / stride) * this.hypothesis.stride + (offset % stride);
    return { offset: this.hypothesis.pixelOffset + inRows, length };
  }
}
