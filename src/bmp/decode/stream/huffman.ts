// OS/2's Huffman 1D: fax coding. Each row alternates white runs (index 0) and black runs (index 1).
import * as l10n from '@vscode/l10n';
import { amountOf, binary } from '../../base';
import { areasBetween, flipRow } from '../../format';
import type { Dib } from '../../format';
import type { ByteMeaning, StoredPixel } from '../codec';
import { faxTables, LONGEST_CODE } from './faxCodes';
import { rangeOfBits } from './format';
import type { Cursor, DrawArea, Instruction, StreamFormat, StreamWindow } from './format';

const WHITE = 0;
/** After a bad code nothing can be read until the next end of row. */
const LOST = 2;
const PEEK_BITS = 24;
const END_OF_ROW_ZEROS = 11;
const SHORTEST_MAKE_UP = 64;

/** The next 24 bits; those beyond the window are 0. */
function peek({ bytes, base }: StreamWindow, bit: number): number {
  const at = Math.floor(bit / 8) - base;
  const four = (bytes[at] << 24) | (bytes[at + 1] << 16) | (bytes[at + 2] << 8) | bytes[at + 3];
  return (four << (bit % 8)) >>> (32 - PEEK_BITS);
}

function startRow(cursor: Cursor): void {
  cursor.row++;
  cursor.x = 0;
  cursor.mode = WHITE;
}

export class HuffmanFormat implements StreamFormat {
  private readonly tables = faxTables();

  constructor(private readonly dib: Dib) {}

  step(window: StreamWindow, cursor: Cursor): Instruction {
    const { bit: startBit, row, x, mode } = cursor;
    const room = (window.base + window.bytes.length) * 8 - startBit;
    const ahead = peek(window, startBit);
    const zeros = Math.clz32(ahead) - (32 - PEEK_BITS);
    const code = mode === LOST ? undefined : this.tables[mode][ahead >> (PEEK_BITS - LONGEST_CODE)];
    let kind: Instruction['kind'] = 'broken';
    let bits = zeros + 1;
    let count = 0;

    if (zeros === PEEK_BITS) {
      kind = 'fill';
      bits = room <= PEEK_BITS ? room : PEEK_BITS - END_OF_ROW_ZEROS;
    } else if (zeros >= END_OF_ROW_ZEROS) {
      kind = 'end-of-row';
      // A full row has moved on already.
      if (x > 0 || mode !== WHITE) startRow(cursor);
    } else if (code && code.bits <= room) {
      kind = 'run';
      bits = code.bits;
      count = code.run;
      cursor.x += count;
      if (count < SHORTEST_MAKE_UP) {
        cursor.mode = 1 - mode;
        if (cursor.x >= this.dib.width) startRow(cursor);
      }
    } else {
      cursor.mode = LOST;
    }
    cursor.bit += Math.min(bits, room);
    return {
      kind,
      startBit,
      endBit: cursor.bit,
      row,
      x,
      count,
      mode,
      next: { row: cursor.row, x: cursor.x },
    };
  }

  draw(window: StreamWindow, cursor: Cursor, stopBit: number, drawArea: DrawArea): void {
    const { out, palette, origin, pitch, firstRow, endRow, left, right } = drawArea;
    while (cursor.bit < stopBit && cursor.row < endRow) {
      const { row, x, count, mode } = this.step(window, cursor);
      const from = Math.max(x, left);
      const to = Math.min(x + count, right);
      if (row >= firstRow && from < to)
        out.fill(palette[mode], origin + row * pitch + from, origin + row * pitch + to);
    }
  }

  describePixel(window: StreamWindow, instruction: Instruction): StoredPixel {
    const lines = [this.summarise(window, instruction)];
    return { state: 'stored', range: rangeOfBits(instruction), index: instruction.mode, lines };
  }

  describeByte(window: StreamWindow, instructions: readonly Instruction[], offset: number): ByteMeaning {
    const last = instructions[instructions.length - 1];
    return {
      title: l10n.t('Huffman 1D codes'),
      lines: [
        l10n.t(
          'Codes run across bytes, highest bit first. This byte is {0}.',
          binary(window.bytes[offset - window.base], 8),
        ),
        ...instructions.map((instruction) => this.summarise(window, instruction)),
      ],
      range: rangeOfBits({ ...instructions[0], endBit: last.endBit }),
      pixels: areasBetween(this.dib, instructions[0], last.next),
    };
  }

  summarise(window: StreamWindow, { kind, startBit, endBit, count, mode, row, x }: Instruction): string {
    const code = binary(peek(window, startBit), PEEK_BITS).slice(0, endBit - startBit);
    if (kind === 'fill') return l10n.t('{0} is fill, which draws nothing.', code);
    if (kind === 'end-of-row') return l10n.t('{0} marks the boundary of a row.', code);
    if (kind === 'broken') return l10n.t('{0} is no valid code; the rest of the row is skipped.', code);
    if (row >= this.dib.height) return l10n.t('{0} lies beyond the last row.', code);
    if (count === 0) return l10n.t('{0} is a run of no pixels, which switches to index {1}.', code, 1 - mode);
    return l10n.t(
      '{0} draws {1} of index {2} from ({3}, {4}).',
      code,
      amountOf.pixels(count),
      mode,
      x,
      flipRow(this.dib, row),
    );
  }
}
