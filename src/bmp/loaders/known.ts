// The known loaders, and finding one by name.
import * as l10n from '@vscode/l10n';
import { printable, Refusal } from '../base';
import { ADAFRUIT_IMAGELOAD } from './catalogue/adafruitImageload';
import { ADAFRUIT_IMAGEREADER } from './catalogue/adafruitImageReader';
import { EDK2 } from './catalogue/edk2';
import { GO, GO_0_29 } from './catalogue/go';
import { GX_EPD2 } from './catalogue/gxEpd2';
import { LOVYAN_GFX } from './catalogue/lovyanGfx';
import { LVGL, LVGL_8, LVGL_8_AT_32_BITS } from './catalogue/lvgl';
import { ON_DISK_BITMAP } from './catalogue/onDiskBitmap';
import { OPEN_CV } from './catalogue/openCv';
import { PILLOW } from './catalogue/pillow';
import { SDL, SDL_2, SDL_3_4 } from './catalogue/sdl';
import { STB_IMAGE } from './catalogue/stbImage';
import { TFT_ESPI } from './catalogue/tftEspi';
import { TINYBMP } from './catalogue/tinybmp';
import { TRMNL } from './catalogue/trmnl';
import { U_BOOT } from './catalogue/uBoot';
import { WAVESHARE } from './catalogue/waveshare';
import { allOf, defineLoader } from './loader';
import type { Loader } from './loader';

export const LOADERS: readonly Loader[] = [
  ADAFRUIT_IMAGEREADER,
  TFT_ESPI,
  LOVYAN_GFX,
  ON_DISK_BITMAP,
  ADAFRUIT_IMAGELOAD,
  LVGL,
  LVGL_8,
  LVGL_8_AT_32_BITS,
  GX_EPD2,
  WAVESHARE,
  TRMNL,
  U_BOOT,
  TINYBMP,
  EDK2,
  STB_IMAGE,
  SDL,
  SDL_3_4,
  SDL_2,
  GO,
  GO_0_29,
  OPEN_CV,
  PILLOW,
].map(defineLoader);

const simplified = (name: string): string => name.toLowerCase().replace(/[-_./\s]/g, '');

const loaderCalled = (name: string): Loader | undefined =>
  LOADERS.find((known) =>
    [known.id, known.name, ...(known.aliases ?? [])].map(simplified).includes(simplified(name)),
  );

const familyOf = ({ id }: Loader): string => id.split('@')[0];

/** Finds a loader by its id, name or alias. "pillow@12.3" narrows it to one of its versions. */
export function findLoader(id: string): Loader {
  const [name, ...afterAt] = id.split('@');
  const version = afterAt.join('@');
  const loader = loaderCalled(name);
  if (!loader) {
    const ids = LOADERS.map((known) => known.id).join(', ');
    throw new Refusal(l10n.t('There is no loader “{0}”. The loaders are: {1}.', printable(id), ids));
  }
  if (afterAt.length === 0) return loader;
  const named = loaderCalled(`${familyOf(loader)}@${version}`);
  if (named) return named;

  const family = LOADERS.filter((known) => familyOf(known) === familyOf(loader));
  const described = family.find(({ versions }) => versions.includes(version));
  if (described) return defineLoader({ ...described, versions: [version] });
  const versions = allOf([...new Set(family.flatMap((known) => known.versions))]);
  throw new Refusal(
    l10n.t('The rules for {0} describe {1}, not “{2}”.', loader.name, versions, printable(version)),
  );
}
