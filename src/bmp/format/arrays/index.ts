// Arrays of numbers in source code and in memory files. Source is parsed, and never run.
export type { Constant } from './constants';
export type { Declaration, SourceArray, SourceListing, TextSpan } from './model';
export {
  arrayAt,
  arrayNamed,
  arraysIn,
  isSourceText,
  listSource,
  readArray,
  readSourceText,
} from './sourceText';
