// Structures are tables of field specs. These functions read, write and describe any such table.
import * as l10n from '@vscode/l10n';
import { asciiText, hex } from '../../base';
import type { Channel } from '../masks';

export interface FieldType {
  readonly name: string;
  readonly size: number;
  readonly signed?: boolean;
  readonly bigEndian?: boolean;
  /** Holds several values or none, so it has no value as a number. */
  readonly opaque?: boolean;
}

export const BYTE: FieldType = { name: 'BYTE', size: 1 };
export const WORD: FieldType = { name: 'WORD', size: 2 };
export const DWORD: FieldType = { name: 'DWORD', size: 4 };
export const LONG: FieldType = { name: 'LONG', size: 4, signed: true };
export const bytesType = (size: number): FieldType => ({ name: `BYTE[${size}]`, size, opaque: true });

export interface FieldSpec<Key extends string, Context> {
  /** Names the value in our code; the same in every header version. */
  readonly key: Key;
  /** The name in C. */
  readonly name: string;
  readonly type: FieldType;
  readonly meaning: (value: number, context: Context, bytes: Uint8Array) => string;
  /** Set on a channel mask. */
  readonly channel?: Channel;
}

export interface PlacedSpec<Key extends string, Context> extends FieldSpec<Key, Context> {
  /** From the start of the structure. */
  readonly offset: number;
}

export type FieldTable<Key extends string, Context> = readonly PlacedSpec<Key, Context>[];

/** A field as found in a file. */
export interface Field {
  readonly name: string;
  readonly type: string;
  readonly offset: number;
  readonly length: number;
  readonly bytes: readonly number[];
  /** null where the field is not one number. */
  readonly value: number | null;
  readonly hex: string;
  readonly meaning: string;
  readonly bigEndian?: boolean;
  readonly channel?: Channel;
}

export function fieldTable<Key extends string, Context>(
  specs: readonly FieldSpec<Key, Context>[],
): FieldTable<Key, Context> {
  let next = 0;
  return specs.map((spec) => {
    const offset = next;
    next += spec.type.size;
    return { ...spec, offset };
  });
}

export const tableSize = (table: FieldTable<string, never>): number =>
  table.reduce((size, spec) => size + spec.type.size, 0);

export function specOf<Key extends string>(table: FieldTable<Key, never>, key: Key): PlacedSpec<Key, never> {
  const spec = table.find((candidate) => candidate.key === key);
  if (!spec) throw new RangeError(`This structure has no field ${key}.`);
  return spec;
}

/** Bytes beyond the end count as 0, as in a shortened OS/2 header. */
export function readNumber(bytes: Uint8Array, offset: number, type: FieldType): number {
  let value = 0;
  for (let place = 0; place < type.size; place++) {
    const at = offset + (type.bigEndian ? place : type.size - 1 - place);
    value = value * 256 + (at < bytes.length ? bytes[at] : 0);
  }
  const range = 2 ** (8 * type.size);
  return type.signed && value >= range / 2 ? value - range : value;
}

export function numberBytes(value: number, type: FieldType): Uint8Array {
  const bytes = Uint8Array.from({ length: type.size }, (_, place) => Math.floor(value / 256 ** place));
  return type.bigEndian ? bytes.reverse() : bytes;
}

export function readValues<Key extends string>(
  table: FieldTable<Key, never>,
  bytes: Uint8Array,
): Record<Key, number> {
  const values = {} as Record<Key, number>;
  for (const { key, offset, type } of table) values[key] = type.opaque ? 0 : readNumber(bytes, offset, type);
  return values;
}

/** The bytes of a structure; fields that are not given are 0. */
export function writeValues<Key extends string>(
  table: FieldTable<Key, never>,
  values: Partial<Record<Key, number>>,
): Uint8Array {
  const bytes = new Uint8Array(tableSize(table));
  for (const { key, offset, type } of table) bytes.set(numberBytes(values[key] ?? 0, type), offset);
  return bytes;
}

/** Describes the fields that `bytes`, found at `base` in the file, holds in whole or in part. */
export function describeFields<Context>(
  table: FieldTable<string, Context>,
  bytes: Uint8Array,
  base: number,
  context: Context,
): Field[] {
  return table
    .filter((spec) => spec.offset < bytes.length)
    .map(({ name, type, offset, meaning, channel }) => {
      const own = bytes.subarray(offset, offset + type.size);
      const value = type.opaque ? null : readNumber(own, 0, type);
      const field: { -readonly [Key in keyof Field]: Field[Key] } = {
        name,
        type: type.name,
        offset: base + offset,
        length: own.length,
        bytes: [...own],
        value,
        hex: value === null ? '' : hex(value >>> 0),
        meaning:
          own.length < type.size
            ? l10n.t('Cut short: {0} of its {1} bytes are present', own.length, type.size)
            : meaning(value ?? 0, context, own),
      };
      if (type.bigEndian) field.bigEndian = true;
      if (channel) field.channel = channel;
      return field;
    });
}

/** The meaning of a field that holds one of a few listed values. */
export const oneOf =
  (meanings: Readonly<Partial<Record<number, string>>>) =>
  (value: number): string =>
    meanings[value] ?? l10n.t('Not a value that the format defines');

export const quoted = (bytes: Iterable<number>): string => `“${asciiText(bytes)}”`;
