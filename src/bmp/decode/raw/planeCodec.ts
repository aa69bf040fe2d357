// Raw formats that are not plain rows: pages, YUV, a plane of alpha, and rows that start within a byte.
import * as l10n from '@vscode/l10n';
import { amountOf, clamp, endOf, grouped, hex, hexBytes, intersect, readArea, wholeOf } from '../../base';
import type { ByteRange, ByteSource, Point, Rect, Task } from '../../base';
import { CHANNEL_NAMES, firstRowOf, flipRow, lookUpTable, PIXEL_FORMATS, planesOf } from '../../format';
import type { Dib, PixelFormat, Plane, RawLayout } from '../../format';
import { MISSING_PIXEL, pixelsTitle } from '../codec';
import type { ByteMeaning, Paint, PixelCodec, StoredPixel } from '../codec';
import { bitOfPageRow, rowPainterFor } from './planeRows';
import type { PlaneRow } from './planeRows';

const MOST_COLUMNS = 2 ** 16;
const MOST_BITS_AT_ONCE = 2 ** 21;

const VALUE_NAMES: Readonly<Record<Plane['name'], string>> = {
  colour: l10n.t('colour'),
  alpha: CHANNEL_NAMES.alpha,
  Y: l10n.t('Y (brightness)'),
  U: l10n.t('U (blue difference)'),
  V: l10n.t('V (red difference)'),
};

/** The place of a pixel's value, in bits from the frame's start. */
const bitOf = ({ start, stride, step, across, down }: Plane, x: number, row: number): number =>
  start + Math.floor(row / down) * stride + Math.floor(x / across) * step;

export class PlaneCodec implements PixelCodec {
  private readonly format: PixelFormat;
  private readonly planes: readonly Plane[];

  constructor(
    private readonly source: ByteSource,
    private readonly dib: Dib,
    layout: RawLayout,
  ) {
    this.format = PIXEL_FORMATS[layout.format];
    this.planes = planesOf(layout);
  }

  async read(area: Rect, out: Uint32Array, paint: Paint, task: Task): Promise<void> {
    const paintRow = rowPainterFor(this.format, paint);
    const firstRow = firstRowOf(this.dib, area);
    const endRow = firstRow + area.height;
    const rowsAtOnce = Math.max(1, Math.floor(MOST_BITS_AT_ONCE / this.planes[0].stride));

    for (let x = area.x; x < area.x + area.width; x += MOST_COLUMNS) {
      const endX = Math.min(x + MOST_COLUMNS, area.x + area.width);
      for (let top = firstRow; top < endRow; top += rowsAtOnce) {
        await task.pause();
        const bottom = Math.min(top + rowsAtOnce, endRow);
        const block = { x, y: top, width: endX - x, height: bottom - top };
        const readers = await Promise.all(this.planes.map((plane) => this.readBlock(plane, block)));
        for (let row = top; row < bottom; row++) {
          const planes = readers.map((rowOf) => rowOf(row));
          const to = (flipRow(this.dib, row) - area.y) * area.width - area.x;
          paintRow(planes, row, x, Math.min(endX, planes[0].endX), out, to);
        }
      }
    }
  }

  async locate({ x, y }: Point): Promise<StoredPixel> {
    const row = flipRow(this.dib, y);
    const ranges = this.planes.map((plane) => this.rangeOf(plane, x, row));
    const values = await Promise.all(ranges.map(({ offset, length }) => this.source.read(offset, length)));
    const [range] = ranges;
    if (values[0].length < range.length) return MISSING_PIXEL;

    if (this.format.bits === 1) {
      const bit = this.bitInByte(x, row);
      return {
        state: 'stored',
        range,
        index: (values[0][0] >> bit) & 1,
        lines: [l10n.t('Bit {0} of the byte.', bit)],
      };
    }
    const lines = this.planes.map(({ name }, plane) =>
      values[plane].length === 0
        ? l10n.t("The data ends before this pixel's {0}.", VALUE_NAMES[name])
        : l10n.t(
            'At {0}: {1} is {2}.',
            hex(ranges[plane].offset),
            VALUE_NAMES[name],
            this.valueText(values[plane]),
          ),
    );
    if (this.format.kind === 'yuv') lines.push(l10n.t('The colour follows from BT.601, in limited range.'));
    return { state: 'stored', range, lines };
  }

