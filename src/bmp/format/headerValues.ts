// The headers as numbers. Every version shares these keys, so code reads `header.width` for all.
import type { Channel } from './masks';

export type FileHeaderKey = 'signature' | 'fileSize' | 'reserved1' | 'reserved2' | 'pixelOffset';
export type FileHeader = Readonly<Record<FileHeaderKey, number>>;

export type Axis = 'X' | 'Y' | 'Z';
export type Primary = 'Red' | 'Green' | 'Blue';

export type InfoKey =
  | 'size'
  | 'width'
  | 'height'
  | 'planes'
  | 'bitCount'
  | 'compression'
  | 'imageSize'
  | 'xPixelsPerMetre'
  | 'yPixelsPerMetre'
  | 'coloursUsed'
  | 'coloursImportant'
  | `${Channel}Mask`
  | 'colourSpace'
  | `endpoint${Primary}${Axis}`
  | `gamma${Primary}`
  | 'intent'
  | 'profileOffset'
  | 'profileSize'
  | 'reserved'
  | 'units'
  | 'recording'
  | 'halftoning'
  | 'halftone1'
  | 'halftone2'
  | 'colourEncoding'
  | 'application';

export type InfoHeader = Readonly<Record<InfoKey, number>>;
