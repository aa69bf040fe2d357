// A JPEG or PNG file in place of the pixels. It is decoded whole, once.
import * as l10n from '@vscode/l10n';
import { alphaOf, blueOf, greenOf, intersect, lastWhere, redOf, Task, wholeOf } from '../../base';
import type { ByteRange, ByteSource, Point, Raster, Rect } from '../../base';
import { CHANNELS, shownChannel } from '../../format';
import type { Dib } from '../../format';
import { MISSING_PIXEL } from '../codec';
import type { ByteMeaning, Paint, PixelCodec, StoredPixel } from '../codec';
import { readForeign } from '../foreign/readForeign';
import { listSegments } from './segments';
import type { Segment } from './segments';

const ROWS_BETWEEN_PAUSES = 64;

export class EmbeddedCodec implements PixelCodec {
  private readonly data: ByteRange;
  private decoded?: Promise<Raster>;
  private listed?: Segment[];

  constructor(
    private readonly source: ByteSource,
    private readonly dib: Dib,
  ) {
    this.data = { offset: dib.pixelOffset, length: dib.pixelLength };
  }

  async read(area: Rect, out: Uint32Array, _: Paint, task: Task): Promise<void> {
    const { pixels, width, height } = await this.raster();
    const held = intersect(area, wholeOf({ width, height: this.dib.height }));
    if (!held) return;
    for (let y = held.y; y < held.y + held.height; y++) {
      if (y % ROWS_BETWEEN_PAUSES === 0) await task.pause();
      const row = this.rowOf(y);
      const from = row * width + held.x;
      if (row < height) out.set(pixels.subarray(from, from + held.width), (y - area.y) * area.width);
    }
  }

  async locate({ x, y }: Point, task: Task): Promise<StoredPixel> {
    const { pixels, width, height } = await this.raster();
    const data = (await this.segments(task)).find((segment) => segment.holdsPixels);
    if (!data || x >= width || this.rowOf(y) >= height) return MISSING_PIXEL;
    const colour = pixels[this.rowOf(y) * width + x];
    const values = {
      red: redOf(colour),
      green: greenOf(colour),
      blue: blueOf(colour),
      alpha: alphaOf(colour),
    };
    return {
      state: 'stored',
      range: { offset: data.offset, length: data.length },
      channels: CHANNELS.map((channel) => ({
        channel,
        value: values[shownChannel(channel, this.dib.swapRedBlue)],
        bits: 8,
      })),
      lines: [
        l10n.t(
          'Decoded from the embedded {0}, where a pixel has no bytes of its own.',
          this.dib.encoding.toUpperCase(),
        ),
      ],
    };
  }

  async explain(offset: number, task: Task): Promise<ByteMeaning> {
    const segments = await this.segments(task);
    const segment = segments[lastWhere(segments, (candidate) => candidate.offset <= offset)];
    let partEnd = segment.offset;
    const part = segment.parts.find(([length]) => offset < (partEnd += length));
    return {
      title: segment.title,
      lines: [part?.[1] ?? l10n.t("The segment's data.")],
      range: { offset: segment.offset, length: segment.length },
      pixels: segment.holdsPixels ? [wholeOf(this.dib)] : undefined,
    };
  }

  async missing(): Promise<Rect[]> {
    const held = await this.raster();
    const { width, height } = this.dib;
    const beyondRows = {
      x: 0,
      y: this.rowOf(0) === 0 ? held.height : 0,
      width,
      height: height - held.height,
    };
    const beyondColumns = { x: held.width, y: 0, width: width - held.width, height };
    return [beyondRows, beyondColumns].filter((area) => area.width > 0 && area.height > 0);
  }

  /** The embedded file has its own row order, so only an override that departs from the header flips it. */
  private rowOf(y: number): number {
    const isFlipped = this.dib.header.height < 0 !== (this.dib.rowOrder === 'top-down');
    return isFlipped ? this.dib.height - 1 - y : y;
  }

  private raster(): Promise<Raster> {
    // Shared by every caller, so no one caller's task may cancel it.
    return (this.decoded ??= readForeign(this.source, this.data, new Task()));
  }

  private async segments(task: Task): Promise<Segment[]> {
    return (this.listed ??= await listSegments(
      this.source,
      this.data,
      this.dib.encoding === 'png' ? 'png' : 'jpeg',
      task,
    ));
  }
}
