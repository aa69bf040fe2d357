// Words for the bytes of headers, palettes and profiles.
import * as l10n from '@vscode/l10n';
import {
  byteCount,
  colourText,
  endOf,
  grouped,
  hexBytes,
  packColour,
  rangeHolds,
  swapRedAndBlue,
} from '../../base';
import type { ByteSource } from '../../base';
import type { ByteMeaning } from '../../decode';
import { CHANNEL_NAMES, entryRange, shownChannel, tagName } from '../../format';
import type { Dib, Field, Profile, Region, Structure } from '../../format';

function valueLines({ bytes, value, hex, bigEndian }: Field, place: number): string[] {
  if (value === null || bytes.length === 1) return [];
  const weight = 256 ** (bigEndian ? bytes.length - 1 - place : place);
  const modulus = 256 ** bytes.length;
  const unsigned = grouped(value < 0 ? value + modulus : value);
  const lines = [
    bigEndian
      ? l10n.t('Big-endian: {0}, highest byte first, is {1} = {2}.', hexBytes(bytes), hex, unsigned)
      : l10n.t('Little-endian: {0}, lowest byte first, is {1} = {2}.', hexBytes(bytes), hex, unsigned),
    l10n.t('This byte adds {0} × {1} = {2}.', bytes[place], grouped(weight), grouped(bytes[place] * weight)),
  ];
  if (value >= 0) return lines;
  return [
    ...lines,
    l10n.t(
      'The field is signed and its top bit is set: {0} − {1} = {2}.',
      unsigned,
      grouped(modulus),
      grouped(value),
    ),
  ];
}

export function explainStructureByte(structure: Structure, offset: number): ByteMeaning & { field?: string } {
  const fields = structure.fields();
  const field = fields.find((candidate) => rangeHolds(candidate, offset));
  if (!field) {
    const start = endOf(fields[fields.length - 1]);
    return {
      title: l10n.t('{0}: extra bytes', structure.title),
      lines: [l10n.t("The header's size takes in this byte, and no known version has a field here.")],
      range: { offset: start, length: endOf(structure) - start },
    };
  }
  const place = offset - field.offset;
  return {
    title: l10n.t('{0}, byte {1} of {2}', field.name, place + 1, field.length),
    lines: [l10n.t('{0}.', field.meaning), ...valueLines(field, place)],
    range: { offset: field.offset, length: field.length },
    field: field.name,
  };
}

export async function explainPaletteByte(source: ByteSource, dib: Dib, offset: number): Promise<ByteMeaning> {
  const paletteIndex = Math.floor((offset - dib.palette.offset) / dib.palette.entrySize);
  const range = entryRange(dib.palette, paletteIndex);
  const bytes = await source.read(range.offset, range.length);
  const stored = packColour(bytes[2], bytes[1], bytes[0], dib.palette.hasAlpha ? bytes[3] : 255);
  const channel = (['blue', 'green', 'red'] as const).at(offset - range.offset);
  const lines = [
    dib.swapRedBlue
      ? l10n.t(
          'Bytes {0}, red first, are the colour {1}.',
          hexBytes(bytes),
          colourText(swapRedAndBlue(stored)),
        )
      : l10n.t('Bytes {0}, blue first, are the colour {1}.', hexBytes(bytes), colourText(stored)),
  ];
  const fourth = dib.palette.hasAlpha ? CHANNEL_NAMES.alpha : l10n.t('reserved');
  if (!channel && !dib.palette.hasAlpha)
    lines.unshift(l10n.t('The fourth byte is reserved. It is not alpha.'));
  const part = channel ? CHANNEL_NAMES[shownChannel(channel, dib.swapRedBlue)] : fourth;
  return { title: l10n.t('Palette entry {0}, {1}', paletteIndex, part), lines, range, paletteIndex };
}

export function explainProfileByte(profile: Profile, region: Region, offset: number): ByteMeaning {
  const range = { offset: region.offset, length: region.length };
  if (profile.kind === 'linked') {
    const lines = [
      l10n.t('The path of a colour profile, in code page 1252: {0}', profile.text),
      l10n.t('It is never opened.'),
    ];
    return { title: l10n.t('Linked profile'), lines, range };
  }
  const tags = profile.tags.filter((tag) => rangeHolds(tag, offset));
  if (tags.length === 0)
    return {
      title: l10n.t('ICC profile'),
      lines: [profile.fault ?? l10n.t('Padding that no tag uses.')],
      range,
    };
  const [tag] = tags;
  const place = offset - tag.offset;
  const start = Math.max(tag.offset, region.offset);
  const role = [l10n.t("Part of the signature of the data's type."), l10n.t('Reserved; should be 0.')].at(
    Math.floor(place / 4),
  );
  return {
    title: l10n.t('ICC tag {0}', tags.map(({ signature }) => tagName(signature)).join(', ')),
    lines: [role ?? l10n.t("Byte {0} of the tag's {1}.", grouped(place + 1), byteCount(tag.length))],
    range: { offset: start, length: Math.min(endOf(tag), endOf(region)) - start },
  };
}
