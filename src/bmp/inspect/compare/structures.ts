// The header fields and palette entries in which two files differ.
import { colourText, hex, hexBytes } from '../../base';
import { INFO_HEADERS, paletteColours } from '../../format';
import type { Field, ParsedFile, Structure } from '../../format';

export interface FieldDifference {
  readonly structure: string;
  /** Both names, as "biWidth / bV5Width", where the header versions name the field differently. */
  readonly name: string;
  /** null where the file has no such field. */
  readonly a: string | null;
  readonly b: string | null;
}

export interface PaletteDifference {
  readonly index: number;
  /** null where the palette has no such entry. */
  readonly a: string | null;
  readonly b: string | null;
}

interface NamedValue {
  readonly structure: string;
  readonly name: string;
  readonly value: string;
}

/** The key that every header version shares, by a field's name in C. */
const INFO_KEYS = new Map<string, string>(
  Object.values(INFO_HEADERS).flatMap((table) => table.map(({ name, key }) => [name, key] as const)),
);

/** These numbers are tags or bit patterns, which say nothing in decimal. */
const TAGS = new Set(['bfType', 'usType', 'colourSpace']);

function valueText({ value, bytes, channel, length, bigEndian }: Field, key: string): string {
  if (value === null) return hexBytes(bytes);
  return channel || bigEndian || TAGS.has(key) ? hex(value >>> 0, 2 * length) : String(value);
}

const isInfo = ({ kind }: Structure): boolean => kind === 'info-header' || kind === 'masks';

/** By meaning: masks pair up whether they are inside the header or after it. */
function valuesByMeaning(file: ParsedFile): Map<string, NamedValue> {
  const values = new Map<string, NamedValue>();
  const seen = new Map<string, number>();
  for (const structure of file.structures) {
    for (const field of structure.fields()) {
      const key = (isInfo(structure) ? INFO_KEYS.get(field.name) : undefined) ?? field.name;
      const meaning = `${isInfo(structure) ? 'info-header' : structure.kind} ${key}`;
      // Arrays and colour icons repeat their structures.
      const occurrence = (seen.get(meaning) ?? 0) + 1;
      seen.set(meaning, occurrence);
      values.set(`${meaning} ${occurrence}`, {
        structure: structure.title,
        name: field.name,
        value: valueText(field, key),
      });
    }
  }
  return values;
}

export function compareFields(fileA: ParsedFile, fileB: ParsedFile): FieldDifference[] {
  const [inA, inB] = [fileA, fileB].map(valuesByMeaning);
  return [...new Map([...inA, ...inB])].flatMap(([meaning, either]) => {
    const [a, b] = [inA.get(meaning), inB.get(meaning)];
    if (a?.value === b?.value) return [];
    const name = a && a.name !== either.name ? `${a.name} / ${either.name}` : either.name;
    return [{ structure: (a ?? either).structure, name, a: a?.value ?? null, b: b?.value ?? null }];
  });
}

function paletteTexts(file: ParsedFile): string[] {
  const dib = file.pictures.at(0)?.dib;
  return dib ? Array.from(paletteColours(dib.palette), colourText) : [];
}

export function comparePalettes(fileA: ParsedFile, fileB: ParsedFile): PaletteDifference[] {
  const [inA, inB] = [fileA, fileB].map(paletteTexts);
  return Array.from({ length: Math.max(inA.length, inB.length) }, (_, index) => ({
    index,
    a: inA.at(index) ?? null,
    b: inB.at(index) ?? null,
  })).filter(({ a, b }) => a !== b);
}
