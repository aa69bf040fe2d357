// Bytes, rectangles, colours, text, tasks, limits and refusals.
// It knows nothing of BMP, and imports no other layer.
export { amountOf } from './amounts';
export {
  alphaOf,
  blueOf,
  bytesOf,
  greenOf,
  greyColour,
  greyOf,
  greyRamp,
  invertColour,
  OPAQUE_BLACK,
  packColour,
  redOf,
  swapRedAndBlue,
} from './colour';
export {
  clamp,
  endOf,
  intersect,
  lastWhere,
  rangeHolds,
  rangesOverlap,
  rectHolds,
  transposed,
  wholeOf,
} from './geometry';
export type { ByteRange, Point, Rect, Size } from './geometry';
export {
  BAND_PIXELS,
  bandsOf,
  changeGrid,
  mirrorGrid,
  readArea,
  recolourGrid,
  transposeGrid,
  transposePixels,
} from './grid';
export type { PixelGrid } from './grid';
export { runInPlace, runJob, useJobRunner } from './jobs';
export type { Job, JobRunner } from './jobs';
export { LIMITS, requirePixelsWithin } from './limits';
export { readOffset } from './offset';
export type { SpelledOffset } from './offset';
export { concat, exchangeBytes, lazySource, NOTHING, repeated, restride, slice, zeros } from './pieces';
export { everyPiece } from './raster';
export type { Raster } from './raster';
export { messageOf, Refusal } from './refusal';
export { withScratch } from './scratch';
export { sentences } from './sentences';
export { bytesSource, CHUNK_BYTES, chunksOf, copyOf, viewOf } from './source';
export type { ByteSource } from './source';
export { Cancelled, Task } from './task';
export {
  asciiOf,
  asciiText,
  binary,
  byteCount,
  colourText,
  CP1252_HIGH,
  dimensions,
  fileSize,
  grouped,
  hex,
  hexBytes,
  hexDigits,
  parseOffset,
  printable,
} from './text';
