// Pixels to bytes: BMP, PNG, arrays for displays, and palettes.
// It also loads the picture that a conversion starts from.
export { encodeBmp } from './bmp/encodeBmp';
export type { EncodeOptions } from './bmp/encodeBmp';
export { formatLike } from './bmp/formatLike';
export { BMP_FORMATS, holdsAlpha, isRunLength } from './bmp/formats';
export type { BmpFormat, BmpFormatName } from './bmp/formats';
export { DISPLAY_FORMATS, encodeDisplay } from './display/display';
export type { DisplayFormatName, DisplayOptions } from './display/display';
export { gimpPalette } from './gimpPalette';
export { ENCODE_BMP, ENCODE_DISPLAY, ENCODE_PNG } from './jobs';
export { loadRaster } from './loadRaster';
export { flatteningNotes, isOpaque, onWhite } from './pixels/alpha';
export { coloursWithin } from './pixels/choosePalette';
export { GREY_LEVELS, maskCoding } from './pixels/coding';
export { resolutionOfDpi } from './pixels/resolution';
export { encodePng } from './png';
