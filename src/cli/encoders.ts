// What `convert` writes: the output's extension picks the encoder, and the options are checked against it.
import { Refusal, Task } from '../bmp/base';
import type { Raster } from '../bmp/base';
import type { Dib } from '../bmp/format';
import { encodeForLoader } from '../bmp/loaders';
import {
  BMP_FORMATS,
  DISPLAY_FORMATS,
  encodeBmp,
  encodeDisplay,
  encodePng,
  flatteningNotes,
  formatLike,
  holdsAlpha,
  resolutionOfDpi,
} from '../bmp/write';
import type { DisplayFormatName, DisplayOptions } from '../bmp/write';
import { chooseLoader, chooseName, matchName } from './names';

export interface EncoderOptions {
  readonly format?: string;
  readonly loader?: string;
  readonly topDown?: boolean;
  readonly dpi?: number;
  readonly dither?: boolean;
}

export interface Encoded {
  readonly bytes: Uint8Array;
  readonly format: string;
  readonly notes: readonly string[];
}

/** `name` is for a C array. `dib` is the bitmap that the picture came from, if it came from one. */
export type Encoder = (raster: Raster, name: string, dib?: Dib) => Promise<Encoded>;

interface OutputKind {
  readonly takes: readonly (keyof EncoderOptions)[];
  readonly encoder: (options: EncoderOptions) => Encoder;
}

const FLAGS: Readonly<Record<keyof EncoderOptions, string>> = {
  format: '--format',
  loader: '--loader',
  topDown: '--top-down',
  dpi: '--dpi',
  dither: '--dither',
};

/** The names of BMP formats that have a counterpart for displays. */
export const DISPLAY_ALIASES = new Map<string, DisplayFormatName>([
  ['rgb565', 'rgb565-le'],
  ['rgb24', 'rgb888'],
  ['mono', 'mono-rows-msb'],
]);

function formatNamed<Name extends string>(name: string, formats: Readonly<Record<Name, unknown>>): Name {
  const names = Object.keys(formats) as Name[];
  return chooseName(
    name,
    names,
    `This kind of output has no format “${name}”. Its formats are: ${names.join(', ')}.`,
  );
}

function bmpEncoder({ format: name, loader: id, topDown, dpi, dither }: EncoderOptions): Encoder {
  const named = name === undefined ? undefined : formatNamed(name, BMP_FORMATS);
  const options = { rowOrder: topDown ? 'top-down' : 'bottom-up', dpi, dither } as const;
  if (id !== undefined) {
    const loader = chooseLoader(id);
    return (raster) => encodeForLoader(raster, loader, { ...options, format: named }, new Task());
  }
  return async (raster, _, dib) => {
    const format = named ?? formatLike(raster, dib, options.rowOrder);
    const notes = holdsAlpha(BMP_FORMATS[format]) ? [] : await flatteningNotes(raster, format, new Task());
    return { bytes: await encodeBmp(raster, { ...options, format }), format, notes };
  };
}

function pngEncoder({ dpi }: EncoderOptions): Encoder {
  const resolution = dpi === undefined ? {} : { pixelsPerMetre: resolutionOfDpi(dpi) };
  return async (raster) => ({
    bytes: await encodePng({ ...raster, ...resolution }),
    format: 'PNG',
    notes: [],
  });
}

const displayKind = (as: DisplayOptions['as']): OutputKind => ({
  takes: ['format', 'dither'],
  encoder({ format: given = 'rgb565', dither }) {
    const alias = matchName(given, [...DISPLAY_ALIASES.keys()]);
    const format = formatNamed(DISPLAY_ALIASES.get(alias ?? '') ?? given, DISPLAY_FORMATS);
    return async (raster, name) => ({
      bytes: await encodeDisplay(raster, { format, as, name, dither }),
      format,
      notes: await flatteningNotes(raster, format, new Task()),
    });
  },
});

const OUTPUT_KINDS = {
  '.png': { takes: ['dpi'], encoder: pngEncoder },
  '.bmp': { takes: ['format', 'loader', 'topDown', 'dpi', 'dither'], encoder: bmpEncoder },
  '.h': displayKind('c'),
  '.bin': displayKind('binary'),
} as const satisfies Record<string, OutputKind>;

export type OutputExtension = keyof typeof OUTPUT_KINDS;

export const OUTPUT_EXTENSIONS = Object.keys(OUTPUT_KINDS) as OutputExtension[];

export function encoderFor(extension: OutputExtension, options: EncoderOptions): Encoder {
  const kind: OutputKind = OUTPUT_KINDS[extension];
  const idle = (Object.keys(FLAGS) as (keyof EncoderOptions)[]).find(
    (key) => options[key] !== undefined && !kind.takes.includes(key),
  );
  if (idle) throw new Refusal(`${FLAGS[idle]} does not apply to a ${extension} file.`);
  return kind.encoder(options);
}
