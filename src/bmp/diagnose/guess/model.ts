import type { ByteSource } from '../../base';
import type { Overrides, RawLayout } from '../../format';

export const GALLERY_SIZE = 8;

interface Caption {
  readonly label: string;
  /** What `convert` needs to write this picture. */
  readonly options: readonly string[];
}

export interface RawGuess extends Caption {
  readonly layout: RawLayout;
  /** The bytes look like a picture when they are read this way. A table of numbers has guesses too, but no such one. */
  readonly isConvincing: boolean;
}

export interface BitmapGuess extends Caption {
  /** The diagnosis's reading that the overrides apply to, from 0. Absent: the file as written. */
  readonly reading?: number;
  /** That reading's bytes, or the file's. */
  readonly source: ByteSource;
  readonly overrides: Overrides;
  /** What the writer did wrong. */
  readonly cause: string;
  /** How to mend its code. */
  readonly advice: string;
}

export type Guess = RawGuess | BitmapGuess;

export interface RawHints {
  /** Of a file or a variable. It may hold a size or a format, as `frame_320x240.nv12` does. */
  readonly name?: string;
  /** Likely, but not certain. */
  readonly width?: number;
  readonly height?: number;
  /** The size of the type that the bytes were declared as. */
  readonly elementBytes?: number;
  /** What the person has given. Every guess keeps to it. */
  readonly known?: Partial<RawLayout>;
  /** A longer list starts with the guesses of a shorter one. */
  readonly count?: number;
}
