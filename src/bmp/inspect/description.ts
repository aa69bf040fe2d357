// What the headers say, as data for programs and as a document for people.
import * as l10n from '@vscode/l10n';
import { byteCount, colourText, dimensions, grouped, hex, hexBytes, printable } from '../base';
import type { ByteRange } from '../base';
import { paletteColours } from '../format';
import type { Dib, Field, Obstacle, Palette, PictureEntry, Profile, RegionKind, RowOrder } from '../format';
import type { Bitmap } from './bitmap';
import { containerName, derivedValues, formatName } from './explain/summary';
import type { DerivedValue } from './explain/summary';

export interface RegionDescription extends ByteRange {
  readonly title: string;
  readonly kind: RegionKind;
}

/** What belongs to one picture is that of the first. */
export interface FileDescription {
  readonly size: number;
  readonly container: string;
  readonly format?: string;
  readonly width?: number;
  readonly height?: number;
  readonly bitCount?: number;
  readonly rowOrder?: RowOrder;
  readonly structures: readonly (RegionDescription & { readonly fields: readonly Field[] })[];
  readonly derived: readonly DerivedValue[];
  readonly palette?: Omit<Palette, 'bytes'> & { readonly colours: readonly string[] };
  readonly profile?: Profile;
  readonly pictures: readonly (Omit<PictureEntry, 'dib' | 'mask'> & { readonly format: string })[];
  readonly regions: readonly RegionDescription[];
  readonly obstacle?: Obstacle;
}

const describeRegion = ({ title, kind, offset, length }: RegionDescription): RegionDescription => ({
  title,
  kind,
  offset,
  length,
});

function describePalette({ palette }: Dib): FileDescription['palette'] {
  const { offset, entrySize, declared, count } = palette;
  if (declared === 0) return undefined;
  return { offset, entrySize, declared, count, colours: Array.from(paletteColours(palette), colourText) };
}

export function describeFile(bitmap: Bitmap): FileDescription {
  const { file } = bitmap;
  const first = file.pictures.at(0);
  const dib = first?.dib ?? file.dibs.at(0);
  return {
    size: file.length,
    container: containerName(file),
    format: dib && formatName(dib),
    width: (first ?? dib)?.width,
    height: (first ?? dib)?.height,
    bitCount: dib?.bitCount,
    rowOrder: dib?.rowOrder,
    structures: file.structures.map((structure) => ({
      ...describeRegion(structure),
      fields: structure.fields(),
    })),
    derived: dib ? derivedValues(file, dib) : [],
    palette: dib && describePalette(dib),
    profile: dib?.profile,
    pictures: file.pictures.map((entry) => {
      const { label, part, width, height, hotspot, obstacle } = entry;
      return { label, part, width, height, format: formatName(entry.dib), hotspot, obstacle };
    }),
    regions: file.regions.map(describeRegion),
    obstacle: bitmap.obstacle(),
  };
}

/** "BMP, 256 × 256, 8-bit indexed, 66,614 bytes". */
export function headline({ container, width, height, format, size }: FileDescription): string {
  const extent = width === undefined || height === undefined ? undefined : dimensions({ width, height });
  return [container, extent, format, byteCount(size)].filter((part) => part !== undefined).join(', ');
}

/** The number, or the first bytes of a field that is not one. */
export function fieldValueText({ value, bytes }: Field): string {
  if (value !== null) return String(value);
  return bytes.length > 4 ? `${hexBytes(bytes.slice(0, 4))} …` : hexBytes(bytes);
}

/** Escapes what Markdown would take as markup, a link or a table's border. */
const literal = (text: string): string =>
  printable(text).replace(/[\\`*[\]<>|&~#$@]|(?<![a-z\d])_|_(?![a-z\d])|:(?=\S)|(?<=www)\./gi, '\\$&');

function section(title: string, heads: readonly string[], rows: readonly (readonly string[])[]): string[] {
  const lines = [heads, heads.map(() => '---'), ...rows].map(
    (cells) => `| ${cells.map(literal).join(' | ')} |`,
  );
  return rows.length > 0 ? [`## ${literal(title)}`, lines.join('\n')] : [];
}

export function fieldsMarkdown(bitmap: Bitmap, name: string): string {
  const description = describeFile(bitmap);
  const { obstacle, structures, derived, palette, profile, regions } = description;
  const blocks = [
    `# ${literal(name)}`,
    literal(headline(description)),
    ...(obstacle ? [literal(obstacle.message)] : []),
    ...structures.flatMap(({ title, fields }) =>
      section(
        title,
        [
          l10n.t('Offset'),
          l10n.t('Field'),
          l10n.t('Type'),
          l10n.t('Value'),
          l10n.t('Hex'),
          l10n.t('Meaning'),
        ],
        fields.map((field) => [
          hex(field.offset),
          field.name,
          field.type,
          fieldValueText(field),
          field.hex,
          field.meaning,
        ]),
      ),
    ),
    ...section(
      l10n.t('Derived values'),
      [l10n.t('Name'), l10n.t('Value'), l10n.t('Arithmetic')],
      derived.map((item) => [item.name, grouped(item.value), item.arithmetic]),
    ),
    ...section(
      l10n.t('Palette'),
      [l10n.t('Index'), l10n.t('Colour')],
      palette?.colours.map((colour, index) => [String(index), colour]) ?? [],
    ),
    ...section(
      l10n.t('Profile'),
      [l10n.t('Kind'), l10n.t('Text')],
      profile ? [[profile.kind, profile.text]] : [],
    ),
    ...section(
      l10n.t('Layout'),
      [l10n.t('Offset'), l10n.t('Bytes'), l10n.t('Region')],
      regions.map(({ offset, length, title }) => [hex(offset), grouped(length), title]),
    ),
  ];
  return `${blocks.join('\n\n')}\n`;
}
