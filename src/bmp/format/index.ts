// What the bytes say: the field tables, the parser, the byte map, masks and palettes.
// It reads headers, and never a pixel.
export * from './arrays';
export { COMPRESSION, compressionOf, declaresMasks } from './fields/compression';
export {
  BYTE,
  DWORD,
  fieldTable,
  LONG,
  numberBytes,
  quoted,
  readNumber,
  readValues,
  tableSize,
  WORD,
  writeValues,
} from './fields/field';
export type { Field, FieldTable, FieldType } from './fields/field';
export { FILE_HEADER, FILE_HEADER_SIZE, pixelOffsetSum, SIGNATURES } from './fields/fileHeader';
export { tagName } from './fields/iccProfile';
export {
  COLOUR_SPACES,
  HEADER_NAMES,
  INCHES_PER_METRE,
  INFO_HEADERS,
  isKnownHeaderSize,
  LOOSE_MASKS,
} from './fields/infoHeader';
export { fileField, infoField } from './fields/locate';
export type { FieldPlace } from './fields/locate';
export type { FileHeader, FileHeaderKey, InfoHeader, InfoKey } from './headerValues';
export { identifyForeign } from './identify';
export type { ForeignFormat } from './identify';
export {
  areasBetween,
  firstRowOf,
  flipRow,
  fullPaletteOf,
  hasPlainRows,
  isBefore,
  isGrey,
  isIndexed,
  PLAIN_DEPTHS,
  rowBytesOf,
  strideOf,
} from './layout';
export type { StoredPosition } from './layout';
export {
  bitsOf,
  CHANNELS,
  defaultMasks,
  hasHoles,
  isByteOrder,
  maskLayoutName,
  masksOfBytes,
  MASKS_555,
  MASKS_565,
  MASKS_888,
  MASKS_8888,
  sameMasks,
  scaleTo8Bits,
  shiftOf,
  shownChannel,
  swapBytesOf,
} from './masks';
export type { Channel, ChannelMasks } from './masks';
export type {
  Container,
  Dib,
  Encoding,
  HeaderVersion,
  Obstacle,
  ObstacleCode,
  Overrides,
  Palette,
  ParsedFile,
  PictureEntry,
  PixelLayout,
  Profile,
  Region,
  RegionKind,
  RowOrder,
  Structure,
} from './model';
export { isTurned, shownArea, shownSize, storedArea } from './orientation';
export { CHANNEL_NAMES, foreignFormatName } from './names';
export { entryRange, INDEX_TABLE, lookUpTable, paletteBytes, paletteColours, shownPalette } from './palette';
export { declaredEntries, readDib } from './parse/dib';
export { layoutOf } from './parse/dibLayout';
export { cutShort } from './parse/dibObstacle';
export { parseFile } from './parse/parseFile';
export { readProfile } from './parse/profile';
export { parseRaw } from './raw/parseRaw';
export { isPixelFormatName, PIXEL_FORMAT_NAMES, PIXEL_FORMATS, pixelFormatCalled } from './raw/pixelFormats';
export type { PixelArrangement, Endianness, PixelFormat, PixelFormatName } from './raw/pixelFormats';
export {
  fitOf,
  frameBytesOf,
  PAGE_ROWS,
  planesOf,
  rawPaletteBytes,
  rawStride,
  tightStride,
} from './raw/rawLayout';
export type { Plane, RawFit, RawLayout } from './raw/rawLayout';
