// "Make it load in…": writes a picture in the nearest format that passes a loader's rules.
import { BAND_PIXELS, bytesSource, packColour, Refusal, runJob } from '../base';
import type { Raster, Task } from '../base';
import { Bitmap } from '../inspect';
import { BMP_FORMATS, ENCODE_BMP, holdsAlpha, isOpaque, onWhite } from '../write';
import type { BmpFormatName, EncodeOptions } from '../write';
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

/** Enough that no format's file is too short for a loader unless the picture's own is. */
const STAND_IN_PIXELS = 4096;

/** A few rows of the picture's width, to rule formats out without encoding the picture itself. */
function standIn({ width, height }: Raster, { keepsAlpha }: Candidate): Raster {
  const rows = Math.min(height, Math.max(2, Math.ceil(STAND_IN_PIXELS / width)));
  const pixels = new Uint32Array(width * rows).fill(packColour(255, 0, 0));
  pixels[0] = packColour(0, 0, 255, keepsAlpha ? 128 : 255);
  return { width, height: rows, pixels };
}

/** A copy, since a job may take over its buffers and the next format may need them again. */
async function copyFor(raster: Raster, { keepsAlpha }: Candidate, task: Task): Promise<Raster> {
  const pixels = new Uint32Array(raster.pixels.length);
  for (let first = 0; first < pixels.length; first += BAND_PIXELS) {
    await task.pause();
    const piece = raster.pixels.subarray(first, first + BAND_PIXELS);
    pixels.set(keepsAlpha ? piece : piece.map(onWhite), first);
  }
  return { ...raster, pixels, palette: raster.palette?.slice(), indices: raster.indices?.slice() };
}

class FormatSearch {
  constructor(
    private readonly raster: Raster,
    private readonly loader: Loader,
    private readonly options: Partial<EncodeOptions>,
    private readonly isTransparent: boolean,
    private readonly task: Task,
  ) {}

  async inFormat(format: BmpFormatName): Promise<LoadableFile> {
    const candidate = { format, keepsAlpha: this.isTransparent && holdsAlpha(BMP_FORMATS[format]) };
    const { bytes, complaint } = await this.attempt(
      await copyFor(this.raster, candidate, this.task),
      candidate,
    );
    if (complaint)
      throw new Refusal(`${this.loader.name} would not show this picture as ${format}. ${complaint}`);
    return { bytes, format, notes: await this.notesOn(candidate) };
  }

  async nearest(): Promise<LoadableFile> {
    const { raster, loader, task } = this;
    const opaque = (await rankFormats(raster, loader, task)).map((format) => ({ format, keepsAlpha: false }));
    const withAlpha: Candidate[] = this.isTransparent ? [{ format: 'rgba32', keepsAlpha: true }] : [];
    let telling = '';
    for (const candidate of [...withAlpha, ...opaque]) {
      const trial = await this.attempt(standIn(raster, candidate), candidate);
      if (trial.complaint) {
        if (candidate.format === 'rgb24') telling = trial.complaint;
        continue;
      }
      const { bytes, complaint } = await this.attempt(await copyFor(raster, candidate, task), candidate);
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
  private async attempt(
    raster: Raster,
    { format }: Candidate,
  ): Promise<{ bytes: Uint8Array; complaint: string }> {
    const bytes = await runJob(ENCODE_BMP, [raster, { ...this.options, format }], this.task);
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
    if (!(await keepsColours(this.raster, BMP_FORMATS[format], this.task))) {
      notes.push(`Some colours have changed: ${format} cannot hold them all.`);
    }
    return assumes ? [...notes, assumes] : notes;
  }
}

/** Leaves `raster` as it is. Rejects with a Refusal where no format passes with the options that are given. */
export async function encodeForLoader(
  raster: Raster,
  loader: Loader,
  options: Partial<EncodeOptions>,
  task: Task,
): Promise<LoadableFile> {
  const search = new FormatSearch(raster, loader, options, !(await isOpaque(raster, task)), task);
  return options.format ? search.inFormat(options.format) : search.nearest();
}
