// Draws one picture from tiles, with the best that is at hand wherever the right ones have not come yet.
import { intersect, wholeOf } from '../../src/bmp/base';
import { toCanvas } from './framing';
import type { Framing } from './framing';
import { backdropLevel, finalLevel, previewLevel, stripArea, tilesOver, visibleCells } from './levels';
import type { Level, TileSource } from './levels';
import { TileStore } from './tileStore';
import type { Want } from './tileStore';

/** Painted: all that is in view is drawn. Settled: drawn exactly. */
export type PaintState =
  | { readonly stage: 'loading' | 'painted' | 'settled' }
  | { readonly stage: 'failed'; readonly message: string };

/** While a zoom is under way its scales are not worth fetching. */
const ZOOM_REST_MS = 70;
const KEPT_LEVELS = 3;
/** A stand-in that is much finer than the screen would cost more to draw than it is worth. */
const MOST_STAND_IN_TILES = 256;

function drawLevel(
  context: CanvasRenderingContext2D,
  framing: Framing,
  store: TileStore,
  level: Level,
): void {
  const cells = visibleCells(level, framing);
  const scale = { x: framing.scale.x * level.stepX, y: framing.scale.y * level.stepY };
  if (!cells || cells.width * cells.height > MOST_STAND_IN_TILES * 2 ** 16) return;
  context.imageSmoothingEnabled = level.stepX * level.stepY > 1 ? Math.abs(scale.x - 1) > 1e-6 : scale.x < 1;
  for (const corner of tilesOver(cells)) {
    const tile = store.tile(level, corner);
    const part = intersect(stripArea(level, corner, 1), cells);
    if (!tile || !part) continue;
    const { x, y, width, height } = toCanvas({ ...framing, scale }, part);
    context.clearRect(x, y, width, height);
    context.drawImage(
      tile,
      part.x - corner.x,
      part.y - corner.y,
      part.width,
      part.height,
      x,
      y,
      width,
      height,
    );
  }
}

export class TileSheet {
  private readonly store: TileStore;
  /** Levels that have covered the view, the latest last. */
  private standIns: Level[] = [];
  private backdrop?: Level;
  private target?: Level;
  private restTimer?: number;

  constructor(private readonly redraw: () => void) {
    this.store = new TileStore(redraw);
  }

  /** Asks for what the framing needs, and says how far that has come. */
  update(source: TileSource, framing: Framing): PaintState {
    const { store } = this;
    const wantOf = (level: Level): Want => ({ level, area: visibleCells(level, framing) });
    const final = wantOf(finalLevel(source, framing));
    const previewed = previewLevel(source, framing);
    const preview = previewed ? wantOf(previewed) : final;
    const backdrop = backdropLevel(source);
    const wholeBackdrop = { level: backdrop, area: wholeOf(backdrop) };
    this.noteTarget(final.level);
    store.keepOnly([preview, final, wholeBackdrop]);

    const isSettled = store.holds(final);
    const isPainted = isSettled || store.holds(preview);
    if (isPainted) {
      const { level } = isSettled ? final : preview;
      this.standIns = [...this.standIns.filter(({ key }) => key !== level.key), level].slice(-KEPT_LEVELS);
      store.request(source, wholeBackdrop);
    }
    if (store.holds(wholeBackdrop)) this.backdrop = backdrop;
    if (this.restTimer === undefined) store.request(source, isPainted ? final : preview);

    const message = store.failure(source);
    if (message !== undefined) return { stage: 'failed', message };
    return { stage: isSettled ? 'settled' : isPainted ? 'painted' : 'loading' };
  }

  draw(context: CanvasRenderingContext2D, source: TileSource, framing: Framing): void {
    const final = finalLevel(source, framing);
    const isSettled = this.store.holds({ level: final, area: visibleCells(final, framing) });
    const standIns = isSettled
      ? []
      : [this.backdrop ?? [], this.standIns, previewLevel(source, framing) ?? []].flat();
    // The worst goes first: an earlier picture before this one, and coarse before fine.
    const isCurrent = (level: Level): number => Number(level.sourceKey === source.key);
    standIns.sort((a, b) => isCurrent(a) - isCurrent(b) || b.stepX * b.stepY - a.stepX * a.stepY);

    const { x, y, width, height } = toCanvas(framing, wholeOf(source));
    context.clearRect(0, 0, framing.width, framing.height);
    context.save();
    context.beginPath();
    context.rect(x, y, width, height);
    context.clip();
    for (const level of [...standIns, final]) drawLevel(context, framing, this.store, level);
    context.restore();
  }

  dispose(): void {
    clearTimeout(this.restTimer);
    this.store.dispose();
  }

  private noteTarget(level: Level): void {
    const isZooming = this.target?.sourceKey === level.sourceKey && this.target.key !== level.key;
    this.target = level;
    if (!isZooming || this.standIns.length === 0) return;
    clearTimeout(this.restTimer);
    this.restTimer = window.setTimeout(() => {
      this.restTimer = undefined;
      this.redraw();
    }, ZOOM_REST_MS);
  }
}
