// Arrays in source code. Places in the text count UTF-16 units, as an editor does.
import type { ByteRange } from '../../base';
import type { Constants } from './constants';
import type { CodeDialect } from './scanner';

export interface TextSpan {
  readonly start: number;
  readonly end: number;
}

/** A name that is given a list, a structure or a string. It spans from its type to the end of its body. */
export interface Declaration extends TextSpan {
  readonly name: string;
  readonly nameStart: number;
  readonly bodyStart: number;
  /** About how many numbers or bytes the body spells out. */
  readonly elements: number;
}

/** What one pass over a text finds. */
export interface SourceListing {
  /** A memory file or a bare list of numbers: the whole text is one array, which has no name of its own. */
  readonly isOneArray: boolean;
  readonly text: string;
  readonly fileName: string;
  readonly dialect: CodeDialect | 'coe' | 'mif' | 'readmem';
  readonly declarations: readonly Declaration[];
  /** The first declaration of each name. */
  readonly byName: ReadonlyMap<string, Declaration>;
  readonly constants: Constants;
}

/** The elements under one `#if`, where the whole array is such alternatives. */
export interface Branch extends ByteRange {
  readonly condition: string;
}

export interface SourceArray {
  readonly listing: SourceListing;
  readonly declaration: Declaration;
  /** Wide elements are little-endian. Branches follow one another. */
  readonly bytes: Uint8Array;
  readonly elementBytes: number;
  /** The width of a memory file's words. */
  readonly wordBits?: number;
  /** The length of each level of nested lists, outermost first. */
  readonly shape: readonly number[];
  /** The numbers that come before the data in a structure. */
  readonly fields: readonly number[];
  readonly branches: readonly Branch[];
  /** The bytes are a whole BMP, PNG or JPEG file. */
  readonly holdsFile: boolean;
  /** Sentences on what could not be read. */
  readonly notes: readonly string[];
  /** The text that gives a byte. Bytes that the initialiser leaves out have none. */
  readonly spanOf: (offset: number) => TextSpan | undefined;
}

/** An array before its bytes are looked at. */
export type ParsedArray = Omit<SourceArray, 'holdsFile'>;
