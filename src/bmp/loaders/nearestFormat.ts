// "Make it load in…": writes a picture in the nearest format that passes the loaders' rules.
import * as l10n from '@vscode/l10n';
import { bytesSource, packColour, recolourGrid, Refusal, sentences } from '../base';
import type { Raster, Size, Task } from '../base';
import { Bitmap } from '../inspect';
import {
  artworkOfRaster,
  BMP_FORMATS,
  bmpWriter,
  holdsAlpha,
  isGridOpaque,
  joinPieces,
  onePiece,
  onWhite,
} from '../write';
import type { Artwork, BmpFormatName, EncodeOptions, PictureWriter } from '../write';
import { forBlackAndWhite, isBlackAndWhite } from './blackAndWhite';
import { Judge } from './judge';
import { allOf } from './loader';
import type { Loader } from './loader';
import { keepsColours, rankFormats } from './rankFormats';

export interface LoadableFile {
  readonly bytes: Uint8Array;
  readonly format: BmpFormatName;
  /** What was lost, and what the device must have. */
  readonly notes: string[];
}

interface Candidate {
  readonly format: BmpFormatName;
  readonly keepsAlpha: boolean;
}

const WITH_ALPHA: Candidate = { format: 'rgba32', keepsAlpha: true };

/** Enough that no format's file is too short for a loader unless the picture's own is. */
const STAND_IN_PIXELS = 4096;

/** A few rows of the picture's width, to rule formats out without encoding the picture itself. */
function standIn({ width, height }: Size, { keepsAlpha }: Candidate): Artwork {
  const rows = Math.min(height, Math.max(2, Math.ceil(STAND_IN_PIXELS / width)));
  const pixels = new Uint32Array(width * rows).fill(packColour(255, 0, 0));
  pixels[0] = packColour(0, 0, 255, keepsAlpha ? 128 : 255);
  return artworkOfRaster({ width, height: rows, pixels });
}

interface Attempt {
  readonly bytes: Uint8Array;
  /** Empty where every loader shows the file rightly. */
  readonly complaints: readonly string[];
  /** How far the file is from passing: its complaints, and its refusals once more. */
  readonly distance: number;
}

class FormatSearch {
  private readonly names: string;
  private readonly needsBlackAndWhite: boolean;

  constructor(
    private readonly artwork: Artwork,
    private readonly loaders: readonly Loader[],
    private readonly options: Partial<EncodeOptions>,
    private readonly isTransparent: boolean,
    private readonly task: Task,
  ) {
    this.names = allOf(loaders.map(({ name }) => name));
    this.needsBlackAndWhite = loaders.some((loader) => loader.isBlackAndWhite);
  }

  async inFormat(format: BmpFormatName): Promise<LoadableFile> {
    const candidate = { format, keepsAlpha: this.isTransparent && holdsAlpha(BMP_FORMATS[format]) };
    const { bytes, complaints } = await this.attempt(await this.pictureFor(candidate), candidate);
    if (complaints.length === 0) return { bytes, format, notes: await this.notesOn(candidate) };
    throw new Refusal(
      sentences(l10n.t('{0} would not show this picture as {1}.', this.names, format), ...complaints),
    );
  }

  async nearest(): Promise<LoadableFile> {
    if (this.needsBlackAndWhite) return this.inFormat('mono');
    const { artwork, loaders, task } = this;
    const opaque = (await rankFormats(artwork, loaders, task)).map((format) => ({
      format,
      keepsAlpha: false,
    }));
    const withAlpha = this.isTransparent ? [WITH_ALPHA] : [];
    let nearestTrial: Attempt | undefined;
    let ofPicture: readonly string[] | undefined;
    for (const candidate of [...withAlpha, ...opaque]) {
      const trial = await this.attempt(standIn(artwork, candidate), candidate);
      if (trial.distance > 0) {
        // The nearest miss says best what is in the way. Of equals, it is the format that people know.
        const lead = candidate.format === 'rgb24' ? 1 : 0;
        if (trial.distance < (nearestTrial?.distance ?? Infinity) + lead) nearestTrial = trial;
        continue;
      }
      const { bytes, complaints } = await this.attempt(await this.pictureFor(candidate), candidate);
      if (complaints.length === 0)
        return { bytes, format: candidate.format, notes: await this.notesOn(candidate) };
      // A complaint that survives a change of format is about the picture itself, such as its size.
      if (complaints.join() === ofPicture?.join()) break;
      ofPicture = complaints;
    }
    const headline = l10n.t('{0} would not show this picture in any format with these options.', this.names);
    throw new Refusal(sentences(headline, ...(ofPicture ?? nearestTrial?.complaints ?? [])));
  }

