// Applies a loader's rules to a file.
import { Bitmap } from '../bitmap';
import { SIGNATURES } from '../fields/fileHeader';
import type { Obstacle } from '../model';
import type { Task } from '../task';
import { hexBytes } from '../text';
import type { Loader, LoaderOutcome, LoaderReason, LoaderVerdict, Rule } from './loader';
import { hasArea } from './rules/header';
import { indicesWithinPalette } from './rules/palette';
import { headersEnd, noMissingPixels, pixelsAfterHeaders } from './rules/placement';
import { Subject } from './subject';

type Judgement = Pick<LoaderVerdict, 'outcome' | 'reasons'>;

/** No loader gets a right picture from a file that breaks these. */
const ALWAYS_REFUSED: readonly Rule[] = [hasArea];
const ALWAYS_MISREAD: readonly Rule[] = [pixelsAfterHeaders, indicesWithinPalette, noMissingPixels];

const LOADS: Judgement = { outcome: 'loads', reasons: [] };

/** The first reason for each field, with its range kept within the file. */
async function reasonsFrom(rules: readonly Rule[], file: Subject, loader: Loader): Promise<LoaderReason[]> {
  const reasons: LoaderReason[] = [];
  for (const rule of rules) {
    const reason = await rule(file, loader);
    if (!reason || reasons.some(({ field }) => field === reason.field)) continue;
    const offset = Math.min(reason.offset, file.length - 1);
    reasons.push({ ...reason, offset, length: Math.min(reason.length, file.length - offset) });
  }
  return reasons;
}

function blockedBy(outcome: LoaderOutcome, bitmap: Bitmap, { offset, length, message }: Obstacle): Judgement {
  const fields = bitmap.file.structures.flatMap((structure) => structure.fields());
  const field = fields.find((found) => found.offset === offset && found.length === length)?.name ?? 'File';
  return { outcome, reasons: [{ field, offset, length, message }] };
}

/** Judges one file for any number of loaders, which share its scans. */
export class Judge {
  private readonly subjects = new Map<number | undefined, Promise<Subject>>();

  constructor(
    private readonly bitmap: Bitmap,
    private readonly task: Task,
    private readonly fileName?: string,
  ) {}

  async verdictOf(loader: Loader): Promise<LoaderVerdict> {
    const { id, name, version, evidence, assumes } = loader;
    const judgement = (await this.judgeContainer(loader)) ?? (await this.judgeBitmap(loader));
    return { id, name, version, evidence, ...(assumes && { assumes }), ...judgement };
  }

  /** Undefined where the loader takes the file for a bitmap. */
  private async judgeContainer(loader: Loader): Promise<Judgement | undefined> {
    const { bitmap } = this;
    const { foreignFormat, container, dibs, obstacles } = bitmap.file;
    if (foreignFormat && loader.otherFormats?.includes(foreignFormat)) return LOADS;
    if (dibs.length === 0) return blockedBy('refused', bitmap, obstacles[0]);
    if (container === 'packed-dib' && loader.readsPackedDib) return undefined;
    if (container === 'bmp' && dibs[0].fileHeader?.values.signature === SIGNATURES.BM) return undefined;

    const start = hexBytes(await bitmap.source.read(0, 2));
    const message = `The file starts with ${start}, and ${loader.name} needs 42 4D (“BM”). Write one bitmap with its 14-byte file header.`;
    return { outcome: 'refused', reasons: [{ field: 'bfType', offset: 0, length: 2, message }] };
  }

  private async judgeBitmap(loader: Loader): Promise<Judgement> {
    const file = await this.subjectFor(loader);
    const { obstacle } = file.dib;
    const refusals = await reasonsFrom([...loader.refusals, ...ALWAYS_REFUSED], file, loader);
    if (refusals.length > 0) {
      // Fields that the file lacks have no value to blame.
      if (obstacle && file.length < headersEnd(file.dib)) return blockedBy('refused', file.bitmap, obstacle);
      // A damaged header breaks many rules at once, and one of them is enough.
      return { outcome: 'refused', reasons: obstacle ? refusals.slice(0, 1) : refusals };
    }
    if (obstacle) return blockedBy('shown-wrongly', file.bitmap, obstacle);

    const reasons = await reasonsFrom([...ALWAYS_MISREAD, ...loader.misreadings], file, loader);
    return reasons.length > 0 ? { outcome: 'shown-wrongly', reasons } : LOADS;
  }

  /** A loader that puts a wrong bfOffBits right is judged on the picture that it finds. */
  private async subjectFor(loader: Loader): Promise<Subject> {
    const written = await this.subjectAt(undefined);
    const { pixelOffset, expectedPixelOffset } = written.dib;
    const mends =
      pixelOffset < expectedPixelOffset && loader.pixelOffset?.(written.dib) === expectedPixelOffset;
    return mends ? this.subjectAt(expectedPixelOffset) : written;
  }

  /** Opened afresh, since a loader knows nothing of the overrides that the caller views the file with. */
  private subjectAt(pixelOffset: number | undefined): Promise<Subject> {
    const subject =
      this.subjects.get(pixelOffset) ??
      Bitmap.open(this.bitmap.source, { pixelOffset }).then(
        (opened) => new Subject(opened, this.task, this.fileName),
      );
    this.subjects.set(pixelOffset, subject);
    return subject;
  }
}
