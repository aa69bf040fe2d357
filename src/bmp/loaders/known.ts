// The known loaders, and finding one by name.
import { printable, Refusal } from '../base';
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
import { defineLoader } from './loader';
import type { Loader } from './loader';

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
