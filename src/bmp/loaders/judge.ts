// Applies a loader's rules to a file.
import * as l10n from '@vscode/l10n';
import { hexBytes } from '../base';
import type { ByteRange, Task } from '../base';
import type { Finding, FindingCode } from '../diagnose';
import { SIGNATURES } from '../format';
import type { Overrides } from '../format';
import { Bitmap } from '../inspect';
import { JudgedFile } from './judgedFile';
import type { Loader, LoaderOutcome, LoaderReason, LoaderVerdict, Rule } from './loader';
import { hasArea } from './rules/header';
import { indicesWithinPalette } from './rules/palette';
import { headersEnd, noMissingPixels, pixelsAfterHeaders } from './rules/placement';

type Judgement = Pick<LoaderVerdict, 'outcome' | 'reasons'>;

/** What is known about a file besides its bytes. */
export interface Circumstances {
  readonly fileName?: string;
  /** Without this, the picture as written is taken to be the one that was meant. */
  readonly damage?: readonly Finding[];
}

/** A mistake that a loader happens to put right, with the way that it then reads the file. */
interface Mending {
  readonly mistake?: FindingCode;
  readonly overrides: Overrides;
}

/** No loader gets a right picture from a file that breaks these. */
const ALWAYS_REFUSED: readonly Rule[] = [hasArea];
const ALWAYS_MISREAD: readonly Rule[] = [pixelsAfterHeaders, indicesWithinPalette, noMissingPixels];

const LOADS: Judgement = { outcome: 'loads', reasons: [] };

/** The first reason for each field, with its range kept within the file. */
async function reasonsFrom(
  rules: readonly Rule[],
  file: JudgedFile,
  loader: Loader,
): Promise<LoaderReason[]> {
  const reasons: LoaderReason[] = [];
  for (const rule of rules) {
    const reason = await rule(file, loader);
    if (!reason || reasons.some(({ field }) => field === reason.field)) continue;
    const offset = Math.min(reason.offset, file.length - 1);
    reasons.push({ ...reason, offset, length: Math.min(reason.length, file.length - offset) });
  }
  return reasons;
}

/** Judges one file for any number of loaders, which share its scans. */
export class Judge {
  private readonly files = new Map<FindingCode | undefined, JudgedFile>();

  constructor(
    private readonly bitmap: Bitmap,
    private readonly task: Task,
    private readonly circumstances: Circumstances = {},
  ) {}

  async verdictOf(loader: Loader): Promise<LoaderVerdict> {
    const { id, name, version, evidence, assumes } = loader;
    const judgement = (await this.judgeContainer(loader)) ?? (await this.judgeBitmap(loader));
    return { id, name, version, evidence, ...(assumes && { assumes }), ...judgement };
  }

  /** Undefined where the loader takes the file for a bitmap. */
  private async judgeContainer(loader: Loader): Promise<Judgement | undefined> {
    const { foreignFormat, container, dibs, obstacles } = this.bitmap.file;
    if (foreignFormat && loader.otherFormats?.includes(foreignFormat)) return LOADS;
    if (dibs.length === 0) return this.because('refused', obstacles[0]);
    if (container === 'packed-dib' && loader.readsPackedDib) return undefined;
    if (container === 'bmp' && dibs[0].fileHeader?.values.signature === SIGNATURES.BM) return undefined;

    const start = hexBytes(await this.bitmap.source.read(0, 2));
    const message = l10n.t(
      'The file starts with {0}, and {1} needs 42 4D (“BM”). Write one bitmap with its 14-byte file header.',
      start,
      loader.name,
    );
    return { outcome: 'refused', reasons: [{ field: 'bfType', offset: 0, length: 2, message }] };
  }

  private async judgeBitmap(loader: Loader): Promise<Judgement> {
    const mending = await this.mendingBy(loader);
    const file = await this.fileFor(mending);
    const { obstacle } = file.dib;
    const unmet = await reasonsFrom([...loader.requirements, ...ALWAYS_REFUSED], file, loader);
    if (unmet.length > 0) {
      // Fields that the file lacks have no value to blame.
      if (obstacle && file.length < headersEnd(file.dib)) return this.because('refused', obstacle);
      // A damaged header breaks many rules at once, and one of them is enough.
      return { outcome: 'refused', reasons: obstacle ? unmet.slice(0, 1) : unmet };
    }
    if (obstacle) return this.because('shown-wrongly', obstacle);

    const reasons = await reasonsFrom([...ALWAYS_MISREAD, ...loader.misreadings], file, loader);
    if (reasons.length > 0) return { outcome: 'shown-wrongly', reasons };
    const damage = this.circumstances.damage?.find(({ code }) => code !== mending.mistake);
    return damage ? this.because('shown-wrongly', damage) : LOADS;
  }

  private because(outcome: LoaderOutcome, cause: ByteRange & { readonly message: string }): Judgement {
    const { offset, length, message } = cause;
    const fields = this.bitmap.file.structures.flatMap((structure) => structure.fields());
    const field = fields.find((found) => found.offset === offset && found.length === length)?.name ?? 'File';
    return { outcome, reasons: [{ field, offset, length, message }] };
  }

  private async mendingBy(loader: Loader): Promise<Mending> {
    const asWritten = { overrides: {} };
    const { dib } = await this.fileFor(asWritten);
    const pixelOffset = dib.expectedPixelOffset;
    if (dib.pixelOffset < pixelOffset && loader.pixelOffset?.(dib) === pixelOffset) {
      return { mistake: 'pixel-offset-wrong', overrides: { pixelOffset } };
    }
    const mistake = 'probably-rgb565';
    return loader.takes16BitsAs565 && this.circumstances.damage?.some(({ code }) => code === mistake)
      ? { mistake, overrides: { layout16: '565' } }
      : asWritten;
  }

  /** Opened afresh, since a loader knows nothing of the overrides that the caller views the file with. */
  private async fileFor({ mistake, overrides }: Mending): Promise<JudgedFile> {
    const file =
      this.files.get(mistake) ??
      new JudgedFile(
        await Bitmap.open(this.bitmap.source, overrides),
        this.task,
        this.circumstances.fileName,
      );
    this.files.set(mistake, file);
    return file;
  }
}
