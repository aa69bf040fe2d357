import * as l10n from '@vscode/l10n';
import { Refusal } from '../bmp/base';
import type { Reading } from '../bmp/diagnose';

/** For --reading, which counts from 1. Undefined where there is nothing to repair: the file is its own reading. */
export function readingNumbered(readings: readonly Reading[], number: number): Reading | undefined {
  if (number === 1 || number <= readings.length) return readings.at(number - 1);
  throw new Refusal(
    readings.length > 1
      ? l10n.t('There is no reading {0}. The file has {1} readings.', number, readings.length)
      : l10n.t('There is no reading {0}. The file has 1 reading.', number),
  );
}
