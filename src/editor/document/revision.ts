// One version of a file's content, and all that has been worked out about it.
import { LRUCache } from 'lru-cache';
import { Task } from '../../bmp/base';
import type { ByteSource } from '../../bmp/base';
import { diagnose } from '../../bmp/diagnose';
import type { Diagnosis, Finding } from '../../bmp/diagnose';
import { Bitmap } from '../../bmp/inspect';
import type { View } from '../../protocol';

const KEPT_VIEWS = 4;

export const hasOverrides = ({ overrides }: View): boolean => Object.keys(overrides).length > 0;

export class Revision {
  /** Cancelled when the file changes or closes, and with it all work on this version. */
  readonly lifetime = new Task();
  private readonly bitmaps = new LRUCache<string, Promise<Bitmap>>({ max: KEPT_VIEWS });
  private readonly diagnoses = new Map<boolean, Diagnosis>();

  constructor(
    readonly number: number,
    private readonly source: Promise<ByteSource>,
    private readonly onFindings: (findings: readonly Finding[]) => void,
  ) {
    // Whoever asks for the content hears of a failure; until then it is not an unhandled one.
    source.catch(() => undefined);
  }

  /** The file as written, or a repaired reading of it, before any overrides. */
  async sourceOf({ reading }: Pick<View, 'reading'>): Promise<ByteSource> {
    const readings = reading ? (await this.diagnose(reading.scanned, this.lifetime)).readings : [];
    return readings.at(reading?.index ?? 0)?.source ?? this.source;
  }

  bitmap(view: View): Promise<Bitmap> {
    const key = JSON.stringify([view.reading, view.overrides]);
    const bitmap =
      this.bitmaps.get(key) ??
      this.sourceOf(view).then((source) =>
        Bitmap.open(source, hasOverrides(view) ? view.overrides : undefined),
      );
    this.bitmaps.set(key, bitmap);
    return bitmap;
  }

  async diagnose(scanPixels: boolean, task: Task): Promise<Diagnosis> {
    const diagnosis =
      this.diagnoses.get(scanPixels) ?? (await diagnose(await this.source, task, { scanPixels }));
    this.diagnoses.set(scanPixels, diagnosis);
    if (!this.lifetime.cancelled) this.onFindings((this.diagnoses.get(true) ?? diagnosis).findings);
    return diagnosis;
  }
}
