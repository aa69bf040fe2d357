// RLE4, RLE8 and OS/2's RLE24, one instruction at a time and in words.
import * as l10n from '@vscode/l10n';
import { amountOf, hexBytes } from '../../base';
import { areasBetween, CHANNEL_NAMES, flipRow, shownChannel } from '../../format';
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
  run: l10n.t('RLE run'),
  literal: l10n.t('RLE literal'),
  delta: l10n.t('RLE delta'),
  'end-of-row': l10n.t('RLE end of row'),
  'end-of-bitmap': l10n.t('RLE end of bitmap'),
  fill: l10n.t('RLE padding'),
  broken: l10n.t('Incomplete RLE instruction'),
};

const REPEATED_VALUES = {
  4: l10n.t('This byte holds the two palette indices to repeat, one in each half.'),
  8: l10n.t('This byte is the palette index to repeat.'),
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
        lines: [
          isCutShort ? l10n.t('The data ends inside this pixel.') : this.roleOf(instruction, place),
          summary,
        ],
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
          ? l10n.t('{0}, in an RLE literal', pixelsTitle(pixels[0]))
          : l10n.t('RLE literal, outside the picture'),
      lines: [this.dataLine(bytes[place], place - 2, count), summary],
      range: stored.range ?? range,
      pixels,
      paletteIndex: stored.index,
    };
  }

  summarise(window: StreamWindow, instruction: Instruction): string {
    const bytes = bytesOf(window, instruction);
    const code = hexBytes(bytes.subarray(0, instruction.kind === 'literal' ? 2 : 4));
    const amount = amountOf.pixels(instruction.count);
    switch (instruction.kind) {
      case 'run':
        return this.runSummary(code, this.runValue(bytes), instruction);
      case 'literal':
        return instruction.count < bytes[1]
          ? l10n.t('{0} starts a literal of {1} pixels, but the data ends after {2}.', code, bytes[1], amount)
          : this.literalSummary(code, instruction);
      case 'delta':
        return this.dib.rowOrder === 'bottom-up'
          ? l10n.t('{0} moves {1} right and {2} up, skipping the pixels between.', code, bytes[2], bytes[3])
          : l10n.t(
              '{0} moves {1} right and {2} down, skipping the pixels between.',
              code,
              bytes[2],
              bytes[3],
            );
      case 'end-of-row':
        return instruction.row < this.dib.height
          ? l10n.t('{0} ends the row y = {1}.', code, flipRow(this.dib, instruction.row))
          : l10n.t('{0} ends a row beyond the last.', code);
      case 'end-of-bitmap':
        return l10n.t('{0} ends the bitmap.', code);
      default:
        return l10n.t('The data ends inside {0}.', code);
    }
  }

  private pixelsPastRowEnd({ x, count }: Instruction): number {
    return Math.min(count, x + count - this.dib.width);
  }

  private runSummary(code: string, value: string, instruction: Instruction): string {
    const { row, x, count } = instruction;
    const amount = amountOf.pixels(count);
    if (row >= this.dib.height)
      return l10n.t('{0} draws {1} of {2} beyond the last row.', code, amount, value);
    const [y, past] = [flipRow(this.dib, row), this.pixelsPastRowEnd(instruction)];
    return past > 0
      ? l10n.t(
          "{0} draws {1} of {2} from ({3}, {4}), {5} of them past the row's end.",
          code,
          amount,
          value,
          x,
          y,
          past,
        )
      : l10n.t('{0} draws {1} of {2} from ({3}, {4}).', code, amount, value, x, y);
  }

  private literalSummary(code: string, instruction: Instruction): string {
    const { row, x, count } = instruction;
    const amount = amountOf.pixels(count);
    if (row >= this.dib.height)
      return l10n.t('{0} starts a literal of {1}, drawn beyond the last row.', code, amount);
    const [y, past] = [flipRow(this.dib, row), this.pixelsPastRowEnd(instruction)];
    return past > 0
      ? l10n.t(
          "{0} starts a literal of {1}, drawn from ({2}, {3}), {4} of them past the row's end.",
          code,
          amount,
          x,
          y,
          past,
        )
      : l10n.t('{0} starts a literal of {1}, drawn from ({2}, {3}).', code, amount, x, y);
  }

  private runValue(bytes: Uint8Array): string {
    if (this.depth === 24) {
      const shown = STORED_ORDER.map((channel) => shownChannel(channel, this.dib.swapRedBlue));
      return shown.map((channel, place) => `${CHANNEL_NAMES[channel]} ${bytes[1 + place]}`).join(', ');
    }
    if (this.depth === 8) return l10n.t('index {0}', bytes[1]);
    const [high, low] = [bytes[1] >> 4, bytes[1] & 15];
    return high === low || bytes[0] === 1
      ? l10n.t('index {0}', high)
      : l10n.t('indices {0} and {1} in turn', high, low);
  }

  private channelLine(place: number): string {
    return l10n.t(
      'This byte is {0}.',
      CHANNEL_NAMES[shownChannel(STORED_ORDER[place % 3], this.dib.swapRedBlue)],
    );
  }

  private dataLine(byte: number, place: number, pixels: number): string {
    if (this.depth === 24) return this.channelLine(place);
    if (this.depth === 8) return l10n.t('Palette index {0}.', byte);
    return pixels === 2
      ? l10n.t('Bits 7–4: index {0}. Bits 3–0: index {1}.', byte >> 4, byte & 15)
      : l10n.t('Bits 7–4: index {0}. Bits 3–0 are not used.', byte >> 4);
  }

  private roleOf({ kind }: Instruction, place: number): string {
    if (kind === 'broken') return l10n.t('This byte draws nothing.');
    if (kind === 'run') {
      if (place === 0) return l10n.t('This byte is the number of pixels.');
      return this.depth === 24 ? this.channelLine(place - 1) : REPEATED_VALUES[this.depth];
    }
    if (place === 0) return l10n.t('A count of 0 is the escape: the next byte says what to do.');
    if (kind === 'literal') {
      return place === 1
        ? l10n.t('This byte is the number of pixels that follow.')
        : l10n.t('This byte pads the literal to an even length.');
    }
    if (place === 1) return l10n.t('After the escape, 0 ends the row, 1 ends the bitmap and 2 moves.');
    if (place === 2) return l10n.t('This byte is dx: pixels to move right.');
    return this.dib.rowOrder === 'bottom-up'
      ? l10n.t('This byte is dy: rows to move up.')
      : l10n.t('This byte is dy: rows to move down.');
  }
}
