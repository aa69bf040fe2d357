// The arithmetic of pixels that have no header.
import type { Size } from '../../base';
import { PIXEL_FORMATS } from './pixelFormats';
import type { PixelFormatName } from './pixelFormats';

/** All that a header would have said. */
export interface RawLayout extends Size {
  readonly format: PixelFormatName;
  /** Bytes from one row, or one page, to the next. Absent: as few as hold it. */
  readonly stride?: number;
  /** Where the first frame's pixels start. */
  readonly offset: number;
  /** The bottom row is stored first. */
  readonly flip?: boolean;
  /** Each stored row is a column of the picture. The width and height are those of the stored rows. */
  readonly transpose?: boolean;
  /** The frame to show, from 0. */
  readonly frame?: number;
}

/** One kind of value in a frame. Positions are in bits, from the frame's start. */
export interface Plane {
  readonly name: 'colour' | 'alpha' | 'Y' | 'U' | 'V';
  readonly start: number;
  readonly stride: number;
  /** From one value to the next. */
  readonly step: number;
  readonly size: number;
  /** The pixels that share a value. */
  readonly across: number;
  readonly down: number;
}

export const PAGE_ROWS = 8;
export const RAW_PALETTE_ENTRY_BYTES = 4;

/** The least stride that holds a row. */
export function tightStride(format: PixelFormatName, width: number): number {
  const { bits, arrangement } = PIXEL_FORMATS[format];
  if (arrangement === 'pages') return width;
  if (arrangement === 'yuyv' || arrangement === 'uyvy') return 4 * Math.ceil(width / 2);
  return Math.ceil((width * bits) / 8);
}

export const rawStride = ({ format, width, stride }: RawLayout): number =>
  stride ?? tightStride(format, width);

export function planesOf(layout: RawLayout): Plane[] {
  const { bits, arrangement } = PIXEL_FORMATS[layout.format];
  const strideBytes = rawStride(layout);
  const stride = 8 * strideBytes;
  const halfStride = 8 * Math.ceil(strideBytes / 2);
  const first: Plane = { name: 'colour', start: 0, stride, step: bits, size: bits, across: 1, down: 1 };
  const second = stride * layout.height;
  const chroma = { size: 8, across: 2, down: 2 };

  switch (arrangement) {
    case undefined:
      return [first];
    case 'pages':
      return [{ ...first, step: 8, size: 8, down: PAGE_ROWS }];
    case 'unpadded':
      return [{ ...first, stride: layout.width * bits }];
    case 'alpha-plane':
      return [first, { ...first, name: 'alpha', start: second, stride: halfStride, step: 8, size: 8 }];
    case 'yuyv':
    case 'uyvy': {
      const startOf = (letter: string): number => 8 * arrangement.indexOf(letter);
      return [
        { ...first, name: 'Y', start: startOf('y'), size: 8 },
        { ...chroma, name: 'U', start: startOf('u'), stride, step: 32, down: 1 },
        { ...chroma, name: 'V', start: startOf('v'), stride, step: 32, down: 1 },
      ];
    }
    case 'nv12':
    case 'nv21': {
      const pairs = { ...chroma, stride: 2 * halfStride, step: 16 };
      return [
        { ...first, name: 'Y' },
        { ...pairs, name: 'U', start: second + (arrangement === 'nv12' ? 0 : 8) },
        { ...pairs, name: 'V', start: second + (arrangement === 'nv12' ? 8 : 0) },
      ];
    }
    case 'i420': {
      const quarter = { ...chroma, stride: halfStride, step: 8 };
      return [
        { ...first, name: 'Y' },
        { ...quarter, name: 'U', start: second },
        { ...quarter, name: 'V', start: second + halfStride * Math.ceil(layout.height / 2) },
      ];
    }
  }
}

export function frameBytesOf(layout: RawLayout): number {
  const planes = planesOf(layout);
  const ends = planes.map((plane) => {
    // Planes whose values take turns, as U and V may, share their rows.
    const sharing = planes.filter(({ start }) => start <= plane.start && plane.start - start < plane.step);
    const start = Math.min(...sharing.map((other) => other.start));
    return start + plane.stride * Math.ceil(layout.height / plane.down);
  });
  return Math.ceil(Math.max(...ends) / 8);
}

/** The bytes of palette that come before a format's pixels. */
export function rawPaletteBytes(format: PixelFormatName): number {
  const { kind, bits } = PIXEL_FORMATS[format];
  return kind === 'indexed' ? RAW_PALETTE_ENTRY_BYTES * 2 ** bits : 0;
}

/** How a layout and a source's length agree. */
export interface RawFit {
  readonly frameBytes: number;
  /** Whole frames; 1 where not even the first is whole. */
  readonly frames: number;
  /** What the shown frame lacks. */
  readonly missingBytes: number;
  /** What follows the last whole frame. */
  readonly spareBytes: number;
}

export function fitOf(layout: RawLayout, length: number): RawFit {
  const frameBytes = frameBytesOf(layout);
  const room = length - layout.offset;
  const frames = Math.max(1, Math.floor(room / frameBytes));
  return {
    frameBytes,
    frames,
    missingBytes: Math.max(0, ((layout.frame ?? 0) + 1) * frameBytes - room),
    spareBytes: Math.max(0, room - frames * frameBytes),
  };
}
