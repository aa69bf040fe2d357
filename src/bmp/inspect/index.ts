// An opened file, and what can be said of it: the words for each byte, statistics and comparison.
// It describes a file, and does not judge it.
export { Bitmap } from './bitmap';
export { compareBitmaps } from './compare/compare';
export type { ComparedPixel, Comparison, ComparisonVerdict } from './compare/compare';
export { differenceGrid } from './compare/difference';
export { describeFile, fieldsMarkdown, fieldValueText, headline } from './description';
export type { FileDescription } from './description';
export { embeddedFiles } from './embeddedFiles';
export type { ByteExplanation } from './explain/explainByte';
export { pixelsOfRange } from './explain/rangePixels';
export { containerName, derivedValues, formatName, paletteNote, pixelAspect } from './explain/summary';
export type { DerivedValue } from './explain/summary';
export { findBytes, findColour } from './search';
export type { BytePattern, ColourPattern, SearchCourse } from './search';
export { CHANNEL_LEVELS, countIndexUse, histogramOf } from './statistics';
export type { ViewedChannel } from './statistics';
