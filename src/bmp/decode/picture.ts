// One picture of a file: its pixels as they are shown, and where each comes from.
import * as l10n from '@vscode/l10n';
import {
  bandsOf,
  changeGrid,
  dimensions,
  intersect,
  invertColour,
  LIMITS,
  mirrorGrid,
  readArea,
  recolourGrid,
  rectHolds,
  Refusal,
  requirePixelsWithin,
  swapRedAndBlue,
  transposeGrid,
  wholeOf,
} from '../base';
import type { ByteSource, PixelGrid, Point, Raster, Rect, Task } from '../base';
import { fullPaletteOf, INDEX_TABLE, isGrey, isIndexed, lookUpTable, shownPalette } from '../format';
import type { Dib, PictureEntry } from '../format';
import { probeAlpha, scanAlpha } from './alphaUse';
import type { AlphaUse } from './alphaUse';
import type { Paint, PixelCodec, StoredPixel } from './codec';
import { halfGrid, iconGrid, maskBitsMeaning, topOfHalf } from './iconMasks';
import type { MaskHalf } from './iconMasks';
import { loadProfile } from './profileTransform';
import type { ColourTransform, LoadedProfile } from './profileTransform';

export interface PixelDetails extends StoredPixel, Point {
  /** The colour that the stored values give. */
  readonly colour: number;
  /** The colour after the embedded profile, where there is one. */
  readonly profiledColour?: number;
}

/** The half of an icon's mask bitmap that gives a picture's colours, if one does. */
export function colourHalfOf({ part, dib, mask }: PictureEntry): MaskHalf | undefined {
  if (dib !== mask) return undefined;
  return part === 'and-mask' ? part : 'xor-mask';
}

/** A pixel that the file does not give stays as it is. */
const invertStored = (colour: number): number => (colour === 0 ? 0 : invertColour(colour));

/** The index that is looked up for a stored one. */
const shownIndex = (dib: Dib, index: number): number =>
  dib.invert ? index ^ (fullPaletteOf(dib.bitCount) - 1) : index;

const asShown = (dib: Dib, table: Uint32Array): Uint32Array =>
  dib.invert && isIndexed(dib) ? table.map((_, index) => table[shownIndex(dib, index)]) : table;

export class Picture {
  private loadedProfile?: Promise<LoadedProfile>;
  private alphaTurnedUp = false;
  private readonly paints = new Map<string, Paint>();

  private constructor(
    private readonly source: ByteSource,
    readonly entry: PictureEntry,
    private readonly codecOf: (dib: Dib) => PixelCodec,
    private alphaUse: AlphaUse,
  ) {}

  static async open(
    source: ByteSource,
    entry: PictureEntry,
    codecOf: (dib: Dib) => PixelCodec,
    task: Task,
  ): Promise<Picture> {
    return new Picture(source, entry, codecOf, await probeAlpha(source, entry.dib, task));
  }

  /** Finishes the look at a large file's alpha. Tells every caller whether that has changed the picture. */
  async settle(task: Task): Promise<boolean> {
    if (this.alphaUse === 'zero-so-far') {
      this.alphaUse = await scanAlpha(this.source, this.entry.dib, task);
      this.alphaTurnedUp = this.alphaUse === 'used';
      this.paints.clear();
    }
    return this.alphaTurnedUp;
  }

  /** The colours that the stored values give, with no profile. */
  colours(): PixelGrid {
    const { dib, mask, part } = this.entry;
    const stored = this.gridOf(this.paint('colours'));
    const swapped = dib.swapRedBlue ? recolourGrid(stored, swapRedAndBlue) : stored;
    const grid = dib.invert && !isIndexed(dib) ? recolourGrid(swapped, invertStored) : swapped;
    return mask && part === 'icon'
      ? iconGrid(grid, this.wholeGridOf(mask, { palette: INDEX_TABLE }), mask)
      : grid;
  }

  /** The colours with the embedded profile applied, where there is one. */
  async profiledColours(): Promise<PixelGrid> {
    const transform = await this.profileTransform();
    return transform ? changeGrid(this.colours(), transform) : this.colours();
  }

  /** Stored values in place of colours: an index as red, or unscaled channels. */
  values(): PixelGrid {
    const grid = this.gridOf(this.paint('values'));
    return this.entry.dib.swapRedBlue && !isIndexed(this.entry.dib)
      ? recolourGrid(grid, swapRedAndBlue)
      : grid;
  }

  async profileTransform(): Promise<ColourTransform | undefined> {
    return (await this.profile()).transform;
  }

  /** Why a profile that looks sound cannot be applied, if it cannot. */
  async profileFailure(): Promise<string | undefined> {
    return (await this.profile()).failure;
  }

