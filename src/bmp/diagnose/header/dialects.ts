// The ways in which a compiler or a writer lays the headers out, and how well each fits some bytes.
import {
  DWORD,
  FILE_HEADER,
  INFO_HEADERS,
  isKnownHeaderSize,
  LONG,
  PLAIN_DEPTHS,
  readNumber,
  tableSize,
  WORD,
} from '../../format';
import type { FieldTable, FieldType, FileHeaderKey, HeaderVersion, InfoKey } from '../../format';

export interface HeaderDialect {
  /** The types that take twice their room. */
  readonly widened: readonly FieldType[];
  /**
   * Which structs the compiler padded. With "after-signature" the writer put out “BM” by itself; with
   * "cut" it wrote only 14 bytes of a padded file header.
   */
  readonly padding: 'none' | 'both' | 'file' | 'after-signature' | 'cut';
  readonly bigEndian: boolean;
}

export interface Slot<Key> {
  readonly key: Key;
  readonly offset: number;
  /** The bytes that it takes in this dialect. */
  readonly room: number;
  readonly type: FieldType;
}

export interface Struct<Key> {
  readonly slots: readonly Slot<Key>[];
  readonly start: number;
  readonly end: number;
}

export interface HeaderShape {
  readonly dialect: HeaderDialect;
  readonly version: HeaderVersion;
  readonly file: Struct<FileHeaderKey>;
  readonly info: Struct<InfoKey>;
}

export function layOut<Key extends string>(
  table: FieldTable<Key, never>,
  { widened }: HeaderDialect,
  start: number,
  isPadded: boolean,
): Struct<Key> {
  const alignUp = (offset: number, unit: number): number =>
    isPadded ? Math.ceil(offset / unit) * unit : offset;
  let next = 0;
  const slots = table.map(({ key, type }) => {
    const isWide = widened.some(({ size, signed }) => size === type.size && signed === type.signed);
    // The signature is mostly two characters, whatever WORD is.
    const room = isWide && key !== 'signature' ? 2 * type.size : type.size;
    const offset = alignUp(next, room);
    next = offset + room;
    return { key, type, room, offset: start + offset };
  });
  return { slots, start, end: start + alignUp(next, Math.max(...slots.map(({ room }) => room))) };
}

function fileStructOf(dialect: HeaderDialect): Struct<FileHeaderKey> {
  const whole = layOut(FILE_HEADER, dialect, 0, dialect.padding !== 'none');
  if (dialect.padding === 'cut') {
    const slots = whole.slots.map((slot) => (slot.key === 'pixelOffset' ? { ...slot, room: 2 } : slot));
    return { slots, start: 0, end: tableSize(FILE_HEADER) };
  }
  if (dialect.padding !== 'after-signature') return whole;
  const rest = layOut(FILE_HEADER.slice(1), dialect, 2, true);
  return { slots: [whole.slots[0], ...rest.slots], start: 0, end: rest.end };
}

function shapeOf(dialect: HeaderDialect, version: HeaderVersion): HeaderShape {
  const file = fileStructOf(dialect);
  const isPadded = dialect.padding === 'both' || dialect.padding === 'after-signature';
  return { dialect, version, file, info: layOut(INFO_HEADERS[version], dialect, file.end, isPadded) };
}

const WIDENINGS = [[], [DWORD, LONG], [LONG], [DWORD], [WORD]];
const PADDINGS = ['none', 'both', 'file', 'after-signature'] as const;
const VERSIONS = ['info', 'v5', 'v4', 'v3', 'v2', 'core'] as const;

const DIALECTS: readonly HeaderDialect[] = [
  ...[false, true].flatMap((bigEndian) =>
    WIDENINGS.flatMap((widened) => PADDINGS.map((padding) => ({ widened, padding, bigEndian }))),
  ),
  { widened: [], padding: 'cut', bigEndian: false },
];

let allShapes: HeaderShape[][] | undefined;

/** A value too wide for its field reads as its low part, as a cast would give it. */
export function readSlot(bytes: Uint8Array, slot: Slot<string>, bigEndian: boolean): number {
  const size = Math.min(slot.room, slot.type.size);
  const offset = bigEndian ? slot.offset + slot.room - size : slot.offset;
  return readNumber(bytes, offset, { name: '', size, signed: slot.type.signed, bigEndian });
}

/** The score of headers in which every telling field is as it should be. */
export const SOUND_HEADER = 8;
const LARGEST_LIKELY_SIDE = 2 ** 20;
const LARGEST_LIKELY_OFFSET = 2 ** 13;

function scoreOf(bytes: Uint8Array, { dialect, file, info }: HeaderShape): number {
  const [size, width, height, planes, bitCount, compression = 0] = info.slots
    .slice(0, 6)
    .map((slot) => readSlot(bytes, slot, dialect.bigEndian));
  const pixelOffset = readSlot(bytes, file.slots[4], dialect.bigEndian);
  const isLikelySide = (side: number): boolean => side !== 0 && Math.abs(side) <= LARGEST_LIKELY_SIDE;
  const hasSize = isKnownHeaderSize(size) || size === info.end - info.start;
  const hasDepth =
    PLAIN_DEPTHS.includes(bitCount) || (bitCount === 0 && (compression === 4 || compression === 5));
  const hasReserved = readSlot(bytes, file.slots[3], false) !== 0;
  if (dialect.padding === 'cut' && hasReserved) return 0;
  const signs = [
    hasSize,
    hasSize,
    isLikelySide(width),
    isLikelySide(height),
    planes === 1,
    hasDepth,
    compression <= 6,
    pixelOffset >= 26 && pixelOffset <= LARGEST_LIKELY_OFFSET,
  ];
  return signs.filter(Boolean).length;
}

/** The layout that fits best. `isStandard` unless another is nearly sound and fits better. */
export function bestShape(bytes: Uint8Array): { shape: HeaderShape; score: number; isStandard: boolean } {
  allShapes ??= DIALECTS.map((dialect) => VERSIONS.map((version) => shapeOf(dialect, version)));
  const [standard] = allShapes;
  let best = { shape: standard[0], score: 0, isStandard: true };
  for (const shapes of allShapes) {
    const isStandard = shapes === standard;
    const size = readSlot(bytes, shapes[0].info.slots[0], shapes[0].dialect.bigEndian);
    const shape =
      shapes.find(({ version }) => size === tableSize(INFO_HEADERS[version])) ??
      shapes.find(({ info }) => size === info.end - info.start) ??
      (isStandard ? shapes[0] : undefined);
    if (!shape || (!isStandard && shape.info.end > bytes.length)) continue;
    const score = scoreOf(bytes, shape);
    if (score > best.score && (isStandard || score >= SOUND_HEADER - 2)) best = { shape, score, isStandard };
    if (best.score === SOUND_HEADER) break;
  }
  return best;
}

export const headerScore = (bytes: Uint8Array): number => bestShape(bytes).score;
