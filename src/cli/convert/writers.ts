// What `convert` writes: the output's extension picks the writer, and the options are checked against it.
import * as l10n from '@vscode/l10n';
import { Refusal } from '../../bmp/base';
import { loaderWriter } from '../../bmp/loaders';
import {
  BMP_FORMATS,
  bmpWriter,
  displayWriter,
  pngWriter,
  TARGET_IDS,
  targetCalled,
  TARGETS,
  targetWriter,
} from '../../bmp/write';
import type { BmpFormatName, DisplayOptions, PictureWriter, Written } from '../../bmp/write';
import { chooseLoader, chooseName, choosePixelFormat, suggesting } from '../names';

export interface WriterOptions {
  readonly format?: string;
  readonly loader?: readonly string[];
  readonly target?: string;
  readonly topDown?: boolean;
  readonly dpi?: number;
  readonly dither?: boolean;
}

/** `name` is for a C array. */
export type WriterMaker = (name: string) => PictureWriter<Written & { readonly drawing?: string }>;

interface OutputKind {
  readonly takes: readonly (keyof WriterOptions)[];
  readonly writer: (options: WriterOptions, name: string) => ReturnType<WriterMaker>;
}

const FLAGS: Readonly<Record<keyof WriterOptions, string>> = {
  format: '--format',
  loader: '--loader',
  target: '--target',
  topDown: '--top-down',
  dpi: '--dpi',
  dither: '--dither',
};

function chooseBmpFormat(given: string): BmpFormatName {
  const names = Object.keys(BMP_FORMATS) as BmpFormatName[];
  const refusal = l10n.t('A BMP has no format “{0}”. Its formats are: {1}.', given, names.join(', '));
  return chooseName(given, names, refusal);
}

function writerOfBmp({ format: given, loader, topDown, dpi, dither }: WriterOptions): PictureWriter {
  const format = given === undefined ? undefined : chooseBmpFormat(given);
  const options = { format, rowOrder: topDown ? 'top-down' : 'bottom-up', dpi, dither } as const;
  return loader === undefined ? bmpWriter(options) : loaderWriter(loader.map(chooseLoader), options);
}

const displayKind = (as: DisplayOptions['as']): OutputKind => ({
  takes: ['format', 'target', 'dither'],
  writer({ format, target: given, dither }, name) {
    if (given === undefined) {
      return displayWriter({ format: choosePixelFormat(format ?? 'rgb565-le'), as, name, dither });
    }
    const target = suggesting(given, TARGET_IDS, () => targetCalled(given));
    return suggesting(format ?? '', Object.keys(TARGETS[target].formats), () =>
      targetWriter({ target, format, as, name, dither }),
    );
  },
});

const OUTPUT_KINDS = {
  '.png': { takes: ['dpi'], writer: ({ dpi }) => pngWriter({ dpi }) },
  '.bmp': { takes: ['format', 'loader', 'topDown', 'dpi', 'dither'], writer: writerOfBmp },
  '.h': displayKind('c'),
  '.bin': displayKind('binary'),
} as const satisfies Record<string, OutputKind>;

export type OutputExtension = keyof typeof OUTPUT_KINDS;

export const OUTPUT_EXTENSIONS = Object.keys(OUTPUT_KINDS) as OutputExtension[];

/** Refuses options that cannot be met at once, and not for each of many files. */
export function writerMakerFor(extension: OutputExtension, options: WriterOptions): WriterMaker {
  const kind: OutputKind = OUTPUT_KINDS[extension];
  const idle = (Object.keys(FLAGS) as (keyof WriterOptions)[]).find(
    (key) => options[key] !== undefined && !kind.takes.includes(key),
  );
  if (idle) throw new Refusal(l10n.t('{0} does not apply to a {1} file.', FLAGS[idle], extension));
  kind.writer(options, '');
  return (name) => kind.writer(options, name);
}
