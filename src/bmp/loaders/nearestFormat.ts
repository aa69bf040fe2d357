// "Make it load in…": writes a picture in the nearest format that passes a loader's rules.
import { bytesSource, packColour, recolourGrid, Refusal } from '../base';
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
import { Judge } from './judge';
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

/** A loader may ignore the alpha of a format that has one. */
const pictureFor = (artwork: Artwork, { keepsAlpha }: Candidate): Artwork =>
  keepsAlpha ? artwork : { ...artwork, colours: recolourGrid(artwork.colours, onWhite) };

class FormatSearch {
  constructor(
    private readonly artwork: Artwork,
    private readonly loader: Loader,
    private readonly options: Partial<EncodeOptions>,
    private readonly isTransparent: boolean,
    private readonly task: Task,
  ) {}

  async inFormat(format: BmpFormatName): Promise<LoadableFile> {
    const candidate = { format, keepsAlpha: this.isTransparent && holdsAlpha(BMP_FORMATS[format]) };
    const { bytes, complaint } = await this.attempt(pictureFor(this.artwork, candidate), candidate);
    if (complaint)
      throw new Refusal(`${this.loader.name} would not show this picture as ${format}. ${complaint}`);
    return { bytes, format, notes: await this.notesOn(candidate) };
  }

  async nearest(): Promise<LoadableFile> {
    const { artwork, loader, task } = this;
    const opaque = (await rankFormats(artwork, loader, task)).map((format) => ({
      format,
      keepsAlpha: false,
    }));
    const withAlpha = this.isTransparent ? [WITH_ALPHA] : [];
    let telling = '';
    for (const candidate of [...withAlpha, ...opaque]) {
      const trial = await this.attempt(standIn(artwork, candidate), candidate);
      if (trial.complaint) {
        if (candidate.format === 'rgb24') telling = trial.complaint;
        continue;
      }
      const { bytes, complaint } = await this.attempt(pictureFor(artwork, candidate), candidate);
      if (!complaint) return { bytes, format: candidate.format, notes: await this.notesOn(candidate) };
      // A complaint that survives a change of format is about the picture itself, such as its size.
      if (complaint === telling) break;
      telling = complaint;
    }
    throw new Refusal(
      `${loader.name} would not show this picture in any format with these options. ${telling}`,
    );
  }

  /** `complaint` is empty where the loader shows the file rightly. */
  async attempt(artwork: Artwork, { format }: Candidate): Promise<{ bytes: Uint8Array; complaint: string }> {
    const { pieces } = await bmpWriter({ ...this.options, format }).write(artwork, this.task);
    const bytes = await joinPieces(pieces);
    const { reasons } = await new Judge(await Bitmap.open(bytesSource(bytes)), this.task).verdictOf(
      this.loader,
    );
    return { bytes, complaint: reasons.map(({ message }) => message).join(' ') };
  }

  private async notesOn({ format, keepsAlpha }: Candidate): Promise<string[]> {
    const { name, assumes } = this.loader;
    const notes: string[] = [];
    if (this.isTransparent && !keepsAlpha) {
      notes.push(
        `Transparency is lost: ${name} reads none from ${format}, so the picture is blended with white.`,
      );
    }
    if (!(await keepsColours(this.artwork, BMP_FORMATS[format], this.task))) {
      notes.push(`Some colours have changed: ${format} cannot hold them all.`);
    }
    return assumes ? [...notes, assumes] : notes;
  }
}

async function loadableFile(
  artwork: Artwork,
  loader: Loader,
  options: Partial<EncodeOptions>,
  task: Task,
): Promise<LoadableFile> {
  const search = new FormatSearch(
    artwork,
    loader,
    options,
    !(await isGridOpaque(artwork.colours, task)),
    task,
  );
  return options.format ? search.inFormat(options.format) : search.nearest();
}

/** Rejects with a Refusal where no format passes with the options that are given. */
export const encodeForLoader = async (
  raster: Raster,
  loader: Loader,
  options: Partial<EncodeOptions>,
  task: Task,
): Promise<LoadableFile> => loadableFile(artworkOfRaster(raster), loader, options, task);

/** The file is judged before it is given out, so it is whole in memory. */
export const loaderWriter = (loader: Loader, options: Partial<EncodeOptions> = {}): PictureWriter => ({
  async keepsAlpha(task) {
    if (options.format && !holdsAlpha(BMP_FORMATS[options.format])) return false;
    const artwork = standIn({ width: 64, height: 64 }, WITH_ALPHA);
    const { complaint } = await new FormatSearch(artwork, loader, options, true, task).attempt(
      artwork,
      WITH_ALPHA,
    );
    return !complaint;
  },
  async write(artwork, task) {
    const { bytes, format, notes } = await loadableFile(artwork, loader, options, task);
    return { pieces: onePiece(bytes), format, notes };
  },
});
