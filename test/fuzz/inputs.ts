// Damaged files. An input follows from the run's seed and its own number alone, so any can be made again.
import { ascii, join, seeded, u16, u32 } from '../support/build';
import { specimen, SPECIMEN_KINDS } from '../support/specimens';
import * as damage from '../unit/diagnose/damage';
import { asUtf16, asUtf8, textMode } from '../unit/diagnose/writer';

export type Random = (limit: number) => number;

const ORIGINALS_OF_EACH_KIND = 40;
const HEADER_BYTES = 140;

/** Values at which sizes, depths, signs and limits change their meaning. */
const EDGES = [
  0, 1, 2, 3, 4, 5, 6, 8, 11, 12, 14, 16, 24, 32, 40, 52, 54, 56, 64, 108, 124, 127, 128, 255, 256,
]
  .concat([12, 15, 16, 24, 28, 31].flatMap((power) => [2 ** power - 1, 2 ** power]))
  .concat([-1, -2, -256, -65536]);
const TOKENS = [
  'BM',
  'BA',
  'CI',
  'CP',
  'IC',
  'PT',
  'DEBM',
  'KNIL',
  'mluc',
  '\0\0',
  '\0\x01',
  '\0\x02',
  '\r\n',
];

export const pick = <Choice>(random: Random, choices: readonly Choice[]): Choice =>
  choices[random(choices.length)];

/** Most bugs hide behind header fields, which start at even offsets. */
const placeIn = (random: Random, { length }: Uint8Array): number =>
  random(2) ? random(length) : random(Math.min(length, random(2) ? 54 : HEADER_BYTES)) & ~1;

function overwrite(bytes: Uint8Array, at: number, values: ArrayLike<number>): Uint8Array {
  bytes.set(Array.from(values).slice(0, bytes.length - at), at);
  return bytes;
}

type Mutation = (bytes: Uint8Array, at: number, random: Random, other: Uint8Array) => Uint8Array;

const MUTATIONS: Mutation[] = [
  (bytes, at, random) => overwrite(bytes, at, [bytes[at] ^ (1 << random(8))]),
  (bytes, at, random) => overwrite(bytes, at, [random(256)]),
  (bytes, at, random) => overwrite(bytes, at, [bytes[at] + random(17) - 8]),
  (bytes, at, random) => overwrite(bytes, at, u16(pick(random, EDGES))),
  (bytes, at, random) => overwrite(bytes, at, u32(pick(random, EDGES))),
  (bytes, at, random) => overwrite(bytes, at, u32(pick(random, EDGES)).reverse()),
  (bytes, at, random) => overwrite(bytes, at, u32(random(bytes.length + 8))),
  (bytes, at, random) => overwrite(bytes, at, ascii(pick(random, TOKENS))),
  (bytes, at, random) => bytes.fill(pick(random, [0, 255]), at, at + random(32)),
  (bytes, at, random, other) => overwrite(bytes, at, other.subarray(at, at + random(40))),
  (bytes, _, random) => bytes.subarray(0, random(bytes.length)),
  (bytes, at, random) => join(bytes.subarray(0, at), bytes.subarray(at + 1 + random(14))),
  (bytes, at, random, other) =>
    join(bytes.subarray(0, at), other.subarray(0, random(16)), bytes.subarray(at)),
  (bytes, at, random, other) => join(bytes.subarray(0, at), other.subarray(random(other.length))),
];

/** What a file may pass through before it is damaged, so that the readers of those forms are damaged too. */
const JOURNEYS: ((bytes: Uint8Array) => Uint8Array)[] = [
  ...[damage.BASE64, damage.HEX, damage.WIDENED, damage.HTTP].flatMap(Object.values),
  damage.gitToCrLf,
  damage.crLfToLf,
  damage.crToLf,
  damage.zerosDropped,
  damage.throughConsole,
  textMode,
  asUtf8,
  asUtf16,
  (bytes) => join(bytes.subarray(0, 54), bytes),
  (bytes) => join(bytes.subarray(14, 54), bytes.subarray(0, 14), bytes.subarray(54)),
];

/** Returns a function that makes an input, with the generator that goes on to choose what is done with it. */
export function inputMaker(seed: number): (number: number) => { bytes: Uint8Array; random: Random } {
  const sizes = seeded(seed);
  const originals = SPECIMEN_KINDS.flatMap((kind) =>
    Array.from({ length: ORIGINALS_OF_EACH_KIND }, () => {
      const size = { width: 1 + sizes(sizes(8) ? 12 : 70), height: 1 + sizes(9) };
      return specimen(kind, sizes(2 ** 31), size).bytes;
    }),
  );
  const salt = sizes(2 ** 32);
  return (number) => {
    const random = seeded(seeded(salt ^ number)(2 ** 32));
    let bytes: Uint8Array = pick(random, originals).slice();
    if (random(5) === 0) bytes = pick(random, JOURNEYS)(bytes);
    for (let left = 1 + random(random(3) ? 2 : 8); left > 0; left--) {
      bytes = pick(random, MUTATIONS)(bytes, placeIn(random, bytes), random, pick(random, originals));
    }
    return { bytes, random };
  };
}
