// The header and tag table of an ICC profile. Unlike the bitmap around it, a profile is big-endian.
import { asciiText, byteCount, counted, hexDigits, viewOf } from '../../base';
import { bytesType, fieldTable, oneOf, quoted, tableSize } from './field';
import type { FieldSpec, FieldTable, FieldType } from './field';

export const UINT32: FieldType = { name: 'uInt32Number', size: 4, bigEndian: true };
const SIGNATURE: FieldType = { ...UINT32, name: 'signature' };

export const TAG_ENTRY_SIZE = 12;

const TAG_MEANINGS: Readonly<Partial<Record<string, string>>> = {
  desc: 'description',
  cprt: 'copyright',
  dmnd: 'device maker',
  dmdd: 'device model',
  wtpt: 'white point',
  bkpt: 'black point',
  lumi: 'luminance',
  chad: 'chromatic adaptation',
  chrm: 'chromaticities',
  rXYZ: 'red primary',
  gXYZ: 'green primary',
  bXYZ: 'blue primary',
  rTRC: 'red tone curve',
  gTRC: 'green tone curve',
  bTRC: 'blue tone curve',
  kTRC: 'grey tone curve',
  A2B0: 'table to the connection space',
  B2A0: 'table from the connection space',
};

export const tagName = (signature: string): string =>
  Object.hasOwn(TAG_MEANINGS, signature)
    ? `“${signature}” (${TAG_MEANINGS[signature] ?? ''})`
    : `“${signature}”`;

function signature<Key extends string>(key: Key, name: string, label: string): FieldSpec<Key, unknown> {
  return {
    key,
    name,
    type: SIGNATURE,
    meaning: (value, _, bytes) => (value === 0 ? `${label}: not given` : `${label}: ${quoted(bytes)}`),
  };
}

function dateMeaning(_value: number, _context: unknown, bytes: Uint8Array): string {
  const [year, month, day] = [0, 2, 4].map((at) => String(viewOf(bytes).getUint16(at)).padStart(2, '0'));
  return `Made on ${year}-${month}-${day}`;
}

function illuminantMeaning(_value: number, _context: unknown, bytes: Uint8Array): string {
  const xyz = [0, 4, 8].map((at) => (viewOf(bytes).getInt32(at) / 65536).toFixed(4));
  return `White of the connection space: XYZ ${xyz.join(', ')}`;
}

const INTENTS = { 0: 'Perceptual', 1: 'Relative colorimetric', 2: 'Saturation', 3: 'Absolute colorimetric' };

export const ICC_HEADER = fieldTable([
  { key: 'size', name: 'size', type: UINT32, meaning: (size) => `The profile has ${byteCount(size)}` },
  signature('module', 'cmmId', 'Preferred colour module'),
  {
    key: 'version',
    name: 'version',
    type: UINT32,
    meaning: (value) =>
      `ICC version ${hexDigits(value >>> 24, 1)}.${(value >>> 20) & 15}.${(value >>> 16) & 15}`,
  },
  signature('deviceClass', 'deviceClass', 'Kind of device'),
  signature('colourSpace', 'colorSpace', 'Colour space of the pixels'),
  signature('connection', 'pcs', 'Connection space'),
  { key: 'date', name: 'date', type: { ...bytesType(12), name: 'dateTimeNumber' }, meaning: dateMeaning },
  signature('magic', 'magic', 'The mark of an ICC profile'),
  signature('platform', 'platform', 'Platform'),
  {
    key: 'flags',
    name: 'flags',
    type: UINT32,
    meaning: () => 'Bit 0: embedded; bit 1: only for use with this file',
  },
  signature('maker', 'manufacturer', 'Device maker'),
  signature('model', 'model', 'Device model'),
  { key: 'attributes', name: 'attributes', type: bytesType(8), meaning: () => 'Properties of the medium' },
  { key: 'intent', name: 'renderingIntent', type: UINT32, meaning: oneOf(INTENTS) },
  {
    key: 'illuminant',
    name: 'illuminant',
    type: { ...bytesType(12), name: 'XYZNumber' },
    meaning: illuminantMeaning,
  },
  signature('creator', 'creator', 'Creator'),
  { key: 'id', name: 'profileID', type: bytesType(16), meaning: () => 'MD5 of the profile, or all 0' },
  { key: 'reserved', name: 'reserved', type: bytesType(28), meaning: () => 'Reserved; should be 0' },
  {
    key: 'tagCount',
    name: 'tagCount',
    type: UINT32,
    meaning: (count) => `The table has ${counted(count, 'tag')}`,
  },
]);

export const ICC_HEADER_SIZE = tableSize(ICC_HEADER);

function tagMeaning(_value: number, _context: unknown, bytes: Uint8Array): string {
  const entry = viewOf(bytes);
  const name = tagName(asciiText(bytes.subarray(0, 4)));
  return `${name}: ${byteCount(entry.getUint32(8))} at ${entry.getUint32(4)} in the profile`;
}

export const iccTagTable = (count: number): FieldTable<string, unknown> =>
  fieldTable(
    Array.from({ length: count }, (_, index) => ({
      key: `tag${index}`,
      name: `tags[${index}]`,
      type: { ...bytesType(TAG_ENTRY_SIZE), name: 'icTag' },
      meaning: tagMeaning,
    })),
  );
