import * as l10n from '@vscode/l10n';
import { Refusal } from '../../../base';
import { pixelFormatCalled } from '../../../format';
import { ADAFRUIT_GFX, TFT_ESPI, U8G2 } from './arduino';
import { LVGL_8, LVGL_9 } from './lvgl';
import type { Target } from './target';
import { WAVESHARE } from './waveshare';

const BY_ID = {
  'adafruit-gfx': ADAFRUIT_GFX,
  'tft-espi': TFT_ESPI,
  u8g2: U8G2,
  lvgl8: LVGL_8,
  lvgl9: LVGL_9,
  waveshare: WAVESHARE,
};

export type TargetId = keyof typeof BY_ID;

export const TARGETS: Readonly<Record<TargetId, Target>> = BY_ID;
export const TARGET_IDS = Object.keys(BY_ID) as readonly TargetId[];

const plainly = (name: string): string =>
  name
    .toLowerCase()
    .replace(/[^a-z\d]/g, '')
    .replace('gray', 'grey');

/** Case and punctuation do not matter. */
export function targetCalled(name: string): TargetId {
  const id = TARGET_IDS.find((known) => plainly(known) === plainly(name));
  if (!id)
    throw new Refusal(l10n.t('There is no target “{0}”. The targets are: {1}.', name, TARGET_IDS.join(', ')));
  return id;
}

/** A format goes by the target's name for it, or by the name of the raw pixels that it stores. */
export function targetFormatCalled({ name: library, formats }: Target, name: string): string {
  const names = Object.keys(formats);
  const found =
    names.find((known) => plainly(known) === plainly(name)) ??
    names.find((known) => formats[known].stored === pixelFormatCalled(name));
  if (!found)
    throw new Refusal(
      l10n.t('{0} has no format “{1}”. Its formats are: {2}.', library, name, names.join(', ')),
    );
  return found;
}
