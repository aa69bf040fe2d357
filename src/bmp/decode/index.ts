// Bytes to pixels: plain rows, compressed streams, PNG and JPEG, profiles and tiles.
// It takes the headers at their word.
export { declaresAlpha, scanAlpha } from './alphaUse';
export { pixelsTitle } from './codec';
export type { ByteMeaning, Paint, PixelCodec } from './codec';
export { createCodec } from './codecs';
export { decodeForeign } from './foreign/decode';
export * from './foreign/png/shared';
export { DECODE_FOREIGN, readForeign } from './foreign/readForeign';
export { topOfHalf } from './iconMasks';
export type { MaskHalf } from './iconMasks';
export { colourHalfOf, Picture } from './picture';
export type { PixelDetails } from './picture';
export { indexInByte } from './plain/unpack';
export { hasUsableProfile } from './profileTransform';
export { LONGEST_INSTRUCTION_BYTES, rangeOfBits } from './stream/format';
export type { Instruction } from './stream/format';
export { HuffmanFormat } from './stream/huffman';
export { DELTA, END_OF_BITMAP, END_OF_ROW, LONGEST_RUN, runBytes } from './stream/rleDraw';
export type { RleDepth } from './stream/rleDraw';
export { RLE_DEPTHS, RleReader, rleStreamOf, START } from './stream/rleReader';
export type { RleHabits, RleState, RleStream } from './stream/rleReader';
export { StreamCodec } from './stream/streamCodec';
export { renderTile } from './tiles/tile';
export type { TileSpec } from './tiles/tileSpec';
