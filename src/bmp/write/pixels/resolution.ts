import * as l10n from '@vscode/l10n';
import { grouped, Refusal } from '../../base';
import type { Raster } from '../../base';
import { INCHES_PER_METRE } from '../../format';

export type Resolution = NonNullable<Raster['pixelsPerMetre']>;

const USUAL_DPI = 72;
const LEAST_DPI = 1;
const MOST_DPI = 20_000;
const MOST_ASPECT = 16;

const perMetre = (dpi: number): number => Math.round(dpi * INCHES_PER_METRE);

const isBelievable = (value: number): boolean => value >= perMetre(LEAST_DPI) && value <= perMetre(MOST_DPI);

/** The resolution that a picture came with, unless it is absent or nonsense. */
export function ownResolution({ pixelsPerMetre }: Pick<Raster, 'pixelsPerMetre'>): Resolution | undefined {
  const { x, y } = pixelsPerMetre ?? { x: 0, y: 0 };
  return isBelievable(x) && isBelievable(y) && Math.max(x / y, y / x) <= MOST_ASPECT ? { x, y } : undefined;
}

export function resolutionOfDpi(dpi = USUAL_DPI): Resolution {
  if (!isBelievable(perMetre(dpi))) {
    throw new Refusal(
      l10n.t('The resolution must be from {0} to {1} dpi, not {2}.', LEAST_DPI, grouped(MOST_DPI), dpi),
    );
  }
  return { x: perMetre(dpi), y: perMetre(dpi) };
}
