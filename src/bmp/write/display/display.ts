// Pixels for a display, as a C array or as bytes: in a format that is named, or as a library wants them.
import * as l10n from '@vscode/l10n';
import { dimensions, greyRamp, grouped, Refusal } from '../../base';
import type { Size, Task } from '../../base';
import { PIXEL_FORMATS, tightStride } from '../../format';
import type { PixelFormatName, RawLayout } from '../../format';
import type { Artwork } from '../artwork/artwork';
import { flatteningNotes } from '../conversion';
import type { PictureWriter, Written } from '../conversion';
import type { Pieces } from '../pieces';
import { isGridOpaque } from '../pixels/alpha';
import { coloursWithin } from '../pixels/choosePalette';
import { cHeaderText, cNamesOf, requireArrayWithinLimit } from './cHeader';
import { layoutOfExport, rawLength, rawPixels, storesAlpha } from './rawPixels';
import { targetFormatCalled, TARGETS } from './targets/known';
import type { TargetId } from './targets/known';
import type { Target, TargetPlan } from './targets/target';

interface DisplayFile {
  readonly as: 'c' | 'binary';
  /** Any text; the C identifiers are made from it. */
  readonly name: string;
  readonly dither?: boolean;
}

export interface DisplayOptions extends DisplayFile {
  readonly format: PixelFormatName;
}

export interface TargetOptions extends DisplayFile {
  readonly target: TargetId;
  /** One of the target's own. By default it is chosen from the picture. */
  readonly format?: string;
}

export interface WrittenForDisplay extends Written {
  /** The bytes that the device holds, less any header, and how they are laid out. */
  readonly pixels: Pieces;
  readonly layout: RawLayout;
  /** The size of the compiled array, or of the binary file. */
  readonly dataBytes: number;
  /** The line of code that draws the array. */
  readonly drawing?: string;
}

const forDevice = (
  artwork: Artwork,
  format: PixelFormatName,
  dither: boolean,
  task: Task,
): Pick<WrittenForDisplay, 'pixels' | 'dataBytes' | 'layout'> => ({
  pixels: rawPixels(artwork, format, dither, task),
  dataBytes: rawLength(artwork, format),
  layout: layoutOfExport(artwork, format),
});

export function displayWriter(options: DisplayOptions): PictureWriter<WrittenForDisplay> {
  const { format, as, dither = false } = options;
  const keepsAlpha = storesAlpha(PIXEL_FORMATS[format]);
  return {
    keepsAlpha: () => keepsAlpha,
    requireFit(size) {
      if (as === 'c') requireArrayWithinLimit(rawLength(size, format));
    },
    async write(artwork, task) {
      const names = cNamesOf(options.name);
      const data = rawPixels(artwork, format, dither, task);
      const comment = [
        `${artwork.width} x ${artwork.height} pixels, from the top left. ${PIXEL_FORMATS[format].description}.`,
      ];
      const opening = `static const uint8_t ${names.identifier}[${rawLength(artwork, format)}] = {`;
      const body = [opening, { data, elementBytes: 1 } as const, '\n};'];
      return {
        ...forDevice(artwork, format, dither, task),
        pieces: as === 'c' ? cHeaderText({ comment, body }, names, artwork) : data,
        format,
        notes: keepsAlpha ? [] : await flatteningNotes(artwork, format, task),
      };
    },
  };
}

function requireSidesWithin({ name, mostSide }: Target, size: Size): void {
  if (Math.max(size.width, size.height) > mostSide) {
    throw new Refusal(
      l10n.t(
        '{0} holds pictures of up to {1} pixels across and down, and this one is {2}. Resize it, or cut it into parts.',
        name,
        grouped(mostSide),
        dimensions(size),
      ),
    );
  }
}

function requireStrideWithin({ name, mostStride = Infinity }: Target, stride: number): void {
  if (stride > mostStride) {
    throw new Refusal(
      l10n.t(
        "{0} holds rows of up to {1} bytes, and this picture's would take {2}. Resize it, or choose a smaller format.",
        name,
        grouped(mostStride),
        grouped(stride),
      ),
    );
  }
}

function requireReadableFromFile({ name, formats }: Target, format: string): void {
  const instead = formats[format].insteadInFile;
  if (instead !== undefined) {
    throw new Refusal(
      l10n.t('{0} draws nothing from a .bin file in {1}. Choose {2}, or a C array.', name, format, instead),
    );
  }
}

async function defaultFormat(target: Target, { colours }: Artwork, task: Task): Promise<string> {
  const [first] = Object.keys(target.formats);
  if (!target.formatForBlackAndWhite) return first;
  const found = await coloursWithin(colours, 2, task);
  const isBlackAndWhite = found && [...found].every((colour) => greyRamp(2).includes(colour));
  return isBlackAndWhite ? target.formatForBlackAndWhite : first;
}

function targetHeaderText(target: Target, plan: TargetPlan): Pieces {
  const { remarks = [], ...header } = target.header(plan);
  const comment = [
    `${plan.width} x ${plan.height} pixels for ${target.name}. ${PIXEL_FORMATS[plan.stored].description}.`,
    'To draw it:',
    `  ${target.drawing(plan)}`,
    ...remarks,
  ];
  return cHeaderText({ ...header, comment }, plan.names, plan);
}

async function* targetBinary(target: Target, plan: TargetPlan): AsyncGenerator<Uint8Array> {
  if (target.binaryHeader) yield target.binaryHeader(plan);
  yield* plan.pixelsAs(plan.stored);
}

export function targetWriter(options: TargetOptions): PictureWriter<WrittenForDisplay> {
  const { as, dither = false } = options;
  const target = TARGETS[options.target];
  const named = options.format === undefined ? undefined : targetFormatCalled(target, options.format);
  if (named && as === 'binary') requireReadableFromFile(target, named);
  return {
    keepsAlpha: () => target.formats[named ?? Object.keys(target.formats)[0]].storedWithAlpha !== undefined,
    requireFit: (size) => requireSidesWithin(target, size),
    async write(artwork, task) {
      const { width, height, colours } = artwork;
      const format = named ?? (await defaultFormat(target, artwork, task));
      const { stored: opaque, storedWithAlpha } = target.formats[format];
      const hasAlpha = storedWithAlpha !== undefined && !(await isGridOpaque(colours, task));
      const stored = hasAlpha ? storedWithAlpha : opaque;
      requireStrideWithin(target, tightStride(stored, width));
      if (as === 'c') requireArrayWithinLimit(rawLength(artwork, stored));

      const pixelsAs = (name: PixelFormatName): Pieces => rawPixels(artwork, name, dither, task);
      const plan = { width, height, names: cNamesOf(options.name), stored, hasAlpha, pixelsAs };
      const lost = hasAlpha ? [] : await flatteningNotes(artwork, format, task);
      const device = forDevice(artwork, stored, dither, task);
      const headerBytes = as === 'c' ? 0 : (target.binaryHeader?.(plan).length ?? 0);
      return {
        ...device,
        dataBytes: headerBytes + device.dataBytes,
        pieces: as === 'c' ? targetHeaderText(target, plan) : targetBinary(target, plan),
        format,
        notes: [...lost, ...(target.notes?.(artwork) ?? [])],
        drawing: as === 'c' ? target.drawing(plan) : undefined,
      };
    },
  };
}
