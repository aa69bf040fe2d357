// Words for the bytes of headers, palettes and profiles.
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
import { entryRange, shownChannel, tagName } from '../../format';
import type { Dib, Field, Profile, Region, Structure } from '../../format';

function valueLines({ bytes, value, hex, bigEndian }: Field, place: number): string[] {
  if (value === null || bytes.length === 1) return [];
  const weight = 256 ** (bigEndian ? bytes.length - 1 - place : place);
  const modulus = 256 ** bytes.length;
  const unsigned = grouped(value < 0 ? value + modulus : value);
  const lines = [
    bigEndian
      ? `Big-endian: ${hexBytes(bytes)}, highest byte first, is ${hex} = ${unsigned}.`
      : `Little-endian: ${hexBytes(bytes)}, lowest byte first, is ${hex} = ${unsigned}.`,
    `This byte adds ${bytes[place]} × ${grouped(weight)} = ${grouped(bytes[place] * weight)}.`,
  ];
  if (value >= 0) return lines;
  return [
    ...lines,
    `The field is signed and its top bit is set: ${unsigned} − ${grouped(modulus)} = ${grouped(value)}.`,
  ];
}

export function explainStructureByte(structure: Structure, offset: number): ByteMeaning & { field?: string } {
  const fields = structure.fields();
  const field = fields.find((candidate) => rangeHolds(candidate, offset));
  if (!field) {
    const start = endOf(fields[fields.length - 1]);
    return {
      title: `${structure.title}: extra bytes`,
      lines: ["The header's size takes in this byte, and no known version has a field here."],
      range: { offset: start, length: endOf(structure) - start },
    };
  }
  const place = offset - field.offset;
  return {
    title: `${field.name}, byte ${place + 1} of ${field.length}`,
    lines: [`${field.meaning}.`, ...valueLines(field, place)],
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
      ? `Bytes ${hexBytes(bytes)}, red first, are the colour ${colourText(swapRedAndBlue(stored))}.`
      : `Bytes ${hexBytes(bytes)}, blue first, are the colour ${colourText(stored)}.`,
  ];
  const fourth = dib.palette.hasAlpha ? 'alpha' : 'reserved';
  if (!channel && fourth === 'reserved') lines.unshift('The fourth byte is reserved. It is not alpha.');
  const part = channel ? shownChannel(channel, dib.swapRedBlue) : fourth;
  return { title: `Palette entry ${paletteIndex}, ${part}`, lines, range, paletteIndex };
}

export function explainProfileByte(profile: Profile, region: Region, offset: number): ByteMeaning {
  const range = { offset: region.offset, length: region.length };
  if (profile.kind === 'linked') {
    const lines = [`The path of a colour profile, in code page 1252: ${profile.text}`, 'It is never opened.'];
    return { title: 'Linked profile', lines, range };
  }
  const tags = profile.tags.filter((tag) => rangeHolds(tag, offset));
  if (tags.length === 0)
    return { title: 'ICC profile', lines: [profile.fault ?? 'Padding that no tag uses.'], range };
  const [tag] = tags;
  const place = offset - tag.offset;
  const start = Math.max(tag.offset, region.offset);
  const role = ["Part of the signature of the data's type.", 'Reserved; should be 0.'].at(
    Math.floor(place / 4),
  );
  return {
    title: `ICC tag ${tags.map(({ signature }) => tagName(signature)).join(', ')}`,
    lines: [role ?? `Byte ${grouped(place + 1)} of the tag's ${byteCount(tag.length)}.`],
    range: { offset: start, length: Math.min(endOf(tag), endOf(region)) - start },
  };
}
