// The checks' shared state: one guess at the layout, the faults found under it, and the repair so far.
import type { FileHeaderKey } from '../fields/fileHeader';
import type { InfoKey } from '../fields/infoHeader';
import { fileField, infoField } from '../fields/locate';
import type { FieldPlace } from '../fields/locate';
import type { ByteRange } from '../geometry';
import type { Dib } from '../model';
import { Draft } from '../repair/draft';
import type { Task } from '../task';
import type { Fault } from './fault';
import type { FindingCode } from './finding';
import type { Hypothesis, Subject } from './layout/hypothesis';

/** Reports what it finds, and mends it in the draft. */
export type Check = (exam: Examination) => void | Promise<void>;

/** What all examinations of one file share. */
export interface Setting {
  readonly subject: Subject;
  readonly task: Task;
  readonly scansPixels: boolean;
  /** The damage that was undone before the headers could be read. */
  readonly earlier: readonly Fault[];
  /** With that damage. */
  readonly fileLength: number;
}

export class Examination implements Setting {
  readonly subject: Subject;
  readonly task: Task;
  readonly scansPixels: boolean;
  readonly earlier: readonly Fault[];
  readonly fileLength: number;
  readonly stored: Dib;
  draft: Draft;
  faults: Fault[] = [];
  /** Other repairs of the same faults, already examined. */
  readonly alternatives: Examination[] = [];
  /** The end of the last byte that the bitmap uses, as far as is known. */
  usedEnd: number;
  /** Set where a quick look finds a fault that only a whole pass can repair. */
  isProvisional = false;

  constructor(
    { subject, task, scansPixels, earlier, fileLength }: Setting,
    readonly guess: Hypothesis,
  ) {
    this.subject = subject;
    this.task = task;
    this.scansPixels = scansPixels;
    this.earlier = earlier;
    this.fileLength = fileLength;
    this.stored = subject.stored;
    this.draft = new Draft(subject.source, subject.stored);
    this.usedEnd = subject.dataEnd;
  }

  get isUnrepairable(): boolean {
    return this.faults.some((fault) => fault.unrepairable !== undefined);
  }

  report(fault: Fault): void {
    this.faults.push(fault);
  }

  has(...codes: FindingCode[]): boolean {
    return this.faults.some(({ code }) => codes.includes(code));
  }

  /** Offers a second reading that departs from the present state. */
  fork(): Examination {
    const other = new Examination(this, this.guess);
    other.draft = this.draft.clone();
    other.faults = [...this.faults];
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
    const inRows = Math.floor(offset / stride) * this.guess.stride + (offset % stride);
    return { offset: this.guess.pixelOffset + inRows, length };
  }
}
