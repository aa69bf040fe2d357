// RLE4, RLE8 and OS/2's RLE24, one instruction at a time and in words.
import { counted, hexBytes } from '../../base';
import { areasBetween, flipRow, shownChannel } from '../../format';
import type { Channel, Dib } from '../../format';
import { pixelsTitle } from '../codec';
import type { ByteMeaning, StoredPixel } from '../codec';
import { rangeOfBits } from './format';
import type { Cursor, DrawArea, Instruction, StreamFormat, StreamWindow } from './format';
import { drawRle, literalBytes } from './rleDraw';
import type { RleDepth } from './rleDraw';
import { RleReader, rleStreamOf } from './rleReader';
import type { RleStream } from './rleReader';

const STORED_ORDER: readonly Channel[] = ['blue', 'green', 'red'];

const TITLES: Readonly<Record<Instruction['kind'], string>> = {
  run: 'RLE run',
  literal: 'RLE literal',
  delta: 'RLE delta',
  'end-of-row': 'RLE end of row',
  'end-of-bitmap': 'RLE end of bitmap',
  fill: 'RLE padding',
  broken: 'Incomplete RLE instruction',
};

const REPEATED_VALUES = {
  4: 'This byte holds the two palette indices to repeat, one in each half.',
  8: 'This byte is the palette index to repeat.',
} as const;

function bytesOf({ bytes, base }: StreamWindow, { startBit, endBit }: Instruction): Uint8Array {
  return bytes.subarray(startBit / 8 - base, endBit / 8 - base);
}

export class RleFormat implements StreamFormat {
  private readonly stream: RleStream;

  constructor(
    private readonly dib: Dib,
    private readonly depth: RleDepth,
  ) {
    this.stream = rleStreamOf(dib, depth, { omitsLiteralPadding: false, omitsRowEnds: false });
  }

  step({ bytes, base }: StreamWindow, cursor: Cursor): Instruction {
    const { bit: startBit, row, x } = cursor;
    const reader = new RleReader(this.stream, bytes, cursor, startBit / 8 - base);
    reader.step(bytes.length);
    const { kind, count } = reader;
    cursor.bit = 8 * (base + reader.end);
    cursor.row = reader.nextRow;
    cursor.x = reader.nextX;
    cursor.ended = kind === 'end-of-bitmap';
    const next = cursor.ended
      ? { row: Math.max(row + 1, this.dib.height), x: 0 }
      : { row: cursor.row, x: cursor.x };
    return { kind, startBit, endBit: cursor.bit, row, x, count, mode: 0, next };
  }

  draw(window: StreamWindow, cursor: Cursor, stopBit: number, drawArea: DrawArea): void {
    drawRle(this.depth, window, cursor, stopBit, drawArea);
  }

  describePixel(window: StreamWindow, instruction: Instruction, x: number): StoredPixel {
    const bytes = bytesOf(window, instruction);
    const whole = rangeOfBits(instruction);
    const pixel = x - instruction.x;
    const isRun = instruction.kind === 'run';
    const at = isRun ? 1 : 2 + Math.floor((pixel * this.depth) / 8);
    const found = {
      state: 'stored',
      range: isRun ? whole : { offset: whole.offset + at, length: Math.ceil(this.depth / 8) },
      lines: [this.summarise(window, instruction)],
    } as const;
    if (this.depth === 8) return { ...found, index: bytes[at] };
    if (this.depth === 4) return { ...found, index: pixel % 2 === 0 ? bytes[at] >> 4 : bytes[at] & 15 };
    const channels = STORED_ORDER.toReversed().map((channel) => {
      const place = STORED_ORDER.indexOf(shownChannel(channel, this.dib.swapRedBlue));
      return { channel, value: bytes[at + place], bits: 8 };
    });
    return { ...found, channels };
  }

