// Gives a codec's answers in the coordinates of a picture that is shown mirrored or transposed.
import * as l10n from '@vscode/l10n';
import type { ByteRange, Point, Rect, Task } from '../base';
import { shownArea, storedArea } from '../format';
import type { Dib } from '../format';
import { pixelsTitle } from './codec';
import type { ByteMeaning, Paint, PixelCodec, StoredPixel } from './codec';

/** It reads pixels as they are stored: `Picture` turns them, where it can do so cheaply. */
export class TurnedCodec implements PixelCodec {
  readonly pixelsOf?: (range: ByteRange) => Rect[];

  constructor(
    private readonly stored: PixelCodec,
    private readonly dib: Dib,
  ) {
    const pixelsOf = stored.pixelsOf?.bind(stored);
    if (pixelsOf) this.pixelsOf = (range) => this.shown(pixelsOf(range));
  }

  read(area: Rect, out: Uint32Array, paint: Paint, task: Task): Promise<void> {
    return this.stored.read(area, out, paint, task);
  }

  locate({ x, y }: Point, task: Task): Promise<StoredPixel> {
    return this.stored.locate(storedArea(this.dib, { x, y, width: 1, height: 1 }), task);
  }

  async explain(offset: number, task: Task): Promise<ByteMeaning> {
    const meaning = await this.stored.explain(offset, task);
    if (!meaning.pixels?.length) return meaning;
    const pixels = this.shown(meaning.pixels);
    const lines = [l10n.t('Before the picture is turned, this is: {0}.', meaning.title), ...meaning.lines];
    return { ...meaning, pixels, lines, title: pixelsTitle(pixels[0]) };
  }

  async missing(task: Task): Promise<Rect[]> {
    return this.shown(await this.stored.missing(task));
  }

  private shown(areas: readonly Rect[]): Rect[] {
    return areas.map((area) => shownArea(this.dib, area));
  }
}
