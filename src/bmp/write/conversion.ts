// A conversion: a picture, what is done to it, and the writer that turns it into a file.
import * as l10n from '@vscode/l10n';
import { Task } from '../base';
import type { Raster, Size } from '../base';
import { adjust } from './artwork/adjust';
import { adjustedSize } from './artwork/adjustments';
import type { Adjustments } from './artwork/adjustments';
import { artworkOfRaster } from './artwork/artwork';
import type { Artwork } from './artwork/artwork';
import { joinPieces } from './pieces';
import type { Pieces } from './pieces';
import { isGridOpaque, OPAQUE_WHITE } from './pixels/alpha';

export interface Written {
  readonly pieces: Pieces;
  /** The name of the format that was chosen. */
  readonly format: string;
  /** What the person should know about the result. */
  readonly notes: readonly string[];
}

export interface PictureWriter<Result extends Written = Written> {
  keepsAlpha(task: Task): boolean | Promise<boolean>;
  /** Refuses a size that the output cannot hold, before any pixel is read. */
  requireFit?(size: Size): void;
  write(artwork: Artwork, task: Task): Promise<Result>;
}

export type Converted<Result extends Written = Written> = Result & { readonly size: Size };

/** The task goes on working while the result's pieces are read. */
export async function convertPicture<Result extends Written>(
  original: Artwork,
  adjustments: Adjustments,
  writer: PictureWriter<Result>,
  task: Task,
): Promise<Converted<Result>> {
  const size = adjustedSize(original, adjustments);
  writer.requireFit?.(size);
  // Otherwise a black logo on nothing would turn white, and then vanish on white.
  const flattensFirst =
    (adjustments.invert === true || adjustments.threshold !== undefined) &&
    adjustments.background === undefined &&
    !(await writer.keepsAlpha(task)) &&
    !(await isGridOpaque(original.colours, task));
  const background = flattensFirst ? OPAQUE_WHITE : adjustments.background;
  const written = await writer.write(await adjust(original, { ...adjustments, background }, task), task);
  const notes = [...(flattensFirst ? [flatteningNote(written.format)] : []), ...written.notes];
  return { ...written, notes, size };
}

const flatteningNote = (format: string): string =>
  l10n.t('Transparency is lost: {0} has no alpha, so the picture is blended with white.', format);

/** What to tell the person before a picture goes into a format that has no alpha. */
export const flatteningNotes = async ({ colours }: Artwork, format: string, task: Task): Promise<string[]> =>
  (await isGridOpaque(colours, task)) ? [] : [flatteningNote(format)];

/** A whole file in memory, from a whole picture in memory. */
export async function encodeWith(writer: PictureWriter, raster: Raster): Promise<Uint8Array> {
  return joinPieces((await convertPicture(artworkOfRaster(raster), {}, writer, new Task())).pieces);
}