  /** The whole picture in memory. */
  async raster(task: Task, { profile = true, indices = false } = {}): Promise<Raster> {
    const { width, height, dib, part } = this.entry;
    requirePixelsWithin(LIMITS.wholePicturePixels, this.entry);
    await this.settle(task);
    const transform = profile ? await this.profileTransform() : undefined;
    const pixels = await readArea(
      transform ? await this.profiledColours() : this.colours(),
      wholeOf(this.entry),
      task,
    );
    const pixelsPerMetre = { x: dib.header.xPixelsPerMetre, y: dib.header.yPixelsPerMetre };
    if (!isIndexed(dib) || dib.palette.count === 0) return { width, height, pixels, pixelsPerMetre };

    const palette = shownPalette(dib).slice(0, 2 ** dib.bitCount);
    transform?.(palette);
    const stored = indices && part !== 'icon' ? await this.indicesWithin(palette.length, task) : undefined;
    return { width, height, pixels, pixelsPerMetre, palette, indices: stored };
  }

  async locate(point: Point, task: Task): Promise<PixelDetails> {
    const { dib, mask, part } = this.entry;
    const { x, y } = point;
    if (!Number.isInteger(x) || !Number.isInteger(y) || !rectHolds(wholeOf(this.entry), point)) {
      throw new Refusal(
        l10n.t('The picture is {0}, and has no pixel ({1}, {2}).', dimensions(this.entry), x, y),
      );
    }
    const stored = await this.codecOf(dib).locate({ x, y: y + this.top }, task);
    const pixel = await readArea(this.colours(), { x, y, width: 1, height: 1 }, task);
    const [colour] = pixel;
    const transform = await this.profileTransform();
    transform?.(pixel);

    const lines = [...stored.lines];
    if (mask && part === 'icon') {
      const bitOf = async (half: MaskHalf): Promise<number> =>
        (await this.codecOf(mask).locate({ x, y: y + topOfHalf(mask, half) }, task)).index ?? 0;
      lines.push(maskBitsMeaning(await bitOf('and-mask'), await bitOf('xor-mask')));
    }
    const index = stored.index === undefined ? undefined : shownIndex(dib, stored.index);
    if (dib.invert) lines.push(l10n.t('Every bit is inverted before it is shown.'));
    if (index !== undefined && index >= dib.palette.count && !isGrey(dib)) {
      lines.push(
        dib.palette.count === 0
          ? l10n.t('The file has no palette, so the index is shown as a grey level.')
          : l10n.t('The index is beyond the palette, so it is shown as black.'),
      );
    }
    if (this.ignoresAlpha) lines.push(l10n.t('Every alpha value is 0, so the picture is shown opaque.'));
    return { ...stored, x, y, index, lines, colour, profiledColour: transform && pixel[0] };
  }

  /** The part of the picture that lies beyond the end of the data. */
  async missing(task: Task): Promise<Rect[]> {
    const areas = await this.codecOf(this.entry.dib).missing(task);
    return areas.flatMap((area) => intersect({ ...area, y: area.y - this.top }, wholeOf(this.entry)) ?? []);
  }

  private get top(): number {
    const half = colourHalfOf(this.entry);
    return half ? topOfHalf(this.entry.dib, half) : 0;
  }

  private get ignoresAlpha(): boolean {
    return this.alphaUse === 'all-zero' || this.alphaUse === 'zero-so-far';
  }

  private profile(): Promise<LoadedProfile> {
    return (this.loadedProfile ??= loadProfile(this.source, this.entry.dib));
  }

  /** Each pixel's index, unless one is skipped, missing or beyond the palette. */
  private async indicesWithin(entries: number, task: Task): Promise<Uint8Array | undefined> {
    const indices = new Uint8Array(this.entry.width * this.entry.height);
    for await (const { band, pixels } of bandsOf(this.values(), task)) {
      if (pixels.some((value) => value === 0 || (value & 255) >= entries)) return undefined;
      indices.set(pixels, band.y * this.entry.width + band.x);
    }
    return indices;
  }

  /** Kept, because a codec keeps its tables for as long as their paint lives. */
  private paint(purpose: 'colours' | 'values'): Paint {
    const { dib } = this.entry;
    const paint =
      this.paints.get(purpose) ??
      (purpose === 'values'
        ? { palette: asShown(dib, INDEX_TABLE), masks: dib.masks, unscaled: true }
        : {
            palette: asShown(dib, lookUpTable(dib)),
            masks: dib.masks && this.ignoresAlpha ? { ...dib.masks, alpha: 0 } : dib.masks,
          });
    this.paints.set(purpose, paint);
    return paint;
  }

  private gridOf(paint: Paint): PixelGrid {
    const half = colourHalfOf(this.entry);
    const whole = this.wholeGridOf(this.entry.dib, paint);
    return half ? halfGrid(whole, this.entry.dib, half) : whole;
  }

  private wholeGridOf(dib: Dib, paint: Paint): PixelGrid {
    const codec = this.codecOf(dib);
    const stored: PixelGrid = {
      width: dib.width,
      height: dib.height,
      read: (area, out, task) => codec.read(area, out, paint, task),
    };
    const mirrored = dib.mirror ? mirrorGrid(stored) : stored;
    return dib.transpose ? transposeGrid(mirrored) : mirrored;
  }
}
