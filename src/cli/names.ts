// Takes the names of formats, loaders and the like as people type them.
import * as l10n from '@vscode/l10n';
import { closestMatch } from 'leven';
import { Refusal, sentences } from '../bmp/base';
import { PIXEL_FORMAT_NAMES, pixelFormatCalled } from '../bmp/format';
import type { PixelFormatName } from '../bmp/format';
import { findLoader, LOADERS } from '../bmp/loaders';
import type { Loader } from '../bmp/loaders';

/** RGB565_LE is rgb565-le, and gray8 is grey8. */
const simplified = (name: string): string =>
  name
    .toLowerCase()
    .replace(/[-_\s]/g, '')
    .replace('gray', 'grey');

export const matchName = <Name extends string>(given: string, names: readonly Name[]): Name | undefined =>
  names.find((name) => simplified(name) === simplified(given));

/** A name that is a slip or two away, or else the first that starts with what was given. */
function nearMiss(given: string, names: readonly string[]): string | undefined {
  const [word, words] = [simplified(given), names.map(simplified)];
  const near =
    closestMatch(word, words, { maxDistance: word.length > 3 ? 2 : 1 }) ??
    words.find((other) => word.length > 2 && other.startsWith(word));
  return near === undefined ? undefined : names[words.indexOf(near)];
}

function withSuggestion(message: string, given: string, names: readonly string[]): string {
  const near = nearMiss(given, names);
  return near === undefined ? message : sentences(message, l10n.t('Did you mean “{0}”?', near));
}

/** `refusal` says that there is no such name, and lists those that there are. */
export function chooseName<Name extends string>(
  given: string,
  names: readonly Name[],
  refusal: string,
): Name {
  const name = matchName(given, names);
  if (name === undefined) throw new Refusal(withSuggestion(refusal, given, names));
  return name;
}

/** Adds a near miss to the refusal of a look-up that is the core's. */
export function suggesting<Found>(given: string, names: readonly string[], lookUp: () => Found): Found {
  try {
    return lookUp();
  } catch (error) {
    if (!(error instanceof Refusal) || matchName(given, names)) throw error;
    throw new Refusal(withSuggestion(error.message, given, names));
  }
}

export function choosePixelFormat(given: string): PixelFormatName {
  const refusal = l10n.t('There is no raw format “{0}”. “convert --help” lists them.', given);
  return pixelFormatCalled(given) ?? chooseName(given, PIXEL_FORMAT_NAMES, refusal);
}

/** A known loader's unknown version has a message of its own. */
export function chooseLoader(given: string): Loader {
  const withoutVersion = (id: string): string => id.split('@')[0];
  const names = LOADERS.map(({ id }) => withoutVersion(id));
  return suggesting(withoutVersion(given), names, () => findLoader(given));
}
