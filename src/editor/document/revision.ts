// One version of a file's content, and all that has been worked out about it.
import * as l10n from '@vscode/l10n';
import { LRUCache } from 'lru-cache';
import { Refusal, Task } from '../../bmp/base';
import type { ByteSource, Point } from '../../bmp/base';
import type { Picture, PixelDetails } from '../../bmp/decode';
import { diagnose } from '../../bmp/diagnose';
import type { Diagnosis, Finding } from '../../bmp/diagnose';
import type { RawLayout } from '../../bmp/format';
import { Bitmap } from '../../bmp/inspect';
import { AS_WRITTEN } from '../../protocol';
import type { View } from '../../protocol';
import { isChosenLayout, settleLayout } from '../raw/chosenLayout';
import type { Origin } from '../raw/origin';

const KEPT_VIEWS = 4;

export const hasOverrides = ({ overrides }: View): boolean => Object.keys(overrides).length > 0;

export const isPngOrJpeg = ({ file }: Bitmap): boolean =>
  file.foreignFormat === 'PNG' || file.foreignFormat === 'JPEG';

export class Revision {
  /** Cancelled when the file changes or closes, and with it all work on this version. */
  readonly lifetime = new Task();
  private readonly bitmaps = new LRUCache<string, Promise<Bitmap>>({ max: KEPT_VIEWS });
  private readonly diagnoses = new Map<boolean, Diagnosis>();

  constructor(
    readonly number: number,
    private readonly source: Promise<ByteSource>,
    private readonly onFindings: (findings: readonly Finding[]) => void,
    readonly origin?: Origin,
  ) {
    // Whoever asks for the content hears of a failure; until then it is not an unhandled one.
    source.catch(() => undefined);
  }

  /** The file as written, or a repaired reading of it, before any overrides. */
  async sourceOf({ reading }: Pick<View, 'reading'>): Promise<ByteSource> {
    const readings = reading ? (await this.diagnose(reading.scanned, this.lifetime)).readings : [];
    return readings.at(reading?.index ?? 0)?.source ?? this.source;
  }

  /** What stands in for a header, where the bytes are raw pixels. */
  async layoutOf({ raw }: View): Promise<RawLayout | undefined> {
    if (this.origin) return this.origin.layoutOf(await this.source, raw, this.lifetime);
    // A command brings the layout along from the editor that it started in.
    return isChosenLayout(raw) ? settleLayout(raw, (await this.source).length) : undefined;
  }

  async bitmap(view: View): Promise<Bitmap> {
    const layout = await this.layoutOf(view);
    const key = JSON.stringify([view.reading, view.overrides, layout]);
    const bitmap =
      this.bitmaps.get(key) ??
      this.sourceOf(view).then((source) =>
        layout
          ? Bitmap.openRaw(source, layout)
          : Bitmap.open(source, hasOverrides(view) ? view.overrides : undefined),
      );
    this.bitmaps.set(key, bitmap);
    return bitmap;
  }

  /** The bitmap that holds a view's picture: for a PNG or JPEG, the one that it converts to. */
  async pictureBitmap(view: View): Promise<Bitmap> {
    const bitmap = await this.bitmap(view);
    if (!isPngOrJpeg(bitmap)) return bitmap;
    const { readings, unrepairable } = await this.diagnose(true, this.lifetime);
    if (readings.length === 0) throw new Refusal(unrepairable);
    return this.bitmap({ ...AS_WRITTEN, reading: { index: 0, scanned: true } });
  }

  async picture(view: View): Promise<Picture> {
    return (await this.pictureBitmap(view)).picture(view.picture);
  }

  async locate(view: View, point: Point, task: Task): Promise<PixelDetails> {
    const pixel = await (await this.picture(view)).locate(point, task);
    return isPngOrJpeg(await this.bitmap(view))
      ? { ...pixel, range: undefined, lines: [l10n.t('In a PNG or JPEG, a pixel has no bytes of its own.')] }
      : pixel;
  }

  async diagnose(scanPixels: boolean, task: Task): Promise<Diagnosis> {
    if (await this.layoutOf(AS_WRITTEN)) return { findings: [], readings: [] };
    const diagnosis =
      this.diagnoses.get(scanPixels) ?? (await diagnose(await this.source, task, { scanPixels }));
    this.diagnoses.set(scanPixels, diagnosis);
    if (!this.lifetime.cancelled) this.onFindings((this.diagnoses.get(true) ?? diagnosis).findings);
    return diagnosis;
  }
}
