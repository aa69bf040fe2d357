// What parsing finds out about a file. Nothing here depends on the pixels.
import type { ByteRange, Point, Size } from '../base';
import type { Field } from './fields/field';
import type { FileHeader, InfoHeader } from './headerValues';
import type { ForeignFormat } from './identify';
import type { ChannelMasks } from './masks';
import type { RawLayout } from './raw/rawLayout';

export type Container =
  'bmp' | 'packed-dib' | 'os2-array' | 'os2-icon' | 'windows-1' | 'raw' | 'foreign' | 'unknown';
export type HeaderVersion = 'core' | 'os2' | 'info' | 'v2' | 'v3' | 'v4' | 'v5';
export type RowOrder = 'bottom-up' | 'top-down';
export type Encoding = 'plain' | 'rle8' | 'rle4' | 'rle24' | 'huffman' | 'jpeg' | 'png' | 'cmyk' | 'unknown';

export type ObstacleCode =
  | 'empty-file'
  | 'file-too-large'
  | 'git-lfs-pointer'
  | 'other-format'
  | 'not-a-bitmap'
  | 'windows-1-bitmap'
  | 'truncated'
  | 'header-size-invalid'
  | 'dimensions-invalid'
  | 'dimensions-too-large'
  | 'bit-count-invalid'
  | 'compression-unknown'
  | 'compression-depth-mismatch'
  | 'cmyk-unsupported'
  | 'pixel-offset-wrong'
  | 'array-link-invalid'
  | 'icon-invalid';

/** What stopped the parser, or stands in the way of a picture. */
export interface Obstacle extends ByteRange {
  readonly code: ObstacleCode;
  readonly message: string;
}

export interface Palette {
  readonly offset: number;
  readonly entrySize: 3 | 4;
  /** The number of entries that the header calls for. */
  readonly declared: number;
  /** The number that fit before the pixels and the end of the file. */
  readonly count: number;
  /** The first entries, up to LIMITS.listedPaletteEntries, as stored. */
  readonly bytes: Uint8Array;
  /** In a BMP an entry's fourth byte is reserved. */
  readonly hasAlpha?: boolean;
}

export interface ProfileTag extends ByteRange {
  readonly signature: string;
}

export interface Profile extends ByteRange {
  readonly kind: 'embedded' | 'linked';
  /** An embedded profile's description, or a linked profile's path, made printable. */
  readonly text: string;
  readonly tags: readonly ProfileTag[];
  /** Why an embedded profile cannot be used. */
  readonly fault?: string;
}

/** Other ways to read the same bytes, for mistakes that leave no trace in the header. */
export interface Overrides {
  readonly flipRows?: boolean;
  readonly swapRedBlue?: boolean;
  /** Reads 16-bit pixels high byte first. */
  readonly swapBytes?: boolean;
  readonly layout16?: '555' | '565';
  readonly alpha?: 'ignore' | 'fourth-byte';
  readonly width?: number;
  readonly height?: number;
  readonly stride?: number;
  readonly bitCount?: number;
  readonly pixelOffset?: number;
  /** The bytes of a 24-bit or 32-bit pixel as they are stored, such as "GRB" or "ARGB". X is a spare byte. */
  readonly byteOrder?: string;
  /** Below 8 bits, takes a byte's leftmost pixel from its lowest bits. */
  readonly lowBitsFirst?: boolean;
  /** Inverts every bit of an index or a colour. */
  readonly invert?: boolean;
  readonly mirror?: boolean;
  /** Shows each stored row as a column. */
  readonly transpose?: boolean;
}

/** How to read the pixels: what the headers say, with any overrides applied. */
export interface PixelLayout
  extends Size, Pick<Overrides, 'lowBitsFirst' | 'invert' | 'mirror' | 'transpose'> {
  readonly rowOrder: RowOrder;
  readonly bitCount: number;
  readonly encoding: Encoding;
  /** Bytes from one uncompressed row to the next. */
  readonly stride: number;
  readonly pixelOffset: number;
  /** The declared masks or the depth's defaults, for 16, 24 and 32 bits. */
  readonly masks?: ChannelMasks;
  readonly swapRedBlue?: boolean;
  readonly swapBytes?: boolean;
  /** Present where the pixels have no header, and this is what stands in for one. */
  readonly raw?: RawLayout;
}

/** One info header with its masks, palette, pixels and profile. */
export interface Dib extends PixelLayout {
  readonly fileHeader?: { readonly offset: number; readonly values: FileHeader };
  readonly headerOffset: number;
  /** The bytes taken as the info header: 40 where its size field makes no sense. */
  readonly headerLength: number;
  readonly version: HeaderVersion;
  /** Stored values; fields that this version lacks are 0. Masks that follow the header are included. */
  readonly header: InfoHeader;
  /** Bytes of masks between the header and the palette. */
  readonly maskBytes: number;
  readonly palette: Palette;
  /** Where the pixels start when they follow the declared palette directly. */
  readonly expectedPixelOffset: number;
  /** The bytes of pixel data that the file holds. */
  readonly pixelLength: number;
  readonly profile?: Profile;
  /** Present where the pixels cannot be decoded. */
  readonly obstacle?: Obstacle;
}

/** Something that can be shown. An OS/2 array has several; an icon has its masks beside itself. */
export interface PictureEntry extends Size {
  readonly label: string;
  readonly part: 'bitmap' | 'icon' | 'and-mask' | 'xor-mask';
  /** The bitmap that gives the colours. */
  readonly dib: Dib;
  /** An icon's double-height mask bitmap. */
  readonly mask?: Dib;
  readonly hotspot?: Point;
  readonly obstacle?: Obstacle;
}

export type RegionKind =
  'file-header' | 'info-header' | 'masks' | 'palette' | 'pixels' | 'profile' | 'gap' | 'trailing' | 'unknown';

export interface Structure extends ByteRange {
  readonly title: string;
  readonly kind: RegionKind;
  /** Built when asked for: most parses never show their fields. */
  fields(): Field[];
}

export interface Region extends ByteRange {
  readonly kind: RegionKind;
  readonly title: string;
  readonly dib?: Dib;
  readonly structure?: Structure;
}

export interface ParsedFile {
  readonly length: number;
  readonly container: Container;
  readonly foreignFormat?: ForeignFormat;
  readonly structures: readonly Structure[];
  readonly dibs: readonly Dib[];
  readonly pictures: readonly PictureEntry[];
  /** In file order; they cover each byte exactly once. */
  readonly regions: readonly Region[];
  /** Those of the file as a whole. Where there is no picture, the first says why. */
  readonly obstacles: readonly Obstacle[];
}
