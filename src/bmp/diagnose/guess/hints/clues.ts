// What names, comments and headers suggest. A strength is in bits, which are taken off a guess that agrees.
import type { PixelFormatName } from '../../../format';

export interface SizeClue {
  readonly width?: number;
  readonly height?: number;
  readonly stride?: number;
  /** Where a header in the data ends. */
  readonly offset?: number;
  /** Absent: any. */
  readonly formats?: readonly PixelFormatName[];
  readonly strength: number;
}

export interface FormatClue {
  readonly formats: readonly PixelFormatName[];
  readonly strength: number;
}

export interface Clues {
  readonly sizes: readonly SizeClue[];
  readonly formats: readonly FormatClue[];
}

export const STRENGTH = {
  /** A descriptor, a call, a header, or a constant that bears the array's name. */
  stated: 18,
  ownName: 16,
  /** The comment just above, or numbers beside the name in a call. */
  near: 14,
  /** Anywhere else in the file. */
  far: 6,
  /** The habits of a generator, or the length of the text's lines. */
  habit: 3,
  /** A format's name. Tools and people are loose with them, as in "RGB565" for either byte order. */
  formatNamed: 8,
} as const;

export const allOf = (...clues: readonly Partial<Clues>[]): Clues => ({
  sizes: clues.flatMap(({ sizes }) => sizes ?? []),
  formats: clues.flatMap(({ formats }) => formats ?? []),
});
