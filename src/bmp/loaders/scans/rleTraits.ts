// The things that RLE data may do and that some loaders get wrong.
import type { Bitmap } from '../../bitmap';
import type { ByteRange } from '../../geometry';
import type { Dib } from '../../model';
import { rangeOfBits } from '../../pixels/stream/format';
import type { Instruction } from '../../pixels/stream/format';
import { StreamCodec } from '../../pixels/stream/streamCodec';
import type { Task } from '../../task';

export type RleTrait =
  | 'delta'
  | 'empty-row'
  | 'short-row'
  | 'long-run'
  | 'long-literal'
  | 'odd-rle4-run'
  | 'odd-rle4-literal'
  | 'no-end-marker';

/** The first instruction that shows each trait. */
export type RleTraits = Partial<Record<RleTrait, ByteRange>>;

export const isRle = ({ encoding }: Dib): boolean => encoding === 'rle4' || encoding === 'rle8';

function traitOf({ kind, x, count }: Instruction, { width, encoding }: Dib): RleTrait | undefined {
  if (kind === 'delta') return kind;
  if (kind === 'end-of-row' && x < width) return x === 0 ? 'empty-row' : 'short-row';
  if (kind !== 'run' && kind !== 'literal') return undefined;
  if (x + count > width) return `long-${kind}`;
  return encoding === 'rle4' && count % 2 === 1 ? `odd-rle4-${kind}` : undefined;
}

export async function scanRleTraits(bitmap: Bitmap, dib: Dib, task: Task): Promise<RleTraits> {
  const traits: RleTraits = {};
  const codec = isRle(dib) && !dib.obstacle ? bitmap.codec(dib) : undefined;
  if (!(codec instanceof StreamCodec)) return traits;
  const { ended } = await codec.walk(task, (instruction) => {
    const trait = instruction.row < dib.height ? traitOf(instruction, dib) : undefined;
    if (trait) traits[trait] ??= rangeOfBits(instruction);
    return false;
  });
  return ended ? traits : { ...traits, 'no-end-marker': { offset: bitmap.source.length - 1, length: 1 } };
}
