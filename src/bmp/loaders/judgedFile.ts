// The file that rules are asked about. Each look at its pixels is made when first needed, and kept.
import type { Task } from '../base';
import { isIndexed } from '../format';
import type { Dib } from '../format';
import { countIndexUse } from '../inspect';
import type { Bitmap } from '../inspect';
import { scanLevels } from './scans/levels';
import type { Levels } from './scans/levels';
import { followOpenCvRle } from './scans/openCvRle';
import type { OpenCvRleReading } from './scans/openCvRle';
import { scanRleTraits } from './scans/rleTraits';
import type { RleTraits } from './scans/rleTraits';

export class JudgedFile {
  readonly dib: Dib;
  readonly length: number;
  /** bfOffBits as it is stored; 0 in a packed DIB. */
  readonly storedOffset: number;
  private readonly levels = new Map<number, Promise<Levels>>();
  private indices?: Promise<number[]>;
  private traits?: Promise<RleTraits>;
  private byOpenCv?: Promise<OpenCvRleReading>;

  /** `bitmap` has an info header. */
  constructor(
    readonly bitmap: Bitmap,
    readonly task: Task,
    readonly fileName?: string,
  ) {
    [this.dib] = bitmap.file.dibs;
    this.length = bitmap.source.length;
    this.storedOffset = this.dib.fileHeader?.values.pixelOffset ?? 0;
  }

  /** What the bits under a mask hold, in uncompressed pixels of 16 bits or more. */
  levelsOf(mask: number): Promise<Levels> {
    const levels =
      this.levels.get(mask) ?? scanLevels(this.bitmap.codec(this.dib), this.dib, mask, this.task);
    this.levels.set(mask, levels);
    return levels;
  }

  /** The palette indices that pixels have, in rising order. */
  usedIndices(): Promise<number[]> {
    return (this.indices ??= this.scanIndices());
  }

  rleTraits(): Promise<RleTraits> {
    return (this.traits ??= scanRleTraits(this.bitmap, this.dib, this.task));
  }

  rleByOpenCv(): Promise<OpenCvRleReading> {
    return (this.byOpenCv ??= followOpenCvRle(this.bitmap, this.dib, this.task));
  }

  private async scanIndices(): Promise<number[]> {
    if (this.dib.obstacle || !isIndexed(this.dib)) return [];
    const counts = await countIndexUse(await this.bitmap.picture(), this.task);
    return counts.flatMap((count, index) => (count > 0 ? [index] : []));
  }
}
