// Uncompressed rows: every position is arithmetic.
import * as l10n from '@vscode/l10n';
import { byteCount, CHUNK_BYTES, grouped, viewOf, withScratch } from '../../base';
import type { ByteSource, Point, Rect, Task } from '../../base';
import { areasBetween, firstRowOf, flipRow, isGrey, isIndexed, rowBytesOf } from '../../format';
import type { Dib } from '../../format';
import { MISSING_PIXEL, pixelsTitle } from '../codec';
import type { ByteMeaning, Paint, PixelCodec, StoredPixel } from '../codec';
import { bitSpan, channelValues, indexLine, placeLines, positionInByte, wordLines } from './describe';
import { indexInByte, unpackerFor } from './unpack';
import type { Unpack } from './unpack';

/** Reading over this many unwanted bytes costs less than a second read. */
const CHEAP_GAP_BYTES = 32 * 1024;
const MOST_COLUMNS = CHUNK_BYTES / 16;
const MOST_PIXELS = 2 ** 18;
const MOST_ROWS = 4096;

export class PlainCodec implements PixelCodec {
  private readonly unpackers = new WeakMap<Paint, Unpack>();

  constructor(
    private readonly source: ByteSource,
    private readonly dib: Dib,
  ) {}

  read(area: Rect, out: Uint32Array, paint: Paint, task: Task): Promise<void> {
    const { dib } = this;
    const { bitCount, stride } = dib;
    const unpack = this.unpackers.get(paint) ?? unpackerFor(dib, paint);
    this.unpackers.set(paint, unpack);
    const firstRow = firstRowOf(dib, area);
    const endRow = Math.min(firstRow + area.height, Math.ceil(dib.pixelLength / stride));

    return withScratch(async (scratch) => {
      for (let x = area.x; x < area.x + area.width; x += MOST_COLUMNS) {
        const columns = Math.min(MOST_COLUMNS, area.x + area.width - x);
        const skip = bitCount < 8 ? x % (8 / bitCount) : 0;
        const spanBytes = rowBytesOf(skip + columns, bitCount);
        const rowsAtOnce =
          stride - spanBytes > CHEAP_GAP_BYTES
            ? 1
            : 1 + Math.floor(Math.min((CHUNK_BYTES - spanBytes) / stride, MOST_PIXELS / columns, MOST_ROWS));

        for (let row = firstRow; row < endRow; row += rowsAtOnce) {
          await task.pause();
          const rows = Math.min(rowsAtOnce, endRow - row);
          const data = viewOf(
            await this.source.read(this.offsetOf(x, row), (rows - 1) * stride + spanBytes, scratch),
          );
          for (let line = 0; line < rows; line++) {
            const held = Math.floor(((data.byteLength - line * stride) * 8) / bitCount) - skip;
            const to = (flipRow(dib, row + line) - area.y) * area.width + x - area.x;
            if (held > 0) unpack(data, line * stride, out, to, to + Math.min(columns, held), skip);
          }
        }
      }
    });
  }

  async locate({ x, y }: Point): Promise<StoredPixel> {
    const { dib } = this;
    const { bitCount } = dib;
    const range = { offset: this.offsetOf(x, flipRow(dib, y)), length: Math.ceil(bitCount / 8) };
    const bytes = await this.source.read(range.offset, range.length);
    if (bytes.length < range.length) return MISSING_PIXEL;
    if (!isIndexed(dib))
      return { state: 'stored', range, channels: channelValues(dib, bytes), lines: wordLines(dib, bytes) };

    const position = positionInByte(dib, x);
    const high = 7 - position * bitCount;
    const lines = bitCount < 8 ? [l10n.t('{0} of the byte.', bitSpan(high, high - bitCount + 1))] : [];
    return { state: 'stored', range, index: indexInByte(bytes[0], position, bitCount), lines };
  }

  async explain(offset: number): Promise<ByteMeaning> {
    const { dib } = this;
    const { bitCount, stride } = dib;
    const row = Math.floor((offset - dib.pixelOffset) / stride);
    const inRow = offset - this.offsetOf(0, row);
    if (inRow >= rowBytesOf(dib.width, bitCount)) return this.explainPadding(row);

    const x = Math.floor((inRow * 8) / bitCount);
    const perByte = Math.max(1, 8 / bitCount);
    const area = { x, y: flipRow(dib, row), width: Math.min(perByte, dib.width - x), height: 1 };
    const start = this.offsetOf(x, row);
    const bytes = await this.source.read(start, Math.ceil(bitCount / 8));
    const meaning = {
      title: pixelsTitle(area),
      range: { offset: start, length: bytes.length },
      pixels: [area],
    };

    if (!isIndexed(dib)) {
      const rest =
        bytes.length * 8 < bitCount ? [l10n.t('The file ends inside this pixel.')] : wordLines(dib, bytes);
      return { ...meaning, lines: [...placeLines(dib, offset - start), ...rest] };
    }
    const paletteIndex = isGrey(dib) ? undefined : indexInByte(bytes[0], positionInByte(dib, x), bitCount);
    if (bitCount === 8)
      return {
        ...meaning,
        lines: [
          isGrey(dib)
            ? l10n.t('The grey level is {0} of 255.', bytes[0])
            : l10n.t('Palette index {0}.', bytes[0]),
        ],
        paletteIndex,
      };
    const lines = Array.from({ length: area.width }, (_, place) => indexLine(dib, bytes[0], x + place));
    if (area.width < perByte) {
      const used = area.width * bitCount;
      const unused = dib.lowBitsFirst ? bitSpan(7, used) : bitSpan(7 - used, 0);
      lines.push(l10n.t("{0}: padding after the row's last pixel.", unused));
    }
    return { ...meaning, lines, paletteIndex };
  }

  missing(): Promise<Rect[]> {
    const { stride, bitCount, pixelLength } = this.dib;
    const from = {
      row: Math.floor(pixelLength / stride),
      x: Math.floor(((pixelLength % stride) * 8) / bitCount),
    };
    return Promise.resolve(areasBetween(this.dib, from));
  }

  private explainPadding(row: number): ByteMeaning {
    const { stride, width, bitCount } = this.dib;
    const used = rowBytesOf(width, bitCount);
    const offset = this.offsetOf(0, row) + used;
    return {
      title: l10n.t('Row padding'),
      lines: [
        l10n.t('The pixels of row y = {0} take {1}.', flipRow(this.dib, row), byteCount(used)),
        l10n.t(
          'Padding of {0} brings the row to its stride of {1}.',
          byteCount(stride - used),
          grouped(stride),
        ),
      ],
      range: { offset, length: Math.min(stride - used, this.source.length - offset) },
    };
  }

  private offsetOf(x: number, row: number): number {
    return this.dib.pixelOffset + row * this.dib.stride + Math.floor((x * this.dib.bitCount) / 8);
  }
}