  async attempt(artwork: Artwork, { format }: Candidate): Promise<Attempt> {
    const { pieces } = await bmpWriter({ ...this.options, format }).write(artwork, this.task);
    const bytes = await joinPieces(pieces);
    const judge = new Judge(await Bitmap.open(bytesSource(bytes)), this.task);
    const complaints: string[] = [];
    let refusals = 0;
    for (const loader of this.loaders) {
      const { outcome, reasons } = await judge.verdictOf(loader);
      complaints.push(...reasons.map(({ message }) => message));
      if (outcome === 'refused') refusals++;
    }
    return { bytes, complaints, distance: complaints.length + refusals };
  }

  private async pictureFor({ keepsAlpha }: Candidate): Promise<Artwork> {
    const { artwork } = this;
    if (this.needsBlackAndWhite) return forBlackAndWhite(artwork, this.task);
    // A loader may ignore the alpha of a format that has one.
    return keepsAlpha ? artwork : { ...artwork, colours: recolourGrid(artwork.colours, onWhite) };
  }

  private async notesOn({ format, keepsAlpha }: Candidate): Promise<string[]> {
    const { artwork, task } = this;
    const notes: string[] = [];
    if (this.isTransparent && !keepsAlpha) {
      notes.push(
        l10n.t(
          'Transparency is lost: {0} would read none from {1}, so the picture is blended with white.',
          this.names,
          format,
        ),
      );
    }
    if (this.needsBlackAndWhite) {
      if (!(await isBlackAndWhite(artwork, task)))
        notes.push(l10n.t('Some colours have changed: the picture is now black and white.'));
    } else if (!(await keepsColours(artwork, BMP_FORMATS[format], task))) {
      notes.push(l10n.t('Some colours have changed: {0} cannot hold them all.', format));
    }
    return [...notes, ...new Set(this.loaders.flatMap(({ assumes }) => assumes ?? []))];
  }
}

async function loadableFile(
  artwork: Artwork,
  loaders: readonly Loader[],
  options: Partial<EncodeOptions>,
  task: Task,
): Promise<LoadableFile> {
  const isTransparent = !(await isGridOpaque(artwork.colours, task));
  const search = new FormatSearch(artwork, loaders, options, isTransparent, task);
  return options.format ? search.inFormat(options.format) : search.nearest();
}

/** Rejects with a Refusal where no format passes with the options that are given. */
export const encodeForLoader = async (
  raster: Raster,
  loader: Loader,
  options: Partial<EncodeOptions>,
  task: Task,
): Promise<LoadableFile> => loadableFile(artworkOfRaster(raster), [loader], options, task);

/** One file for all the loaders. It is judged before it is given out, so it is whole in memory. */
export function loaderWriter(
  chosen: Loader | readonly Loader[],
  options: Partial<EncodeOptions> = {},
): PictureWriter {
  const loaders = [chosen].flat();
  return {
    async keepsAlpha(task) {
      if (options.format && !holdsAlpha(BMP_FORMATS[options.format])) return false;
      const artwork = standIn({ width: 64, height: 64 }, WITH_ALPHA);
      const search = new FormatSearch(artwork, loaders, options, true, task);
      return (await search.attempt(artwork, WITH_ALPHA)).complaints.length === 0;
    },
    async write(artwork, task) {
      const { bytes, format, notes } = await loadableFile(artwork, loaders, options, task);
      return { pieces: onePiece(bytes), format, notes };
    },
  };
}
