// The things that RLE data may do and that some loaders get wrong.
import type { ByteRange, Task } from '../../base';
import { rangeOfBits, StreamCodec } from '../../decode';
import type { Instruction } from '../../decode';
import type { Dib } from '../../format';
import type { Bitmap } from '../../inspect';

/** These misplace what is drawn later, so they count only where something is. */
type ShiftingTrait =
  | 'delta'
  | 'sideways-delta'
  | 'odd-delta'
  | 'long-delta'
  | 'empty-row'
  | 'short-row'
  | 'long-run'
  | 'long-literal';

export type RleTrait =
  | ShiftingTrait
  | 'past-padding'
  | 'past-multiple-of-4'
  | 'odd-rle4-run'
  | 'odd-rle4-literal'
  | 'odd-rle4-start'
  | 'split-rle4-literal'
  | 'unaligned-literal'
  | 'no-end-marker';

/** The first instruction that shows each trait. */
export type RleTraits = Partial<Record<RleTrait, ByteRange>>;

export const isRle = ({ encoding }: Dib): boolean => encoding === 'rle4' || encoding === 'rle8';

class TraitFinder {
  readonly found: RleTraits = {};
  private pending?: RleTraits;
  private followsLiteral = false;

  constructor(private readonly dib: Dib) {}

  visit(instruction: Instruction): void {
    const { kind, x, next } = instruction;
    const { width } = this.dib;
    if (kind === 'delta') {
      this.suspect('delta', instruction);
      if (next.x > x) this.suspect('sideways-delta', instruction);
      if ((next.x - x) % 2 === 1) this.suspect('odd-delta', instruction);
      if (next.x > width) this.suspect('long-delta', instruction);
    } else if (kind === 'end-of-row') {
      if (x < width) this.suspect(x === 0 ? 'empty-row' : 'short-row', instruction);
    } else if (kind === 'run' || kind === 'literal') {
      this.visitDrawing(kind, instruction);
    }
  }

  private visitDrawing(kind: 'run' | 'literal', instruction: Instruction): void {
    const { x, next, startBit } = instruction;
    const { width, stride, bitCount, encoding } = this.dib;
    if (this.pending && x < width) {
      Object.assign(this.found, this.pending);
      this.pending = undefined;
    }
    if (next.x > width) this.suspect(`long-${kind}`, instruction);
    if (next.x * bitCount > stride * 8) this.note('past-padding', instruction);
    if (next.x > Math.ceil(width / 4) * 4) this.note('past-multiple-of-4', instruction);
    if (encoding === 'rle4') this.visitNibbles(kind, instruction);
    if (kind === 'literal' && startBit % 16 !== 0) this.note('unaligned-literal', instruction);
  }

  private visitNibbles(kind: 'run' | 'literal', instruction: Instruction): void {
    const { x, count } = instruction;
    if (count % 2 === 1) this.note(`odd-rle4-${kind}`, instruction);
    if (x % 2 === 1 && x < this.dib.width) {
      this.note('odd-rle4-start', instruction);
      if (kind === 'literal' || this.followsLiteral) this.note('split-rle4-literal', instruction);
    }
    this.followsLiteral = kind === 'literal';
  }

  private note(trait: RleTrait, instruction: Instruction): void {
    this.found[trait] ??= rangeOfBits(instruction);
  }

  private suspect(trait: ShiftingTrait, instruction: Instruction): void {
    if (!this.found[trait]) (this.pending ??= {})[trait] ??= rangeOfBits(instruction);
  }
}

export async function scanRleTraits(bitmap: Bitmap, dib: Dib, task: Task): Promise<RleTraits> {
  const codec = isRle(dib) && !dib.obstacle ? bitmap.codec(dib) : undefined;
  if (!(codec instanceof StreamCodec)) return {};
  const finder = new TraitFinder(dib);
  const { ended } = await codec.walk(task, (instruction) => {
    if (instruction.row < dib.height) finder.visit(instruction);
    return false;
  });
  const lastByte = { offset: bitmap.source.length - 1, length: 1 };
  return ended ? finder.found : { ...finder.found, 'no-end-marker': lastByte };
}
