// Fetches tiles and keeps a bounded number of them.
import { intersect, rectHolds } from '../../src/bmp/base';
import type { Point, Rect } from '../../src/bmp/base';
import { TILE, TILES_IN_A_STRIP } from '../../src/protocol';
import { failureOf } from '../host/link';
import { stripArea, tilesOver } from './levels';
import type { Level, TileSource } from './levels';

/** Enough for a few screens of a 5K display: 200 MB at the very most. */
const MOST_TILES = 800;
const REQUESTS_AT_ONCE = 2;

export interface Want {
  readonly level: Level;
  readonly area: Rect | undefined;
}

interface Fetch {
  readonly level: Level;
  readonly area: Rect;
  readonly controller: AbortController;
}

const keyOf = (level: Level, { x, y }: Point): string => `${level.key} ${x} ${y}`;

export class TileStore {
  /** The least recently used first. A cache library would be a seventh of the script that every page must parse. */
  private readonly tiles = new Map<string, ImageBitmap>();
  private readonly fetches = new Set<Fetch>();
  /** A source that has failed is not asked again. */
  private failed?: { readonly key: string; readonly message?: string };

  constructor(private readonly onChange: () => void) {}

  tile(level: Level, corner: Point): ImageBitmap | undefined {
    const key = keyOf(level, corner);
    const tile = this.tiles.get(key);
    if (tile && this.tiles.delete(key)) this.tiles.set(key, tile);
    return tile;
  }

  holds({ level, area }: Want): boolean {
    return tilesOver(area).every((corner) => this.tile(level, corner));
  }

  failure(source: TileSource): string | undefined {
    return this.failed?.key === source.key ? this.failed.message : undefined;
  }

  /** Stops every fetch that serves none of these. */
  keepOnly(wants: readonly Want[]): void {
    for (const fetch of this.fetches) {
      if (
        wants.some(({ level, area }) => level.key === fetch.level.key && area && intersect(area, fetch.area))
      )
        continue;
      fetch.controller.abort();
      this.fetches.delete(fetch);
    }
  }

  /** Asks for missing tiles in strips: neighbours in a row come from the same stored rows. */
  request(source: TileSource, { level, area }: Want): void {
    const ofLevel = (): Fetch[] => [...this.fetches].filter((fetch) => fetch.level.key === level.key);
    while (this.failed?.key !== source.key && ofLevel().length < REQUESTS_AT_ONCE) {
      const underWay = ofLevel();
      const missing = tilesOver(area).filter(
        (corner) => !this.tile(level, corner) && !underWay.some((fetch) => rectHolds(fetch.area, corner)),
      );
      if (missing.length === 0) return;
      const [first] = missing;
      const strip = missing
        .slice(0, TILES_IN_A_STRIP)
        .filter(({ x, y }, place) => y === first.y && x === first.x + place * TILE);
      void this.fetch(source, {
        level,
        area: stripArea(level, first, strip.length),
        controller: new AbortController(),
      });
    }
  }

  dispose(): void {
    this.keepOnly([]);
    this.shrinkTo(0);
  }

  private shrinkTo(count: number): void {
    for (const [key, tile] of this.tiles) {
      if (this.tiles.size <= count) return;
      tile.close();
      this.tiles.delete(key);
    }
  }

  private async fetch(source: TileSource, fetch: Fetch): Promise<void> {
    const { level, area, controller } = fetch;
    this.fetches.add(fetch);
    try {
      const { stepX, stepY, quality } = level;
      const { buffer, byteOffset, length } = await source.fetch(
        { area, stepX, stepY, quality },
        controller.signal,
      );
      const strip = new ImageData(
        new Uint8ClampedArray(buffer as ArrayBuffer, byteOffset, length),
        area.width,
      );
      for (const corner of tilesOver(area)) {
        const { width, height } = stripArea(level, corner, 1);
        const tile = await createImageBitmap(strip, corner.x - area.x, 0, width, height);
        this.tile(level, corner)?.close();
        this.tiles.set(keyOf(level, corner), tile);
      }
      this.shrinkTo(MOST_TILES);
    } catch (error) {
      if (!controller.signal.aborted) this.failed = { key: source.key, message: failureOf(error) };
    }
    this.fetches.delete(fetch);
    this.onChange();
  }
}
