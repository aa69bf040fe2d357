// What `convert` writes: the output's extension picks the encoder, and the options are checked against it.
import { extname, parse } from 'node:path';
import { flatteningNotes } from '../bmp/encode/alpha';
import { encodeBmp } from '../bmp/encode/encodeBmp';
import { formatLike } from '../bmp/encode/formatLike';
import { BMP_FORMATS, holdsAlpha } from '../bmp/encode/formats';
import { DISPLAY_FORMATS, encodeDisplay } from '../bmp/export/display';
import type { DisplayFormatName, DisplayOptions } from '../bmp/export/display';
import { encodePng } from '../bmp/export/png';
import { resolutionOfDpi } from '../bmp/encode/resolution';
import { findLoader } from '../bmp/loaders';
import { encodeForLoader } from '../bmp/loaders/nearestFormat';
import type { Dib } from '../bmp/model';
import type { Raster } from '../bmp/raster';
import { Refusal } from '../bmp/refusal';
import { Task } from '../bmp/task';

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

/** `dib` is the bitmap that the picture came from, if it came from one. */
export type Encoder = (raster: Raster, dib?: Dib) => Promise<Encoded>;

interface Target {
  readonly takes: readonly (keyof EncoderOptions)[];
  readonly encoder: (options: EncoderOptions, name: string) => Encoder;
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
  if (Object.hasOwn(formats, name)) return name as Name;
  throw new Refusal(
    `This kind of output has no format “${name}”. Its formats are: ${Object.keys(formats).join(', ')}.`,
  );
}

function bmpEncoder({ format: name, loader: id, topDown, dpi, dither }: EncoderOptions): Encoder {
  const named = name === undefined ? undefined : formatNamed(name, BMP_FORMATS);
  const options = { rowOrder: topDown ? 'top-down' : 'bottom-up', dpi, dither } as const;
  if (id !== undefined) {
    const loader = findLoader(id);
    return (raster) => encodeForLoader(raster, loader, { ...options, format: named }, new Task());
  }
  return async (raster, dib) => {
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

const displayTarget = (as: DisplayOptions['as']): Target => ({
  takes: ['format', 'dither'],
  encoder({ format: given = 'rgb565', dither }, name) {
    const format = DISPLAY_ALIASES.get(given) ?? formatNamed(given, DISPLAY_FORMATS);
    return async (raster) => ({
      bytes: await encodeDisplay(raster, { format, as, name, dither }),
      format,
      notes: await flatteningNotes(raster, format, new Task()),
    });
  },
});

const TARGETS = new Map<string, Target>([
  ['.png', { takes: ['dpi'], encoder: pngEncoder }],
  ['.bmp', { takes: ['format', 'loader', 'topDown', 'dpi', 'dither'], encoder: bmpEncoder }],
  ['.h', displayTarget('c')],
  ['.bin', displayTarget('binary')],
]);

export function encoderFor(output: string, options: EncoderOptions): Encoder {
  const extension = extname(output).toLowerCase();
  const target = TARGETS.get(extension);
  if (!target)
    throw new Refusal(`${output}: The output's name must end in one of ${[...TARGETS.keys()].join(', ')}.`);
  const idle = (Object.keys(FLAGS) as (keyof EncoderOptions)[]).find(
    (key) => options[key] !== undefined && !target.takes.includes(key),
  );
  if (idle) throw new Refusal(`${FLAGS[idle]} does not apply to a ${extension} file.`);
  return target.encoder(options, parse(output).name);
}
