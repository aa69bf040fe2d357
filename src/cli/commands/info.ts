import * as l10n from '@vscode/l10n';
import type { Command } from 'commander';
import { amountOf, byteCount, dimensions, grouped, hex, Task } from '../../bmp/base';
import { Bitmap, describeFile, fieldValueText, headline } from '../../bmp/inspect';
import type { FileDescription } from '../../bmp/inspect';
import { judgeLoaders } from '../../bmp/loaders';
import type { LoaderOutcome, LoaderVerdict } from '../../bmp/loaders';
import { eachFile } from '../eachFile';
import { examples, JSON_OPTION } from '../help';
import { fileNameOf, inputName, withInput } from '../input';
import { print, printJson, section, styled } from '../output';
import type { Line, Span } from '../output';
import { BITMAP_EXTENSIONS, findFiles, isMany } from '../search';
import { reportStatus, STATUS } from '../status';

const COLOURS_PER_LINE = 8;

const OUTCOMES: Readonly<Record<LoaderOutcome, Span>> = {
  loads: styled('green', l10n.t('loads')),
  refused: styled('red', l10n.t('refused')),
  'shown-wrongly': styled('yellow', l10n.t('shown wrongly')),
};

const structureLines = ({ structures }: FileDescription): Line[] =>
  structures.flatMap(({ title, fields }) =>
    section(
      title,
      fields.map((field) => [
        styled('dim', hex(field.offset, 4)),
        styled('cyan', field.name),
        fieldValueText(field),
        styled('dim', field.hex),
        field.meaning,
      ]),
      [2, 3],
    ),
  );

function paletteLines({ palette }: FileDescription): Line[] {
  if (!palette) return [];
  const rows = Array.from({ length: Math.ceil(palette.colours.length / COLOURS_PER_LINE) }, (_, line) => {
    const first = line * COLOURS_PER_LINE;
    return [styled('dim', String(first)), ...palette.colours.slice(first, first + COLOURS_PER_LINE)];
  });
  return section(l10n.t('Palette, {0}', amountOf.entries(palette.count)), rows, [0]);
}

function profileLines({ profile }: FileDescription): Line[] {
  if (!profile) return [];
  const rows = [[profile.text], ...(profile.fault ? [[styled('yellow', profile.fault)]] : [])];
  return section(profile.kind === 'embedded' ? l10n.t('Profile, embedded') : l10n.t('Profile, linked'), rows);
}

function pictureLines({ pictures }: FileDescription): Line[] {
  const rows = pictures.map(({ label, format, hotspot, obstacle, ...size }) => [
    label,
    dimensions(size),
    format,
    obstacle?.message ?? (hotspot ? l10n.t('hotspot ({0}, {1})', hotspot.x, hotspot.y) : ''),
  ]);
  return rows.length > 1 ? section(l10n.t('Pictures'), rows) : [];
}

const loaderRow = ({ id, outcome, reasons }: LoaderVerdict): Span[] => [
  id,
  reasons.some(({ crashes }) => crashes) ? styled('red', l10n.t('may crash')) : OUTCOMES[outcome],
  reasons.map(({ field }) => field).join(', '),
];

function infoLines(file: string, description: FileDescription, loaders: LoaderVerdict[]): Line[] {
  const { obstacle, derived, regions } = description;
  return [
    [styled('bold', inputName(file)), `: ${headline(description)}`],
    ...(obstacle ? [styled('red', obstacle.message)] : []),
    ...pictureLines(description),
    ...structureLines(description),
    ...section(
      l10n.t('Derived values'),
      derived.map(({ name, value, arithmetic }) => [name, grouped(value), styled('dim', arithmetic)]),
      [1],
    ),
    ...paletteLines(description),
    ...profileLines(description),
    ...section(
      l10n.t('Layout'),
      regions.map(({ offset, length, title }) => [styled('dim', hex(offset, 4)), byteCount(length), title]),
      [0, 1],
    ),
    ...section(l10n.t('Loaders (“check --loader ID” says why)'), loaders.map(loaderRow)),
  ];
}

async function info(given: string[], { json }: { json?: boolean }): Promise<void> {
  const files = await findFiles(given, BITMAP_EXTENSIONS);
  const entries: object[] = [];
  const done = await eachFile(files, ({ path: file }) =>
    withInput(file, async (source) => {
      const bitmap = await Bitmap.open(source);
      const description = describeFile(bitmap);
      const loaders = await judgeLoaders(bitmap, new Task(), fileNameOf(file));
      if (json) entries.push({ file, ...description, loaders });
      else print([...infoLines(file, description, loaders), ...(files.length > 1 ? [''] : [])]);
      if (description.obstacle) reportStatus(STATUS.errorsFound);
    }),
  );
  if (json && isMany(files)) printJson(entries);
  else if (json) entries.forEach(printJson);
  else if (files.length > 1)
    print([l10n.t('Described {0} of {1} files.', grouped(done), grouped(files.length))]);
}

export function addInfo(program: Command): void {
  program
    .command('info')
    .description('show the headers, the palette and the layout, and which loaders take the file')
    .argument('<file...>', 'bitmaps, patterns or folders; - is standard input')
    .option(...JSON_OPTION)
    .addHelpText('after', examples('info logo.bmp', 'info logo.bmp --json'))
    .action(info);
}
