import * as l10n from '@vscode/l10n';
import type { ByteRange, Point, Rect, Task } from '../base';
import type { Channel, ChannelMasks } from '../format';

/** How stored values become colour words. */
export interface Paint {
  /** 256 colours. */
  readonly palette: Uint32Array;
  readonly masks?: ChannelMasks;
  /** Gives channels of up to 8 bits as they are stored, not scaled to 255. */
  readonly unscaled?: boolean;
}

export interface ChannelValue {
  readonly channel: Channel;
  readonly value: number;
  readonly bits: number;
}

/** Where a pixel is in the file, and what is stored there. */
export interface StoredPixel {
  /** A skipped pixel is passed over by compressed data; a missing one lies beyond the data's end. */
  readonly state: 'stored' | 'skipped' | 'missing';
  readonly range?: ByteRange;
  readonly index?: number;
  readonly channels?: readonly ChannelValue[];
  readonly lines: readonly string[];
}

/** What a byte is. */
export interface ByteMeaning {
  readonly title: string;
  readonly lines: readonly string[];
  /** The whole item that the byte is part of. */
  readonly range: ByteRange;
  readonly pixels?: readonly Rect[];
  readonly paletteIndex?: number;
}

/** One way of storing pixels. */
export interface PixelCodec {
  /** Writes an area into `out`, top row first. Pixels that the file does not give are left as they are. */
  read(area: Rect, out: Uint32Array, paint: Paint, task: Task): Promise<void>;
  locate(point: Point, task: Task): Promise<StoredPixel>;
  /** Explains a byte of the pixel data. */
  explain(offset: number, task: Task): Promise<ByteMeaning>;
  /** The part of the picture that lies beyond the end of the data. */
  missing(task: Task): Promise<Rect[]>;
  /** The pixels that some bytes give, where they are not stored row by row. */
  pixelsOf?(range: ByteRange): Rect[];
}

export const MISSING_PIXEL: StoredPixel = {
  state: 'missing',
  lines: [l10n.t('The pixel data ends before this pixel.')],
};

/** "Pixel (3, 7)", or "Pixels (3–10, 7)". */
export function pixelsTitle({ x, y, width, height }: Rect): string {
  if (width === 1 && height === 1) return l10n.t('Pixel ({0}, {1})', x, y);
  const span = (first: number, count: number): string =>
    count === 1 ? String(first) : `${first}–${first + count - 1}`;
  return l10n.t('Pixels ({0}, {1})', span(x, width), span(y, height));
}