  async explain(offset: number, task: Task): Promise<ByteMeaning> {
    const range = { offset, length: 1 };
    const plane = this.planes.find((candidate) => this.areasOf(candidate, range).length > 0);
    if (!plane) {
      const lines = [l10n.t('No pixel uses this byte. The stride is {0}.', grouped(this.dib.stride))];
      return { title: l10n.t('Row padding'), lines, range };
    }
    const pixels = this.areasOf(plane, range);
    const [first] = pixels;
    const title = pixelsTitle(first);
    if (this.format.bits === 1) return { title, range, pixels, lines: await this.bitLines(pixels, task) };

    const whole = this.rangeOf(plane, first.x, flipRow(this.dib, first.y));
    const bytes = await this.source.read(whole.offset, whole.length);
    const users = amountOf.pixels(first.width * first.height);
    const lines = [l10n.t('The {0} of {1} is {2}.', VALUE_NAMES[plane.name], users, this.valueText(bytes))];
    return { title, range: { offset: whole.offset, length: bytes.length }, pixels, lines };
  }

  missing(): Promise<Rect[]> {
    const [plane] = this.planes;
    const { pixelOffset, pixelLength } = this.dib;
    const whole = Math.floor((8 * pixelLength - plane.start - plane.size) / plane.step) + 1;
    const from = plane.start + whole * plane.step;
    return Promise.resolve(this.areasOf(plane, { offset: pixelOffset + from / 8, length: Infinity }));
  }

  pixelsOf(range: ByteRange): Rect[] {
    return this.planes.flatMap((plane) => this.areasOf(plane, range));
  }

  private async readBlock(plane: Plane, block: Rect): Promise<(row: number) => PlaneRow> {
    const first = this.rangeOf(plane, block.x, block.y);
    const last = this.rangeOf(plane, block.x + block.width - 1, block.y + block.height - 1);
    const bytes = await this.source.read(first.offset, endOf(last) - first.offset);
    const skipped = 8 * (first.offset - this.dib.pixelOffset);
    const { step, size, across } = plane;
    return (row) => {
      const start = bitOf(plane, 0, row) - skipped;
      return {
        bytes,
        start,
        step,
        endX: across * (Math.floor((8 * bytes.length - start - size) / step) + 1),
      };
    };
  }

  private rangeOf(plane: Plane, x: number, row: number): ByteRange {
    const offset = this.dib.pixelOffset + Math.floor(bitOf(plane, x, row) / 8);
    return { offset, length: Math.ceil(plane.size / 8) };
  }

  /** The pixels whose values in a plane lie, in whole or in part, within a range. */
  private areasOf(plane: Plane, range: ByteRange): Rect[] {
    const { stride, step, size, across, down } = plane;
    const { dib } = this;
    const lines = Math.ceil(dib.height / down);
    const [from, to] = [range.offset, endOf(range)].map((offset) =>
      clamp(8 * (offset - dib.pixelOffset) - plane.start, 0, lines * stride),
    );
    if (to <= from) return [];
    const [firstLine, lastLine] = [Math.floor(from / stride), Math.floor((to - 1) / stride)];
    const firstValue = Math.floor(((from % stride) - size) / step) + 1;
    const endValue = Math.ceil((to - lastLine * stride) / step);

    const area = (line: number, endLine: number, value: number, end: number): Rect[] => {
      const stored = { x: value * across, y: line * down };
      const extent = { width: (end - value) * across, height: (endLine - line) * down };
      const within = intersect({ ...stored, ...extent }, wholeOf(dib));
      return within ? [{ ...within, y: firstRowOf(dib, within) }] : [];
    };
    if (firstLine === lastLine) return area(firstLine, firstLine + 1, firstValue, endValue);
    return [
      ...area(firstLine, firstLine + 1, firstValue, Infinity),
      ...area(firstLine + 1, lastLine, 0, Infinity),
      ...area(lastLine, lastLine + 1, 0, endValue),
    ];
  }

  private bitInByte(x: number, row: number): number {
    const { format, planes } = this;
    return format.arrangement === 'pages' ? bitOfPageRow(format, row) : 7 - (bitOf(planes[0], x, row) % 8);
  }

  private async bitLines(areas: readonly Rect[], task: Task): Promise<string[]> {
    const palette = lookUpTable(this.dib);
    const grid = {
      ...wholeOf(this.dib),
      read: (area: Rect, out: Uint32Array) => this.read(area, out, { palette }, task),
    };
    const lines: string[] = [];
    for (const area of areas) {
      for (const [at, colour] of (await readArea(grid, area, task)).entries()) {
        const [x, y] = [area.x + (at % area.width), area.y + Math.floor(at / area.width)];
        const bit = this.bitInByte(x, flipRow(this.dib, y));
        lines.push(
          colour === palette[1]
            ? l10n.t('Bit {0}: ({1}, {2}) is white.', bit, x, y)
            : l10n.t('Bit {0}: ({1}, {2}) is black.', bit, x, y),
        );
      }
    }
    return lines;
  }

  private valueText(bytes: Uint8Array): string {
    return bytes.length === 1 ? String(bytes[0]) : l10n.t('{0}, in RGB565', hexBytes(bytes));
  }
}
