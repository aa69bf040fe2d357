// "Will my device load it?": the known loaders, and their verdicts on a file.
import type { Bitmap } from '../bitmap';
import type { Finding } from '../diagnosis/finding';
import { Refusal } from '../refusal';
import type { Task } from '../task';
import { printable } from '../text';
import { ADAFRUIT_IMAGELOAD } from './catalogue/adafruitImageload';
import { ADAFRUIT_IMAGEREADER } from './catalogue/adafruitImageReader';
import { EDK2 } from './catalogue/edk2';
import { GO } from './catalogue/go';
import { LVGL } from './catalogue/lvgl';
import { ON_DISK_BITMAP } from './catalogue/onDiskBitmap';
import { PILLOW } from './catalogue/pillow';
import { SDL } from './catalogue/sdl';
import { STB_IMAGE } from './catalogue/stbImage';
import { TINYBMP } from './catalogue/tinybmp';
import { U_BOOT } from './catalogue/uBoot';
import { Judge } from './judge';
import { defineLoader } from './loader';
import type { Loader, LoaderVerdict } from './loader';
import { findDamage } from './scans/damage';

export type { Loader, LoaderOutcome, LoaderReason, LoaderVerdict } from './loader';

export const LOADERS: readonly Loader[] = [
  ADAFRUIT_IMAGEREADER,
  ON_DISK_BITMAP,
  ADAFRUIT_IMAGELOAD,
  LVGL,
  U_BOOT,
  TINYBMP,
  EDK2,
  STB_IMAGE,
  SDL,
  GO,
  PILLOW,
].map(defineLoader);

const simplified = (name: string): string => name.toLowerCase().replace(/[-_./\s]/g, '');

/** Finds a loader by its id, name or alias. "pillow@12.3" narrows it to one of its versions. */
export function findLoader(id: string): Loader {
  const [name, ...afterAt] = id.split('@');
  const loader = LOADERS.find((known) =>
    [known.id, known.name, ...(known.aliases ?? [])].map(simplified).includes(simplified(name)),
  );
  if (!loader) {
    const ids = LOADERS.map((known) => known.id).join(', ');
    throw new Refusal(`There is no loader “${printable(id)}”. The loaders are: ${ids}.`);
  }
  if (afterAt.length === 0) return loader;
  const version = afterAt.join('@');
  if (loader.versions.includes(version)) return defineLoader({ ...loader, versions: [version] });
  throw new Refusal(`The rules for ${loader.name} describe ${loader.version}, not “${printable(version)}”.`);
}

const judgeFor = async (bitmap: Bitmap, task: Task, fileName?: string): Promise<Judge> =>
  new Judge(bitmap, task, { fileName, damage: await findDamage(bitmap.source, task) });

/** Some loaders go by the file's name; without one, it is taken to suit them. */
export async function judgeLoader(
  loader: Loader,
  bitmap: Bitmap,
  task: Task,
  fileName?: string,
): Promise<LoaderVerdict> {
  return (await judgeFor(bitmap, task, fileName)).verdictOf(loader);
}

export async function judgeLoaders(bitmap: Bitmap, task: Task, fileName?: string): Promise<LoaderVerdict[]> {
  const judge = await judgeFor(bitmap, task, fileName);
  const verdicts: LoaderVerdict[] = [];
  for (const loader of LOADERS) verdicts.push(await judge.verdictOf(loader));
  return verdicts;
}

export function loaderFindings({ name, outcome, reasons }: LoaderVerdict): Finding[] {
  const isRefused = outcome === 'refused';
  return reasons.map(({ offset, length, message }) => ({
    code: isRefused ? 'loader-refuses' : 'loader-shows-wrongly',
    severity: 'error',
    offset,
    length,
    message: `${isRefused ? `${name} refuses the file.` : `${name} shows a wrong picture.`} ${message}`,
  }));
}
