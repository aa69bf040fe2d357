// The header and tag table of an ICC profile. Unlike the bitmap around it, a profile is big-endian.
import * as l10n from '@vscode/l10n';
import { asciiText, byteCount, grouped, hexDigits, viewOf } from '../../base';
import { bytesType, fieldTable, oneOf, quoted, tableSize } from './field';
import type { FieldSpec, FieldTable, FieldType } from './field';

export const UINT32: FieldType = { name: 'uInt32Number', size: 4, bigEndian: true };
const SIGNATURE: FieldType = { ...UINT32, name: 'signature' };

export const TAG_ENTRY_SIZE = 12;

const TAG_MEANINGS: Readonly<Partial<Record<string, string>>> = {
  desc: l10n.t('description'),
  cprt: l10n.t('copyright'),
  dmnd: l10n.t('device maker'),
  dmdd: l10n.t('device model'),
  wtpt: l10n.t('white point'),
  bkpt: l10n.t('black point'),
  lumi: l10n.t('luminance'),
  chad: l10n.t('chromatic adaptation'),
  chrm: l10n.t('chromaticities'),
  rXYZ: l10n.t('red primary'),
  gXYZ: l10n.t('green primary'),
  bXYZ: l10n.t('blue primary'),
  rTRC: l10n.t('red tone curve'),
  gTRC: l10n.t('green tone curve'),
  bTRC: l10n.t('blue tone curve'),
  kTRC: l10n.t('grey tone curve'),
  A2B0: l10n.t('table to the connection space'),
  B2A0: l10n.t('table from the connection space'),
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
    meaning: (value, _, bytes) =>
      value === 0 ? l10n.t('{0}: not given', label) : `${label}: ${quoted(bytes)}`,
  };
}

function dateMeaning(_value: number, _context: unknown, bytes: Uint8Array): string {
  const [year, month, day] = [0, 2, 4].map((at) => String(viewOf(bytes).getUint16(at)).padStart(2, '0'));
  return l10n.t('Made on {0}-{1}-{2}', year, month, day);
}

function illuminantMeaning(_value: number, _context: unknown, bytes: Uint8Array): string {
  const xyz = [0, 4, 8].map((at) => (viewOf(bytes).getInt32(at) / 65536).toFixed(4));
  return l10n.t('White of the connection space: XYZ {0}', xyz.join(', '));
}

const INTENTS = {
  0: l10n.t('Perceptual'),
  1: l10n.t('Relative colorimetric'),
  2: l10n.t('Saturation'),
  3: l10n.t('Absolute colorimetric'),
};

export const ICC_HEADER = fieldTable([
  {
    key: 'size',
    name: 'size',
    type: UINT32,
    meaning: (size) => l10n.t('The profile has {0}', byteCount(size)),
  },
  signature('module', 'cmmId', l10n.t('Preferred colour module')),
  {
    key: 'version',
    name: 'version',
    type: UINT32,
    meaning: (value) =>
      l10n.t('ICC version {0}.{1}.{2}', hexDigits(value >>> 24, 1), (value >>> 20) & 15, (value >>> 16) & 15),
  },
  signature('deviceClass', 'deviceClass', l10n.t('Kind of device')),
  signature('colourSpace', 'colorSpace', l10n.t('Colour space of the pixels')),
  signature('connection', 'pcs', l10n.t('Connection space')),
  { key: 'date', name: 'date', type: { ...bytesType(12), name: 'dateTimeNumber' }, meaning: dateMeaning },
  signature('magic', 'magic', l10n.t('The mark of an ICC profile')),
  signature('platform', 'platform', l10n.t('Platform')),
  {
    key: 'flags',
    name: 'flags',
    type: UINT32,
    meaning: () => l10n.t('Bit 0: embedded; bit 1: only for use with this file'),
  },
  signature('maker', 'manufacturer', l10n.t('Device maker')),
  signature('model', 'model', l10n.t('Device model')),
  {
    key: 'attributes',
    name: 'attributes',
    type: bytesType(8),
    meaning: () => l10n.t('Properties of the medium'),
  },
  { key: 'intent', name: 'renderingIntent', type: UINT32, meaning: oneOf(INTENTS) },
  {
    key: 'illuminant',
    name: 'illuminant',
    type: { ...bytesType(12), name: 'XYZNumber' },
    meaning: illuminantMeaning,
  },
  signature('creator', 'creator', l10n.t('Creator')),
  {
    key: 'id',
    name: 'profileID',
    type: bytesType(16),
    meaning: () => l10n.t('MD5 of the profile, or all 0'),
  },
  { key: 'reserved', name: 'reserved', type: bytesType(28), meaning: () => l10n.t('Reserved; should be 0') },
  {
    key: 'tagCount',
    name: 'tagCount',
    type: UINT32,
    meaning: (count) =>
      count === 1 ? l10n.t('The table has 1 tag') : l10n.t('The table has {0} tags', grouped(count)),
  },
]);

export const ICC_HEADER_SIZE = tableSize(ICC_HEADER);

function tagMeaning(_value: number, _context: unknown, bytes: Uint8Array): string {
  const entry = viewOf(bytes);
  const name = tagName(asciiText(bytes.subarray(0, 4)));
  return l10n.t('{0}: {1} at {2} in the profile', name, byteCount(entry.getUint32(8)), entry.getUint32(4));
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
