import * as l10n from '@vscode/l10n';
import { grouped, LIMITS, Refusal } from '../../base';
import type { TextSpan } from './model';

function grown(values: Int32Array, length: number): Int32Array {
  const larger = new Int32Array(length);
  larger.set(values);
  return larger;
}

/** The values of an array, each with its place in the text. */
export class Elements {
  count = 0;
  private values: Int32Array = new Int32Array(1024);
  private starts: Int32Array = new Int32Array(1024);
  private ends: Int32Array = new Int32Array(1024);

  /** The bytes that the largest value needs. */
  get neededBytes(): number {
    let bits = 0;
    for (const value of this.values.subarray(0, this.count)) bits |= value < 0 ? ~value << 1 : value;
    return Math.max(1, Math.ceil((32 - Math.clz32(bits)) / 8));
  }

  push(value: number, start: number, end: number): void {
    this.set(this.count, value, start, end);
  }

  set(index: number, value: number, start: number, end: number): void {
    this.padTo(index + 1);
    this.values[index] = value;
    this.starts[index] = start;
    this.ends[index] = end;
  }

  /** Adds zeros, as C does where an initialiser stops early. */
  padTo(count: number): void {
    if (count > LIMITS.sourceElements) {
      throw new Refusal(
        l10n.t('The array has more than {0} elements, which is the limit.', grouped(LIMITS.sourceElements)),
      );
    }
    if (count > this.values.length) {
      const length = Math.max(count, Math.min(2 * this.values.length, LIMITS.sourceElements));
      this.values = grown(this.values, length);
      this.starts = grown(this.starts, length);
      this.ends = grown(this.ends, length);
    }
    this.count = Math.max(this.count, count);
  }

  /** Empties the list, and gives what it held. */
  takeAll(): number[] {
    const values = [...this.values.subarray(0, this.count)];
    for (const list of [this.values, this.starts, this.ends]) list.fill(0, 0, this.count);
    this.count = 0;
    return values;
  }

  bytes(elementBytes: number): Uint8Array {
    const bytes = new Uint8Array(this.count * elementBytes);
    for (let place = 0; place < elementBytes; place++) {
      for (let index = 0; index < this.count; index++)
        bytes[index * elementBytes + place] = this.values[index] >> (8 * place);
    }
    return bytes;
  }

  spanOf(index: number): TextSpan | undefined {
    return index < this.count && this.ends[index] > 0
      ? { start: this.starts[index], end: this.ends[index] }
      : undefined;
  }
}
