// Takes the names of formats, loaders and the like as people type them.
import { closestMatch } from 'leven';
import { Refusal } from '../bmp/base';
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

export function withSuggestion(message: string, given: string, names: readonly string[]): string {
  const near = nearMiss(given, names);
  return near === undefined ? message : `${message} Did you mean “${near}”?`;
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

export function chooseLoader(given: string): Loader {
  try {
    return findLoader(given);
  } catch (error) {
    const [name] = given.split('@');
    const ids = LOADERS.map(({ id }) => id);
    // A known loader's unknown version has a message of its own.
    if (!(error instanceof Refusal) || matchName(name, ids)) throw error;
    throw new Refusal(withSuggestion(error.message, name, ids));
  }
}