  describeByte(window: StreamWindow, [instruction]: readonly Instruction[], offset: number): ByteMeaning {
    const bytes = bytesOf(window, instruction);
    const range = rangeOfBits(instruction);
    const place = offset - range.offset;
    const summary = this.summarise(window, instruction);
    const pixel = Math.floor(((place - 2) * 8) / this.depth);
    const isData = instruction.kind === 'literal' && place >= 2 && pixel < instruction.count;
    if (!isData) {
      const isCutShort =
        place >= 2 && instruction.kind === 'literal' && range.length < literalBytes(bytes[1], this.depth);
      const paletteIndex = this.depth === 4 ? bytes[1] >> 4 : bytes[1];
      return {
        title: TITLES[instruction.kind],
        lines: [isCutShort ? 'The data ends inside this pixel.' : this.roleOf(instruction, place), summary],
        range,
        pixels: areasBetween(this.dib, instruction, instruction.next),
        ...(instruction.kind === 'run' && this.depth < 24 && { paletteIndex }),
      };
    }
    const { row } = instruction;
    const x = instruction.x + pixel;
    const count = Math.min(this.depth === 4 ? 2 : 1, instruction.count - pixel);
    const pixels = areasBetween(this.dib, { row, x }, { row, x: x + count });
    const stored = this.describePixel(window, instruction, x);
    return {
      title:
        pixels.length > 0
          ? `${pixelsTitle(pixels[0])}, in an RLE literal`
          : 'RLE literal, outside the picture',
      lines: [this.dataLine(bytes[place], place - 2, count), summary],
      range: stored.range ?? range,
      pixels,
      paletteIndex: stored.index,
    };
  }

  summarise(window: StreamWindow, instruction: Instruction): string {
    const bytes = bytesOf(window, instruction);
    const code = hexBytes(bytes.subarray(0, instruction.kind === 'literal' ? 2 : 4));
    const amount = counted(instruction.count, 'pixel');
    switch (instruction.kind) {
      case 'run':
        return `${code} draws ${amount} of ${this.runValue(bytes)} ${this.whereText(instruction)}.`;
      case 'literal':
        return instruction.count < bytes[1]
          ? `${code} starts a literal of ${bytes[1]} pixels, but the data ends after ${amount}.`
          : `${code} starts a literal of ${amount}, drawn ${this.whereText(instruction)}.`;
      case 'delta':
        return `${code} moves ${bytes[2]} right and ${bytes[3]} ${this.onward}, skipping the pixels between.`;
      case 'end-of-row':
        return instruction.row < this.dib.height
          ? `${code} ends the row y = ${flipRow(this.dib, instruction.row)}.`
          : `${code} ends a row beyond the last.`;
      case 'end-of-bitmap':
        return `${code} ends the bitmap.`;
      default:
        return `The data ends inside ${code}.`;
    }
  }

  /** The way that later stored rows lie in the picture. */
  private get onward(): string {
    return this.dib.rowOrder === 'bottom-up' ? 'up' : 'down';
  }

  private whereText({ row, x, count }: Instruction): string {
    const { width, height } = this.dib;
    if (row >= height) return 'beyond the last row';
    const start = `from (${x}, ${flipRow(this.dib, row)})`;
    return x + count > width
      ? `${start}, ${Math.min(count, x + count - width)} of them past the row's end`
      : start;
  }

  private runValue(bytes: Uint8Array): string {
    if (this.depth === 24) {
      const shown = STORED_ORDER.map((channel) => shownChannel(channel, this.dib.swapRedBlue));
      return shown.map((channel, place) => `${channel} ${bytes[1 + place]}`).join(', ');
    }
    if (this.depth === 8) return `index ${bytes[1]}`;
    const [high, low] = [bytes[1] >> 4, bytes[1] & 15];
    return high === low || bytes[0] === 1 ? `index ${high}` : `indices ${high} and ${low} in turn`;
  }

  private channelLine(place: number): string {
    return `This byte is ${shownChannel(STORED_ORDER[place % 3], this.dib.swapRedBlue)}.`;
  }

  private dataLine(byte: number, place: number, pixels: number): string {
    if (this.depth === 24) return this.channelLine(place);
    if (this.depth === 8) return `Palette index ${byte}.`;
    return pixels === 2
      ? `Bits 7–4: index ${byte >> 4}. Bits 3–0: index ${byte & 15}.`
      : `Bits 7–4: index ${byte >> 4}. Bits 3–0 are not used.`;
  }

  private roleOf({ kind }: Instruction, place: number): string {
    if (kind === 'broken') return 'This byte draws nothing.';
    if (kind === 'run') {
      if (place === 0) return 'This byte is the number of pixels.';
      return this.depth === 24 ? this.channelLine(place - 1) : REPEATED_VALUES[this.depth];
    }
    if (place === 0) return 'A count of 0 is the escape: the next byte says what to do.';
    if (kind === 'literal') {
      return place === 1
        ? 'This byte is the number of pixels that follow.'
        : 'This byte pads the literal to an even length.';
    }
    if (place === 1) return 'After the escape, 0 ends the row, 1 ends the bitmap and 2 moves.';
    return place === 2
      ? 'This byte is dx: pixels to move right.'
      : `This byte is dy: rows to move ${this.onward}.`;
  }
}
