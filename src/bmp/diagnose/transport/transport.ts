// A form in which a whole bitmap travels, such as Base64.
import type { DetailedFinding } from '../detailedFinding';
import type { Filter } from '../repair/filtered';

/** A bitmap that may be in one such form. Its filter's state is a number, and `ENDED` once the bitmap is over. */
export interface Transport {
  /** Where the form starts in the file. */
  readonly offset: number;
  readonly filter: Filter<number>;
  readonly finding: Required<Pick<DetailedFinding, 'code' | 'message' | 'change'>>;
}

export const ENDED = -1;

/** Looks at the first kilobytes of a file, as bytes and as Latin-1 text. */
export type Recogniser = (start: Uint8Array, text: string) => Transport | undefined;

export function latin1(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += 4096)
    text += String.fromCharCode(...bytes.subarray(at, at + 4096));
  return text;
}
