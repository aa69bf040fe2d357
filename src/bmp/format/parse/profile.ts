// Reads what a colour profile says about itself. A linked profile's path is text, and is never opened.
import * as l10n from '@vscode/l10n';
import { asciiText, byteCount, CP1252_HIGH, endOf, fileSize, LIMITS, printable } from '../../base';
import type { ByteRange, ByteSource } from '../../base';
import { describeFields, readNumber, readValues } from '../fields/field';
import { ICC_HEADER, ICC_HEADER_SIZE, iccTagTable, TAG_ENTRY_SIZE, UINT32 } from '../fields/iccProfile';
import { COLOUR_SPACES } from '../fields/infoHeader';
import type { InfoHeader } from '../headerValues';
import type { Profile, ProfileTag, Structure } from '../model';

interface FoundProfile {
  readonly profile?: Profile;
  readonly structures: Structure[];
}

const ICC_MAGIC = 0x61637370;
const MOST_TEXT_BYTES = 1024;

const upToNul = (text: string): string => printable(text.split('\0')[0]);

const cp1252Text = (bytes: Uint8Array): string =>
  upToNul(
    Array.from(bytes, (byte) =>
      byte >> 5 === 4 ? CP1252_HIGH[byte - 0x80] : String.fromCharCode(byte),
    ).join(''),
  );

/** The text of a version 2 "desc" tag, or the first language of a version 4 "mluc" tag. */
function descriptionIn(tag: Uint8Array): string {
  const numberAt = (offset: number): number => readNumber(tag, offset, UINT32);
  if (asciiText(tag.subarray(0, 4)) !== 'mluc') return cp1252Text(tag.subarray(12, 12 + numberAt(8)));
  const utf16 = tag.subarray(numberAt(24), numberAt(24) + numberAt(20));
  const units = Array.from(
    { length: utf16.length >> 1 },
    (_, unit) => utf16[2 * unit] * 256 + utf16[2 * unit + 1],
  );
  return upToNul(String.fromCharCode(...units));
}

function faultOf(range: ByteRange, fileLength: number, magic: number): string | undefined {
  if (endOf(range) > fileLength) {
    return l10n.t(
      "The profile's {0} at {1} pass the end of the file.",
      byteCount(range.length),
      range.offset,
    );
  }
  if (range.length > LIMITS.profileBytes) {
    return l10n.t(
      'The profile has {0}; the limit is {1}.',
      fileSize(range.length),
      fileSize(LIMITS.profileBytes),
    );
  }
  return magic === ICC_MAGIC
    ? undefined
    : l10n.t('The embedded profile lacks the “acsp” mark of an ICC profile.');
}

async function readEmbedded(source: ByteSource, range: ByteRange): Promise<FoundProfile> {
  const { offset } = range;
  const start = await source.read(
    offset,
    Math.min(range.length, ICC_HEADER_SIZE + LIMITS.profileTags * TAG_ENTRY_SIZE),
  );
  const { magic, tagCount } = readValues(ICC_HEADER, start);
  const fault = faultOf(range, source.length, magic);
  if (magic !== ICC_MAGIC)
    return { profile: { ...range, kind: 'embedded', text: '', tags: [], fault }, structures: [] };

  const table = start.subarray(ICC_HEADER_SIZE, ICC_HEADER_SIZE + tagCount * TAG_ENTRY_SIZE);
  const tags: ProfileTag[] = [];
  for (let at = 0; at + TAG_ENTRY_SIZE <= table.length; at += TAG_ENTRY_SIZE) {
    tags.push({
      signature: asciiText(table.subarray(at, at + 4)),
      offset: offset + readNumber(table, at + 4, UINT32),
      length: readNumber(table, at + 8, UINT32),
    });
  }
  const described = tags.find((tag) => tag.signature === 'desc');
  const text = described
    ? descriptionIn(await source.read(described.offset, Math.min(described.length, MOST_TEXT_BYTES)))
    : '';

  const header = start.subarray(0, ICC_HEADER_SIZE);
  const tableOffset = offset + ICC_HEADER_SIZE;
  const structures: Structure[] = [
    {
      title: l10n.t('ICC profile header'),
      kind: 'profile',
      offset,
      length: header.length,
      fields: () => describeFields(ICC_HEADER, header, offset, undefined),
    },
    {
      title: l10n.t('ICC tag table'),
      kind: 'profile',
      offset: tableOffset,
      length: tags.length * TAG_ENTRY_SIZE,
      fields: () => describeFields(iccTagTable(tags.length), table, tableOffset, undefined),
    },
  ];
  return {
    profile: { ...range, kind: 'embedded', text, tags, fault },
    structures: structures.filter(({ length }) => length > 0),
  };
}

export async function readProfile(
  source: ByteSource,
  header: InfoHeader,
  headerOffset: number,
): Promise<FoundProfile> {
  const range = { offset: headerOffset + header.profileOffset, length: header.profileSize };
  if (range.length === 0) return { structures: [] };
  if (header.colourSpace === COLOUR_SPACES.embedded) return readEmbedded(source, range);
  if (header.colourSpace !== COLOUR_SPACES.linked) return { structures: [] };
  const path = cp1252Text(await source.read(range.offset, Math.min(range.length, MOST_TEXT_BYTES)));
  return { profile: { ...range, kind: 'linked', text: path, tags: [] }, structures: [] };
}
